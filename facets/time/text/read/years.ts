// Where two calendars are in use, people type the years of either, and a mix-up is off by decades or centuries.
import { CALENDAR_IDS } from '../../calendars/ids.js';
import { calendarsInUse, yearCountOf } from '../../calendars/in-use.js';
import type { YearCount } from '../../calendars/in-use.js';
import { daysInMonth, floorMod, POSIX_WINDOW } from '../../civil.js';
import { yearFromEra } from '../../eras.js';
import type { Moment } from '../../moment.js';
import type { ScannedFields } from '../../pattern/scanned-fields.js';
import type { Conflict } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import { fieldOf } from '../../pattern/tokens.js';
import type { Plan } from '../layout/plan.js';

/** The Gregorian years of our time. */
const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
/** Stands for today. It is no clock's reading, so that a text means the same whenever it is read. */
const PRESENT_YEAR = 2026;
/** By how many years a Gregorian reading must be nearer to the present to cast doubt on the locale's own calendar. */
const MUCH_NEARER = 10;
/** A Gregorian reading further from the present than this is itself unlikely. */
const RECENT_YEARS = 25;

/** A conflict that may come of a text with several readings. */
export interface Doubt extends Conflict {
  /** In ISO 8601. */
  readonly readings?: readonly string[];
}

function isOfOurTime(year: number): boolean {
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

function isYearOf({ offset, years }: YearCount, written: number): boolean {
  return years ? written >= years[0] && written <= years[1] : isOfOurTime(written + offset);
}

/** Whether one year is nearer to the present than another. */
export function isMoreRecent(year: number, other: number): boolean {
  return Math.abs(year - PRESENT_YEAR) < Math.abs(other - PRESENT_YEAR);
}

/** The Gregorian year that two digits most likely stand for in a calendar. */
function likelyYear({ offset }: YearCount, twoDigits: number): number {
  // Where years have three digits, two digits are a whole year.
  if (PRESENT_YEAR - offset < 1000) return twoDigits + offset;
  const first = PRESENT_YEAR - 50;
  return first + floorMod(twoDigits + offset - first, 100);
}

/** The calendars whose years people of a locale shorten to two digits. */
export function usualCounts(localeName: string): YearCount[] {
  const { region = '', ids } = calendarsInUse(localeName);
  return ids.flatMap((id) => yearCountOf(id) ?? []).filter(({ usualIn }) => usualIn?.includes(region));
}

/** The calendar in which the two digits that were read as a Gregorian `year` are a more recent year. */
export function rivalOfShortYear(counts: readonly YearCount[], year: number): YearCount | undefined {
  return counts.find((count) => isMoreRecent(likelyYear(count, year % 100), year));
}

/** The format's own calendar or a POSIX locale's only era, and unless a calendar was chosen, those of the region. */
function countsOf({ layouts }: Plan, isChosen: boolean): YearCount[] {
  const { punct, calendar, context } = layouts;
  const ids = [calendar, ...(isChosen ? [] : calendarsInUse(context.name).ids)];
  const counts = ids.flatMap((id) => yearCountOf(id) ?? []);
  if (isChosen || punct.eras().length !== 1) return counts;
  const [era] = punct.eras();
  return [...counts, { id: era!.name, offset: yearFromEra(era!, 0), sharesMonths: true }];
}

function otherCalendar(field: Field, written: number | string, expected: string): Conflict {
  const remedy = `(-u-ca-gregory, or the calendar option, reads ${written} as Gregorian)`;
  return { field, reason: 'other-calendar', option: 'calendar', expected: `${expected} ${remedy}` };
}

function isoDate(...fields: readonly number[]): string {
  return fields.map((field) => String(field).padStart(2, '0')).join('-');
}

/** How a plan's years are read. */
export class YearRules {
  /** The first of the hundred years that two digits stand for. */
  readonly window: number;
  /** The calendars that a whole year may be of, and those that two digits may be of. */
  readonly #counts: readonly YearCount[];
  readonly #shortCounts: readonly YearCount[];
  /** Whether the options leave open which calendar two digits are of. */
  readonly #doubtsShortYears: boolean;

  constructor(private readonly plan: Plan) {
    const { options, layouts, source, tokens } = plan;
    const isChosen = (options.calendar ?? layouts.punct.cldr().chosenCalendar) !== undefined;
    // A format that was asked for two digits must read what it writes.
    const asksForTwoDigits =
      source === 'pattern' ||
      (source !== 'value' && plan.widened(tokens).some((token) => fieldOf(token) === Field.yearOfCentury));
    this.window = options.twoDigitYearStart ?? POSIX_WINDOW;
    this.#counts = countsOf(plan, isChosen);
    this.#doubtsShortYears = !isChosen && !asksForTwoDigits;
    this.#shortCounts = this.#doubtsShortYears ? usualCounts(layouts.context.name) : [];
  }

  /** Whether a Gregorian year might be doubted, however it was written. */
  mayDoubt(year: number): boolean {
    for (const count of this.#counts) if (isYearOf(count, year)) return true;
    return this.#shortCounts.length > 0 && rivalOfShortYear(this.#shortCounts, year) !== undefined;
  }

  /** Objects to a year that is likelier one of another calendar. `moment` is what the fields came to. */
  findDoubt(scanned: ScannedFields, moment: Moment, namesMonth: boolean): Doubt | undefined {
    const { year } = moment;
    if (this.#counts.length === 0 || scanned.has(Field.calendarEra)) return undefined;
    const isPossible = (count: YearCount): boolean => count.sharesMonths === true || !namesMonth;
    const field = scanned.has(Field.year) ? Field.year : Field.eraYear;
    if (!scanned.has(field)) {
      if (!scanned.has(Field.yearOfCentury)) return undefined;
      if (scanned.calendar) return this.#findGregorianRival(scanned, moment, namesMonth);
      const rival = rivalOfShortYear(this.#shortCounts.filter(isPossible), year);
      return rival && otherCalendar(Field.yearOfCentury, year % 100, this.#inPlaceOf(rival, 'a whole'));
    }
    const written = scanned.get(field);
    if (written === year) {
      const rival = this.#counts.find((count) => isPossible(count) && isYearOf(count, year));
      return rival && otherCalendar(field, written, this.#inPlaceOf(rival, 'a'));
    }
    // It was read in the locale's own calendar. A pattern that asks for that is believed.
    if (this.plan.source === 'pattern' || isOfOurTime(year) || !isOfOurTime(written)) return undefined;
    return otherCalendar(field, written, `a year of the ${scanned.calendar?.id ?? "locale's"} calendar`);
  }

  /** Objects to two digits that were read in the locale's own calendar, but are much likelier Gregorian. */
  #findGregorianRival(scanned: ScannedFields, moment: Moment, namesMonth: boolean): Doubt | undefined {
    const { id, hasOwnMonths } = scanned.calendar!;
    if (!this.#doubtsShortYears || (hasOwnMonths && namesMonth)) return undefined;
    const written = scanned.get(Field.yearOfCentury);
    const year = this.window + floorMod(written - this.window, 100);
    const [month, day] = hasOwnMonths
      ? [scanned.get(Field.month), scanned.get(Field.day)]
      : [moment.month, moment.day];
    const reach = Math.min(RECENT_YEARS, Math.abs(moment.year - PRESENT_YEAR) - MUCH_NEARER);
    if (Math.abs(year - PRESENT_YEAR) > reach || day > daysInMonth(year, month)) return undefined;
    const readings = [isoDate(moment.year, moment.month, moment.day), isoDate(year, month, day)];
    const expected = `a whole year or a chosen calendar, since this is ${readings[0]} in the ${id} one but may be ${readings[1]}`;
    return { ...otherCalendar(Field.yearOfCentury, written, expected), readings };
  }

  /** What would have been read, for a message. */
  #inPlaceOf({ id }: YearCount, article: string): string {
    const { calendar, punct } = this.plan.layouts;
    const gregorian = `${article} Gregorian year`;
    if (id === calendar || id === punct.eras()[0]?.name)
      return `${gregorian}, or a date in the form of its own calendar`;
    return CALENDAR_IDS.some((each) => each === id)
      ? `${gregorian}, or "${id}" as the calendar`
      : `${gregorian}, not one of the ${id} calendar`;
  }
}
