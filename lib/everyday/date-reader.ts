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
import type { Problem } from './date-words.js';
import { findYearDoubt } from './date-years.js';
import type { YearRules } from './date-years.js';
import { found, ParseError, refusal, requireReadable } from './parse-error.js';

/** Fields that no {@link DateFields} can hold, and the parts of a moment that take them in. */
// prettier-ignore
const ABSORBED: readonly (readonly [Field, Has])[] = [
  [Field.century, Has.year], [Field.era, Has.year], [Field.eraYear, Has.year], [Field.dayPart, Has.hour],
  [Field.dayOfYear, Has.date], [Field.isoYear, Has.date], [Field.isoYearOfCentury, Has.date],
  [Field.isoWeek, Has.date], [Field.sundayWeek, Has.date], [Field.mondayWeek, Has.date],
];
const PLAIN =
  (1 << Field.year) |
  (1 << Field.month) |
  (1 << Field.day) |
  (1 << Field.hour) |
  (1 << Field.minute) |
  (1 << Field.second);
const MAX_CHOICES = 3;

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
    let problems: Problem[] | undefined;
    let incomplete = false;
    let failedStart: Part | undefined;
    for (let i = 0; i < this.forms.length; i++) {
      const form = this.forms[i]!;
      if (form[0] === failedStart) continue;
      scanner.restart(text);
      const partsRead = this.#scan(form);
      if (partsRead === 0) failedStart = form[0];
      // The text has this form, so to go on to another that happens to fit would be a guess.
      if (partsRead === form.length && scanner.finish()) return this.#fields(text, incomplete);
      incomplete ||= this.#canGoOn();
      (problems ??= []).push(scanner.problem!);
    }
    throw this.#error(problems!, text, incomplete);
  }

  #fields(text: string, incomplete: boolean): DateFields {
    const { reading } = this.#scanner;
    const { moment, conflict: contradiction } = resolve(reading, this.years.window);
    const conflict = contradiction ?? this.#findDoubt(reading, moment);
    if (!conflict) return fieldsOfMoment(moment);
    const index = reading.has(conflict.field) ? reading.positionOf(conflict.field) : 0;
    throw refusal(
      'out-of-range',
      `Expected ${conflict.expected}`,
      text,
      index,
      incomplete || this.#canGoOn(),
    );
  }

  /** Whether the text ended early, and its finished fields allow a date. It spoils the reading. */
  #canGoOn(): boolean {
    const { cutShort, openField, reading } = this.#scanner;
    if (!cutShort) return false;
    reading.seen &= ~(1 << openField);
    if (reading.calendar === 'persian') return true;
    const { conflict } = resolve(reading, this.years.window);
    return conflict === undefined || conflict.field === Field.hour12;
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

  #findDoubt(reading: Reading, moment: Moment): Conflict | undefined {
    const { has } = moment;
    const doubt = has & Has.year ? findYearDoubt(reading, moment.year, this.years) : undefined;
    if (doubt) return doubt;
    if ((reading.seen & ~PLAIN) === 0) return undefined;
    const loose = ABSORBED.find(([field, parts]) => reading.has(field) && (has & parts) !== parts);
    return (
      loose && { field: loose[0], expected: 'a pattern whose fields together fix a year, a date or an hour' }
    );
  }

  /** Lists what the forms that got furthest expected. */
  #error(problems: readonly Problem[], text: string, incomplete: boolean): ParseError {
    const hint = `a text like ${this.example()}`;
    if (text.split('').every((unit) => isBlank(unit.charCodeAt(0)))) {
      return new ParseError('empty', `Expected ${hint}, found nothing`, 0, true);
    }
    const { code, index, reach } = problems.reduce((best, each) => (each.reach > best.reach ? each : best));
    const alike = problems.filter(
      (each) => each.code === code && each.index === index && each.reach === reach,
    );
    const choices = [...new Set(alike.map(({ expected }) => expected))].slice(0, MAX_CHOICES).join(' or ');
    if (code !== 'unexpected-character') return refusal(code, `Expected ${choices}`, text, index, incomplete);
    const wanted = /\S/.test(text.slice(0, index)) ? choices : hint;
    return refusal(code, `Expected ${wanted}, ${found(text, index)}`, text, index, incomplete);
  }
}
