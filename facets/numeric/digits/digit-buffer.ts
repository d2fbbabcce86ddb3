import { toFloat64 } from './binary.js';
import { makeDecimal } from './decimal.js';
import type { Decimal } from './decimal.js';
import { POWERS_OF_TEN } from './round.js';

/** Below this, one more digit of any radix up to 16 still gives a safe integer. */
const ROOM_FOR_A_DIGIT = 5e14;

/** Collects the digits that a parser reads. It allocates nothing while they fit a safe integer. */
export class DigitBuffer {
  /** How many digits were pushed, leading zeros included. */
  count = 0;
  /** Whether the first of them was a zero. */
  hasLeadingZero = false;
  #head = 0;
  #tail = '';

  /** Appends a digit. All the digits of one buffer have the same radix, at most 16. */
  push(digit: number, radix: number): void {
    if (this.#head < ROOM_FOR_A_DIGIT) this.#head = this.#head * radix + digit;
    else this.#tail += digit.toString(radix);
    if (this.count++ === 0) this.hasLeadingZero = digit === 0;
  }

  /** The digits as an integer: a number if it is small enough to be sure of, else a bigint. */
  toInteger(radix: number): number | bigint {
    if (this.#tail === '') return this.#head;
    return BigInt((radix === 16 ? '0x' : radix === 8 ? '0o' : '') + this.toString(radix));
  }

  /** The decimal digits times 10^`exponent`, or `undefined` if that is no integer. */
  toScaledInteger(exponent: number): bigint | undefined {
    const integer = BigInt(this.toInteger(10));
    if (exponent === 0) return integer;
    const unit = 10n ** BigInt(Math.abs(exponent));
    return exponent > 0 ? integer * unit : integer % unit === 0n ? integer / unit : undefined;
  }

  /** The digits without leading zeros. */
  toString(radix = 10): string {
    return this.#head.toString(radix) + this.#tail;
  }

  /** The decimal digits times 10^`exponent`, exactly. */
  toDecimal(negative: boolean, exponent: number): Decimal {
    return makeDecimal(negative, this.toString(), exponent);
  }

  /** The double nearest to the decimal digits times 10^`exponent`. */
  toFloat64(exponent: number): number {
    // With two exact operands, one multiplication or division rounds correctly.
    if (this.#tail === '' && Math.abs(exponent) < POWERS_OF_TEN.length) {
      return exponent < 0 ? this.#head / POWERS_OF_TEN[-exponent]! : this.#head * POWERS_OF_TEN[exponent]!;
    }
    return toFloat64(this.toDecimal(false, exponent));
  }
}
