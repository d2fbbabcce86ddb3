import type { TableOptions, TableSource } from '../table.js';
import { openCsv } from './csv/csv-source.js';
import type { Source, ValueDetector } from './source.js';
import { codePageOf } from './text/code-pages.js';
import type { EncodingChoice } from './text/decoder.js';
import { TextInput } from './text/text-input.js';

/** The options that bear on a source. They have been checked. */
export type SourceOptions = Pick<TableOptions, 'encoding' | 'delimiter' | 'locale' | 'plan'>;

function fallbackEncoding({ encoding, plan, locale }: SourceOptions): EncodingChoice {
  if (encoding !== undefined) return { encoding: new TextDecoder(encoding).encoding, basis: 'option' };
  if (plan?.encoding) return { encoding: new TextDecoder(plan.encoding).encoding, basis: 'plan' };
  return { encoding: codePageOf(locale?.name() ?? plan?.locale ?? ''), basis: 'locale' };
}

/** Finds out what kind of file the bytes are, and opens it. If that fails, the bytes are released. */
export async function openSource(
  bytes: TableSource,
  options: SourceOptions,
  values: ValueDetector,
): Promise<Source> {
  const input = new TextInput(bytes, fallbackEncoding(options));
  try {
    return await openCsv(input, options, values);
  } catch (error) {
    await input.close();
    throw error;
  }
}
