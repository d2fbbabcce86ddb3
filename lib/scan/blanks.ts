import { memoize } from '../../facets/support/memoize.js';
import { whiteSpaceOf } from '../../facets/white-space.js';
import type { WhiteSpace } from '../../facets/white-space.js';
import type { Locale } from '../../locales/locale.js';

/** Whether a code unit is one of the spaces that formats write within a value, and that `CType` leaves out. */
export function isNoBreakSpace(code: number): boolean {
  return code === 0xa0 || code === 0x2007 || code === 0x202f;
}

/** What `scan` takes for a blank: the locale's white space, and no-break spaces. */
export class Blanks {
  constructor(private readonly space: WhiteSpace) {}

  /** Whether one stands at `index`. */
  at(text: string, index: number): boolean {
    if (index < 0 || index >= text.length) return false;
    const code = text.charCodeAt(index);
    return isNoBreakSpace(code) || this.space.has(code);
  }

  /** The end of the run that starts at `index`. */
  skip(text: string, index: number, limit = text.length): number {
    while (index < limit && this.at(text, index)) index++;
    return index;
  }

  /** The start of the run that ends at `index`. */
  skipBack(text: string, index: number, floor: number): number {
    while (index > floor && this.at(text, index - 1)) index--;
    return index;
  }
}

/** A locale's blanks. */
export const blanksOf = /* @__PURE__ */ memoize((locale: Locale) => new Blanks(whiteSpaceOf(locale)));
