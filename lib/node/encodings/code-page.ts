import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { requireText } from '../../../facets/ctype/arguments.js';
import type { Codec, Decoded, Encoded } from '../../../facets/ctype/conversion.js';
import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { countCodePoints } from '../../../facets/support/text.js';
import { fallbackBytes } from './fallback-mappings.js';

const REPLACEMENT = '\ufffd';
/** The longest character of any code page. Only GB 18030 has such characters. */
const LONGEST = 4;
/** Between them, these take the longest sequence of each multi-byte code page. */
const LONG_CHARACTERS = ['一', '丂', '\u{10000}'];

/** Loaded on first use, because most programs never need its tables. */
function loadIconv(): typeof Iconv {
  if (import.meta.url) return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  // A CommonJS bundle has no URL. Its bundler sees this call, and takes the package in.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('iconv-lite') as typeof Iconv;
}

/** The strict codec of one of iconv-lite's code pages. */
export function codePage(name: string): Codec {
  const iconv = loadIconv();
  const key = requireText(name)
    .replace(/[^0-9a-z]/gi, '')
    .toLowerCase();
  if (/^(utf|ucs|unicode|cesu|base64|hex|binary|internal|[sd]bcs)/.test(key) || !iconv.encodingExists(name)) {
    throw new LocaleError(
      'unsupported',
      `${excerpt(name)} is not a known code page, such as windows-1252 or Shift_JIS`,
    );
  }
  return new CodePage(iconv, name, key);
}

/**
 * iconv-lite substitutes for what it cannot convert, and does not say where. So each conversion is
 * tried whole, and done again character by character if that shows a fault.
 */
class CodePage implements Codec {
  readonly minLength = 1;
  readonly maxLength: number = LONGEST;
  readonly #iconv: typeof Iconv;
  readonly #name: Iconv.Encoding;
  readonly #key: string;

  constructor(iconv: typeof Iconv, name: Iconv.Encoding, key: string) {
    this.#iconv = iconv;
    this.#name = name;
    this.#key = key;
    this.maxLength = Math.max(1, ...LONG_CHARACTERS.map((c) => this.#encodeWhole(c)?.length ?? 0));
  }

  decode(bytes: Uint8Array, limit: number): Decoded {
    let { text, read } = limit < bytes.length ? { text: '', read: 0 } : this.#decodeBulk(bytes);
    for (let count = 0; read < bytes.length;) {
      if (count >= limit) return { result: 'partial', text, read };
      const next = this.#decodeOne(bytes.subarray(read, read + LONGEST));
      if (next.result !== 'ok') return { result: next.result, text, read };
      // A few Big5 sequences stand for a letter and an accent.
      count += countCodePoints(next.text);
      if (count > limit) return { result: 'partial', text, read };
      text += next.text;
      read += next.read;
    }
    return { result: 'ok', text, read };
  }

  encode(text: string, limit: number): Encoded {
    const whole = limit < text.length * this.maxLength ? undefined : this.#encodeWhole(text);
    if (whole) return { result: 'ok', bytes: new Uint8Array(whole), read: text.length };
    const output: number[] = [];
    let read = 0;
    const stop = (result: Encoded['result']): Encoded => ({ result, bytes: Uint8Array.from(output), read });
    while (read < text.length) {
      // A letter and an accent are at most two code units each.
      const [accented, first] = /^(.)\p{M}?/su.exec(text.slice(read, read + 4))!;
      const piece = accented !== first && this.#encodeWhole(accented) ? accented : first!;
      const bytes = this.#encodeWhole(piece) ?? this.#encodeFallback(piece);
      if (!bytes)
        return stop(read === text.length - 1 && /^[\ud800-\udbff]$/.test(piece) ? 'partial' : 'error');
      if (output.length + bytes.length > limit) return stop('partial');
      output.push(...bytes);
      read += piece.length;
    }
    return stop('ok');
  }

  /** All but an incomplete last character, or nothing if there is a fault. */
  #decodeBulk(bytes: Uint8Array): { text: string; read: number } {
    for (let read = bytes.length; read > 0 && read > bytes.length - this.maxLength; read--) {
      const decoder = this.#iconv.getDecoder(this.#name);
      const text = decoder.write(asBuffer(bytes.subarray(0, read)));
      if (text.includes(REPLACEMENT)) break;
      if (decoder.end()) continue;
      if (this.maxLength < LONGEST || this.#encodesTo(text, bytes.subarray(0, read))) return { text, read };
    }
    return { text: '', read: 0 };
  }

  #decodeOne(bytes: Uint8Array): Decoded {
    for (let read = 1; read <= bytes.length; read++) {
      // A new decoder each time: one that is fed single bytes loses the second half of a surrogate pair.
      const text = this.#iconv.getDecoder(this.#name).write(asBuffer(bytes.subarray(0, read)));
      if (text === '') continue;
      // GB 18030 can spell U+FFFD itself, and iconv-lite invents characters for its unassigned sequences.
      const isValid = read === LONGEST ? this.#encodesTo(text, bytes) : !text.includes(REPLACEMENT);
      return { result: isValid ? 'ok' : 'error', text, read };
    }
    return { result: 'partial', text: '', read: 0 };
  }

  /** The bytes of a text, provided that they read back as that text. */
  #encodeWhole(text: string): Uint8Array | undefined {
    const bytes = this.#iconv.encode(text, this.#name);
    return this.decode(bytes, Infinity).text === text ? bytes : undefined;
  }

  #encodeFallback(character: string): Uint8Array | undefined {
    return fallbackBytes(character, this.#key, (text) => this.#encodeWhole(text));
  }

  #encodesTo(text: string, bytes: Uint8Array): boolean {
    return this.#iconv.encode(text, this.#name).equals(bytes);
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
