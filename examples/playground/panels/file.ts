// Reads a dropped or picked file as a table. The file stays in the browser.
import type { Locale } from 'imbue-js';
import { readTable } from 'imbue-js/table';
import type { Problem, Row, Table, TableColumn } from 'imbue-js/table';
import { declareLocale, importing, showCode } from '../code.js';
import { byId, element } from '../view.js';

const ROWS_SHOWN = 8;
const NOTES_SHOWN = 5;

const SAMPLE = `Umsätze Girokonto

Buchungstag;Empfänger;Betrag;Zins;Kurs
03.03.2031;Bäckerei Süß;-8,40 €;;1.0842
09.03.2031;Stadtwerke Köln;1.234,56-;--;1.09
28.03.2031;"Müller; Söhne";+3.456,78 EUR;1,5 %;1.194
31.03.2031;Zinsen;0,1;2,25 %;1.1
`;

/** What to add to a column's kind where its values did not settle the format. */
const BASES: Partial<Record<TableColumn['basis'], string>> = {
  locale: ', by the locale',
  ambiguous: ', ambiguous',
};

interface Summary {
  readonly table: Table;
  readonly rows: Row[];
  readonly problems: Problem[];
  rowCount: number;
  problemCount: number;
}

let file = new File([SAMPLE], 'sample.csv');
/** What is being read, or was last. A reading stops once this is another. */
let current: { file: File; hint: string | undefined } | undefined;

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

function showSummary({ table, rows, problems, rowCount, problemCount }: Summary): void {
  const counts = [
    count(rowCount, 'row'),
    count(problemCount, 'problem'),
    count(table.skippedCount, 'skipped line'),
  ];
  const layout = `${table.encoding}, split at ${JSON.stringify(table.delimiter)}`;
  showStatus(problemCount === 0 ? 'value' : 'error', `${counts.join(', ')}; ${layout}`);
  const headings = element('tr', element('th', 'Line'), ...table.columns.map(heading));
  byId('file-table').replaceChildren(
    element('thead', headings),
    element('tbody', ...rows.map((row) => rowOf(row, table))),
  );
  const notes = [
    ...problems.map(({ line, column, error }) => `Line ${line}, column ${column}: ${error.message}`),
    ...table.skipped
      .slice(0, NOTES_SHOWN)
      .map(({ line, reason, text }) => `Line ${line} is a ${reason}: ${text}`),
  ];
  byId('file-notes').replaceChildren(...notes.map((note) => element('li', note)));
}

function showStatus(state: string, text: string): void {
  const output = byId('file-result');
  output.dataset.state = state;
  output.replaceChildren(element('bdi', file.name), `: ${text}`);
}

async function read(hint: Locale | undefined): Promise<void> {
  const reading = current;
  byId('file-table').replaceChildren();
  byId('file-notes').replaceChildren();
  showStatus('incomplete', 'reading');
  try {
    const table = await readTable(file, { locale: hint });
    const summary: Summary = { table, rows: [], problems: [], rowCount: 0, problemCount: 0 };
    for await (const row of table.rows()) {
      if (current !== reading) return;
      if (summary.rows.length < ROWS_SHOWN) summary.rows.push(row);
      summary.problems.push(...row.problems.slice(0, NOTES_SHOWN - summary.problems.length));
      summary.rowCount++;
      summary.problemCount += row.problems.length;
    }
    if (current === reading) showSummary(summary);
  } catch (error) {
    if (current === reading) showStatus('error', (error as Error).message);
  }
}

/** Reads the file, unless neither it nor the hint has changed. */
export function showFile(chosen: Locale): void {
  const hint = byId('hint').checked ? chosen : undefined;
  if (current?.file === file && current.hint === hint?.name()) return;
  current = { file, hint: hint?.name() };
  void read(hint);
  showCode('file', [
    importing('readTable', 'imbue-js/table'),
    ...(hint ? [importing('locale'), declareLocale(hint)] : []),
    `const table = await readTable(file${hint ? ', { locale: loc }' : ''});`,
    'for await (const { line, values, currencies, problems } of table.rows()) {',
    '  console.log(line, values, currencies, problems);',
    '}',
  ]);
}

/** Takes a file that is picked, or dropped anywhere, where a near miss would make the browser leave the page. */
export function watchFiles(onFile: () => void): void {
  const take = (files: FileList | null): void => {
    file = files?.[0] ?? file;
    onFile();
  };
  const picker = byId('file');
  picker.addEventListener('change', () => {
    take(picker.files);
    // So that picking the same file again, after mending it, is a change.
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      byId('drop').classList.toggle('over', type === 'dragover');
      if (type === 'drop') take(event.dataTransfer.files);
    });
  }
}
