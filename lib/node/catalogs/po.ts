// gettext-parser cannot serve here: it misreads an unclosed string or a skipped plural form in silence, lacks
// C's escapes and some of gettext's charsets, and its validation takes the id `constructor` for a duplicate.
import { ChunkDecoder } from '../../../facets/ctype/chunk-decoder.js';
import { LocaleError } from '../../../facets/errors.js';
import type { CatalogData } from '../../../facets/messages/catalog.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { codeCvtOfHeader, dataOfEntries, type Entry } from './gettext.js';
import { type Token, tokensOf } from './po-tokens.js';

/** A keyword and the strings behind it, joined. */
interface Field {
  readonly keyword: string;
  text: string | undefined;
}

const LINE_BREAK = /\r\n?|\n/;

/** Reads a .po file. A byte-order mark outranks the header's charset: editors leave that as it was. */
export function readPo(file: Buffer): CatalogData {
  const decoder = new ChunkDecoder(codeCvtOfHeader(headerOf(file)));
  const lines = decodeAll(decoder, file).split(LINE_BREAK);
  const reader = new EntryReader();
  for (const token of tokensOf(lines, decoder.facet)) reader.take(token);
  return dataOfEntries(reader.end());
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
  const [, header = ''] = /msgid\s*""\s*msgstr(.*?)(?:"\s*msg(?:id|ctxt)|$)/s.exec(code.join('')) ?? [];
  return header.replace(/"\s*"/g, '');
}

/**
 * Gathers tokens into entries. Line breaks play no part.
 *
 *     file  = { entry | domain }
 *     entry = [ msgctxt ] msgid ( msgstr | msgid_plural msgstr[0] msgstr[1] … )
 *
 * Each keyword is followed by one or more strings. As `msgfmt -o` does, this ignores a domain.
 */
class EntryReader {
  readonly #entries: Entry[] = [];
  readonly #keys = new Set<string>();
  #fields: Field[] = [];
  #isFuzzy = false;
  #isNextFuzzy = false;

  take({ kind, text, fault }: Token): void {
    const last = this.#fields.at(-1);
    if (kind === 'string') {
      if (!last) throw fault('Entry out of order');
      last.text = (last.text ?? '') + text;
    } else if (kind === 'keyword') {
      if (!mayFollow(last, text)) throw fault('Entry out of order');
      if (!text.startsWith('msgstr') && mayEnd(last)) this.#startEntry();
      this.#fields.push({ keyword: text, text: undefined });
    } else if (text.startsWith('#~')) {
      // An obsolete entry goes unread, but the flags above it are its own.
      if (!mayEnd(last)) throw fault('Entry out of order');
      this.#startEntry();
    } else if (text.startsWith('#,') && text.split(/[\s,]+/).includes('fuzzy')) this.#isNextFuzzy = true;
  }

  end(): readonly Entry[] {
    if (!mayEnd(this.#fields.at(-1))) throw new LocaleError('bad-data', 'The last entry is cut short');
    this.#keepEntry();
    return this.#entries;
  }

  #startEntry(): void {
    this.#keepEntry();
    this.#fields = [];
    this.#isFuzzy = this.#isNextFuzzy;
    this.#isNextFuzzy = false;
  }

  #keepEntry(): void {
    const textOf = (name: string): string | undefined =>
      this.#fields.find(({ keyword }) => keyword === name)?.text;
    const [context = '', id] = [textOf('msgctxt'), textOf('msgid')];
    if (id === undefined) return;
    const key = `${context}\0${id}`;
    if (this.#keys.has(key)) {
      throw new LocaleError('bad-data', `The msgid ${excerpt(id)} occurs twice in one context`);
    }
    this.#keys.add(key);
    const forms = this.#fields.filter(({ keyword }) => keyword.startsWith('msgstr')).map(({ text }) => text!);
    const isPlural = textOf('msgid_plural') !== undefined;
    this.#entries.push({ context, id, isPlural, forms, isFuzzy: this.#isFuzzy });
  }
}

/** Whether an entry may end with this field. */
function mayEnd(last: Field | undefined): boolean {
  return !last || (last.text !== undefined && /^(msgstr|domain)/.test(last.keyword));
}

function mayFollow(last: Field | undefined, keyword: string): boolean {
  const previous = last?.text === undefined ? undefined : last.keyword;
  if (keyword === 'msgctxt' || keyword === 'domain') return mayEnd(last);
  if (keyword === 'msgid') return mayEnd(last) || previous === 'msgctxt';
  if (keyword === 'msgstr' || keyword === 'msgid_plural') return previous === 'msgid';
  const form = Number(keyword.slice('msgstr['.length, -1));
  return previous === (form === 0 ? 'msgid_plural' : `msgstr[${form - 1}]`);
}
