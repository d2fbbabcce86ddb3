import { Facet, type FacetId, StandardFacetId } from '../facet.js';
import { describe } from '../support/excerpt.js';
import { requireKnownOptions } from '../support/known-options.js';
import { isCharacter, skipCodePoints } from '../support/text.js';
import { requireRange, requireText } from './arguments.js';
import { type CaseMapping, caseMappingOf } from './case-mapping.js';
import { Mask, unicodeMask } from './character-classes.js';

/** How a {@link CType} differs from the classic one. */
export interface CTypeOptions {
  /** A BCP 47 tag. With one, all of Unicode is classified and cased; without, only ASCII. */
  readonly language?: string;
  /** Masks that replace those of single characters: `{ ',': CType.space }`. */
  readonly table?: Readonly<Record<string, number>>;
}

const ASCII_SIZE = 0x80;

/**
 * `std::ctype`: classifies characters and changes their case. Streams ask it what white space is.
 *
 * @example
 * useFacet(CType, locale('tr')).toupper('istanbul'); // 'İSTANBUL'
 * input.imbue(Locale.classic.with(new CType({ table: { ',': CType.space } })));
 */
export class CType extends Facet {
  /** Identifies this kind of facet. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'CType',
    'ctype',
    ({ language }) => new CType({ language }),
  );

  /** White space. No-break spaces are not. */
  static readonly space: number = Mask.space;
  /** A character that takes up room, or any other assigned one that is not `cntrl`. */
  static readonly print: number = Mask.print;
  /** A control character. */
  static readonly cntrl: number = Mask.cntrl;
  /** An upper-case letter. */
  static readonly upper: number = Mask.upper;
  /** A lower-case letter. */
  static readonly lower: number = Mask.lower;
  /** A letter, or a digit other than 0 to 9. */
  static readonly alpha: number = Mask.alpha;
  /** 0 to 9. */
  static readonly digit: number = Mask.digit;
  /** What is `print`, but neither `alnum` nor `space`. */
  static readonly punct: number = Mask.punct;
  /** 0 to 9, a to f and A to F. */
  static readonly xdigit: number = Mask.xdigit;
  /** White space within a line. */
  static readonly blank: number = Mask.blank;
  /** `alpha | digit`. */
  static readonly alnum: number = Mask.alnum;
  /** `alnum | punct`. */
  static readonly graph: number = Mask.graph;

  readonly #ascii = Array.from({ length: ASCII_SIZE }, (_, code) => unicodeMask(String.fromCharCode(code)));
  readonly #beyondAscii = new Map<string, number>();
  readonly #knowsUnicode: boolean;
  readonly #cases: CaseMapping;

  constructor(options: CTypeOptions = {}) {
    super();
    requireKnownOptions(options, ['language', 'table']);
    const { language, table = {} } = options;
    this.#knowsUnicode = language !== undefined;
    this.#cases = caseMappingOf(language);
    for (const [c, mask] of Object.entries(table)) {
      const code = requireCharacter(c).charCodeAt(0);
      if (code < ASCII_SIZE) this.#ascii[code] = requireMask(mask);
      else this.#beyondAscii.set(c, requireMask(mask));
    }
  }

  /** Whether a character is in any of the classes in `mask`. */
  is(mask: number, c: string): boolean {
    return this.doIs(requireMask(mask), requireCharacter(c));
  }

  /** The mask of all the classes that a character is in. */
  classify(c: string): number {
    return this.doClassify(requireCharacter(c));
  }

  /** The index of the first character from `start` that is in `mask`, or `end` if there is none. */
  scanIs(mask: number, text: string, start = 0, end: number = text.length): number {
    requireRange(start, end, requireText(text).length);
    return this.doScanIs(requireMask(mask), text, start, end);
  }

  /** The index of the first character from `start` that is not in `mask`, or `end` if there is none. */
  scanNot(mask: number, text: string, start = 0, end: number = text.length): number {
    requireRange(start, end, requireText(text).length);
    return this.doScanNot(requireMask(mask), text, start, end);
  }

  /** The text in upper case, character by character: `ß` stays as it is. */
  toupper(text: string): string {
    return this.doToupper(requireText(text));
  }

  /** The text in lower case, character by character. */
  tolower(text: string): string {
    return this.doTolower(requireText(text));
  }

  /** The character that one byte stands for. In UTF-8 only 0 to 127 do, so others throw a `RangeError`. */
  widen(byte: number): string {
    return this.doWiden(byte);
  }

  /** The range form of {@link widen}: a character for each byte. */
  widenAll(bytes: Iterable<number>): string {
    return [...bytes].map((byte) => this.doWiden(byte)).join('');
  }

  /** The one byte that stands for a character, or `fallback` if there is none. */
  narrow(c: string, fallback: number): number {
    return this.doNarrow(requireCharacter(c), fallback);
  }

  /** The range form of {@link narrow}: a byte for each character. */
  narrowAll(text: string, fallback: number): Uint8Array {
    requireByte(fallback);
    return Uint8Array.from([...requireText(text)], (c) => this.doNarrow(c, fallback));
  }

  /** Implements {@link is}, and through it the scans. */
  protected doIs(mask: number, c: string): boolean {
    return (this.doClassify(c) & mask) !== 0;
  }

  /** Implements {@link classify}, and through it {@link is}. */
  protected doClassify(c: string): number {
    const code = c.charCodeAt(0);
    if (code < ASCII_SIZE) return this.#ascii[code]!;
    return this.#beyondAscii.get(c) ?? (this.#knowsUnicode ? unicodeMask(c) : 0);
  }

  /** Implements {@link scanIs}. */
  protected doScanIs(mask: number, text: string, start: number, end: number): number {
    return findCharacter(text, start, end, (c) => this.doIs(mask, c));
  }

  /** Implements {@link scanNot}. */
  protected doScanNot(mask: number, text: string, start: number, end: number): number {
    return findCharacter(text, start, end, (c) => !this.doIs(mask, c));
  }

  /** Implements {@link toupper}. */
  protected doToupper(text: string): string {
    return this.#cases.upper(text);
  }

  /** Implements {@link tolower}. */
  protected doTolower(text: string): string {
    return this.#cases.lower(text);
  }

  /** Implements {@link widen} and {@link widenAll}. */
  protected doWiden(byte: number): string {
    if (Number.isInteger(byte) && byte >= 0 && byte < ASCII_SIZE) return String.fromCharCode(byte);
    throw new RangeError(`Expected a byte from 0 to 127, not ${describe(byte)}: decode others with CodeCvt`);
  }

  /** Implements {@link narrow} and {@link narrowAll}. */
  protected doNarrow(c: string, fallback: number): number {
    const code = c.charCodeAt(0);
    return code < ASCII_SIZE ? code : fallback;
  }
}

function findCharacter(text: string, start: number, end: number, matches: (c: string) => boolean): number {
  for (let index = start; index < end;) {
    const next = Math.min(skipCodePoints(text, index, 1), end);
    if (matches(text.slice(index, next))) return index;
    index = next;
  }
  return end;
}

function requireCharacter(c: string): string {
  if (isCharacter(c)) return c;
  throw new TypeError(`Expected one character, not ${describe(c)}`);
}

function requireByte(byte: number): void {
  if (Number.isInteger(byte) && byte >= 0 && byte <= 0xff) return;
  throw new RangeError(`Expected a byte from 0 to 255, not ${describe(byte)}`);
}

function requireMask(mask: number): number {
  if (Number.isInteger(mask)) return mask;
  throw new TypeError(`Expected a mask, such as CType.space, not ${describe(mask)}`);
}
