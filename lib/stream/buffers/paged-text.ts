import { countCodePoints, skipCodePoints } from '../../../facets/support/text.js';

/** The characters in a page. No operation but `toString` looks at more than the pages that it touches. */
export const PAGE_SIZE = 1024;
/** How many code units are appended between joins. Until then, each piece takes many times the memory of its text. */
const JOIN_LENGTH = 4096;

const SURROGATE = /[\ud800-\udfff]/;
const HALF_AT_AN_EDGE = /^[\udc00-\udfff]|[\ud800-\udbff]$/;

/** The number of characters in a text, found at once where each is one code unit. */
export function lengthOf(text: string): number {
  return SURROGATE.test(text) ? countCodePoints(text) : text.length;
}

/** The index `count` characters after `start`, or the end of the text. */
function indexAfter(text: string, start: number, count: number): number {
  const end = Math.min(start + count, text.length);
  return SURROGATE.test(text.slice(start, end)) ? skipCodePoints(text, start, count) : end;
}

/**
 * A text that grows, and is read and overwritten by position, in characters. It is `#pages`, `#unpaged` and
 * `#recent`, in that order. Text is cut into pages only once a position is asked for.
 */
export class PagedText {
  /** All but the last are full. */
  readonly #pages: string[] = [];
  #unpaged: string;
  #recent = '';

  constructor(text: string) {
    this.#unpaged = text;
  }

  /** The number of characters. */
  length(): number {
    const pages = this.#paginate();
    return pages.length === 0 ? 0 : (pages.length - 1) * PAGE_SIZE + lengthOf(pages.at(-1)!);
  }

  toString(): string {
    return this.#pages.reduce((text, page) => text + page, '') + this.#unpaged + this.#recent;
  }

  /** The text from a position to the end of its page. It is empty only at the end of the whole. */
  runAt(position: number): string {
    const page = this.#paginate()[Math.floor(position / PAGE_SIZE)] ?? '';
    return page.slice(indexAfter(page, 0, position % PAGE_SIZE));
  }

  append(text: string): void {
    const recent = this.#recent;
    if (recent.length < JOIN_LENGTH) this.#recent = recent + text;
    else {
      // A join makes one flat string, where `+` makes a node that holds on to both parts.
      this.#unpaged += [recent, text].join('');
      this.#recent = '';
    }
  }

  /** Replaces as many characters as `text` has, or all that remain, and gives the position after it. */
  overwrite(position: number, text: string): number {
    const pages = this.#paginate();
    const count = lengthOf(text);
    const first = Math.floor(position / PAGE_SIZE);
    // Half a surrogate pair may join its neighbour, which moves every later character.
    const from = HALF_AT_AN_EDGE.test(text) ? Math.max(first - 1, 0) : first;
    const to = HALF_AT_AN_EDGE.test(text) ? pages.length : Math.ceil((position + count) / PAGE_SIZE);

    const old = pages.slice(from, to).join('');
    const start = indexAfter(old, 0, position - from * PAGE_SIZE);
    const head = old.slice(0, start) + text;
    if (to >= pages.length) pages.length = from;
    this.#store(head + old.slice(indexAfter(old, start, count)), from);
    return from * PAGE_SIZE + lengthOf(head);
  }

  #paginate(): string[] {
    const rest = this.#unpaged + this.#recent;
    if (rest !== '') {
      const last = this.#pages.pop() ?? '';
      this.#store(last + rest, this.#pages.length);
      this.#unpaged = '';
      this.#recent = '';
    }
    return this.#pages;
  }

  #store(text: string, firstPage: number): void {
    for (let start = 0, page = firstPage; start < text.length; page++) {
      const end = indexAfter(text, start, PAGE_SIZE);
      this.#pages[page] = text.slice(start, end);
      start = end;
    }
  }
}
