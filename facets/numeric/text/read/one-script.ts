import { anyDigitValue } from '../../../support/fold.js';
import type { DigitSet } from '../../digit-set.js';
import { ASCII_ZERO } from '../../plain-number.js';
import type { DigitValues } from '../../scan-digits.js';

/** The digits of one number: those of any decimal script, but only of the script that comes first. */
export class OneScript implements DigitValues {
  /** Whether the last digit asked about was of another script. */
  metOther = false;
  readonly #own: DigitSet;
  /** The script's zero, or the locale's digits, which need not stand in a row. */
  #script: number | DigitSet | undefined;

  constructor(own: DigitSet) {
    this.#own = own;
  }

  valueOf(code: number): number {
    const known = this.#script;
    if (typeof known === 'number' && code >= known && code <= known + 9) return code - known;
    const own = this.#own.valueOf(code);
    const digit = own >= 0 ? own : anyDigitValue(code);
    if (digit < 0) return digit;
    const zero = code - digit;
    const script = own >= 0 && zero !== ASCII_ZERO ? this.#own : zero;
    this.#script ??= script;
    this.metOther = this.#script !== script;
    return this.metOther ? -1 : digit;
  }
}
