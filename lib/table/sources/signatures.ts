// What the start of a file says about its kind.
import { TableError } from '../table-error.js';

/** How many bytes are enough to tell the kind of file, and an encoding that it declares. */
export const SIGNATURE_LENGTH = 1024;

const OTHER_FILES: readonly (readonly [start: string, what: string])[] = [
  ['\x1f\x8b', 'a gzip file. Unpack it first'],
  ['%PDF-', 'a PDF document'],
  ['\xff\xfe\0\0', 'UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32. Save it as UTF-8'],
];

/** The error for a file that holds no table that can be read. */
export function notATable(what: string): TableError {
  return new TableError('not-text', `Expected CSV or TSV text or an .xlsx workbook, found ${what}`);
}

/** Bytes as text, a character for each. */
export function asLatin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** Whether the bytes start a ZIP archive or an OLE compound file, in which workbooks come. Other binary files are refused. */
export function isWorkbook(start: Uint8Array): boolean {
  const text = asLatin1(start);
  const other = OTHER_FILES.find(([signature]) => text.startsWith(signature));
  if (other) throw notATable(other[1]);
  return text.startsWith('PK\x03\x04') || text.startsWith('\xd0\xcf\x11\xe0');
}

/** Whether a text is HTML or XML. Other kinds of text that are served under the name of a table are refused. */
export function isMarkup(head: string): boolean {
  if (/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(head)) throw notATable('JSON');
  if (/^MIME-Version:/i.test(head)) throw notATable('a web archive (MHTML). Save it as .xlsx or CSV');
  return /^\s*<(?:\?xml|!doctype|!--|(?:html|head|body|meta|style|table)[\s>/]|[a-z][^]*<table[\s>])/i.test(
    head,
  );
}
