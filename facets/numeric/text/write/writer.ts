// A value's way to text: exact decimal → precision → notation → numerals → affixes → labelled parts.
import { foldText } from '../../../support/fold.js';
import { MAX_TEXT_LENGTH } from '../../../support/limits.js';
import { join } from '../../../support/text.js';
import { joinParts } from '../../../text/parts.js';
import { isNegative } from '../../digits/binary.js';
import { joinDigits, parseDecimal, shiftDecimal, spellDecimal } from '../../digits/decimal.js';
import type { Decimal, FixedDigits } from '../../digits/decimal.js';
import { nearestScaled, POWERS_OF_TEN, spellScaled } from '../../digits/round.js';
import { impliedNumber } from '../../layout.js';
import type { CompactStep, PluralForms, ShownSign } from '../../layout.js';
import type { Numerals } from '../../numerals.js';
import { Stencils } from '../../stencils.js';
import { affixesOf } from './affixes.js';
import type { Affixes, Surroundings } from './affixes.js';
import { stepAt } from './notation.js';
import type { Notation } from './notation.js';
import type { ResolvedDigitOptions } from '../options.js';
import type { NumberPart } from '../parts.js';
import { leastPlaces, mostPlaces, pointOf, roundTo, spellTo } from './precision.js';
import { decimalOf } from '../value.js';

/** All that a locale and options settle about how numbers look. */
export interface Spelling {
  readonly options: ResolvedDigitOptions;
  readonly numerals: Numerals;
  /** The power of ten that values are shown at: 2 for percents. */
  readonly scale: number;
  readonly notation: Notation;
  readonly around: Surroundings;
  readonly exponentSign: string;
  readonly minusSign: string;
  /** The plural category of a number as it is shown, such as `1.50`. */
  pluralOf(number: string): string;
}

/** Affixes, and the fast way to write a number between them. */
interface Frame extends Affixes {
  readonly stencils: Stencils;
}

/** The sign shown for a positive value, a negative one, zero and negative zero. */
const SIGNS = {
  auto: ['none', 'minus', 'none', 'minus'],
  always: ['plus', 'minus', 'plus', 'minus'],
  exceptZero: ['plus', 'minus', 'none', 'none'],
  negative: ['none', 'minus', 'none', 'none'],
  never: ['none', 'none', 'none', 'none'],
} as const;

/** The index of a value in a row of {@link SIGNS}. */
function signCase(negative: boolean, zero: boolean): number {
  return (negative ? 1 : 0) + (zero ? 2 : 0);
}

/** Writes everyday numbers in one spelling. */
export class NumberWriter {
  readonly #signs: readonly ShownSign[];
  /** By the forms of the compact step and of the name, and then by sign case. */
  readonly #affixes = new Map<string, Frame[]>();
  /** The same, for a number without either. */
  readonly #plainAffixes: Frame[] = [];
  readonly #hasFastPath: boolean;
  /** Whether the decimals or the words depend on a value's size. */
  readonly #isSized: boolean;
  readonly #stripsIntegers: boolean;

  constructor(readonly spelling: Spelling) {
    const { options, notation, around, numerals } = spelling;
    const point = foldText(numerals.point);
    if (point === '' || (numerals.grouped && point === foldText(numerals.separator))) {
      throw new RangeError('decimalPoint must differ from thousandsSep, and not be empty');
    }
    this.#signs = SIGNS[options.signDisplay];
    this.#isSized = notation.steps.length > 0 || options.maximumSignificantDigits !== undefined;
    this.#stripsIntegers = options.trailingZeroDisplay === 'stripIfInteger';
    this.#hasFastPath =
      options.roundingMode.startsWith('half') &&
      options.roundingIncrement === 1 &&
      options.minimumIntegerDigits === 1 &&
      !notation.showsExponent &&
      !(around.name && notation.steps.length > 0);
  }

  /** Rounds and writes a finite number. Like `Intl`, it takes a number to be its shortest decimal. */
  writeNumber(value: number): string {
    return (
      (this.#hasFastPath ? this.#writeFast(value) : undefined) ?? joinParts(this.parts(decimalOf(value)))
    );
  }

  /** Rounds and writes an exact value. */
  parts(value: Decimal): NumberPart[] {
    const { options, notation, scale } = this.spelling;
    const scaled = shiftDecimal(value, scale);
    let exponent = notation.exponentAt(pointOf(scaled) - 1);
    let rounded = roundTo(options, shiftDecimal(scaled, -exponent));
    const magnitude = pointOf(rounded) - 1 + exponent;
    if (magnitude < -MAX_TEXT_LENGTH) throw new RangeError(`Expected at most ${MAX_TEXT_LENGTH} decimals`);
    // Rounding up may reach the next power, as 999.9K reaches 1M.
    const carried = notation.exponentAt(magnitude) - exponent;
    if (carried !== 0) {
      rounded = roundTo(options, shiftDecimal(rounded, -carried));
      exponent += carried;
    }
    return this.#partsOf(rounded, spellTo(options, rounded), exponent);
  }

  /** Writes every digit of a value, and at least `places` decimals of it. */
  writeUnrounded(value: Decimal, places: number): string {
    const { options, scale } = this.spelling;
    const scaled = shiftDecimal(value, scale);
    const digits = spellDecimal(scaled, Math.max(places - scale, options.minimumFractionDigits ?? 0));
    return joinParts(this.#partsOf(scaled, digits, 0));
  }

  /** Puts the sign and unit around infinity or NaN. */
  surround(word: NumberPart, negative: boolean): NumberPart[] {
    const name = this.spelling.around.name?.forms.other ?? '';
    const { before, after } = this.affixes(signCase(negative, word.type === 'nan'), '', name);
    return [...before, word, ...after];
  }

  /** What stands around a number of one sign case, with these forms of a compact step and of the name. */
  affixes(sign: number, compact: string, name: string): Frame {
    const key = join(compact, name);
    let bySign = key === '' ? this.#plainAffixes : this.#affixes.get(key);
    if (!bySign) {
      bySign = [];
      this.#affixes.set(key, bySign);
    }
    return (bySign[sign] ??= this.#frameOf(sign, compact, name));
  }

  #frameOf(sign: number, compact: string, name: string): Frame {
    const { around, numerals } = this.spelling;
    const { before, after, prefix, suffix } = affixesOf(around, this.#signs[sign]!, compact, name);
    return { before, after, prefix, suffix, stencils: new Stencils(numerals, prefix, suffix) };
  }

  #partsOf(value: Decimal, digits: FixedDigits, exponent: number): NumberPart[] {
    const { notation, around, numerals, exponentSign, minusSign } = this.spelling;
    const sign = signCase(value.negative, value.digits === '');
    const number = joinDigits(digits);
    const compact = this.#compactForm(stepAt(notation.steps, pointOf(value) - 1 + exponent), number, sign);
    // A name agrees with the whole quantity, which is 1000 in 1K.
    let name = around.name ? this.#formOf(around.name.forms, expand(digits, exponent), sign) : '';
    if (exponent !== 0 && name !== '' && !name.includes('#')) name = around.name!.forms.other;
    if (name !== '' && !name.includes('#')) return [{ type: around.name!.type, value: name }];

    const { before, after } = this.affixes(sign, compact, name);
    const parts = [...before];
    const add = (type: NumberPart['type'], text: string): number => parts.push({ type, value: text });
    const local = (text: string): string => numerals.digits.localize(text);
    if (compact === '' || compact.includes('#')) {
      numerals.groupsOf(digits.whole).forEach((group, index) => {
        if (index > 0) add('group', numerals.separator);
        add('integer', local(group));
      });
      if (digits.fraction !== '') {
        add('decimal', numerals.point);
        add('fraction', local(digits.fraction));
      }
    }
    if (notation.showsExponent) {
      add('exponentSeparator', exponentSign);
      if (exponent < 0) add('exponentMinusSign', minusSign);
      add('exponentInteger', local(`${Math.abs(exponent)}`));
    }
    return parts.concat(after);
  }

  #compactForm(step: CompactStep | undefined, number: string, sign: number): string {
    const forms = step?.[2] ?? '';
    return typeof forms === 'string' ? forms : this.#formOf(forms, number, sign, true);
  }

  #formOf(forms: PluralForms, number: string, sign: number, holdsSign = false): string {
    const isUnsigned = this.#signs[sign] === 'none';
    const exact = number === '1' && sign === signCase(false, false) ? forms[1] : undefined;
    const category = this.spelling.pluralOf(number);
    const form = exact ?? forms[category] ?? forms.other;
    // A form without the number would lose a sign, or decimals, that it cannot show.
    const losesNothing =
      form.includes('#') || (number === impliedNumber(category) && (holdsSign || isUnsigned));
    return losesNothing ? form : forms.other;
  }

  /** The same as {@link NumberWriter.parts} in float arithmetic, or nothing where that cannot prove the digits. */
  #writeFast(value: number): string | undefined {
    const { options, notation, scale, around } = this.spelling;
    const size = Math.abs(value);
    let point = 1;
    let step: CompactStep | undefined;
    if (this.#isSized) {
      if (!(size >= 1)) return undefined;
      while (size >= POWERS_OF_TEN[point]!) point++;
      step = stepAt(notation.steps, point + scale - 1);
    }
    const shift = scale - (step?.[1] ?? 0);
    point += shift;

    let places = mostPlaces(options, point);
    let scaled = places < 0 ? -1 : nearestScaled(size, places + shift);
    if (scaled < 0 || (this.#isSized && !(scaled < POWERS_OF_TEN[point + places]!))) return undefined;
    const isStripped = this.#stripsIntegers && scaled % POWERS_OF_TEN[places]! === 0;
    const least = isStripped ? 0 : leastPlaces(options, point);
    for (; places > least && Number.isInteger(scaled / 10); places--) scaled /= 10;

    const sign = signCase(isNegative(value), scaled === 0);
    let compact = '';
    let name = '';
    if (step || around.name) {
      const isFixed = typeof step?.[2] === 'string';
      const number = isFixed ? '' : joinDigits(spellScaled(scaled, places));
      compact = this.#compactForm(step, number, sign);
      if (around.name) name = this.#formOf(around.name.forms, number, sign);
      if (!isFixed && !join(compact, name).includes('#')) return undefined;
    }
    return this.affixes(sign, compact, name).stencils.write(scaled, places);
  }
}

/** The digits times 10^`exponent`, as a plain decimal. */
function expand(digits: FixedDigits, exponent: number): string {
  const value = shiftDecimal(parseDecimal(joinDigits(digits))!, exponent);
  return joinDigits(spellDecimal(value, Math.max(digits.fraction.length - exponent, 0)));
}
