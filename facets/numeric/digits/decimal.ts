/** An exact decimal number: 0.`digits` × 10^`point`. `digits` has no zero at either end, so zero has none. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** The ASCII digits on either side of a decimal point. */
export interface FixedDigits {
  readonly whole: string;
  readonly fraction: string;
}

const ZERO = 0x30;

/** The number `digits` × 10^`exponent`, where `digits` may have zeros at either end. */
export function makeDecimal(negative: boolean, digits: string, exponent: number): Decimal {
  let start = 0;
  while (digits.charCodeAt(start) === ZERO) start++;
  const trimmed = trimZeros(digits.slice(start));
  return { negative, digits: trimmed, point: trimmed === '' ? 0 : digits.length - start + exponent };
}

/** Drops trailing zeros, as long as `keep` digits remain. */
export function trimZeros(digits: string, keep = 0): string {
  let end = digits.length;
  while (end > keep && digits.charCodeAt(end - 1) === ZERO) end--;
  return digits.slice(0, end);
}

/** Reads ASCII text such as `-12.5` or `1e+21`, or gives `undefined`. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = 0] = match;
  if (whole === '' && fraction === '') return undefined;
  return makeDecimal(sign === '-', whole + fraction, Number(exponent) - fraction.length);
}

/** Multiplies by a power of ten. */
export function shiftDecimal(value: Decimal, places: number): Decimal {
  if (value.digits === '') return value;
  return { negative: value.negative, digits: value.digits, point: value.point + places };
}

/** Multiplies by a positive integer. */
export function multiplyDecimal({ negative, digits, point }: Decimal, factor: number): Decimal {
  return makeDecimal(negative, `${BigInt(digits) * BigInt(factor)}`, point - digits.length);
}

/** A plain decimal string with at least `places` decimals, such as `-1234.50`. */
export function decimalString(value: Decimal, places: number): string {
  return (value.negative ? '-' : '') + joinDigits(spellDecimal(value, places));
}

/** The digits with a point between them, if there is a fraction. */
export function joinDigits({ whole, fraction }: FixedDigits): string {
  return fraction === '' ? whole : `${whole}.${fraction}`;
}

/** Orders two decimals that are not zero by magnitude: -1, 0 or 1. */
export function compareMagnitudes(a: Decimal, b: Decimal): number {
  if (a.point !== b.point) return Math.sign(a.point - b.point);
  return a.digits === b.digits ? 0 : a.digits < b.digits ? -1 : 1;
}

/** Spells out every digit, with zeros added to reach `minimumPlaces`. */
export function spellDecimal({ digits, point }: Decimal, minimumPlaces: number): FixedDigits {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point >= 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return { whole, fraction: fraction.padEnd(minimumPlaces, '0') };
}
