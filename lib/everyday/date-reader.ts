import type { FacetSource } from '../../facets/facet.js';
import { isBlank } from '../../facets/support/fold.js';
import { Has } from '../../facets/time/moment.js';
import type { Moment } from '../../facets/time/moment.js';
import type { Reading } from '../../facets/time/reading.js';
import { resolve } from '../../facets/time/resolve.js';
import type { Conflict } from '../../facets/time/resolve.js';
import { Field } from '../../facets/time/specifiers.js';
import { fieldsOfMoment } from './date-fields.js';
import type { DateFields } from './date-fields.js';
import type { Form, Part } from './date-forms.js';
import { DateScanner } from './date-scan.js';
import type { Problem } from './date-scan.js';
import { found, ParseError, refusal, requireReadable } from './parse-error.js';

/** How a {@link DateReader} treats years. */
export interface YearRules {
  /** The first of the hundred years that two digits stand for. */
  readonly window: number;
  /** Whether a Buddhist or Persian year that looks like a Gregorian one is refused. */
  readonly wary: boolean;
}

/** Fields that no {@link DateFields} can hold, and the parts of a moment that take them in. */
// prettier-ignore
const ABSORBED: readonly (readonly [Field, Has])[] = [
  [Field.century, Has.year], [Field.era, Has.year], [Field.eraYear, Has.year], [Field.dayPart, Has.hour],
  [Field.dayOfYear, Has.date], [Field.isoYear, Has.date], [Field.isoYearOfCentury, Has.date],
  [Field.isoWeek, Has.date], [Field.sundayWeek, Has.date], [Field.mondayWeek, Has.date],
];
const WHOLE = Has.date | Has.hour;

/** Reads a text by the first of several forms that fits. */
export class DateReader {
  readonly #scanner: DateScanner;

  constructor(
    locale: FacetSource,
    private readonly forms: readonly Form[],
    private readonly years: YearRules,
    /** Gives a text of the right form, for messages. */
    private readonly example: () => string,
  ) {
    this.#scanner = new DateScanner(locale);
  }

  /** Reads the whole text, or throws a `ParseError`. */
  read(text: string): DateFields {
    requireReadable(text);
    const scanner = this.#scanner;
    let best: Problem | undefined;
    let incomplete = false;
    let failedStart: Part | undefined;
    for (let i = 0; i < this.forms.length; i++) {
      const form = this.forms[i]!;
      if (form[0] === failedStart) continue;
      scanner.restart(text);
      const partsRead = this.#scan(form);
      if (partsRead === 0) failedStart = form[0];
      if (partsRead === form.length && scanner.finish()) {
        const { reading } = scanner;
        const { moment, conflict: contradiction } = resolve(reading, this.years.window);
        const conflict = contradiction ?? this.#findDoubt(reading, moment);
        if (!conflict) return fieldsOfMoment(moment);
        const index = reading.has(conflict.field) ? reading.positionOf(conflict.field) : 0;
        // The text has this form, so another that happens to fit would be a guess.
        throw refusal(
          'out-of-range',
          `Expected ${conflict.expected}`,
          text,
          index,
          incomplete || scanner.cutShort,
        );
      }
      const problem = scanner.problem!;
      incomplete ||= scanner.cutShort;
      if (!best || problem.reach > best.reach) best = problem;
    }
    throw this.#error(best!, text, incomplete);
  }

  /** How many parts of a form are there. */
  #scan(form: Form): number {
    let count = 0;
    for (; count < form.length; count++) {
      this.#scanner.manner = form[count]!.manner;
      if (!this.#scanner.scan(form[count]!.nodes)) break;
    }
    return count;
  }

  #findDoubt(reading: Reading, { has }: Moment): Conflict | undefined {
    if (reading.calendar !== 'gregory' && this.years.wary && reading.has(Field.year)) {
      const year = reading.get(Field.year);
      const expected = `a year of the ${reading.calendar} calendar (-u-ca-gregory reads ${year} as Gregorian)`;
      if (year >= 1900 && year < 2200) return { field: Field.year, expected };
    }
    if ((has & WHOLE) === WHOLE) return undefined;
    const loose = ABSORBED.find(([field, parts]) => reading.has(field) && (has & parts) !== parts);
    return (
      loose && { field: loose[0], expected: 'a pattern whose fields together fix a year, a date or an hour' }
    );
  }

  #error({ code, expected, index }: Problem, text: string, incomplete: boolean): ParseError {
    const hint = `a text like ${this.example()}`;
    if (text.split('').every((unit) => isBlank(unit.charCodeAt(0)))) {
      return new ParseError('empty', `Expected ${hint}, found nothing`, 0, true);
    }
    const wanted = /\S/.test(text.slice(0, index)) || code !== 'unexpected-character' ? expected : hint;
    const problem = code === 'unexpected-character' ? `${wanted}, ${found(text, index)}` : wanted;
    return refusal(code, `Expected ${problem}`, text, index, incomplete);
  }
}
