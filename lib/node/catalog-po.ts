import { ChunkDecoder } from '../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../facets/ctype/code-cvt.js';
import { LocaleError } from '../../facets/errors.js';
import type { CatalogData } from '../../facets/messages/catalog.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { codeCvtOfHeader, dataOfTable, gettextParser } from './catalog-gettext.js';

const LINE_BREAK = /\r\n?|\n/;
/** A trimmed line: a keyword, strings and a comment, any of which may be absent. */
const LINE =
  /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d\d?\])?)?\s*((?:"[^"\\]*(?:\\.[^"\\]*)*"\s*)*)(?:#.*)?$/s;
const ESCAPE = /((?:\\(?:[0-3][0-7]{2}|[0-7]{1,2}(?![0-7])|x[\da-fA-F]{1,2}))+)|\\(.)/gs;
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', v: '\v' };

/** Reads a .po file. A byte-order mark outranks the header's charset: editors leave that as it was. */
export function readPo(file: Buffer): CatalogData {
  const decoder = new ChunkDecoder(codeCvtOfHeader(headerOf(file)));
  const text = decodeAll(decoder, file);
  const { lines, entries } = checkLines(text.split(LINE_BREAK), decoder.facet);
  const table = gettextParser().po.parse(lines.join('\n'));
  if (Object.values(table.translations).flatMap(Object.keys).length < entries) {
    throw new LocaleError('bad-data', 'A msgid occurs twice in one context');
  }
  return dataOfTable(table);
}

function decodeAll(decoder: ChunkDecoder, file: Buffer): string {
  try {
    let text = decoder.decode(file);
    for (let rest = decoder.end(); rest !== ''; rest = decoder.end()) text += rest;
    return text;
  } catch (cause) {
    const problem = `${(cause as Error).message}: the header must declare the charset that the file is saved in`;
    throw new LocaleError('bad-data', problem, { cause });
  }
}

/** The header's text, as far as it can be read before the charset is known. */
function headerOf(file: Buffer): string {
  const lines = file.toString('latin1').split(LINE_BREAK);
  const code = lines.map((line) => line.trim()).filter((line) => !line.startsWith('#'));
  const [, header = ''] = /^msgid\s*""\s*msgstr(.*?)(?:"msgid|"msgctxt|$)/s.exec(code.join('')) ?? [];
  return header.replaceAll('""', '');
}

/**
 * Refuses what gettext-parser would misread in silence, such as an unclosed string or a skipped
 * plural form. Its own validation cannot serve: that takes the id `constructor` for a duplicate.
 */
function checkLines(source: readonly string[], facet: CodeCvt): { lines: string[]; entries: number } {
  let previous = '';
  let entries = 0;
  let lacksString = false;
  const lines = source.map((untrimmed, index) => {
    const line = untrimmed.trim();
    const fail = (problem: string): never => {
      throw new LocaleError('bad-data', `${problem} at line ${index + 1}: ${excerpt(line)}`);
    };
    // Obsolete lines go unchecked. A stand-in takes the flags above them, lest those mark the next entry.
    if (line.startsWith('#~')) {
      if (lacksString || !mayFollow(previous, 'msgctxt')) fail('Entry out of order');
      previous = '';
      return '#~ msgid "obsolete"';
    }
    if (line.startsWith('#') || line === '') return line;
    const [, keyword, strings = ''] = LINE.exec(line) ?? fail('Expected a keyword or a quoted string');
    if (keyword ? lacksString || !mayFollow(previous, keyword) : previous === '') fail('Entry out of order');
    if (keyword === 'msgid') entries++;
    previous = keyword ?? previous;
    lacksString = strings === '';
    const resolve = (...match: string[]): string => resolveEscape(match, facet) ?? fail('Bad escape');
    return `${keyword ?? ''} ${strings.replace(ESCAPE, resolve)}`;
  });
  if (lacksString || !mayFollow(previous, 'msgctxt'))
    throw new LocaleError('bad-data', 'The last entry is cut short');
  return { lines, entries };
}

/** entry = [ msgctxt ] msgid ( msgstr | msgid_plural msgstr[0] msgstr[1] … ) */
function mayFollow(previous: string, keyword: string): boolean {
  const isBetweenEntries = previous === '' || previous.startsWith('msgstr');
  if (keyword === 'msgctxt') return isBetweenEntries;
  if (keyword === 'msgid') return isBetweenEntries || previous === 'msgctxt';
  if (keyword === 'msgstr' || keyword === 'msgid_plural') return previous === 'msgid';
  const form = Number(keyword.slice('msgstr['.length, -1));
  return previous === (form === 0 ? 'msgid_plural' : `msgstr[${form - 1}]`);
}

/** Rewrites an escape into the few that gettext-parser knows. Octal and hex escapes are bytes in the charset. */
function resolveEscape(
  [escape, numeric, letter = '']: readonly string[],
  facet: CodeCvt,
): string | undefined {
  if (!numeric) return 'nrt"\\'.includes(letter) ? escape : CONTROLS[letter];
  const codes = numeric.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) =>
    code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  const { text, read } = facet.in(bytes);
  return read === bytes.length ? text.replace(/["\\]/g, '\\$&') : undefined;
}
