// Shows what was read: the first rows, and a note for each problem and skipped line.
import type { Problem, Row, Table, TableColumn } from 'imbue-js/table';
import { byId, element } from '../../view.js';

/** How many rows are shown. */
export const ROWS_SHOWN = 8;
/** A file may have a million problems, which no page can lay out at once. */
const NOTES_AT_A_TIME = 500;

/** What to add to a column's kind where its values did not settle the format. */
const BASES: Partial<Record<TableColumn['basis'], string>> = {
  locale: ', by the locale',
  ambiguous: ', ambiguous',
};

/** What a reading of the whole file found. */
export interface Summary {
  readonly table: Table;
  readonly rows: Row[];
  readonly problems: Problem[];
  rowCount: number;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function heading({ name, kind, basis, reason }: TableColumn, index: number): HTMLElement {
  const found = element('small', kind + (BASES[basis] ?? ''));
  const cell = element('th', element('bdi', name ?? `Column ${index + 1}`), found);
  return Object.assign(cell, { scope: 'col', title: reason, className: kind });
}

function rowOf({ line, values, currencies, problems, cells }: Row, table: Table): HTMLElement {
  const shown = values.map((value, index) => {
    const problem = problems.find(({ column }) => column === index + 1);
    const text = problem ? (cells[index] ?? '') : [value, currencies[index]].filter(Boolean).join(' ');
    return Object.assign(element('td', element('bdi', text)), {
      className: problem ? 'problem' : table.columns[index]!.kind,
    });
  });
  return element('tr', Object.assign(element('th', `${line}`), { scope: 'row' }), ...shown);
}

function showNotes(notes: readonly string[], from = 0): void {
  const to = from + NOTES_AT_A_TIME;
  const list = byId('file-notes');
  list.append(...notes.slice(from, to).map((note) => element('li', note)));
  if (notes.length <= to) return;
  const more = element('li', element('button', `Show more of the other ${notes.length - to}`));
  more.addEventListener('click', () => {
    more.remove();
    showNotes(notes, to);
  });
  list.append(more);
}

/** Empties the table and the notes. */
export function clearSummary(): void {
  byId('file-table').replaceChildren();
  byId('file-notes').replaceChildren();
}

/** Fills the table and the notes, and gives a sentence that sums them up. */
export function showSummary({ table, rows, problems, rowCount }: Summary): string {
  const headings = element('tr', element('th', 'Line'), ...table.columns.map(heading));
  byId('file-table').replaceChildren(
    element('thead', headings),
    element('tbody', ...rows.map((row) => rowOf(row, table))),
  );
  showNotes([
    ...problems.map(({ line, column, error }) => `Line ${line}, column ${column}: ${error.message}`),
    ...table.skipped.map(({ line, reason, text }) => `Line ${line} is a ${reason}: ${text}`),
  ]);
  const counts = [
    count(rowCount, 'row'),
    count(problems.length, 'problem'),
    count(table.skippedCount, 'skipped line'),
  ];
  const layout = table.sheet
    ? `sheet ${table.sheet}`
    : `${table.encoding}, split at ${JSON.stringify(table.delimiter)}`;
  return `${counts.join(', ')}; ${layout}${table.hasMoreTables ? '; it has other tables too' : ''}`;
}
