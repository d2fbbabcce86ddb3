// Walks a tree of forms over a text.
import { resolve } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import type { Alternative, FormNode } from './grammar/forms.js';
import { mayFit, Lookahead } from './lookahead.js';
import type { Problem } from './scan-words.js';
import type { DateScanner } from './scan-zones.js';

/**
 * Whether a message should speak of a pattern that failed after some fields, because the text was likely meant
 * to have it. 2031-3-9 is an ISO date with a wrong month, but 3/9/2031 is not one with a wrong year.
 */
function isRelevant({ isOwn, strictness }: Alternative, fieldsRead: number): boolean {
  return (
    isOwn ||
    (strictness === 'iso'
      ? fieldsRead !== 0
      : (fieldsRead & (1 << Field.day)) !== 0 && (fieldsRead & (1 << Field.month)) !== 0)
  );
}

/** Finds the first form that fits a whole text. The scanner then holds its fields. */
export class FormSearch {
  /** Why each form failed, if the scanner explains. */
  readonly problems: Problem[] = [];
  /** Whether more text could have made a form fit, if the scanner explains. */
  incomplete = false;

  constructor(
    readonly scanner: DateScanner,
    /** The first of the hundred years that two digits stand for. */
    private readonly window: number,
  ) {}

  find(text: string, forms: readonly FormNode[]): boolean {
    this.scanner.restart(text);
    return this.#follow(forms);
  }

  /** Whether the text ended early, and its finished fields allow a date. It drops the unfinished field. */
  canGoOn(): boolean {
    const { cutShort, openField, scanned } = this.scanner;
    if (!cutShort) return false;
    scanned.seen &= ~(1 << openField);
    const { conflict } = resolve(scanned, this.window);
    return (
      conflict === undefined ||
      ['missing-day-period', 'partial-date', 'missing-era'].includes(conflict.reason)
    );
  }

  #follow(siblings: readonly FormNode[]): boolean {
    const { scanner } = this;
    const { position, cutShort, openField, scanned } = scanner;
    const { seen, fraction, calendar } = scanned;
    // An explanation needs the problems of all forms.
    const lookahead = scanner.explains ? Lookahead.unknown : scanner.lookahead();
    for (let i = 0; i < siblings.length; i++) {
      const node = siblings[i]!;
      for (let j = 0; j < node.choice.length; j++) {
        if (!mayFit(node.lookaheads[j]!, lookahead)) continue;
        if (this.#fits(node.choice[j]!, node)) return true;
        scanner.position = position;
        scanner.cutShort = cutShort;
        scanner.openField = openField;
        scanned.seen = seen;
        scanned.fraction = fraction;
        scanned.calendar = calendar;
      }
    }
    return false;
  }

  #fits(alternative: Alternative, { mayEnd, next }: FormNode): boolean {
    const { scanner } = this;
    const { seen } = scanner.scanned;
    if (!scanner.scanAlternative(alternative))
      return scanner.explains && this.#fail(isRelevant(alternative, scanner.scanned.seen & ~seen));
    if (mayEnd && (scanner.finish() || this.#fail(true))) return true;
    return next.length > 0 && this.#follow(next);
  }

  #fail(isRelevant: boolean): false {
    const { scanner } = this;
    if (!scanner.explains) return false;
    const { seen } = scanner.scanned;
    this.problems.push({ ...scanner.problem!, isRelevant });
    this.incomplete ||= this.canGoOn();
    scanner.scanned.seen = seen;
    return false;
  }
}
