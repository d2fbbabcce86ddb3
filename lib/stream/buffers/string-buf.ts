import { requireText } from '../../../facets/ctype/arguments.js';
import { requireBits } from '../ios-base.js';
import { Mode } from '../modes.js';
import type { SeekDir } from '../modes.js';
import { lengthOf, PAGE_SIZE, PagedText } from './paged-text.js';
import { StreamBuf } from './stream-buf.js';

const SECOND_HALF_FIRST = /^[\udc00-\udfff]/;

/**
 * `std::stringbuf`: a buffer over a string. Positions count characters, which are code points. It refuses a seek
 * in a direction that it was not opened for, except to 0, so pass `IosBase.in` to seek in a read-only one.
 */
export class StringBuf extends StreamBuf {
  readonly #mode: number;
  #content = new PagedText('');
  /** The position after the text at hand, from which `underflow` goes on. */
  #supplied = 0;
  /** The write position, unless that is the end: appending needs no counting. */
  #put: number | undefined;

  constructor(text = '', mode: number = Mode.in | Mode.out) {
    super();
    this.#mode = requireBits(mode);
    this.str(text);
  }

  /** Returns the content, after which it replaces it if `text` is given. */
  str(text?: string): string {
    const previous = this.#content.toString();
    if (text === undefined) return previous;
    this.#content = new PagedText(requireText(text));
    this.#put = text === '' || this.#mode & (Mode.ate | Mode.app) ? undefined : 0;
    if (this.#mode & Mode.in) {
      this.setg(text);
      this.#supplied = lengthOf(text);
    }
    return previous;
  }

  /** @internal */
  override availableUpTo(_limit: number): number {
    return this.#remaining() || this.showmanyc();
  }

  protected override underflow(): string | undefined {
    const run = this.#mode & Mode.in ? this.#content.runAt(this.#supplied) : '';
    this.#supplied += lengthOf(run);
    return run === '' ? undefined : run;
  }

  protected override overflow(text: string): boolean {
    if (!(this.#mode & Mode.out)) return false;
    if (this.#put === undefined && !(this.#mode & Mode.in)) this.#content.append(text);
    else this.#write(text);
    return true;
  }

  protected override showmanyc(): number {
    return this.#mode & Mode.in ? this.#remaining() : -1;
  }

  protected override pbackfail(character: string | undefined): boolean {
    const position = this.#getPosition() - 1;
    if (position < 0) return false;
    if (character !== undefined && !this.#content.runAt(position).startsWith(character)) {
      if (!(this.#mode & Mode.out)) return false;
      this.#overwrite(position, character);
    }
    this.#moveGet(position);
    return true;
  }

  protected override seekoff(offset: number, dir: SeekDir, which: number): number {
    const named = which & (Mode.in | Mode.out);
    const moved = named & this.#mode;
    if (moved === 0 || (dir === 'cur' && named === (Mode.in | Mode.out))) return -1;
    const length = this.#content.length();
    const put = this.#put ?? length;
    const current = moved === Mode.in ? this.#getPosition() : put;
    const position = offset + (dir === 'beg' ? 0 : dir === 'cur' ? current : length);
    // [stringbuf.virtuals]: a direction that the buffer lacks can only be at 0.
    if (position < 0 || position > length || (moved !== named && position !== 0)) return -1;
    if (moved & Mode.in) this.#moveGet(position);
    if (moved & Mode.out) this.#movePut(position);
    return position;
  }

  /** What `overflow` does where there is a position to mind. */
  #write(text: string): void {
    if (this.#put === undefined || this.#mode & Mode.app) {
      // The last character at hand may be the first half of this pair.
      if (this.#mode & Mode.in && SECOND_HALF_FIRST.test(text)) this.#moveGet(this.#getPosition());
      this.#content.append(text);
      this.#put = undefined;
    } else this.#movePut(this.#overwrite(this.#put, text));
  }

  /** Gives the position after the text. Reading goes on where it was, and sees the change. */
  #overwrite(position: number, text: string): number {
    this.#moveGet(this.#getPosition());
    return this.#content.overwrite(position, text);
  }

  #remaining(): number {
    return this.#mode & Mode.in ? this.#content.length() - this.#getPosition() : 0;
  }

  #getPosition(): number {
    const unread = lengthOf(this.unread());
    const position = this.#supplied - unread;
    // The whole text is at hand at first, and must not be counted on every call.
    if (unread > PAGE_SIZE) this.#moveGet(position);
    return position;
  }

  #moveGet(position: number): void {
    this.setg('');
    this.#supplied = position;
  }

  #movePut(position: number): void {
    this.#put = position < this.#content.length() ? position : undefined;
  }
}
