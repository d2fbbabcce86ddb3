/** An exact number. The denominator is positive. */
export type Fraction = readonly [num: bigint, den: bigint];

/** The greatest common divisor of two integers that are not negative. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** `num`/`den` in lowest terms. */
export function reduced(num: bigint, den: bigint): Fraction {
  if (den === 0n) throw new RangeError('Division by zero');
  if (den < 0n) return reduced(-num, -den);
  const divisor = gcd(num < 0n ? -num : num, den);
  return [num / divisor, den / divisor];
}

/** `digits` times ten to the power of `exponent`. */
export function scaledByTen(digits: bigint, exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [digits, power] : [digits * power, 1n];
}

/** An integer, or a finite number as the decimal that JavaScript writes for it: 0.1 is a tenth. */
export function fractionOf(value: number | bigint): Fraction {
  if (typeof value === 'bigint') return [value, 1n];
  if (!Number.isFinite(value)) throw new RangeError(`Expected a finite number, not ${value}`);
  const [, first, rest = '', exponent] = /^(-?\d)\.?(\d*)e(.+)$/.exec(value.toExponential())!;
  return scaledByTen(BigInt(first + rest), Number(exponent) - rest.length);
}
