// Decides what a line among or under the rows is. It is a row unless it has what no row has.
import { isAsciiDigit } from '../../../facets/time/text/infer/shape.js';
import type { Line } from './line.js';
import { isStatus, isValue, lookOf } from './look.js';
import { fitOf } from './profile.js';
import { profileOfShape } from './shape.js';
import type { Shape } from './shape.js';
import { totalLabelIn } from './totals.js';

/** How many of a line's numbers are the sums of the rows above. It is `unknown` where bad cells or rounding hide that. */
export type SumProof = 'all' | 'some' | 'none' | 'unknown';

/** Where a line stands. */
export interface Place {
  /** Whether no sound row follows it before the next header or the end. */
  readonly isLast: boolean;
  /** Whether a gap or a line of the footer stands between it and the rows. */
  readonly isApart: boolean;
}

/** Such as `Figures are rounded.`, `Source: Census` and `© 2031`. */
const SENTENCE = /^[©*(]|\p{L}[:：] |^\S+ \S+ .*[.!。]$/u;
const MAX_DATE_LENGTH = 10;

/** The first column of dates that rows fill, or -1. */
export function dateColumnIn({ columns }: Shape): number {
  return columns.findIndex(({ look, filled }) => filled && look === 'date');
}

/** Whether a line has a date where rows do, or the start of one if it was cut short. */
function hasDate(line: Line, shape: Shape): boolean {
  const index = dateColumnIn(shape);
  const text = line.text(index);
  return isValue(line.looks[index]) || (isAsciiDigit(text.charCodeAt(0)) && text.length <= MAX_DATE_LENGTH);
}

/** Whether a cell is a value, or stands for one. */
function mayBeValue(cell: string): boolean {
  const look = lookOf(cell);
  return isValue(look) || look === 'mark' || isStatus(cell.trim());
}

/** Whether a line has nothing in a column that rows fill. */
function lacksCell(line: Line, { columns }: Shape): boolean {
  return columns.some(({ filled }, i) => filled && (line.looks[i] === 'mark' || line.text(i) === ''));
}

/** Whether a line is a total. It is `doubtful` if it says so, and yet has a row's date, or is a row in all else and no sum. */
export function isTotal(
  line: Line,
  shape: Shape,
  place: Place,
  proofOf: () => SumProof,
): boolean | 'doubtful' {
  const { columns, totalsAreRows } = shape;
  const label = totalLabelIn(line);
  const lacks = lacksCell(line, shape);
  const isDated = dateColumnIn(shape) >= 0;
  if (!label) return lacks && !hasDate(line, shape) && !line.looks.includes('words') && proofOf() === 'all';

  const { column, strength } = label;
  if (isValue(columns[column]?.look) && !hasDate(line, shape)) return true;
  if (!columns.some(({ look }) => isValue(look))) return false;
  const proof = proofOf();
  const isSum = proof === 'all' || proof === 'some';
  // A payment to a firm named Total may equal the sum by chance.
  if (hasDate(line, shape))
    return strength !== 'possible' && ((place.isApart && lacks) || (isSum && 'doubtful'));
  if (strength === 'possible') return isSum && lacks;
  if (strength === 'certain' || proof === 'all' || place.isApart) return true;
  if (!isDated && !lacks && totalsAreRows) return false;
  if (isSum || (proof === 'unknown' && (isDated || place.isLast))) return true;
  if (isDated) return 'doubtful';
  return place.isLast && (lacks || 'doubtful');
}

/** Whether a line after the last sound row is a note. */
export function isNote(line: Line, shape: Shape, isApart: boolean): boolean {
  const { values, marks, labels } = fitOf(line, profileOfShape(shape));
  const isShort = line.cells.length < shape.minCells;
  const isEntry = line.looks.includes('date') && line.looks.includes('number') && !totalLabelIn(line);
  if (hasDate(line, shape)) return isApart && ((isShort && !isEntry) || labels.length > 1);
  if (line.record.fault && line.cells.length > 1) return false;
  if (line.hasCaption) return true;
  // A row that lost a cell has its values in any column, and a file that was cut short ends in the start of a row.
  if (isShort) return isApart || (!line.cells.some(mayBeValue) && (line.used === 1 || labels.length > 0));
  const names = labels.filter((label) => !isStatus(label));
  if (line.filled === 1 && values + marks === 0) {
    const isProse = names.length > 0 || SENTENCE.test(line.text(line.used - 1));
    const isAtLeft = line.used === 1 && shape.columns.length > 1;
    return isApart ? isProse || line.text(line.used - 1).split(' ').length > 2 : isProse && isAtLeft;
  }
  // A summary has its captions where the rows have dates or numbers.
  const isSummary =
    names.includes(line.text(dateColumnIn(shape))) && (line.filled <= 2 || lacksCell(line, shape));
  return isApart && (isSummary || (values === 0 && names.length > (lacksCell(line, shape) ? 0 : 1)));
}
