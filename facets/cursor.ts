import { State } from './ios.js';

/** Where a facet reads: UTF-16 code units with any amount of look-ahead. */
export interface Cursor {
  /** The code unit `ahead` places on (0 is the next one), or -1 past the end. */
  peek(ahead: number): number;
  /** Consumes code units that `peek` has shown. */
  skip(count: number): void;
  /**
   * How many code units a scanner takes of the text at hand, which is much faster than peeking at each.
   * The text may go on beyond what is at hand.
   * @internal
   */
  scanAtHand?(scanner: TextScanner): number;
}

/** Gives where something that starts at `start` ends, or 0. */
export interface TextScanner {
  scan(text: string, start: number): number;
}

/** What {@link Cursor.peek} gives past the end. */
export const END = -1;

const HIGH_SURROGATES = 0xd800;
const LOW_SURROGATES = 0xdc00;

/** A cursor over a string. */
export class TextCursor implements Cursor {
  index = 0;

  constructor(public text: string) {}

  peek(ahead: number): number {
    const index = this.index + ahead;
    return index < this.text.length ? this.text.charCodeAt(index) : END;
  }

  skip(count: number): void {
    this.index += count;
  }
}

/** Whether `text` stands `ahead` places on. It looks no further than the first difference. */
export function lookingAt(input: Cursor, text: string, ahead = 0): boolean {
  for (let i = 0; i < text.length; i++) {
    if (input.peek(ahead + i) !== text.charCodeAt(i)) return false;
  }
  return true;
}

/** Consumes `text` if all of it comes next. The empty string never matches. */
export function accept(input: Cursor, text: string): boolean {
  if (text === '' || !lookingAt(input, text)) return false;
  input.skip(text.length);
  return true;
}

/** The code point that starts `ahead` code units on, or {@link END}. A lone surrogate stands for itself. */
export function peekCodePoint(input: Cursor, ahead = 0): number {
  const high = input.peek(ahead);
  if (high < HIGH_SURROGATES || high >= LOW_SURROGATES) return high;
  return String.fromCharCode(high, input.peek(ahead + 1)).codePointAt(0)!;
}

/** How many UTF-16 code units a code point takes. */
export function unitsOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** The state in which a read leaves its stream. */
export function stateAfter(input: Cursor, succeeded: boolean): number {
  return (succeeded ? State.good : State.fail) | (input.peek(0) === END ? State.eof : State.good);
}
