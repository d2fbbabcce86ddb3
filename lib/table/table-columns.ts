// Finds the format of each column of a table.
import { excerpt } from '../../facets/support/excerpt.js';
import { TimePunct } from '../../facets/time/time-punct.js';
import { Locale } from '../../locales/locale.js';
import { cellReader } from './cells/cell-reader.js';
import { isDateFormat, isNumberFormat } from './cells/column-format.js';
import type { Finding } from './cells/contest.js';
import { findFormat } from './cells/detect-column.js';
import type { Settings } from './cells/settings.js';
import type { ColumnFormat } from './column.js';
import type { Cells } from './layout/profile.js';

/** What a format settles that a cell alone may not, such as `decimal` and `,`. */
function choiceIn(format: ColumnFormat): { readonly topic: string; readonly choice?: string } {
  if (isNumberFormat(format)) return { topic: 'decimal', choice: format.decimal };
  return isDateFormat(format)
    ? { topic: `order ${format.separator}`, choice: format.order }
    : { topic: 'none' };
}

/** The locale is no guide to a file whose other columns prove that it is not written that way. */
function withoutFalseHint(finding: Finding, all: readonly Finding[]): Finding {
  if (finding.basis !== 'locale') return finding;
  const { topic, choice } = choiceIn(finding.format);
  const proofs = all.filter(({ format, isProven }) => isProven && choiceIn(format).topic === topic);
  if (proofs.length === 0 || proofs.some(({ format }) => choiceIn(format).choice === choice)) return finding;
  const open = Object.entries(finding.format).filter(
    ([key]) => !['decimal', 'group', 'order', 'separator'].includes(key),
  );
  return {
    format: Object.fromEntries(open) as unknown as ColumnFormat,
    basis: 'ambiguous',
    reason: `${finding.reason}, but column ${all.indexOf(proofs[0]!) + 1} has ${excerpt(choiceIn(proofs[0]!.format).choice!)}`,
    isProven: false,
  };
}

/** Finds each column's format from a sample of rows. What is `given` holds. */
export function findFormats(
  rows: readonly Cells[],
  given: readonly (ColumnFormat | undefined)[],
  settings: Settings,
): Finding[] {
  const findings = given.map((format, i) =>
    findFormat(
      rows.map((cells) => cells[i] ?? ''),
      settings,
      format,
    ),
  );
  return findings.map((finding) => withoutFalseHint(finding, findings));
}

/** Whether some of the rows would be read otherwise without the locale. */
export function needsLocale(
  rows: readonly Cells[],
  formats: readonly ColumnFormat[],
  settings: Settings,
): boolean {
  if (!settings.isHint) return false;
  const isGregorian = settings.locale.use(TimePunct).calendar().id === 'gregory';
  const plain = { ...settings, locale: Locale.classic, isHint: false };
  return formats.some((format, i) => {
    if (isDateFormat(format) && !isGregorian) return true;
    const [read, readPlainly] = [cellReader(format, settings), cellReader(format, plain)];
    return rows.some((cells) => {
      const [result, other] = [read(cells[i] ?? ''), readPlainly(cells[i] ?? '')];
      return result.ok && !(other.ok && other.value === result.value && other.currency === result.currency);
    });
  });
}
