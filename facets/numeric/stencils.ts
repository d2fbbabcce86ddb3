// The fast path of writing. Numbers with as many digits differ in nothing else, so the exact path spells one of
// them, and the others fill their digits into its code units. That makes one flat string and joins none.
import { memoize } from '../support/memoize.js';
import { join } from '../support/text.js';
import { POWERS_OF_TEN, spellScaled } from './digits/round.js';
import type { Numerals } from './numerals.js';

/** The code units of a number's text, and where its digits stand, the last one first. */
interface Stencil {
  readonly units: number[];
  readonly slots: readonly number[];
}

/** So many digits fit in 32 bits, where dividing is several times as fast. */
const INT32_DIGITS = 9;
const INT32_UNIT = 1e9;
/** The code units become the arguments of one call, so they must be few. */
const MAX_MARKS_LENGTH = 100;

/** Writes numbers in some numerals between one prefix and suffix. */
export class Stencils {
  readonly #numerals: Numerals;
  readonly #prefix: string;
  readonly #suffix: string;
  /** The code unit that tells each digit from the others, unless there can be no stencil. */
  readonly #digitUnits: readonly number[] | undefined;
  /** By the number of decimals, and then of digits. */
  readonly #stencils: Stencil[][] = [];

  constructor(numerals: Numerals, prefix = '', suffix = '') {
    this.#numerals = numerals;
    this.#prefix = prefix;
    this.#suffix = suffix;
    const marks = prefix + numerals.separator + numerals.point + suffix;
    this.#digitUnits = marks.length > MAX_MARKS_LENGTH ? undefined : numerals.digits.tellingUnits;
  }

  /** Writes a safe integer that is not negative, and whose last `places` digits are the fraction. */
  write(scaled: number, places: number): string {
    const digitUnits = this.#digitUnits;
    if (digitUnits === undefined) return this.#spell(scaled, places);
    let count = places + 1;
    while (scaled >= POWERS_OF_TEN[count]!) count++;
    const { units, slots } = this.#stencils[places]?.[count] ?? this.#cut(places, count);

    const high = (scaled / INT32_UNIT) | 0;
    let rest = (scaled - high * INT32_UNIT) | 0;
    for (let i = 0; i < count; i++) {
      if (i === INT32_DIGITS) rest = high;
      const next = (rest / 10) | 0;
      units[slots[i]!] = digitUnits[rest - next * 10]!;
      rest = next;
    }
    return String.fromCharCode(...units);
  }

  #spell(scaled: number, places: number): string {
    return this.#prefix + this.#numerals.write(spellScaled(scaled, places)) + this.#suffix;
  }

  /** The digits stand where the text of all ones and that of all twos differ. */
  #cut(places: number, count: number): Stencil {
    const [ones, twos] = ['1', '2'].map((digit) => {
      const digits = { whole: digit.repeat(count - places), fraction: digit.repeat(places) };
      return this.#prefix + this.#numerals.write(digits) + this.#suffix;
    }) as [string, string];
    const units: number[] = [];
    const slots: number[] = [];
    for (let i = 0; i < ones.length; i++) {
      units.push(ones.charCodeAt(i));
      if (ones[i] !== twos[i]) slots.push(i);
    }
    return ((this.#stencils[places] ??= [])[count] = { units, slots: slots.reverse() });
  }
}

const bySignOf = /* @__PURE__ */ memoize((_: Numerals) => new Map<string, Stencils>());

/** The stencils of some numerals with a sign, of which a locale has a few. Styles share them. */
export function stencilsBetween(prefix: string, suffix: string, numerals: Numerals): Stencils {
  const bySign = bySignOf(numerals);
  const sign = join(prefix, suffix);
  if (!bySign.has(sign)) bySign.set(sign, new Stencils(numerals, prefix, suffix));
  return bySign.get(sign)!;
}
