import { daysFromCivil } from '../../../facets/time/civil.js';
import { localTime, sysTime } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import type { Duration } from '../durations/duration.js';
import type { Days } from '../counts/unit-types.js';
import { days } from '../durations/units.js';
import { CalendarDate } from './calendar-date.js';
import { countOf } from './calendar-value.js';
import type { WholeDays } from './calendar-value.js';
import type { Day } from './day.js';
import type { Month } from './month.js';
import { YearMonthDay } from './year-month-day.js';
import type { Year } from './year.js';

/** A date, its three parts, or the days since 1970-01-01. */
export type DayArguments =
  [date: CalendarDate | WholeDays] | [year: Year | number, month: Month | number, day: Day | number];

/**
 * `sys_days`: midnight UTC at the start of a date. As in C++, a day beyond the end of its month runs
 * on into the next; the year and the month must be ok.
 *
 * @example
 * sysDays(2016, 5, 29).plus(hours(7)).plus(minutes(30));
 */
export function sysDays(...date: DayArguments): SysTime<Days> {
  return sysTime(sinceEpoch(date));
}

/** `local_days`: midnight on the wall clock at the start of a date. See {@link sysDays}. */
export function localDays(...date: DayArguments): LocalTime<Days> {
  return localTime(sinceEpoch(date));
}

function sinceEpoch(parts: DayArguments): Duration<Days> {
  const date = parts.length === 1 ? parts[0] : new YearMonthDay(...parts);
  if (!(date instanceof CalendarDate)) return days(countOf('days', date));
  const { year, month, day } = date.civil();
  return days(daysFromCivil(year, month, day));
}
