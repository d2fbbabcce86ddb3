import type { Refusal } from '../../facets/parse-error.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { standsAt } from '../../facets/support/text.js';
import type { Blanks } from './blanks.js';
import { mismatch } from './refusals.js';

/** Whether a blank of the pattern needs one in the text, or may also match an empty run. */
export type Spacing = 'strict' | 'loose';

/** The text of a pattern before, between or after its fields. */
export class Literal {
  /** The number of blanks that it ends with. */
  readonly trailingBlanks: number;
  /** What stands between its runs of blanks. The first and the last may be empty. */
  readonly #pieces: readonly string[];
  /** The first piece that is not empty. */
  readonly #anchor: string | undefined;
  /** Whether it is all that parts two fields, so that its run cannot be empty. */
  readonly #needsBlank: boolean;

  constructor(
    readonly text: string,
    isBetweenFields: boolean,
  ) {
    this.trailingBlanks = text.length - text.trimEnd().length;
    this.#pieces = text.split(/\s+/);
    this.#anchor = this.#pieces.find((piece) => piece !== '');
    this.#needsBlank = isBetweenFields && this.#anchor === undefined;
  }

  /** The index after this literal if it stands at `start`, or else the bitwise complement of where it differs. */
  match(text: string, start: number, blanks: Blanks, spacing: Spacing): number {
    let index = start;
    for (let i = 0; i < this.#pieces.length; i++) {
      if (i > 0) {
        const end = blanks.skip(text, index);
        if (end === index && (spacing === 'strict' || !this.#allowsEmptyRun(text, index, blanks)))
          return ~index;
        index = end;
      }
      const piece = this.#pieces[i]!;
      if (!standsAt(text, piece, index)) return ~(index + commonLength(text, index, piece));
      index += piece.length;
    }
    return index;
  }

  /** Why it does not stand at `start`. */
  refusal(text: string, start: number, blanks: Blanks): Refusal {
    const index = ~this.match(text, start, blanks, 'loose');
    const what = this.#anchor === undefined ? 'a blank' : excerpt(this.text);
    return mismatch(text, index, what, 'pattern-mismatch', this.text);
  }

  /** Where it first stands from `from` on. One that is only blanks is not looked for, since values hold blanks. */
  find(text: string, from: number, blanks: Blanks, spacing: Spacing): number | undefined {
    if (this.#anchor === undefined) return undefined;
    for (let at = text.indexOf(this.#anchor, from); at >= 0; at = text.indexOf(this.#anchor, at + 1)) {
      const start = this.#pieces[0] === '' ? blanks.skipBack(text, at, from) : at;
      if (this.match(text, start, blanks, spacing) >= 0) return start;
    }
    return undefined;
  }

  /** Where it would start if it ended the text, and had no blanks within. */
  startAtEnd(text: string, blanks: Blanks): number {
    const last = this.text.trim();
    const end = blanks.skipBack(text, text.length, 0);
    return text.endsWith(last, end) ? end - last.length : text.length;
  }

  #allowsEmptyRun(text: string, index: number, blanks: Blanks): boolean {
    // A field's padding may have taken the run.
    if (blanks.at(text, index - 1)) return true;
    return !this.#needsBlank && !/^(?:\p{L}{2}|\p{N}{2})$/u.test(text.slice(index - 1, index + 1));
  }
}

function commonLength(text: string, index: number, piece: string): number {
  let length = 0;
  while (length < piece.length && text[index + length] === piece[length]) length++;
  return length;
}
