import { CType } from './ctype/ctype.js';
import { END, peekCodePoint, unitsOf } from './cursor.js';
import type { Cursor } from './cursor.js';
import type { FacetSource } from './facet.js';
import { memoize } from './support/memoize.js';

/** The `space` class of a locale's `CType`, with the answers for ASCII kept. */
export class WhiteSpace {
  readonly #ctype: CType;
  readonly #ascii: Uint8Array;

  constructor(ctype: CType) {
    this.#ctype = ctype;
    this.#ascii = Uint8Array.from({ length: 0x80 }, (_, code) => Number(this.#ask(code)));
  }

  /** Whether a code point is white space. The end of input is not. */
  has(code: number): boolean {
    return code < 0x80 ? code !== END && this.#ascii[code] === 1 : this.#ask(code);
  }

  #ask(code: number): boolean {
    return this.#ctype.is(CType.space, String.fromCodePoint(code));
  }
}

/** What a locale counts as white space. */
export const whiteSpaceOf = /* @__PURE__ */ memoize(
  (locale: FacetSource) => new WhiteSpace(locale.use(CType)),
);

/** Consumes white space, and tells whether anything follows it. */
export function skipSpace(input: Cursor, locale: FacetSource): boolean {
  const space = whiteSpaceOf(locale);
  for (;;) {
    const code = peekCodePoint(input);
    if (!space.has(code)) return code !== END;
    input.skip(unitsOf(code));
  }
}
