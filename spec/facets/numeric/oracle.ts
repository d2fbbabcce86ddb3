// Exact arithmetic on fractions of bigints, which shares no code with the digit engine.
import fc from 'fast-check';

/** A numerator and a positive denominator. */
export type Fraction = readonly [bigint, bigint];

/** The exact value of a finite double: doubling one that is not whole never rounds. */
export function fractionOf(value: number): Fraction {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return [BigInt(value), denominator];
}

/** Multiplies by a power of ten. */
export function scaled([numerator, denominator]: Fraction, power: number): Fraction {
  const unit = 10n ** BigInt(Math.abs(power));
  return power < 0 ? [numerator, denominator * unit] : [numerator * unit, denominator];
}

/** The nearest integer to a fraction that is not negative, ties to even. */
export function nearestEven([numerator, denominator]: Fraction): bigint {
  const [below, twiceRest] = [numerator / denominator, (numerator % denominator) * 2n];
  return twiceRest > denominator || (twiceRest === denominator && below % 2n === 1n) ? below + 1n : below;
}

/** Writes `units` / 10^`places`. */
export function withPoint(units: bigint, places: number): string {
  const digits = `${units}`.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** C's `%.Nf`. */
export function fixedText(magnitude: number, places: number): string {
  return withPoint(nearestEven(scaled(fractionOf(magnitude), places)), places);
}

/** C's `%.Ne`. */
export function scientificText(magnitude: number, places: number): string {
  const exact = fractionOf(magnitude);
  let exponent = magnitude === 0 ? 0 : Math.floor(Math.log10(magnitude)) - 2;
  const units = (): bigint => nearestEven(scaled(exact, places - exponent));
  while (units() >= 10n ** BigInt(places + 1)) exponent++;
  return `${withPoint(units(), places)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

/** C's `%#.Ng`, except that no point ends the digits. */
export function generalText(magnitude: number, precision: number): string {
  const count = Math.max(precision, 1);
  const text = scientificText(magnitude, count - 1);
  const exponent = Number(text.split('e')[1]);
  return exponent < -4 || exponent >= count ? text : fixedText(magnitude, count - 1 - exponent);
}

/** The double `steps` places further from zero. */
export function stepped(magnitude: number, steps: number): number {
  const bits = new BigInt64Array(Float64Array.of(magnitude).buffer)[0]! + BigInt(steps);
  return new Float64Array(BigInt64Array.of(bits).buffer)[0]!;
}

/** A double at or beside a decimal tie, with the number of places at which it is one. */
export const nearTie = fc
  .tuple(
    fc.integer({ min: 0, max: 17 }),
    fc.bigInt(0n, 10n ** 17n),
    fc.nat(22),
    fc.integer({ min: -3, max: 3 }),
  )
  .map(([length, digits, places, steps]) => ({
    value: stepped(Number(`${digits % 10n ** BigInt(length)}5e-${places + 1}`), steps),
    places,
  }));

/** Finite doubles that are not negative: any at all, everyday ones, and those beside a power of ten. */
export const magnitudes = fc.oneof(
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.nat(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places),
  fc
    .tuple(fc.integer({ min: -25, max: 25 }), fc.integer({ min: -40, max: 40 }))
    .map(([power, steps]) => stepped(Number(`1e${power}`), steps)),
);
