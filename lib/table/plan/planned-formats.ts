// From a plan to the columns' findings, and back.
import { TimePunct } from '../../../facets/time/time-punct.js';
import { Locale } from '../../../locales/locale.js';
import type { NumberColumnFormat } from '../column.js';
import { cellParser } from '../columns/cell-parser.js';
import { unwrap } from '../columns/cell-text.js';
import { isDateFormat, isNumberFormat, isOpen, rivalsOf } from '../columns/column-format.js';
import { findFormats } from '../columns/find-formats.js';
import type { ColumnInput } from '../columns/find-formats.js';
import { withCreditDoubt } from '../columns/finding.js';
import type { Finding } from '../columns/finding.js';
import { creditIn, factsIn, hasNegatives } from '../columns/number-trials.js';
import type { Settings } from '../columns/settings.js';
import type { PlanColumn } from './plan.js';

/** How many rows are read again without the locale, to see whether a plan needs it. */
export const LOCALE_TRIAL_ROWS = 200;

const REASON = 'The plan gives the format';

/**
 * Older plans do not say whether their file had marks such as CR. It had if this one has debits, or if the
 * column is money without a symbol. Otherwise its bare amounts may have been charges, of which CR is the opposite.
 */
function withCredit(format: NumberColumnFormat, texts: readonly string[]): NumberColumnFormat {
  const hadMarks = hasNegatives(texts) || (format.kind === 'money' && format.symbols === undefined);
  return format.credit === undefined && hadMarks && creditIn(texts) === 'positive'
    ? { ...format, credit: 'positive' }
    : format;
}

/** The finding that a plan keeps for a column. The cells change no format: they only show what it leaves open. */
export function plannedFinding(column: PlanColumn, input: ColumnInput, settings: Settings): Finding {
  const texts = input.cells.flatMap((cell) => (typeof cell === 'string' ? unwrap(cell) : []));
  const format = isNumberFormat(column.format) ? withCredit(column.format, texts) : column.format;
  const facts = isNumberFormat(format)
    ? { ...factsIn(texts), isDecimalAssumed: column.basis === 'locale' }
    : undefined;
  const finding = withCreditDoubt({ format, basis: 'option', reason: REASON, facts });
  const rivals = finding.basis === 'option' && isOpen(format) ? rivalsOf(format) : [];
  if (rivals.length === 0) return finding;
  const parse = cellParser(format, settings, facts);
  const isAmbiguous = (text: string): boolean => {
    const result = parse(text);
    return !result.ok && result.error.details.reason === 'ambiguous';
  };
  if (column.basis !== 'ambiguous' && !texts.some(isAmbiguous)) return finding;
  const { candidates = rivals } = findFormats([{ ...input, given: format }], {
    ...settings,
    isHint: false,
  })[0]!;
  return { ...finding, basis: 'ambiguous', reason: 'The plan leaves the format open', candidates };
}

/** What a plan keeps of a finding. */
export function planColumnOf(
  { format, basis, facts }: Finding,
  name: string | null,
  filled: boolean,
): PlanColumn {
  const kept = basis === 'ambiguous' ? basis : facts?.isDecimalAssumed ? 'locale' : undefined;
  return { name, format, filled, ...(kept && { basis: kept }) };
}

/** Whether some of the rows would be read otherwise without the locale. */
export function needsLocale(
  rows: readonly (readonly string[])[],
  findings: readonly Finding[],
  settings: Settings,
): boolean {
  if (!settings.isHint) return false;
  const isGregorian = settings.locale.use(TimePunct).calendar().id === 'gregory';
  const plain = { ...settings, locale: Locale.classic, isHint: false };
  return findings.some(({ format, facts }, i) => {
    if (isDateFormat(format) && !isGregorian) return true;
    const [parse, parsePlainly] = [cellParser(format, settings, facts), cellParser(format, plain, facts)];
    return rows.some((cells) => {
      const [result, other] = [parse(cells[i] ?? ''), parsePlainly(cells[i] ?? '')];
      return result.ok && !(other.ok && other.value === result.value && other.currency === result.currency);
    });
  });
}
