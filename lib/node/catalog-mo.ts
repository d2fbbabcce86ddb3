import { LocaleError } from '../../facets/errors.js';
import type { CatalogData } from '../../facets/messages/catalog.js';
import { codeCvtOfHeader, dataOfTable, gettextParser } from './catalog-gettext.js';

const MAGIC = 0x950412de;
const HEADER_SIZE = 20;
/** Strings may share bytes, but not so many that a small file unpacks into a huge catalog. */
const MAX_EXPANSION = 8;

/** Reads a .mo file. It is checked first, because gettext-parser would cut strings short or garble them. */
export function readMo(file: Buffer): CatalogData {
  const strings = stringsOf(file);
  const [firstId, firstText] = strings;
  const facet = codeCvtOfHeader(firstId?.length === 0 ? firstText!.toString('latin1') : '');
  for (const bytes of strings) {
    const { read } = facet.in(bytes);
    if (read < bytes.length) {
      throw malformed(`Cannot decode the text at byte offset ${bytes.byteOffset - file.byteOffset + read}`);
    }
  }
  return dataOfTable(gettextParser().mo.parse(file, 'utf-8'));
}

/**
 * Each id, followed by its translation.
 *
 *     file  = magic revision count offset-of-id-table offset-of-translation-table …   (32 bits each)
 *     table = { length offset }
 */
function stringsOf(file: Buffer): Buffer[] {
  if (file.length < HEADER_SIZE || (file.readUInt32LE() !== MAGIC && file.readUInt32BE() !== MAGIC)) {
    throw malformed('Not a .mo file');
  }
  const isLittleEndian = file.readUInt32LE() === MAGIC;
  const slice = (offset: number, length: number): Buffer => {
    if (offset + length > file.length) throw malformed('The file is cut short');
    return file.subarray(offset, offset + length);
  };
  const word = (offset: number): number =>
    isLittleEndian ? slice(offset, 4).readUInt32LE() : slice(offset, 4).readUInt32BE();
  if (word(4) >>> 16 > 1) throw malformed(`Unknown .mo revision ${word(4) >>> 16}`);

  const [count, ...tables] = [word(8), word(12), word(16)];
  const strings: Buffer[] = [];
  let room = file.length * MAX_EXPANSION;
  for (let row = 0; row < count; row++) {
    for (const table of tables) {
      const bytes = slice(word(table + row * 8 + 4), word(table + row * 8));
      if ((room -= bytes.length) < 0) throw malformed('Its strings overlap');
      strings.push(bytes);
    }
  }
  return strings;
}

function malformed(problem: string): LocaleError {
  return new LocaleError('bad-data', problem);
}
