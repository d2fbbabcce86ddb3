// How many digits a number keeps: ECMA-402's SetNumberFormatDigitOptions and FormatNumericToString.
import { oneOf, wholeNumber } from '../../../support/option-values.js';
import { multiplyDecimal, shiftDecimal, spellDecimal } from '../../digits/decimal.js';
import type { Decimal, FixedDigits } from '../../digits/decimal.js';
import { roundDecimal, ROUNDING_MODES } from '../../digits/round.js';
import type { RoundingMode } from '../../digits/round.js';

/** The increments that `Intl` allows. */
export type RoundingIncrement =
  1 | 2 | 5 | 10 | 20 | 25 | 50 | 100 | 200 | 250 | 500 | 1000 | 2000 | 2500 | 5000;

/** The resolved options that decide the digits. It has bounds on decimals, on significant digits, or both. */
export interface Precision {
  /** Zeros are put in front to reach it. */
  readonly minimumIntegerDigits: number;
  /** Absent where only significant digits count. */
  readonly minimumFractionDigits?: number;
  /** Absent where only significant digits count. */
  readonly maximumFractionDigits?: number;
  /** Absent where only decimals count. */
  readonly minimumSignificantDigits?: number;
  /** Absent where only decimals count. */
  readonly maximumSignificantDigits?: number;
  /** In units of the last decimal. */
  readonly roundingIncrement: RoundingIncrement;
  /** How to round. */
  readonly roundingMode: RoundingMode;
  /** Which bounds win where there are both. */
  readonly roundingPriority: 'auto' | 'morePrecision' | 'lessPrecision';
  /** Whether a whole number keeps its zero decimals. */
  readonly trailingZeroDisplay: 'auto' | 'stripIfInteger';
}

const MAX_PLACES = 100;
const MAX_DIGITS = 21;
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000] as const;
/** Every increment divides 10^4, so dividing by one is an exact multiplication. */
const INCREMENT_PLACES = 4;

/** Compact notation's default: whole numbers, but two significant digits where that shows more. */
const COMPACT_PRECISION = {
  minimumFractionDigits: 0,
  maximumFractionDigits: 0,
  minimumSignificantDigits: 1,
  maximumSignificantDigits: 2,
  roundingPriority: 'morePrecision',
} as const;

/** Checks the options and fills in the defaults. `places` are the style's least and most decimals. */
export function resolvePrecision(
  options: Partial<Precision>,
  places: readonly [number, number],
  isCompact: boolean,
): Precision {
  const priority = oneOf('roundingPriority', options.roundingPriority, [
    'auto',
    'morePrecision',
    'lessPrecision',
  ]);
  const increment = oneOf('roundingIncrement', options.roundingIncrement, INCREMENTS);
  const hasPlaces = (options.minimumFractionDigits ?? options.maximumFractionDigits) !== undefined;
  const hasDigits = (options.minimumSignificantDigits ?? options.maximumSignificantDigits) !== undefined;
  const byPlaces = resolveBounds(
    options,
    'Fraction',
    0,
    MAX_PLACES,
    places[0],
    places[increment > 1 ? 0 : 1],
  );
  const byDigits = resolveBounds(options, 'Significant', 1, MAX_DIGITS, 1, MAX_DIGITS);

  let bounds: Partial<Precision> = byPlaces;
  if (priority !== 'auto') bounds = { ...byPlaces, ...byDigits };
  else if (hasDigits) bounds = byDigits;
  else if (isCompact && !hasPlaces) bounds = COMPACT_PRECISION;
  if (
    increment > 1 &&
    (bounds !== byPlaces || bounds.minimumFractionDigits !== bounds.maximumFractionDigits)
  ) {
    const Kind = bounds === byPlaces ? RangeError : TypeError;
    throw new Kind('roundingIncrement needs one fixed number of fraction digits');
  }
  return {
    minimumIntegerDigits:
      wholeNumber('minimumIntegerDigits', options.minimumIntegerDigits, MAX_DIGITS, 1) ?? 1,
    roundingIncrement: increment,
    roundingMode: oneOf('roundingMode', options.roundingMode, ROUNDING_MODES),
    roundingPriority: priority,
    trailingZeroDisplay: oneOf('trailingZeroDisplay', options.trailingZeroDisplay, [
      'auto',
      'stripIfInteger',
    ]),
    ...bounds,
  };
}

/** A pair of bounds, of which one that is given moves the other's default. */
function resolveBounds(
  options: Partial<Precision>,
  kind: 'Fraction' | 'Significant',
  min: number,
  max: number,
  usualLeast: number,
  usualMost: number,
): Partial<Precision> {
  const [leastName, mostName] = BOUND_NAMES[kind];
  const most = wholeNumber(mostName, options[mostName], max, min);
  const least = wholeNumber(leastName, options[leastName], max, min) ?? Math.min(usualLeast, most ?? max);
  if (least > (most ?? max)) throw new RangeError(`${leastName} must not exceed ${mostName}`);
  return { [leastName]: least, [mostName]: most ?? Math.max(usualMost, least) };
}

const BOUND_NAMES = {
  Fraction: ['minimumFractionDigits', 'maximumFractionDigits'],
  Significant: ['minimumSignificantDigits', 'maximumSignificantDigits'],
} as const;

/** Where a change of one bound passes the other one that was given, that one moves with it. */
export function changeBounds(given: Partial<Precision>, changes: Partial<Precision>): Partial<Precision> {
  const moved: Record<string, number | undefined> = {};
  for (const [least, most] of Object.values(BOUND_NAMES)) {
    if ((given[least] ?? 0) > (changes[most] ?? Infinity)) moved[least] = changes[most];
    if ((changes[least] ?? 0) > (given[most] ?? Infinity)) moved[most] = changes[least];
  }
  return moved;
}

// Below, `point` is how many digits a value has before its point: 3 for 123, and -1 for 0.05.

function countsSignificant(precision: Precision, point: number): boolean {
  const { maximumFractionDigits: places, maximumSignificantDigits: digits } = precision;
  if (places === undefined || digits === undefined) return places === undefined;
  const showsNoLess = digits - point >= places;
  return precision.roundingPriority === 'morePrecision' ? showsNoLess : !showsNoLess;
}

/** The decimals to round to, which are negative for tens and up. */
export function mostPlaces(precision: Precision, point: number): number {
  return countsSignificant(precision, point)
    ? precision.maximumSignificantDigits! - point
    : precision.maximumFractionDigits!;
}

/** The decimals to show even if they are zeros. */
export function leastPlaces(precision: Precision, point: number): number {
  return countsSignificant(precision, point)
    ? Math.max(precision.minimumSignificantDigits! - point, 0)
    : precision.minimumFractionDigits!;
}

/** Zero counts as having one digit before its point. */
export function pointOf(value: Decimal): number {
  return value.digits === '' ? 1 : value.point;
}

/** Rounds exactly. */
export function roundTo(precision: Precision, value: Decimal): Decimal {
  const { roundingIncrement: increment, roundingMode } = precision;
  const places = mostPlaces(precision, pointOf(value));
  if (increment === 1) return roundDecimal(value, places, roundingMode);
  const steps = shiftDecimal(multiplyDecimal(value, 10 ** INCREMENT_PLACES / increment), -INCREMENT_PLACES);
  return multiplyDecimal(roundDecimal(steps, places, roundingMode), increment);
}

/** The digits of a rounded value, with the zeros that the options ask for at either end. */
export function spellTo(precision: Precision, value: Decimal): FixedDigits {
  const isStripped = precision.trailingZeroDisplay === 'stripIfInteger' && value.digits.length <= value.point;
  const { whole, fraction } = spellDecimal(value, isStripped ? 0 : leastPlaces(precision, pointOf(value)));
  return { whole: whole.padStart(precision.minimumIntegerDigits, '0'), fraction };
}
