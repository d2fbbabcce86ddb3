// Walks a tree of forms over a text.
import { resolve } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import type { Part, Step } from './grammar/forms.js';
import { mayFit, Opening } from './openings.js';
import type { Problem } from './scan-words.js';
import type { DateScanner } from './scan-zones.js';

/**
 * Whether a text was likely meant as a part that failed after some fields. 3/9/2031 is no mistake in the year
 * of an ISO date, but 2031-3-9 is one in its month. A start such as 9.3 fits too many typed times to tell.
 */
function isTelling({ isOwn, manner }: Part, fieldsRead: number): boolean {
  return (
    isOwn ||
    (manner === 'iso'
      ? fieldsRead !== 0
      : (fieldsRead & (1 << Field.day)) !== 0 && (fieldsRead & (1 << Field.month)) !== 0)
  );
}

/** Finds the first form that fits a whole text. Its fields are then in the scanner's reading. */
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

  find(text: string, forms: readonly Step[]): boolean {
    this.scanner.restart(text);
    return this.#follow(forms);
  }

  /** Whether the text ended early, and its finished fields allow a date. It spoils the reading. */
  canGoOn(): boolean {
    const { cutShort, openField, reading } = this.scanner;
    if (!cutShort) return false;
    reading.seen &= ~(1 << openField);
    const { conflict } = resolve(reading, this.window);
    return (
      conflict === undefined ||
      ['missing-day-period', 'partial-date', 'missing-era'].includes(conflict.reason)
    );
  }

  #follow(steps: readonly Step[]): boolean {
    const { scanner } = this;
    const { position, cutShort, openField, reading } = scanner;
    const { seen, fraction, calendar } = reading;
    // An explanation needs the problems of all forms.
    const opening = scanner.explains ? Opening.unknown : scanner.opening();
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      for (let j = 0; j < step.parts.length; j++) {
        if (!mayFit(step.openings[j]!, opening)) continue;
        if (this.#fits(step.parts[j]!, step)) return true;
        scanner.position = position;
        scanner.cutShort = cutShort;
        scanner.openField = openField;
        reading.seen = seen;
        reading.fraction = fraction;
        reading.calendar = calendar;
      }
    }
    return false;
  }

  #fits(part: Part, { mayEnd, next }: Step): boolean {
    const { scanner } = this;
    const { seen } = scanner.reading;
    if (!scanner.scanPart(part))
      return scanner.explains && this.#fail(isTelling(part, scanner.reading.seen & ~seen));
    if (mayEnd && (scanner.finish() || this.#fail(true))) return true;
    return next.length > 0 && this.#follow(next);
  }

  #fail(isTelling: boolean): false {
    const { scanner } = this;
    if (!scanner.explains) return false;
    const { seen } = scanner.reading;
    this.problems.push({ ...scanner.problem!, isTelling });
    this.incomplete ||= this.canGoOn();
    scanner.reading.seen = seen;
    return false;
  }
}
