import { describe } from '../../facets/support/excerpt.js';
import { countCodePoints, skipCodePoints } from '../../facets/support/text.js';
import { requireBits } from './ios-base.js';
import { Mode } from './modes.js';
import type { SeekDir } from './modes.js';
import { StreamBuf } from './stream-buf.js';

/** `std::stringbuf`: a buffer over a string. Positions count characters, which are code points. */
export class StringBuf extends StreamBuf {
  readonly #mode: number;
  #content = '';
  /** The end of the content, which `underflow` has yet to supply. */
  #pending = '';
  #putIndex = 0;
  /** The last index converted to a position, so that telling in a loop stays linear. */
  #known = { index: 0, position: 0 };

  constructor(text = '', mode: number = Mode.in | Mode.out) {
    super();
    this.#mode = requireBits(mode);
    this.str(text);
  }

  /** Returns the content, after which it replaces it if `text` is given. */
  str(text?: string): string {
    const previous = this.#content;
    if (text === undefined) return previous;
    if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${describe(text)}`);
    this.#replace(text, 0);
    this.#putIndex = this.#mode & (Mode.ate | Mode.app) ? text.length : 0;
    return previous;
  }

  protected override underflow(): string | undefined {
    const run = this.#pending;
    this.#pending = '';
    return run === '' ? undefined : run;
  }

  protected override overflow(text: string): boolean {
    if (!(this.#mode & Mode.out)) return false;
    if (this.#putIndex === this.#content.length || this.#mode & Mode.app) {
      if (this.#known.index > 0 && this.#known.index === this.#content.length) this.#countAppended(text);
      this.#content += text;
      if (this.#mode & Mode.in) this.#pending += text;
      this.#putIndex = this.#content.length;
    } else {
      this.#overwrite(this.#putIndex, text);
      this.#putIndex += text.length;
    }
    return true;
  }

  protected override showmanyc(): number {
    return this.#mode & Mode.in ? countCodePoints(this.#pending) : -1;
  }

  protected override pbackfail(character: string | undefined): boolean {
    const index = this.#getIndex();
    if (index === 0 || !(this.#mode & Mode.in)) return false;
    const before = this.#before(index);
    const differs = character !== undefined && !this.#content.startsWith(character, before);
    if (differs && !(this.#mode & Mode.out)) return false;
    this.#moveGet(before);
    if (differs) {
      const putPosition = this.#positionOf(this.#putIndex);
      this.#overwrite(before, character);
      this.#putIndex = this.#indexOf(putPosition);
    }
    return true;
  }

  protected override seekoff(offset: number, dir: SeekDir, which: number): number {
    const moved = which & this.#mode & (Mode.in | Mode.out);
    if (moved === 0 || (dir === 'cur' && moved === (Mode.in | Mode.out))) return -1;
    const current = moved === Mode.in ? this.#getIndex() : this.#putIndex;
    const position =
      offset + (dir === 'beg' ? 0 : this.#positionOf(dir === 'cur' ? current : this.#content.length));
    const index = this.#indexOf(position);
    if (this.#positionOf(index) !== position) return -1;
    if (moved & Mode.in) this.#moveGet(index);
    if (moved & Mode.out) this.#putIndex = index;
    return position;
  }

  /** Keeps the known position at the end, because counting in the grown content would copy all of it. */
  #countAppended(text: string): void {
    const { index, position } = this.#known;
    const mayCompletePair = (text.charCodeAt(0) & 0xfc00) === 0xdc00;
    this.#known = mayCompletePair
      ? { index: 0, position: 0 }
      : { index: index + text.length, position: position + countCodePoints(text) };
  }

  /** The index of the character before `index`. */
  #before(index: number): number {
    return index - (this.#content.codePointAt(index - 2)! > 0xffff ? 2 : 1);
  }

  /** Replaces as many characters as `text` has, and leaves the read position on the same character. */
  #overwrite(index: number, text: string): void {
    const content = this.#content;
    const end = skipCodePoints(content, index, countCodePoints(text));
    const from = this.#getIndex();
    const replaced = content.slice(0, index) + text + content.slice(end);
    if (from <= index) this.#replace(replaced, from);
    else if (from > end) this.#replace(replaced, from + text.length - (end - index));
    else this.#replace(replaced, index + skipCodePoints(text, 0, countCodePoints(content, index, from)));
  }

  #replace(content: string, getIndex: number): void {
    this.#content = content;
    this.#known = { index: 0, position: 0 };
    this.#moveGet(getIndex);
  }

  #moveGet(index: number): void {
    this.#pending = '';
    if (this.#mode & Mode.in) this.setg(this.#content, index);
  }

  #getIndex(): number {
    return this.#content.length - this.#pending.length - this.unread().length;
  }

  #positionOf(index: number): number {
    const known = this.#known;
    known.position +=
      index >= known.index
        ? countCodePoints(this.#content, known.index, index)
        : -countCodePoints(this.#content, index, known.index);
    known.index = index;
    return known.position;
  }

  #indexOf(position: number): number {
    let { index, position: at } =
      position > this.#known.position / 2 ? this.#known : { index: 0, position: 0 };
    for (; at > position && index > 0; at--) index = this.#before(index);
    return skipCodePoints(this.#content, index, position - at);
  }
}
