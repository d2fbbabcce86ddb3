// A zone written out in POSIX's TZ, with the wider times of RFC 9636:
//
//   rule   = name offset [name [offset] ["," change "," change]]
//   name   = three or more letters | "<" three or more letters, digits, "+" or "-" ">"
//   offset = time, west of Greenwich, of at most 24 hours
//   change = ("M" month "." week "." weekday | "J" day | day) ["/" time of at most 167 hours]
//   time   = ["+" | "-"] hours [":" minutes [":" seconds]]

import { daysFromCivil, daysInMonth, isLeapYear } from '../../../facets/time/civil.js';
import { SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import { weekdayOnOrAfter, weekdayOnOrBefore } from '../calendar/weekday-search.js';
import { appendChange, daylightSetting, USUAL_SAVE } from './transitions.js';
import type { History, Setting, Transition } from './transitions.js';

const NAME = '([A-Za-z]{3,}|<[A-Za-z0-9+-]{3,}>)';
const TIME = '([+-]?\\d{1,3}(?::[0-5]?\\d){0,2})';
const CHANGE = `,(M\\d\\d?\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/${TIME})?`;
const RULE = `^${NAME}${TIME}(?:${NAME}${TIME}?(?:${CHANGE}${CHANGE})?)?$`;

const MAX_OFFSET_HOURS = 24;
const MAX_TIME_HOURS = 167;
/** As in glibc, a rule makes no change before this year. */
const FIRST_YEAR = 1970;
/** What `J` calls 1 March, in every year. */
const FIRST_OF_MARCH = 60;
const LAST_WEEK = 5;

/** What the wall clock shows at a change, in seconds since 1970. */
type Change = (year: number) => number;

/** The zone that a rule describes, or `undefined` if the text is none. */
export function readPosixRule(text: string): History | undefined {
  const match = new RegExp(RULE).exec(text);
  if (!match) return undefined;
  // POSIX leaves the default changes open. These are the United States', as in tzcode.
  const [, name, west, dstName, dstWest, startDay = 'M3.2.0', startTime, endDay = 'M11.1.0', endTime] = match;
  const offset = readOffset(west!);
  if (offset === undefined) return undefined;
  const standard: Setting = { offset, save: 0, abbrev: unquote(name!) };
  if (dstName === undefined) {
    return { lastIrregularYear: FIRST_YEAR, transitionsTo: () => [{ begin: -Infinity, setting: standard }] };
  }

  const dstOffset = dstWest === undefined ? offset + USUAL_SAVE : readOffset(dstWest);
  const [start, end] = [readChange(startDay, startTime), readChange(endDay, endTime)];
  if (dstOffset === undefined || !start || !end) return undefined;
  const daylight = daylightSetting(dstOffset, offset, unquote(dstName));
  const changesIn = (year: number): Transition[] => [
    { begin: start(year) - offset, setting: daylight },
    { begin: end(year) - dstOffset, setting: standard },
  ];
  return { lastIrregularYear: FIRST_YEAR, transitionsTo: (lastYear) => expand(changesIn, lastYear) };
}

/** A change may fall in a neighbouring year, and there cancel another: that is daylight saving all year. */
function expand(changesIn: (year: number) => Transition[], lastYear: number): Transition[] {
  const changes: Transition[] = [];
  for (let year = FIRST_YEAR - 1; year <= lastYear + 1; year++) changes.push(...changesIn(year));
  const limit = daysFromCivil(lastYear + 1, 1, 1) * SECONDS_PER_DAY;
  const transitions: Transition[] = [];
  for (const { begin, setting } of changes.sort((a, b) => a.begin - b.begin)) {
    const isFirst = begin <= 0 || transitions.length === 0;
    if (begin < limit) appendChange(transitions, { begin: isFirst ? -Infinity : begin, setting });
  }
  return transitions;
}

function readChange(dayText: string, timeText = '2'): Change | undefined {
  const [dayIn, time] = [readDay(dayText), readTime(timeText, MAX_TIME_HOURS)];
  return dayIn && time !== undefined ? (year) => dayIn(year) * SECONDS_PER_DAY + time : undefined;
}

/** The day number in each year. */
function readDay(text: string): ((year: number) => number) | undefined {
  if (text.startsWith('M')) {
    const [month = 0, week = 0, weekday = 0] = text.slice(1).split('.').map(Number);
    if (month < 1 || month > 12) return undefined;
    const dayIn = (year: number): number =>
      week === LAST_WEEK
        ? weekdayOnOrBefore(weekday, year, month, daysInMonth(year, month))
        : weekdayOnOrAfter(weekday, year, month, 7 * week - 6);
    return (year) => daysFromCivil(year, month, dayIn(year));
  }
  const day = Number(text.replace('J', ''));
  if (day > 365) return undefined;
  // A bare day counts from 0. After J it counts from 1, and never counts 29 February.
  if (!text.startsWith('J')) return (year) => daysFromCivil(year, 1, day + 1);
  if (day === 0) return undefined;
  return (year) => daysFromCivil(year, 1, day >= FIRST_OF_MARCH && isLeapYear(year) ? day + 1 : day);
}

/** Seconds east of Greenwich. */
function readOffset(text: string): number | undefined {
  const west = readTime(text, MAX_OFFSET_HOURS);
  return west === undefined ? undefined : 0 - west;
}

function readTime(text: string, maxHours: number): number | undefined {
  const [hours = 0, minutes = 0, seconds = 0] = text.replace(/^[+-]/, '').split(':').map(Number);
  if (hours > maxHours) return undefined;
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith('-') ? -size : size;
}

function unquote(name: string): string {
  return name.startsWith('<') ? name.slice(1, -1) : name;
}
