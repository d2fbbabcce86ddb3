// Which calendars the people of a locale use beside the Gregorian, and what their years look like.
import { CALENDAR_REGIONS } from '../generated/calendar-regions.js';

/** How a calendar numbers the years. Many of these calendars can be neither written nor read. */
export interface YearCount {
  /** The calendar's BCP 47 name, if it has one. */
  readonly id: string;
  /** What to add to one of its years for the Gregorian year, give or take one. */
  readonly offset: number;
  /** Whether it has the Gregorian months, so that a month's name does not tell the two apart. */
  readonly sharesMonths?: boolean;
  /** Only these years are doubted, for a calendar whose other years are also usual Gregorian ones. */
  readonly years?: readonly [first: number, last: number];
  /** The regions where it is so usual that people shorten its years to two digits. */
  readonly usualIn?: readonly string[];
}

/** A Hijri year is shorter than a Gregorian one, so the offset is that of 2031. */
const HIJRI_OFFSET = 579;

const YEAR_COUNTS: readonly YearCount[] = [
  { id: 'bangla', offset: 593 },
  { id: 'bikram-sambat', offset: -57, years: [2050, 2256], usualIn: ['NP'] },
  { id: 'buddhist', offset: -543, sharesMonths: true, usualIn: ['KH', 'LA', 'TH'] },
  { id: 'burmese', offset: 638 },
  { id: 'coptic', offset: 284, years: [1700, 1775] },
  { id: 'dangi', offset: -2333, sharesMonths: true },
  { id: 'hebrew', offset: -3760 },
  { id: 'islamic', offset: HIJRI_OFFSET },
  { id: 'islamic-umalqura', offset: HIJRI_OFFSET, usualIn: ['SA'] },
  { id: 'persian', offset: 621, usualIn: ['AF', 'IR'] },
  { id: 'roc', offset: 1911, sharesMonths: true, usualIn: ['TW'] },
];

/** The start of a BCP 47 tag or of a POSIX name. */
const NAME = /^([a-z]{2,3})(?![a-z])(-[A-Z][a-z]{3})?(?:[-_]([A-Z]{2}|\d{3})(?![A-Za-z]))?/;

/** The calendars of one locale. */
export interface CalendarsInUse {
  /** The region that its name gives, or else its language's own, if that has such a calendar. */
  readonly region: string | undefined;
  /** Those of that region and those of the language's own, so that Nepali in India has Nepal's too. */
  readonly ids: readonly string[];
}

/** The calendars beside the Gregorian, by a locale's name. */
export function calendarsInUse(localeName: string): CalendarsInUse {
  const [, language = '?', script = '', region] = NAME.exec(localeName) ?? [];
  const homeOf = (name: string): (typeof CALENDAR_REGIONS)[number] | undefined =>
    CALENDAR_REGIONS.find(([, , languages]) => languages.split(' ').includes(name));
  const home = homeOf(language + script) ?? homeOf(language);
  const rows = [CALENDAR_REGIONS.find(([code]) => code === region), home];
  return { region: region ?? home?.[0], ids: [...new Set(rows.flatMap((row) => row?.[1].split(' ') ?? []))] };
}

/** How a calendar numbers the years, unless it is the Gregorian or counts by reigns. */
export function yearCountOf(id: string): YearCount | undefined {
  return YEAR_COUNTS.find((count) => count.id === id);
}
