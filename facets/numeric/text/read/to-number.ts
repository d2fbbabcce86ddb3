import { refuse } from '../../../parse-error.js';
import type { ParseResult } from '../../../parse-error.js';
import { shortestDecimal, toFloat64 } from '../../digits/binary.js';
import { parseDecimal, spellDecimal } from '../../digits/decimal.js';
import type { Decimal } from '../../digits/decimal.js';
import { roundDecimal } from '../../digits/round.js';
import { errorAt } from './scan-errors.js';

/** The nearest double, unless that is zero, infinite or another integer than the text at `index` says. */
export function faithfulNumber(written: Decimal, text: string, index: number): ParseResult<number> {
  const value = toFloat64(written);
  const size = Math.abs(value);
  if (written.digits === '' || (size > 0 && size <= Number.MAX_SAFE_INTEGER)) return { ok: true, value };
  if (size === 0 || size === Infinity) {
    const details = { reason: 'beyond-double', min: Number.MIN_VALUE, max: Number.MAX_VALUE };
    return refuse(() =>
      errorAt(text, index, 'out-of-range', 'Expected a size from 5e-324 to 1.8e308', details),
    );
  }
  // A double this large stands for its shortest digits, and for its exact ones.
  const { whole } = spellDecimal(roundDecimal(written, 0, 'halfEven'), 0);
  if (whole === spellDecimal(shortestDecimal(size), 0).whole || whole === `${BigInt(size)}`) {
    return { ok: true, value };
  }
  const problem = 'Expected no more digits than a number holds (parseExact keeps all)';
  return refuse(() => errorAt(text, index, 'too-precise', problem, { reason: 'inexact' }));
}

/** The double for an exact decimal that was read from `text`. */
export function toNumber(exact: ParseResult<string>, text: string): ParseResult<number> {
  if (!exact.ok) return exact;
  if (isInfinity(exact.value)) return { ok: true, value: Number(exact.value) };
  return faithfulNumber(requireDecimal(exact.value), text, 0);
}

/** Whether this is how `NumText` gives infinity. */
export function isInfinity(exact: string): boolean {
  return exact === 'Infinity' || exact === '-Infinity';
}

/** Checks what an override of `doParse` gave. */
export function requireDecimal(exact: string): Decimal {
  const decimal = typeof exact === 'string' ? parseDecimal(exact) : undefined;
  if (decimal) return decimal;
  throw new TypeError("doParse must give a decimal string such as '12.5'");
}
