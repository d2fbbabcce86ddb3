// Reads the tables of an HTML file, which many programs export under the name of an .xls workbook. The file is
// one sheet, with a line for each row, and a blank one after each table. This folder is loaded only when one is met.
import { Parser } from 'htmlparser2';
import { MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import { notATable } from '../signatures.js';
import type { Source, SourceRecord } from '../source.js';
import type { TextReader } from '../text/text-reader.js';
import { textSource } from '../text/text-source.js';
import { RowCollector } from './row-collector.js';

/** A piece makes a batch, and in so much text few cells can span thousands of columns. */
const PIECE_LENGTH = 4096;

async function* batchesOf(input: TextReader): AsyncGenerator<SourceRecord[], void> {
  const rows = new RowCollector();
  const parser = new Parser(rows);
  let length = 0;
  for (let text; (text = await input.next()) !== undefined;) {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      const piece = text.slice(at, at + PIECE_LENGTH);
      parser.write(piece);
      if (rows.records.length > 0) yield rows.records.splice(0);
      // The parser holds a tag or a comment until it ends.
      if ((length += piece.length) - parser.endIndex > MAX_ROW_LENGTH) {
        const message = `A tag at row ${rows.line} does not end within ${MAX_ROW_LENGTH} characters`;
        throw new TableError('too-long', message, rows.line);
      }
    }
  }
  input.requireCleanEnd(rows.line);
  if (rows.isInCell) throw notATable(`HTML that is cut off within row ${rows.line}`);
  parser.end();
  if (rows.records.length > 0) yield rows.records;
  if (rows.line === 1) throw notATable('HTML or XML that has no table');
}

/** Opens HTML or XML that starts with `head`. */
export function openHtml(input: TextReader, head: string): Source {
  if (/<(?:\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet|<office:document\s/.test(head))
    throw notATable('a workbook in XML, such as those of Excel 2003. Save it as .xlsx or CSV');
  if (/<frameset\b/i.test(head) && head.includes('Excel Workbook Frameset'))
    throw notATable('an HTML workbook whose sheets are in other files. Save it as .xlsx or CSV');
  return textSource(input, { isGrid: true, delimiter: '\t', reservedLines: 0 }, () => batchesOf(input));
}
