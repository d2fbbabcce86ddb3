// The fields of zic's input language; see zic(8).

import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { daysFromCivil, daysInMonth } from '../../../facets/time/civil.js';
import { SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import { weekdayOnOrAfter, weekdayOnOrBefore } from '../calendar/weekday-search.js';

/** The bound on a standard offset, and on what daylight saving adds to it, in seconds. */
export const MAX_OFFSET = 93_600;

// prettier-ignore
const MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june',
  'july', 'august', 'september', 'october', 'november', 'december',
];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** A moment that recurs each year, such as `Mar lastSun 1:00u`. */
export interface TimeOfYear {
  /** What the clock then shows, in seconds since 1970. */
  inYear(year: number): number;
  /** Which clock that is. */
  readonly clock: 'wall' | 'standard' | 'universal';
}

/** What is added to standard time, in seconds, and whether that counts as daylight saving. */
export interface Saving {
  readonly save: number;
  readonly isDst: boolean;
}

/** The error for malformed data. */
export function badData(problem: string, text: string): LocaleError {
  return new LocaleError('bad-data', `${problem} in time zone data: ${excerpt(text)}`);
}

/** The position among `words` of the only one that starts with `text`, or -1. */
export function findWord(text: string, words: readonly string[]): number {
  const prefix = text.toLowerCase();
  const index = words.findIndex((word) => word.startsWith(prefix));
  return index === words.findLastIndex((word) => word.startsWith(prefix)) ? index : -1;
}

/** year = 1 to 4 digits */
export function readYear(text: string): number {
  if (!/^\d{1,4}$/.test(text)) throw badData('Bad year', text);
  return Number(text);
}

/** offset = time, of at most 26 hours */
export function readOffset(text: string): number {
  const offset = readTime(text);
  if (Math.abs(offset) > MAX_OFFSET) throw badData('Too large an offset', text);
  return offset;
}

/** saving = offset ["s" | "d"], in whole minutes */
export function readSaving(text: string): Saving {
  const save = readOffset(text.replace(/[sd]$/, ''));
  if (save % 60 !== 0) throw badData('Daylight saving that is not whole minutes', text);
  return { save, isDst: text.endsWith('d') || (save !== 0 && !text.endsWith('s')) };
}

/** moment = month day time ["w" | "s" | "u" | "g" | "z"] */
export function readTimeOfYear(monthText = 'Jan', dayText = '1', timeText = '0'): TimeOfYear {
  const month = findWord(monthText, MONTHS) + 1;
  if (month === 0) throw badData('Bad month', monthText);
  const dayIn = readDay(dayText, month);
  const time = readTime(timeText.replace(/[wsugz]$/i, ''));
  return {
    inYear: (year) => daysFromCivil(year, month, dayIn(year)) * SECONDS_PER_DAY + time,
    clock: /s$/i.test(timeText) ? 'standard' : /[ugz]$/i.test(timeText) ? 'universal' : 'wall',
  };
}

// day = number | "last" weekday | weekday ">=" number | weekday "<=" number
function readDay(text: string, month: number): (year: number) => number {
  const [match, lastName, name = lastName, relation, digits = '1'] =
    /^(?:last([a-z]+)|(?:([a-z]+)([<>])=)?(\d\d?))$/i.exec(text) ?? [];
  const weekday = name === undefined ? 0 : findWord(name, WEEKDAYS);
  const day = Number(digits);
  if (!match || weekday < 0 || day < 1 || day > daysInMonth(2000, month)) throw badData('Bad day', text);

  if (lastName) return (year) => weekdayOnOrBefore(weekday, year, month, daysInMonth(year, month));
  if (relation === '>') return (year) => weekdayOnOrAfter(weekday, year, month, day);
  if (relation === '<')
    return (year) => weekdayOnOrBefore(weekday, year, month, Math.min(day, daysInMonth(year, month)));
  return (year) => {
    if (day > daysInMonth(year, month)) throw badData('29 February of a common year', String(year));
    return day;
  };
}

// time = "-" | ["-"] hours [":" minutes [":" seconds]]
function readTime(text: string): number {
  if (text === '-') return 0;
  const [match, sign, hours, minutes = 0, seconds = 0] =
    /^(-?)(\d{1,3})(?::([0-5]?\d)(?::([0-5]?\d))?)?$/.exec(text) ?? [];
  if (!match) throw badData('Bad time', text);
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign ? 0 - size : size;
}
