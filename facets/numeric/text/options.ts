import { oneOf } from '../../support/option-values.js';
import type { RoundingMode } from '../digits/round.js';
import { resolvePrecision } from './write/precision.js';
import type { Precision, RoundingIncrement } from './write/precision.js';

/** The options that numbers and money share, with the names and meanings of `Intl.NumberFormat`. */
export interface DigitOptions {
  /** From 1 to 21. */
  readonly minimumIntegerDigits?: number;
  /** From 0 to 100. */
  readonly minimumFractionDigits?: number;
  /** From 0 to 100. */
  readonly maximumFractionDigits?: number;
  /** From 1 to 21. */
  readonly minimumSignificantDigits?: number;
  /** From 1 to 21. */
  readonly maximumSignificantDigits?: number;
  /** Which bound wins where there are both kinds. Default `auto`: the significant digits. */
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision';
  /** Rounds to a multiple of this many units of the last decimal, such as 5 for Swiss cash. */
  readonly roundingIncrement?: RoundingIncrement;
  /** Default `halfExpand`. */
  readonly roundingMode?: RoundingMode;
  /** Default `auto`. */
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger';
  /** Default `standard`. */
  readonly notation?: 'standard' | 'scientific' | 'engineering' | 'compact';
  /** Default `short`. */
  readonly compactDisplay?: 'short' | 'long';
  /** Default `auto`, or `min2` in compact notation. */
  readonly useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** Default `auto`. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never';
  /** Such as `latn` or `arab`. Default: the locale's. */
  readonly numberingSystem?: string;
  /** Has no effect, since the locale is given. */
  readonly localeMatcher?: 'best fit' | 'lookup';
  /** Also reads either decimal mark and any usual group mark, where the text has one reading. */
  readonly lenient?: boolean;
}

/** The names of {@link DigitOptions}. */
export const DIGIT_OPTIONS = [
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingPriority',
  'roundingIncrement',
  'roundingMode',
  'trailingZeroDisplay',
  'notation',
  'compactDisplay',
  'useGrouping',
  'signDisplay',
  'numberingSystem',
  'localeMatcher',
  'lenient',
];

/** {@link DigitOptions} with their defaults filled in, as `Intl.NumberFormat` resolves them. */
export interface ResolvedDigitOptions extends Precision {
  /** The locale's tag. */
  readonly locale: string;
  /** The name of the digits. */
  readonly numberingSystem: string;
  /** As given, but `true` is `always`. */
  readonly useGrouping: false | 'auto' | 'always' | 'min2';
  /** As given, or `standard`. */
  readonly notation: NonNullable<DigitOptions['notation']>;
  /** Only in compact notation. */
  readonly compactDisplay?: 'short' | 'long';
  /** As given, or `auto`. */
  readonly signDisplay: NonNullable<DigitOptions['signDisplay']>;
  /** Only where it is set. */
  readonly lenient?: boolean;
}

/** The options of `numberFormat`. Any other is an error. */
export interface NumberOptions extends DigitOptions {
  /** Default `decimal`. With `percent`, 0.5 is 50%. */
  readonly style?: 'decimal' | 'percent' | 'unit';
  /** For the unit style: one of `Intl`'s units, such as `liter` or `mile-per-hour`. */
  readonly unit?: string;
  /** Default `short`. */
  readonly unitDisplay?: 'short' | 'long' | 'narrow';
}

/** The names of {@link NumberOptions}. */
export const NUMBER_OPTIONS = /* @__PURE__ */ DIGIT_OPTIONS.concat('style', 'unit', 'unitDisplay');

/** {@link NumberOptions} with their defaults filled in. */
export interface ResolvedNumberOptions extends ResolvedDigitOptions {
  /** As given, or `decimal`. */
  readonly style: 'decimal' | 'percent' | 'unit' | 'currency';
  /** Only in the unit style. */
  readonly unit?: string;
  /** Only in the unit style. */
  readonly unitDisplay?: 'short' | 'long' | 'narrow';
}

/** Checks the option `useGrouping`. */
export function resolveGrouping(given: DigitOptions['useGrouping']): ResolvedDigitOptions['useGrouping'] {
  const use = oneOf('useGrouping', given, ['auto', 'always', 'min2', true, false]);
  return use === true ? 'always' : use;
}

/** Checks the options and fills in the defaults. `places` are the style's least and most decimals. */
export function resolveDigitOptions(
  options: DigitOptions,
  places: readonly [number, number],
  locale: string,
  numberingSystem: string,
): ResolvedDigitOptions {
  oneOf('localeMatcher', options.localeMatcher, ['best fit', 'lookup']);
  const notation = oneOf('notation', options.notation, ['standard', 'scientific', 'engineering', 'compact']);
  const compactDisplay = oneOf('compactDisplay', options.compactDisplay, ['short', 'long']);
  const isCompact = notation === 'compact';
  const { useGrouping = isCompact ? 'min2' : 'auto' } = options;
  return {
    locale,
    numberingSystem,
    useGrouping: resolveGrouping(useGrouping),
    notation,
    signDisplay: oneOf('signDisplay', options.signDisplay, [
      'auto',
      'always',
      'exceptZero',
      'negative',
      'never',
    ]),
    ...resolvePrecision(options, places, isCompact),
    ...(isCompact && { compactDisplay }),
    ...(oneOf('lenient', options.lenient, [false, true]) && { lenient: true }),
  };
}
