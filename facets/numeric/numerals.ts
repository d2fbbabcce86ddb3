import { BoundedCache } from '../support/bounded-cache.js';
import { memoize } from '../support/memoize.js';
import { DigitSet } from './digit-set.js';
import type { FixedDigits } from './digits/decimal.js';
import { POWERS_OF_TEN, spellScaled } from './digits/round.js';
import { groupSize, hasGroups, splitGroups } from './grouping.js';
import type { Grouping } from './grouping.js';
import type { Punct, PunctOptions } from './punct.js';

const KEPT_BELOW = 1000;

/** Writes a run of digits of one length after a mark, such as `,007`. It keeps the text of short runs. */
class Run {
  /** The least value that does not fit. */
  readonly limit: number;
  readonly #texts: (string | undefined)[] = [];
  readonly #spell: (value: number) => string;

  constructor(mark: string, length: number, digits: DigitSet) {
    this.limit = POWERS_OF_TEN[length] ?? Infinity;
    this.#spell = (value) => digits.localize(mark + `${value}`.padStart(length, '0'));
  }

  text(value: number): string {
    // As an integer, the value indexes an array much faster.
    return value < KEPT_BELOW ? (this.#texts[value | 0] ??= this.#spell(value)) : this.#spell(value);
  }
}

/** A facet's digits and separators, read once. Every number that the library writes goes through one. */
export class Numerals {
  readonly point: string;
  readonly separator: string;
  readonly grouping: Grouping;
  readonly minimumGroupingDigits: number;
  /** Whether a separator can stand in a number at all. */
  readonly grouped: boolean;
  readonly digits: DigitSet;
  /** The least whole number that has a separator. */
  readonly #leastGrouped: number;
  readonly #leadingDigits: Run;
  readonly #lastGroup: Run;
  readonly #otherGroups: Run;
  /** By the number of decimals. */
  readonly #fractions: Run[] = [];

  constructor(punct: Punct, changes: PunctOptions = {}) {
    this.point = changes.decimalPoint ?? punct.decimalPoint();
    this.separator = changes.thousandsSep ?? punct.thousandsSep();
    // Copied because engines read a frozen array more slowly.
    this.grouping = [...(changes.grouping ?? punct.grouping())];
    this.minimumGroupingDigits = changes.minimumGroupingDigits ?? punct.minimumGroupingDigits();
    this.grouped = this.separator !== '' && hasGroups(this.grouping);
    this.digits = new DigitSet(changes.digits ?? punct.digits());

    const lastSize = groupSize(this.grouping, 0);
    this.#leastGrouped = POWERS_OF_TEN[lastSize + Math.max(this.minimumGroupingDigits, 1) - 1] ?? Infinity;
    this.#leadingDigits = new Run('', 0, this.digits);
    this.#lastGroup = new Run(this.separator, lastSize, this.digits);
    this.#otherGroups = new Run(this.separator, groupSize(this.grouping, 1), this.digits);
  }

  /** The groups of a whole number's digits. */
  groupsOf(whole: string): string[] {
    return splitGroups(whole, this.grouping, this.minimumGroupingDigits);
  }

  /** Adds separators, and the point if there is a fraction or `showPoint` is set. The digits stay ASCII. */
  punctuate({ whole, fraction }: FixedDigits, showPoint = false): string {
    const grouped = this.grouped ? this.groupsOf(whole).join(this.separator) : whole;
    return fraction !== '' || showPoint ? grouped + this.point + fraction : grouped;
  }

  /** The same, in the facet's digits. */
  write(digits: FixedDigits, showPoint = false): string {
    return this.digits.localize(this.punctuate(digits, showPoint));
  }

  /**
   * The fast path of {@link Numerals.write}, for a safe integer whose last `places` digits are the fraction.
   * It groups a second time, by arithmetic, because that is three times as fast as slicing a string.
   */
  writeScaled(scaled: number, places: number): string {
    if (this.grouping.length > 2) return this.write(spellScaled(scaled, places));
    let whole = scaled;
    let text = '';
    if (places > 0) {
      const fraction = (this.#fractions[places] ??= new Run(this.point, places, this.digits));
      whole = Math.floor(scaled / fraction.limit);
      text = fraction.text(scaled - whole * fraction.limit);
    }
    if (whole >= this.#leastGrouped) {
      for (let group = this.#lastGroup; whole >= group.limit; group = this.#otherGroups) {
        const rest = Math.floor(whole / group.limit);
        text = group.text(whole - rest * group.limit) + text;
        whole = rest;
      }
    }
    return this.#leadingDigits.text(whole) + text;
  }
}

const MAX_VARIANTS = 16;
const variantsOf = /* @__PURE__ */ memoize((_: Punct) => new BoundedCache<string, Numerals>(MAX_VARIANTS));

/** A facet's numerals with some changes. Formats share them, and with them the runs that they keep. */
export function numeralsOf(punct: Punct, changes: PunctOptions): Numerals {
  return variantsOf(punct).get(JSON.stringify(changes), () => new Numerals(punct, changes));
}
