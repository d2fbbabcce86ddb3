// What statements and market data add to a number or an amount. One text alone does not prove these spellings, so
// the everyday formats refuse them, and a column's reader asks for them.
import type { FacetSource } from '../../../facet.js';
import { decimalString, parseDecimal, shiftDecimal } from '../../../numeric/digits/decimal.js';
import { errorIn, refuse } from '../../../parse-error.js';
import type { ParseErrorDetails, ParseResult, Refusal } from '../../../parse-error.js';
import { MAX_TEXT_LENGTH } from '../../../support/limits.js';
import { magnitudeOf } from './magnitudes.js';
import { sideMarkOf } from './side-marks.js';
import type { SideLetters } from './side-marks.js';

export { magnitudeOf } from './magnitudes.js';
export { sideLettersIn, sideMarkOf } from './side-marks.js';
export type { SideLetters } from './side-marks.js';

/** Which spellings {@link ledgerReader} takes, beside parentheses and a trailing minus. */
export interface LedgerSpellings {
  /** Takes `CR`, `DR` and `DB`, and also the letters if they are named. */
  readonly sides?: boolean | SideLetters;
  /** The sign of a credit. Default `positive`. With `unknown`, a marked amount is ambiguous. */
  readonly credit?: 'positive' | 'negative' | 'unknown';
  /** Takes suffixes such as `K` and `M`, and those of this locale. */
  readonly magnitudes?: FacetSource;
}

/** Reads a whole text into a decimal string. Its result may have further members, which are kept. */
type ExactReader<R extends ParseResult<string | null>> = (text: string) => R | Refusal;

/** `(5)`, `(5%)`, `(5)%` and `5-`. With a currency, they are left to its format, which knows `¥500-` and `5,-`. */
const NEGATIVE = /^\(([^\p{L}\p{Sc}()]+)\)(\s?%)?$|^([^\p{L}\p{Sc}()]*[\p{Nd}%])\s?[-−]$/u;

/** Adds the spellings of ledgers to a reader of numbers, percents or amounts. */
export function ledgerReader<R extends ParseResult<string | null>>(
  read: ExactReader<R>,
  { sides, credit = 'positive', magnitudes }: LedgerSpellings = {},
): ExactReader<R> {
  const signed = withNegatives(read);
  const scaled = magnitudes ? withMagnitudes(signed, magnitudes) : signed;
  return sides ? withSides(scaled, sides === true ? undefined : sides, credit) : scaled;
}

function withNegatives<R extends ParseResult<string | null>>(read: ExactReader<R>): ExactReader<R> {
  return (text) => {
    const result = read(text);
    const match = result.ok || text.length > MAX_TEXT_LENGTH ? null : NEGATIVE.exec(text);
    if (!match) return result;
    const [, enclosed = '', percent = '', leading = ''] = match;
    const negative = read(`-${enclosed}${percent}${leading}`);
    return negative.ok ? negative : result;
  };
}

function withMagnitudes<R extends ParseResult<string | null>>(
  read: ExactReader<R>,
  locale: FacetSource,
): ExactReader<R> {
  return (text) => {
    const magnitude = text.length > MAX_TEXT_LENGTH ? undefined : magnitudeOf(text, locale);
    if (!magnitude) return read(text);
    const result = read(magnitude.amount);
    if (!result.ok || result.value === null) return result;
    const number = parseDecimal(result.value)!;
    const readings = magnitude.exponents.map((power) => decimalString(shiftDecimal(number, power), 0));
    if (readings.length === 1) return { ...result, value: readings[0] };
    const problem = `Expected one reading, found ${readings.join(' or ')}`;
    return refuseText(text, problem, { reason: 'ambiguous', readings });
  };
}

function withSides<R extends ParseResult<string | null>>(
  read: ExactReader<R>,
  letters: SideLetters | undefined,
  credit: LedgerSpellings['credit'],
): ExactReader<R> {
  return (text) => {
    const mark = sideMarkOf(text, letters);
    if (!mark) return read(text);
    const result = read(mark.amount);
    if (!result.ok || result.value === null) return result;
    const { value } = result;
    if (value.startsWith('-') || mark.amount.includes('+')) {
      return refuseText(text, 'Expected only one sign', { reason: 'two-signs' });
    }
    if (!/[1-9]/.test(value)) return result;
    if (credit === 'unknown') {
      const problem = `Expected one reading, found ${value} or -${value} (the column's credit settles it)`;
      return refuseText(text, problem, {
        reason: 'ambiguous',
        readings: [value, `-${value}`],
        option: 'credit',
      });
    }
    const isNegative = (mark.side === 'credit') === (credit === 'negative');
    return isNegative ? { ...result, value: `-${value}` } : result;
  };
}

function refuseText(text: string, problem: string, details: ParseErrorDetails): Refusal {
  return refuse(() => errorIn(text, 0, 'unexpected-character', problem, details));
}
