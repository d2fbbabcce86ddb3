import { strToU8, zipSync } from 'fflate';
import { readSource } from './support.js';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const related = (...pairs: string[][]) =>
  `<Relationships>${pairs.map(([type, to], i) => `<Relationship Id="r${i}" Type="${TYPES}/${type}" Target="${to}"/>`).join('')}</Relationships>`;
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** The parts of a workbook of one sheet. Style 1 has the first of the formats, each a code or a built-in id. */
export function partsOf(
  rows: string,
  { strings = '', formats = [] as (string | number)[], settings = '' } = {},
) {
  const idOf = (format, i) => (typeof format === 'number' ? format : 200 + i);
  const codes = formats.map((code, i) =>
    typeof code === 'string' ? `<numFmt numFmtId="${idOf(code, i)}" formatCode="${escaped(code)}"/>` : '',
  );
  const styles = formats.map((format, i) => `<xf numFmtId="${idOf(format, i)}"/>`);
  return {
    '_rels/.rels': related(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="A" r:id="r0"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': related(
      ['worksheet', '/xl/sheet.xml'],
      ['sharedStrings', '../xl/strings.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/sheet.xml': `<?xml version="1.0"?>\r\n<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
  };
}

/** A ZIP archive of texts. */
export function zipOf(parts: Record<string, string>, level: 0 | 1 = 1) {
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

/** Reads a workbook of one sheet. */
export const readRows = (...args: Parameters<typeof partsOf>) => readSource(zipOf(partsOf(...args)));

/** Each cell as `kind value currency`, or as its text if it is not typed. */
export const described = ({ cells, typed }) =>
  cells.map((text, i) =>
    typed?.[i] ? [typed[i].kind, typed[i].value ?? text, typed[i].currency].filter(Boolean).join(' ') : text,
  );
