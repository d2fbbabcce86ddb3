// No rule gives the lengths of these months, so the start of each is asked of the runtime's table.
import { LocaleError } from '../../errors.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { civilFromDays, daysFromCivil, floorMod } from '../civil.js';
import { requireDateFormat } from '../intl-format.js';
import { SECONDS_PER_DAY } from '../moment.js';
import type { CalendarSystem } from './calendar.js';

const ID = 'islamic-umalqura';
/** The day number of 1 Muharram of the year 1. */
const EPOCH = -492_148;
/** 10,631 days in 360 months. A real month starts within three days of the mean one. */
const MEAN_MONTH = 29.530555555555555;
/** The years from 1 to 9999 with a margin, all of which a `Date` can hold. */
const MAX_MONTHS = 130_000;

const starts = /* @__PURE__ */ new BoundedCache<number, number>(4096);
let dayFormat: Intl.DateTimeFormat | undefined;

function askForStart(months: number): number {
  requireDateFormat(`the calendar "${ID}"`);
  dayFormat ??= new Intl.DateTimeFormat('en', { calendar: ID, day: 'numeric', timeZone: 'UTC' });
  if (dayFormat.resolvedOptions().calendar !== ID) {
    throw new LocaleError('unsupported', `This runtime's Intl lacks the calendar "${ID}"`);
  }
  if (Math.abs(months) > MAX_MONTHS) return EPOCH + Math.round(months * MEAN_MONTH);
  const middle = EPOCH + Math.round((months + 0.5) * MEAN_MONTH);
  return middle - parseInt(dayFormat.format(middle * SECONDS_PER_DAY * 1000), 10) + 1;
}

/** The day number on which a month starts, by the count of months before it. */
function startOf(months: number): number {
  return starts.get(months, askForStart);
}

/** The lunar Hijri calendar of Saudi Arabia. */
export const ISLAMIC_UMALQURA: CalendarSystem = {
  id: ID,
  hasOwnMonths: true,
  hasShortYears: false,
  eraSamples: [2000],
  usualEra: 0,
  fromCivil({ year, month, day }) {
    const days = daysFromCivil(year, month, day);
    const nearest = Math.round((days - EPOCH) / MEAN_MONTH);
    const months = days < startOf(nearest) ? nearest - 1 : nearest;
    return {
      era: 0,
      year: Math.floor(months / 12) + 1,
      month: floorMod(months, 12) + 1,
      day: days - startOf(months) + 1,
    };
  },
  toCivil({ year, month, day }) {
    const months = (year - 1) * 12 + month - 1;
    const days = startOf(months) + day - 1;
    return days < startOf(months + 1) ? civilFromDays(days) : undefined;
  },
};
