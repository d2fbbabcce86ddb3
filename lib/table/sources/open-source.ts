import { LocaleError } from '../../../facets/errors.js';
import type { TableSource } from '../table.js';
import { ChunkReader } from './chunk-reader.js';
import { openCsv } from './csv/csv-source.js';
import { isMarkup, isWorkbook, SIGNATURE_LENGTH } from './signatures.js';
import type { Source, SourceOptions, ValueDetector } from './source.js';
import { TextReader } from './text/text-reader.js';
import { HEAD_LENGTH } from './text/text-source.js';

/** Finds out what kind of file the bytes are, and opens it. If that fails, the bytes are released. */
export async function openSource(
  bytes: TableSource,
  options: SourceOptions,
  values: ValueDetector,
): Promise<Source> {
  const chunks = new ChunkReader(bytes);
  try {
    const start = await chunks.peek(SIGNATURE_LENGTH);
    if (start?.length && typeof TextDecoder !== 'function') {
      throw new LocaleError('unsupported', 'A table in bytes needs TextDecoder, which this runtime lacks');
    }
    if (start && isWorkbook(start))
      return await (await import('./xlsx/xlsx-source.js')).openXlsx(chunks, values);
    const text = new TextReader(chunks, start, options);
    const head = await text.peek(HEAD_LENGTH);
    if (isMarkup(head)) return (await import('./html/html-source.js')).openHtml(text, head);
    return openCsv(text, head, options, values);
  } catch (error) {
    await chunks.close();
    throw error;
  }
}
