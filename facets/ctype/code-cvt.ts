import { LocaleError } from '../errors.js';
import { Facet, type FacetId, StandardFacetId } from '../facet.js';
import { describe } from '../support/excerpt.js';
import { requireKnownOptions } from '../support/known-options.js';
import { arrayTypeOf, requireText } from './arguments.js';
import { builtInEncoding, codecOf, type Encoding } from './codecs.js';
import type { Codec, CodeCvtState, Decoded, Encoded } from './conversion.js';

/** How a {@link CodeCvt} differs from the classic one. */
export interface CodeCvtOptions {
  /** How text is stored as bytes. The default is `utf-8`. */
  readonly encoding?: Encoding;
}

/**
 * `std::codecvt`: converts between bytes and text, a chunk at a time. It drops and replaces nothing,
 * not even a byte-order mark. Every locale starts with UTF-8.
 *
 * @example
 * const utf16 = new CodeCvt({ encoding: 'utf-16be' });
 * utf16.in(Uint8Array.of(0x20, 0xac, 0x00)); // { result: 'partial', text: '€', read: 2 }
 */
export class CodeCvt extends Facet {
  /** Identifies this kind of facet. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('CodeCvt', 'ctype', () => new CodeCvt());

  /**
   * Declared again by each subclass in this package, and by no other: see `facetInForce`.
   * @internal
   */
  static readonly isBuiltIn: boolean = true;

  readonly #codec: Codec;
  readonly #noconv: boolean;

  constructor(options: CodeCvtOptions = {}) {
    super();
    requireKnownOptions(options, ['encoding']);
    const { encoding = 'utf-8' } = options;
    const known = requireBuiltIn(encoding);
    this.#codec = codecOf(known);
    this.#noconv = known === 'binary';
  }

  /** Decodes bytes into at most `limit` characters. Pass the bytes it did not read again, with the next chunk. */
  in(bytes: Uint8Array, state: CodeCvtState = {}, limit = Infinity): Decoded {
    return this.doIn(requireBytes(bytes), requireState(state), requireLimit(limit));
  }

  /** Encodes text into at most `limit` bytes. Half a surrogate pair at the end is left unread. */
  out(text: string, state: CodeCvtState = {}, limit = Infinity): Encoded {
    return this.doOut(requireText(text), requireState(state), requireLimit(limit));
  }

  /** The bytes, at most `limit`, that return `state` to the initial one. Without shift states it is `noconv`. */
  unshift(state: CodeCvtState = {}, limit = Infinity): Omit<Encoded, 'read'> {
    return this.doUnshift(requireState(state), requireLimit(limit));
  }

  /** How many bytes {@link in} would read to give at most `max` characters. */
  length(bytes: Uint8Array, max = Infinity, state: CodeCvtState = {}): number {
    return this.doLength(requireBytes(bytes), requireLimit(max), requireState(state));
  }

  /** The most bytes that one character takes. */
  maxLength(): number {
    return this.doMaxLength();
  }

  /** The number of bytes in every character, 0 if that varies, or -1 if the encoding has shift states. */
  encoding(): number {
    return this.doEncoding();
  }

  /** Whether bytes are characters, so that conversions give `noconv` in place of `ok`. */
  alwaysNoconv(): boolean {
    return this.doAlwaysNoconv();
  }

  /** Implements {@link in}, and through it {@link length}. */
  protected doIn(bytes: Uint8Array, _state: CodeCvtState, limit: number): Decoded {
    return this.#codec.decode(bytes, limit);
  }

  /** Implements {@link out}. */
  protected doOut(text: string, _state: CodeCvtState, limit: number): Encoded {
    return this.#codec.encode(text, limit);
  }

  /** Implements {@link unshift}. */
  protected doUnshift(_state: CodeCvtState, _limit: number): Omit<Encoded, 'read'> {
    return { result: 'noconv', bytes: new Uint8Array(0) };
  }

  /** Implements {@link length}. */
  protected doLength(bytes: Uint8Array, max: number, state: CodeCvtState): number {
    return this.doIn(bytes, state, max).read;
  }

  /** Implements {@link maxLength}. */
  protected doMaxLength(): number {
    return this.#codec.maxLength;
  }

  /** Implements {@link encoding}. */
  protected doEncoding(): number {
    return this.#codec.minLength === this.#codec.maxLength ? this.#codec.maxLength : 0;
  }

  /** Implements {@link alwaysNoconv}. */
  protected doAlwaysNoconv(): boolean {
    return this.#noconv;
  }
}

/** The built-in encoding of this name. The error for any other says where code pages are. */
export function requireBuiltIn(name: string): Encoding {
  const encoding = builtInEncoding(requireText(name));
  if (encoding) return encoding;
  throw new LocaleError(
    'unsupported',
    `${describe(name)} is not UTF-8, UTF-16, UTF-32 or Latin-1: for code pages, use LegacyCodeCvt from imbue-js/node`,
  );
}

function requireBytes(bytes: Uint8Array): Uint8Array {
  if (arrayTypeOf(bytes) === 'Uint8Array') return bytes;
  throw new TypeError(`Expected a Uint8Array, not ${describe(bytes)}`);
}

function requireState(state: CodeCvtState): CodeCvtState {
  if (typeof state === 'object' && state !== null) return state;
  throw new TypeError(`Expected a state object, such as {}, not ${describe(state)}`);
}

function requireLimit(limit: number): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new RangeError(`Expected a limit of 0 or more, not ${describe(limit)}`);
}
