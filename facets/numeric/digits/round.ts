import { makeDecimal } from './decimal.js';
import type { Decimal, FixedDigits } from './decimal.js';

/** `Intl`'s rounding modes. */
export const ROUNDING_MODES = [
  'halfExpand',
  'halfEven',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'expand',
  'ceil',
  'floor',
  'trunc',
] as const;

/** How to round, with the meanings of `Intl.NumberFormat`. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** Just over twice 2^-52, the most by which one product of doubles can miss. */
const RELATIVE_ERROR = 5e-16;

/** Rounds exactly, to `places` digits after the point. */
export function roundDecimal(value: Decimal, places: number, mode: RoundingMode): Decimal {
  const keep = value.point + places;
  if (keep >= value.digits.length || value.digits === '') return value;
  const kept = keep > 0 ? value.digits.slice(0, keep) : '';
  return makeDecimal(value.negative, roundsAway(value, keep, mode) ? increment(kept) : kept, -places);
}

function roundsAway({ negative, digits }: Decimal, keep: number, mode: RoundingMode): boolean {
  if (mode.startsWith('half')) {
    const dropped = keep < 0 ? '0' : digits.slice(keep);
    if (dropped !== '5') return dropped > '5';
  }
  switch (mode) {
    case 'halfEven':
      return keep > 0 && digits.charCodeAt(keep - 1) % 2 === 1;
    case 'ceil':
    case 'halfCeil':
      return !negative;
    case 'floor':
    case 'halfFloor':
      return negative;
    default:
      return mode === 'expand' || mode === 'halfExpand';
  }
}

function increment(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === '9') last--;
  const head = last < 0 ? '1' : digits.slice(0, last) + (Number(digits[last]) + 1);
  return head + '0'.repeat(digits.length - 1 - last);
}

/**
 * The fast path: the integer nearest to `magnitude` × 10^`places`, or -1 where float arithmetic cannot
 * prove it. The product is within 2^-52 of both the exact binary value's and the shortest decimal's,
 * so away from a tie the answer holds for both, and in every round-to-nearest mode.
 */
export function nearestScaled(magnitude: number, places: number): number {
  if (Math.abs(places) >= POWERS_OF_TEN.length) return -1;
  const scaled = places < 0 ? magnitude / POWERS_OF_TEN[-places]! : magnitude * POWERS_OF_TEN[places]!;
  const nearest = Math.floor(scaled + 0.5);
  // Also false for NaN, and from about 10^15 up, where the margin passes one half.
  return 0.5 - Math.abs(scaled - nearest) > scaled * RELATIVE_ERROR ? nearest : -1;
}

/** Splits a result of {@link nearestScaled} at its point. */
export function spellScaled(scaled: number, places: number): FixedDigits {
  const unit = POWERS_OF_TEN[places]!;
  const whole = Math.floor(scaled / unit);
  const fraction = places === 0 ? '' : `${scaled - whole * unit}`;
  return {
    whole: `${whole}`,
    fraction: fraction.length < places ? fraction.padStart(places, '0') : fraction,
  };
}
