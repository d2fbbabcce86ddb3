// A column's cells as evidence: distinct and sorted, so that the order of the rows cannot matter.
import { UNNAMED } from '../../../locales/locale.js';
import type { TypedCell, TypedValue } from '../sources/source.js';
import { isUsualPlaceholder, unwrap } from './cell-text.js';
import { roleOfName } from './names.js';
import type { NameRole } from './names.js';
import type { Settings } from './settings.js';

/** A text, and how many cells have it. */
export interface CountedText {
  readonly text: string;
  readonly count: number;
}

/** What there is to go by for one column. */
export interface ColumnSample {
  readonly name: string;
  readonly role: NameRole | undefined;
  /** Without blanks, placeholders and typed cells. */
  readonly cells: readonly CountedText[];
  /** The cells whose kind a workbook gives. */
  readonly typed: readonly TypedValue[];
  /** How many cells have a say in the kind. */
  readonly total: number;
}

const PROBES = 12;

/** Whether a text has a digit of any script. */
export function hasDigit(text: string): boolean {
  return /[\p{Nd}〇一二三四五六七八九]/u.test(text);
}

/** How many cells there are of some texts. */
export function countOf(cells: readonly CountedText[]): number {
  return cells.reduce((sum, { count }) => sum + count, 0);
}

/** Counts the cells that have each key, and keeps the first text of each. */
export function groupBy(cells: readonly CountedText[], keyOf: (text: string) => string): CountedText[] {
  const groups = new Map<string, { text: string; count: number }>();
  for (const { text, count } of cells) {
    const key = keyOf(text);
    const group = groups.get(key);
    if (group) group.count += count;
    else groups.set(key, { text, count });
  }
  return [...groups.values()];
}

/** Gathers a column's evidence. Each cell is its text, or what a workbook knows of it. */
export function sampleOf(
  name: string,
  all: readonly (string | TypedCell)[],
  { placeholders }: Settings,
): ColumnSample {
  const counts = new Map<string, number>();
  const typed: TypedValue[] = [];
  for (const cell of all) {
    if (typeof cell === 'string') {
      const text = unwrap(cell);
      counts.set(text, (counts.get(text) ?? 0) + 1);
    } else if (cell.kind !== 'error') typed.push(cell);
  }
  const texts = [...counts.keys()].filter(
    (text) => text !== '' && !placeholders.includes(text) && !isUsualPlaceholder(text),
  );
  let cells = texts.sort().map((text) => ({ text, count: counts.get(text)! }));
  // A word such as "Pending" or "<0.5" has one say however often it comes, unless most cells are such.
  const isWord = ({ text }: CountedText): boolean => !hasDigit(text) || /^[<>#]/.test(text);
  const words = countOf(cells.filter(isWord));
  if (words > 1 && words <= (countOf(cells) + typed.length) / 2) {
    cells = cells.map((cell) => (isWord(cell) ? { ...cell, count: 1 } : cell));
  }
  return { name, role: roleOfName(name), cells, typed, total: countOf(cells) + typed.length };
}

/** A few texts from all over a column, the commoner the likelier. A kind that reads none of them is not tried. */
export function probesOf({ cells }: ColumnSample, { locale }: Settings): string[] {
  const step = countOf(cells) / PROBES;
  let passed = 0;
  const spread = cells
    .filter(({ count }) => Math.floor(passed / step) < Math.floor((passed += count) / step))
    .map(({ text }) => text);
  // Only a user's facet can find a value in words alone, and one word shows that as well as many.
  return [
    ...spread.filter(hasDigit),
    ...spread.filter((text) => !hasDigit(text)).slice(0, locale.name() === UNNAMED ? 1 : 0),
  ];
}
