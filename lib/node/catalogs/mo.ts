import { LocaleError } from '../../../facets/errors.js';
import type { CatalogData } from '../../../facets/messages/catalog.js';
import { codeCvtOfHeader, dataOfEntries, type Entry } from './gettext.js';

const MAGIC = 0x950412de;
const HEADER_SIZE = 20;
const EOT = '\x04';
/** Strings may share bytes, but not so many that a small file unpacks into a huge catalog. */
const MAX_EXPANSION = 8;

/**
 * Reads a .mo file.
 *
 *     id          = [ context EOT ] msgid [ NUL msgid_plural ]
 *     translation = form { NUL form }
 */
export function readMo(file: Buffer): CatalogData {
  const strings = stringsOf(file);
  const [firstId, firstText] = strings;
  const facet = codeCvtOfHeader(firstId?.length === 0 ? firstText!.toString('latin1') : '');
  const decode = (bytes: Buffer): string => {
    const { text, read } = facet.in(bytes);
    if (read === bytes.length) return text;
    throw malformed(`Cannot decode the text at byte offset ${bytes.byteOffset - file.byteOffset + read}`);
  };
  const entries: Entry[] = [];
  for (let i = 0; i < strings.length; i += 2) {
    const [key = '', plural] = decode(strings[i]!).split('\0');
    const contextEnd = key.indexOf(EOT);
    entries.push({
      context: contextEnd < 0 ? '' : key.slice(0, contextEnd),
      id: key.slice(contextEnd + 1),
      isPlural: plural !== undefined,
      forms: decode(strings[i + 1]!).split('\0'),
    });
  }
  return dataOfEntries(entries);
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
      room -= bytes.length;
      if (room < 0) throw malformed('Its strings overlap');
      strings.push(bytes);
    }
  }
  return strings;
}

function malformed(problem: string): LocaleError {
  return new LocaleError('bad-data', problem);
}
