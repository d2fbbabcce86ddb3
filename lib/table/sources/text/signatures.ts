// What the first bytes of a file say about it.
import { TableError } from '../../table-error.js';

/** How many bytes are enough to tell. */
export const SIGNATURE_LENGTH = 64;

const OTHER_FILES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a ZIP archive or an .xlsx or .ods workbook. Unpack it, or save it as CSV'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook. Save it as CSV'],
  ['\x1f\x8b', 'a gzip file. Unpack it first'],
  ['%PDF-', 'a PDF document'],
  ['\xff\xfe\0\0', 'UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32. Save it as UTF-8'],
];

const MARKS: readonly (readonly [start: string, encoding: string])[] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SIGNATURE_LENGTH));
}

/** Refuses the kinds of file that people mistake for CSV. */
export function refuseOtherFiles(bytes: Uint8Array): void {
  const start = startOf(bytes);
  const other = OTHER_FILES.find(([signature]) => start.startsWith(signature));
  if (other) throw new TableError('not-text', `Expected CSV or TSV text, found ${other[1]}`);
}

/** Refuses the kinds of text that are often served under the name of a CSV file. */
export function refuseOtherText(text: string): void {
  const isMarkup = /^\s*<(?:\?xml|!doctype|html|table)\b/i.test(text);
  if (!isMarkup && !/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(text)) return;
  throw new TableError('not-text', `Expected CSV or TSV text, found ${isMarkup ? 'HTML or XML' : 'JSON'}`);
}

/** The encoding that a byte-order mark names. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** UTF-16 shows without a mark too: each delimiter and digit has a zero byte, always on the same side. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, SIGNATURE_LENGTH).forEach((byte, i) => (zeros[i % 2]! += byte === 0 ? 1 : 0));
  const [even, odd] = zeros as [number, number];
  if (Math.max(even, odd) <= 2 * Math.min(even, odd) + 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
