import { LocaleError } from '../errors.js';
import { CodeCvt } from './code-cvt.js';
import type { Encoding } from './codecs.js';
import { type CodeCvtState, concatBytes, stringOfUnits } from './conversion.js';

/** Byte-order marks. That of UTF-32LE comes before that of UTF-16LE, which it starts with. */
const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Whether a facet is one of the package's own, with no member replaced. A subclass does not inherit that. */
function isBuiltIn(facet: CodeCvt): boolean {
  return Object.hasOwn(facet.constructor, 'isBuiltIn') && Object.keys(facet).length === 0;
}

/**
 * The facet for a text whose byte-order mark names `marked`. The mark outranks a built-in facet, so that imbuing a
 * new number format cannot garble UTF-16. It never outranks a user's facet.
 */
export function facetInForce(imbued: CodeCvt, marked: CodeCvt | undefined): CodeCvt {
  return marked && isBuiltIn(imbued) ? marked : imbued;
}

/**
 * Turns chunks of bytes into text through any `CodeCvt`, with the same result wherever they split. A leading
 * byte-order mark selects the {@link facetInForce}, unless the imbued one is `alwaysNoconv`, and is dropped if
 * that facet reads it as U+FEFF.
 *
 * The text before undecodable bytes is returned first, and the next call throws a `LocaleError`.
 * So call {@link decode} for each chunk, then {@link end} until it returns `''`.
 */
export class ChunkDecoder {
  #facet: CodeCvt;
  #marked: CodeCvt | undefined;
  readonly #state: CodeCvtState = {};
  #pending: Uint8Array = new Uint8Array(0);
  #offset: number;
  #markLength = 0;

  /**
   * @param offset Where in the source the first chunk starts. A mark is looked for only at 0.
   * @param marked The UTF form of a mark that was found before `offset`.
   */
  constructor(imbued: CodeCvt, offset = 0, marked?: CodeCvt) {
    this.#facet = facetInForce(imbued, marked);
    this.#marked = marked;
    this.#offset = offset;
  }

  /** The facet in force. */
  get facet(): CodeCvt {
    return this.#facet;
  }

  /** The UTF form that the source's byte-order mark names, if it has one. */
  get marked(): CodeCvt | undefined {
    return this.#marked;
  }

  /** The offset in the source of the first byte that has not been consumed. */
  get offset(): number {
    return this.#offset;
  }

  /** The size in bytes of the mark that was dropped, or 0. */
  get markLength(): number {
    return this.#markLength;
  }

  /** The text that this chunk completes, which may be none. The caller may reuse the chunk's memory. */
  decode(chunk: Uint8Array): string {
    return this.#convert(this.#pending.length > 0 ? concatBytes([this.#pending, chunk]) : chunk, false);
  }

  /** The text still held back when the source has ended. Throws if that is part of a character. */
  end(): string {
    return this.#convert(this.#pending, true);
  }

  #convert(input: Uint8Array, isLast: boolean): string {
    const start = this.#offset;
    const rest = (): Uint8Array => input.subarray(this.#offset - start);
    let text = '';
    let failed = false;
    let canAdvance = start > 0 || this.#facet.alwaysNoconv() || this.#readMark(input, isLast);
    while (canAdvance && this.#offset - start < input.length) {
      const bytes = rest();
      const step = this.#facet.in(bytes, this.#state);
      // As in C++, a facet that answers `noconv` need not copy anything.
      text += step.result === 'noconv' ? stringOfUnits(bytes) : step.text;
      this.#offset += step.result === 'noconv' ? bytes.length : step.read;
      failed = step.result === 'error';
      canAdvance = !failed && step.read > 0;
    }
    this.#pending = new Uint8Array(rest());
    if (text === '' && (failed || (isLast && this.#pending.length > 0))) throw this.#fault(failed);
    return text;
  }

  /** Consumes a mark if there is one. Returns false if it takes more bytes to tell. */
  #readMark(input: Uint8Array, isLast: boolean): boolean {
    for (const [encoding, mark] of MARKS) {
      if (!mark.every((byte, i) => i >= input.length || byte === input[i])) continue;
      if (input.length >= mark.length) {
        this.#marked = new CodeCvt({ encoding });
        this.#facet = facetInForce(this.#facet, this.#marked);
        const first = this.#facet.in(input.subarray(0, mark.length), {}, 1);
        if (first.text === '\ufeff') this.#offset = this.#markLength = first.read;
        break;
      }
      if (!isLast) return false;
    }
    return true;
  }

  #fault(isUndecodable: boolean): LocaleError {
    const byte = (this.#pending[0] ?? 0).toString(16).padStart(2, '0');
    const problem = isUndecodable ? `Cannot decode byte 0x${byte}` : 'The input ends inside a character';
    return new LocaleError('bad-data', `${problem} at byte offset ${this.#offset}`);
  }
}
