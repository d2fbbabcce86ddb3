// Reads a dropped or picked file as a table, and writes it back clean. The file stays in the browser.
import type { Locale } from 'imbue-js';
import { readTable, writeTable } from 'imbue-js/table';
import type { TableOptions } from 'imbue-js/table';
import { declareLocale, importing, literal, showCode } from '../../code.js';
import { byId, element } from '../../view.js';
import { chosenOptions, forgetChoices, forgetColumns, offerChoices } from './choices.js';
import { clearSummary, ROWS_SHOWN, showSummary } from './summary.js';
import type { Summary } from './summary.js';

const SAMPLE = `Umsätze Girokonto

Buchungstag;Empfänger;Betrag;Zins;Kurs
03.03.2031;Bäckerei Süß;-8,40 €;;1.0842
09.03.2031;Stadtwerke Köln;1.234,56-;--;1.09
28.03.2031;"Müller; Söhne";+3.456,78 EUR;1,5 %;1.194
31.03.2031;Zinsen;0,1;2,25 %;1.1
`;

const sampleFile = new File([SAMPLE], 'sample.csv');
let file = sampleFile;
/** What is being read, or was last. A reading stops once this is another. */
let current: { file: File; hint: string | undefined; choices: string; options: TableOptions } | undefined;

function showStatus(state: string, text: string): void {
  const output = byId('file-result');
  output.dataset.state = state;
  output.replaceChildren(element('bdi', file.name), `: ${text}`);
}

async function read(): Promise<void> {
  const reading = current!;
  clearSummary();
  byId('downloads').hidden = true;
  showStatus('incomplete', 'reading');
  try {
    const table = await readTable(file, reading.options);
    const summary: Summary = { table, rows: [], problems: [], rowCount: 0 };
    for await (const row of table.rows()) {
      if (current !== reading) return;
      if (summary.rowCount++ < ROWS_SHOWN) summary.rows.push(row);
      summary.problems.push(...row.problems);
    }
    if (current !== reading) return;
    offerChoices(table);
    reading.choices = literal(chosenOptions());
    showStatus(summary.problems.length === 0 ? 'value' : 'error', showSummary(summary));
    byId('downloads').hidden = false;
  } catch (error) {
    if (current === reading) showStatus('error', (error as Error).message);
  }
}

/** A cell that could not be read keeps its text, as the page has shown it among the problems. */
async function download(format: 'csv' | 'xlsx'): Promise<void> {
  const name = `${file.name.replace(/\.\w+$/, '')}-clean.${format}`;
  const chunks: BlobPart[] = [];
  try {
    const table = await readTable(file, current!.options);
    for await (const bytes of writeTable(table, { format, onProblem() {} })) chunks.push(bytes.slice());
  } catch (error) {
    return showStatus('error', (error as Error).message);
  }
  const href = URL.createObjectURL(new Blob(chunks));
  Object.assign(element('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

function showFileCode(hint: Locale | undefined): void {
  const members = [...(hint ? ['locale: loc'] : []), literal(chosenOptions()).slice(1, -1).trim()].filter(
    Boolean,
  );
  showCode('file', [
    importing('readTable', 'imbue-js/table'),
    ...(hint ? [importing('locale'), declareLocale(hint)] : []),
    ...(file === sampleFile
      ? [`const file = ${literal(SAMPLE)};`]
      : [importing('createReadStream', 'node:fs'), `const file = createReadStream(${literal(file.name)});`]),
    `const table = await readTable(file${members.length > 0 ? `, { ${members.join(', ')} }` : ''});`,
    'for await (const { line, values, currencies, problems } of table.rows()) {',
    '  console.log(line, values, currencies, problems);',
    '}',
  ]);
}

/** Reads the file, unless it, the hint and the choices are as they were. */
export function showFile(chosen: Locale): void {
  const hint = byId('hint').checked ? chosen : undefined;
  if (current?.file !== file) forgetChoices();
  else if (current.hint !== hint?.name()) forgetColumns();
  else if (current.choices === literal(chosenOptions())) return;
  const choices = chosenOptions();
  current = { file, hint: hint?.name(), choices: literal(choices), options: { locale: hint, ...choices } };
  void read();
  showFileCode(hint);
}

/** Takes a file that is picked, or dropped anywhere, where a near miss would make the browser leave the page. */
export function watchFiles(onFile: () => void): void {
  const take = (files: FileList | null): void => {
    file = files?.[0] ?? file;
    onFile();
  };
  for (const format of ['csv', 'xlsx'] as const) {
    byId(`download-${format}`).addEventListener('click', () => void download(format));
  }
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
