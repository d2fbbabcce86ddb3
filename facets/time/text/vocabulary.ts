// The names that the everyday API has beyond those of TimePunct.
import type { CalendarSystem } from '../calendars/calendar.js';
import { calendarSet, dayPartSet, nameSetOf, numbered } from '../pattern/name-sets.js';
import type { NameSet } from '../pattern/name-sets.js';
import { Field, Kind, specifierOf } from '../pattern/specifiers.js';
import type { NameForm, NameLength } from '../time-data.js';
import type { TimePunct } from '../time-punct.js';
import type { TimeText } from '../time-text.js';
import type { NameQuery } from './runtime/names.js';

/** The first year of a Japanese era is not 1年 but 元年. */
const FIRST_YEAR: NameSet = { written: ['0', '元'], read: [[['元', 1]]] };

/** Finds the names of each field once. */
export class Vocabulary {
  readonly #sets = new Map<string, NameSet | undefined>();

  constructor(
    private readonly punct: TimePunct,
    private readonly facet: TimeText,
    private readonly language: string | undefined,
  ) {}

  /** The names of a row of the table of specifiers, unless they are just those of `TimePunct`. */
  readonly namesOf = (key: string, calendar: CalendarSystem | undefined): NameSet | undefined => {
    if (key === 'yearOfEraOrFirst') return /^ja\b/.test(this.language ?? '') ? FIRST_YEAR : undefined;
    if (specifierOf(key)?.kind !== Kind.name) return undefined;
    const id = `${key} ${calendar?.id}`;
    if (!this.#sets.has(id)) this.#sets.set(id, this.#build(key, calendar));
    return this.#sets.get(id);
  };

  #ask(
    field: NameQuery['field'],
    calendar: CalendarSystem | undefined,
    length: NameLength,
    form: NameForm = 'format',
  ): readonly string[] {
    return this.facet.names({ field, calendar: calendar?.id ?? 'gregory', length, form }, this.language);
  }

  #build(key: string, calendar: CalendarSystem | undefined): NameSet | undefined {
    const { field, length, form } = specifierOf(key)!;
    if (field === Field.month)
      return key === 'Em' ? undefined : this.#months(key, calendar?.hasOwnMonths ? calendar : undefined);
    if (field === Field.calendarEra) {
      const lists = ([length, 'abbreviated', 'wide', 'narrow'] as const).map((each) =>
        this.#ask('era', calendar, each),
      );
      return { written: lists[0]!, read: lists.map((names) => numbered(names, 0)) };
    }
    if (/dayPeriod$/i.test(key)) {
      const periods = this.#ask('dayPeriod', undefined, length);
      return dayPartSet(this.punct, periods, periods);
    }
    if (length !== 'narrow') return undefined;
    return calendarSet(
      (...which) => this.punct.weekdayNames(...which),
      this.#ask('weekday', undefined, length, form),
      specifierOf(key)!,
    );
  }

  /** `calendar` is one with months of its own. */
  #months(key: string, calendar: CalendarSystem | undefined): NameSet {
    const specifier = specifierOf(key)!;
    const askFor = (length: NameLength, form: NameForm): readonly string[] =>
      this.#ask('month', calendar, length, form);
    if (calendar && calendar.id !== this.punct.calendar().id)
      return calendarSet(askFor, askFor(specifier.length, specifier.form), specifier);
    const own = {
      ...nameSetOf(this.punct, key, calendar !== undefined),
      language: calendar ? undefined : this.language,
    };
    if (specifier.length !== 'narrow') return own;
    const written = askFor('narrow', specifier.form);
    return { ...own, written, read: [numbered(written, 1), ...own.read] };
  }
}
