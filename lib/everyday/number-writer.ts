import { isNegative, shortestDecimal } from '../../facets/numeric/digits/binary.js';
import { parseDecimal, shiftDecimal, spellDecimal } from '../../facets/numeric/digits/decimal.js';
import type { Decimal, FixedDigits } from '../../facets/numeric/digits/decimal.js';
import { nearestScaled, roundDecimal, ROUNDING_MODES } from '../../facets/numeric/digits/round.js';
import type { RoundingMode } from '../../facets/numeric/digits/round.js';
import { hasGroups } from '../../facets/numeric/grouping.js';
import type { Affixes, ShownSign } from '../../facets/numeric/layout.js';
import { Numerals } from '../../facets/numeric/numerals.js';
import type { Punct, PunctOptions } from '../../facets/numeric/punct.js';
import { describe } from '../../facets/support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../facets/support/limits.js';
import { oneOf, wholeNumber } from './options.js';

/** A number, a bigint, or a decimal string such as `'1234.50'`, which never passes through a float. */
export type NumberInput = number | bigint | string;

/** The options that numbers and money share, with the names and meanings of `Intl.NumberFormat`. */
export interface DigitOptions {
  /** From 0 to 100. */
  readonly minimumFractionDigits?: number;
  /** From 0 to 100. */
  readonly maximumFractionDigits?: number;
  /** Default `auto`. */
  readonly useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** Default `auto`. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never';
  /** Default `halfExpand`. */
  readonly roundingMode?: RoundingMode;
}

/** The names of {@link DigitOptions}. */
export const DIGIT_OPTIONS = [
  'minimumFractionDigits',
  'maximumFractionDigits',
  'useGrouping',
  'signDisplay',
  'roundingMode',
];

/** What a locale and a style settle about writing. */
export interface NumberStyle {
  readonly punct: Punct;
  /** Where this style departs from the facet. */
  readonly changes: PunctOptions;
  /** The default least and most decimals. */
  readonly places: readonly [number, number];
  /** The power of ten that values are shown at: 2 for percents. */
  readonly scale: number;
  affixes(shown: ShownSign): Affixes;
}

/** Writes the digits, sign and unit of an everyday number. */
export class NumberWriter {
  /** The separators to read by, which `useGrouping: false` leaves in force. */
  readonly readNumerals: Numerals;
  readonly maximumPlaces: number;
  readonly #minimumPlaces: number;
  readonly #numerals: Numerals;
  readonly #scale: number;
  readonly #mode: RoundingMode;
  readonly #roundsToNearest: boolean;
  /** For a positive value, a negative one, zero and negative zero. */
  readonly #affixes: readonly Affixes[];

  constructor(style: NumberStyle, options: DigitOptions) {
    const { punct, changes, places } = style;
    const least = wholeNumber('minimumFractionDigits', options.minimumFractionDigits, 100);
    const most = wholeNumber('maximumFractionDigits', options.maximumFractionDigits, 100);
    this.#minimumPlaces = least ?? Math.min(places[0], most ?? Infinity);
    this.maximumPlaces = most ?? Math.max(places[1], this.#minimumPlaces);
    if (this.#minimumPlaces > this.maximumPlaces) {
      throw new RangeError('minimumFractionDigits must not exceed maximumFractionDigits');
    }
    this.#scale = style.scale;
    this.#mode = oneOf('roundingMode', options.roundingMode, ROUNDING_MODES);
    this.#roundsToNearest = this.#mode.startsWith('half');

    const use = oneOf('useGrouping', options.useGrouping, ['auto', 'always', 'min2', true, false]);
    let grouping = changes.grouping ?? punct.grouping();
    let minimumGroupingDigits = Math.max(punct.minimumGroupingDigits(), use === 'min2' ? 2 : 1);
    if (use === true || use === 'always')
      [grouping, minimumGroupingDigits] = [hasGroups(grouping) ? grouping : [3], 1];
    this.readNumerals = new Numerals(punct, { ...changes, grouping, minimumGroupingDigits });
    this.#numerals = use ? this.readNumerals : new Numerals(punct, { ...changes, grouping: [] });

    const signs = {
      auto: ['none', 'minus', 'none', 'minus'],
      always: ['plus', 'minus', 'plus', 'minus'],
      exceptZero: ['plus', 'minus', 'none', 'none'],
      negative: ['none', 'minus', 'none', 'none'],
      never: ['none', 'none', 'none', 'none'],
    } as const;
    const display = oneOf('signDisplay', options.signDisplay, Object.keys(signs) as (keyof typeof signs)[]);
    this.#affixes = signs[display].map((shown) => style.affixes(shown));
  }

  /** Rounds and writes a finite value. Like `Intl`, it takes a number to be its shortest decimal. */
  write(value: NumberInput): string {
    if (typeof value === 'number' && this.#roundsToNearest) {
      let places = this.maximumPlaces;
      let scaled = nearestScaled(Math.abs(value), places + this.#scale);
      if (scaled >= 0) {
        for (; places > this.#minimumPlaces && Number.isInteger(scaled / 10); places--) scaled /= 10;
        return this.surround(this.#numerals.writeScaled(scaled, places), isNegative(value), scaled === 0);
      }
    }
    return this.writeDecimal(decimalOf(value));
  }

  /** Rounds and writes an exact value. */
  writeDecimal(value: Decimal): string {
    const rounded = roundDecimal(shiftDecimal(value, this.#scale), this.maximumPlaces, this.#mode);
    return this.#spell(rounded, this.#minimumPlaces);
  }

  /** Writes every digit of a value, and at least `places` decimals of it. */
  writeUnrounded(value: Decimal, places: number): string {
    return this.#spell(shiftDecimal(value, this.#scale), Math.max(places - this.#scale, this.#minimumPlaces));
  }

  /** Adds the sign and unit. */
  surround(number: string, negative: boolean, zero: boolean): string {
    const { prefix, suffix } = this.#affixes[(negative ? 1 : 0) + (zero ? 2 : 0)]!;
    return prefix + number + suffix;
  }

  #spell(value: Decimal, minimumPlaces: number): string {
    const digits: FixedDigits = spellDecimal(value, minimumPlaces);
    return this.surround(this.#numerals.write(digits), value.negative, value.digits === '');
  }
}

function decimalOf(value: NumberInput): Decimal {
  if (typeof value === 'bigint') return parseDecimal(`${value}`)!;
  if (typeof value === 'number' && Number.isFinite(value)) return shortestDecimal(value);
  const decimal =
    typeof value === 'string' && value.length <= MAX_TEXT_LENGTH ? parseDecimal(value) : undefined;
  if (decimal && decimal.point <= MAX_TEXT_LENGTH) return decimal;
  const expected = `a finite number, a bigint or a decimal string of at most ${MAX_TEXT_LENGTH} digits`;
  const kind = typeof value === 'string' || typeof value === 'number' ? RangeError : TypeError;
  throw new kind(`Expected ${expected}, not ${describe(value)}`);
}
