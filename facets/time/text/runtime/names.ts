// Names that are too many to ship come from the runtime's Intl, which writes sample dates with them.
import { LocaleError } from '../../../errors.js';
import { BoundedCache } from '../../../support/bounded-cache.js';
import { missingInRuntime } from '../../../support/runtime-language.js';
import { requireDateLanguage } from './language.js';
import { calendarOf } from '../../calendars/calendar-of.js';
import type { CalendarId } from '../../calendars/ids.js';
import { daysFromCivil } from '../../civil.js';
import type { CivilDate } from '../../civil.js';
import { SECONDS_PER_DAY } from '../../moment.js';
import { NOON } from '../../pattern/specifiers.js';
import type { NameForm, NameLength } from '../../time-data.js';
import { writesWeekYear } from './week-year.js';

/** Which names `TimeText.names` is asked for. */
export interface NameQuery {
  /**
   * Eras come from the oldest (Meiji in the Japanese calendar), months from the first, and weekdays from
   * Sunday. Parts of the day are one for each of the 24 hours, and then one for noon itself.
   */
  readonly field: 'era' | 'month' | 'weekday' | 'dayPeriod';
  /** Whose eras or months. */
  readonly calendar: CalendarId;
  /** How long they are. */
  readonly length: NameLength;
  /** Whether they stand in a date or alone. */
  readonly form: NameForm;
}

/** The forms of `timeZoneName` that are words. */
export type ZoneNameStyle = 'short' | 'long' | 'shortGeneric' | 'longGeneric';

/** Each length as `Intl`'s options call it. */
export const INTL_LENGTHS = { wide: 'long', abbreviated: 'short', narrow: 'narrow' } as const;

const HOUR = 3_600_000;
const A_SUNDAY = { year: 2023, month: 1, day: 1 };
const MAX_KEPT = 256;

const lists = /* @__PURE__ */ new BoundedCache<string, readonly string[]>(MAX_KEPT);
const zoneFormats = /* @__PURE__ */ new BoundedCache<string, Intl.DateTimeFormat>(MAX_KEPT);

function timestampOf({ year, month, day }: CivilDate): number {
  return daysFromCivil(year, month, day) * SECONDS_PER_DAY * 1000;
}

/** The third of a month of a recent year. Its day has one digit, and in the Japanese calendar so has its year. */
export function sampleIn(id: CalendarId, month: number): number {
  const calendar = calendarOf(id);
  return timestampOf(calendar.toCivil({ ...calendar.fromCivil(A_SUNDAY), month, day: 3 })!);
}

/** A format of the runtime's, in UTC and ASCII digits. */
export function probeFormat(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const format = new Intl.DateTimeFormat(language, { ...options, numberingSystem: 'latn', timeZone: 'UTC' });
  if (format.resolvedOptions().calendar === options.calendar) return format;
  throw new LocaleError('unsupported', `This runtime's Intl lacks the calendar "${options.calendar}"`);
}

function partOf(format: Intl.DateTimeFormat, instant: number | Date, type: string): string {
  return format.formatToParts(instant).find((part) => part.type === type)?.value ?? '';
}

function samplesOf({ field, calendar }: NameQuery): number[] {
  const run = (length: number, sample: (i: number) => number): number[] =>
    Array.from({ length }, (_, i) => sample(i));
  if (field === 'era')
    return calendarOf(calendar).eraSamples.map((year) => timestampOf({ year, month: 6, day: 1 }));
  if (field === 'month') return run(12, (i) => sampleIn(calendar, i + 1));
  if (field === 'weekday') return run(7, (i) => timestampOf(A_SUNDAY) + i * 24 * HOUR);
  return run(NOON + 1, (hour) => (hour === NOON ? 12 : hour + 0.5) * HOUR);
}

/** The components beside which a name has the form that is asked for, the likeliest first. */
function companionsOf({ field, form }: NameQuery): Intl.DateTimeFormatOptions[] {
  if (field === 'era') return [{ year: 'numeric' }];
  if (field === 'dayPeriod') return [{ hour: 'numeric', minute: 'numeric', hourCycle: 'h12' }];
  if (form === 'standalone') return [{}];
  return field === 'weekday'
    ? [{ year: 'numeric', month: 'short', day: 'numeric' }]
    : [{ day: 'numeric' }, { year: 'numeric', day: 'numeric' }, {}];
}

/** The runtime's names. Throws a `LocaleError` if it lacks the language. */
export function runtimeNames(query: NameQuery, language: string | undefined): readonly string[] {
  const { field, calendar, length, form } = query;
  return lists.get(`${field} ${calendar} ${length} ${form} ${language}`, () => {
    const tag = requireDateLanguage(language, `${length} names for "${field}"`, 'TimeText.doNames');
    let names: string[] = [];
    for (const companions of companionsOf(query)) {
      const format = probeFormat(tag, { ...companions, calendar, [field]: INTL_LENGTHS[length] });
      if (writesWeekYear(format, { ...companions, calendar })) continue;
      names = samplesOf(query).map((sample) => partOf(format, sample, field));
      // Some patterns have a number whatever is asked for.
      if (!/^\d*$/.test(names[0]!)) break;
    }
    return names;
  });
}

/** The runtime's name of a zone. Where it has none, that is an offset. */
export function runtimeZoneName(
  timeZone: string,
  instant: Date,
  timeZoneName: ZoneNameStyle,
  language: string | undefined,
): string {
  const format = zoneFormats.get(`${timeZone} ${timeZoneName} ${language}`, () => {
    const tag = requireDateLanguage(language, 'names of zones', 'TimeText.doZoneName');
    return new Intl.DateTimeFormat(tag, { timeZone, timeZoneName, hour: 'numeric', calendar: 'gregory' });
  });
  return partOf(format, instant, 'timeZoneName');
}

/** The runtime's word for a field. */
export function runtimeFieldName(field: string, language: string | undefined): string {
  const tag = requireDateLanguage(language, `word for "${field}"`, 'TimeText.doFieldName');
  if (!Intl.DisplayNames) throw missingInRuntime('DisplayNames', language, 'TimeText.doFieldName');
  return new Intl.DisplayNames(tag, { type: 'dateTimeField' }).of(field)!;
}
