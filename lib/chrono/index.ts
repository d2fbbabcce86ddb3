/**
 * C++20's `<chrono>`: durations, clocks, the calendar and time zones.
 *
 * @module imbue-js/chrono
 */

export type { Ordering } from './checks.js';
export type { ChronoValue } from './value.js';

export { abs, ceil, durationCast, floor, round, timePointCast } from './clocks/casts.js';
export type { CountType } from './durations/count-type.js';
export { CustomDuration } from './durations/custom-duration.js';
export type { CustomDurationType } from './durations/custom-unit.js';
export { Duration } from './durations/duration.js';
export { ratio } from './counts/ratio.js';
export type { Ratio } from './counts/ratio.js';
export type {
  Common,
  Count,
  Days,
  Hours,
  Microseconds,
  Milliseconds,
  Minutes,
  Months,
  Nanoseconds,
  Rep,
  Seconds,
  Unit,
  Weeks,
  Years,
} from './counts/unit-types.js';
export {
  days,
  duration,
  hours,
  microseconds,
  milliseconds,
  minutes,
  months,
  nanoseconds,
  seconds,
  weeks,
  years,
} from './durations/units.js';
export type { DurationType } from './durations/units.js';

export { gpsClock, gpsTime, taiClock, taiTime } from './clocks/atomic.js';
export type { GpsClock, TaiClock } from './clocks/atomic.js';
export { clockCast, defineClockTimeConversion } from './clocks/clock-cast.js';
export type { Clock, TickingClock } from './clocks/clock.js';
export { highResolutionClock, steadyClock } from './clocks/steady.js';
export type { SteadyClock } from './clocks/steady.js';
export { fileClock, fileTime, localClock, localTime, systemClock, sysTime } from './clocks/system.js';
export type { FileClock, LocalClock, LocalTime, SystemClock, SysTime } from './clocks/system.js';
export { TimePoint } from './clocks/time-point.js';
export { getLeapSecondInfo, utcClock, utcTime } from './clocks/utc.js';
export type { LeapSecondInfo, UtcClock, UtcTime } from './clocks/utc.js';

export { Day, day, last } from './calendar/day.js';
export { HhMmSs, isAm, isPm, make12, make24 } from './calendar/hh-mm-ss.js';
export { MonthDay, MonthDayLast, MonthWeekday, MonthWeekdayLast } from './calendar/month-day.js';
export { Month, month } from './calendar/month.js';
export { January, February, March, April, May, June } from './calendar/month.js';
export { July, August, September, October, November, December } from './calendar/month.js';
export { localDays, sysDays } from './calendar/sys-days.js';
export { Weekday, weekday, WeekdayIndexed, WeekdayLast } from './calendar/weekday.js';
export { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday } from './calendar/weekday.js';
export { YearMonthDay, YearMonthDayLast } from './calendar/year-month-day.js';
export { YearMonthWeekday, YearMonthWeekdayLast } from './calendar/year-month-weekday.js';
export { YearMonth } from './calendar/year-month.js';
export { Year, year } from './calendar/year.js';

export { currentZone, getTzdb, locateZone } from './zones/current-tzdb.js';
export type { CustomZone, CustomZoneInfo } from './zones/custom-zone.js';
export { AmbiguousLocalTime, NonexistentLocalTime } from './zones/errors.js';
export { posixZone } from './zones/host-zone.js';
export { LocalInfo, SysInfo } from './zones/info.js';
export { localtime, mktime } from './zones/local-tm.js';
export { TimeZone } from './zones/time-zone.js';
export type { Choose } from './zones/time-zone.js';
export type { LeapSecond, TimeZoneLink, Tzdb } from './zones/tzdb.js';
export { ZonedTime } from './zones/zoned-time.js';

export { DurationPunct } from '../../facets/time/duration-punct.js';
export type {
  DurationPunctOptions,
  NamedUnit,
  PluralForm,
  UnitNames,
} from '../../facets/time/duration-punct.js';
export { registerDateAdapter } from './io/date-adapter.js';
export { localTimeFormat } from './io/local-time-format.js';
export { fromStream, parse } from './io/parse.js';
export type { CustomParsable, Parsable, Parsed } from './io/parse.js';
export { durationLong, durationShort, durationSpaced } from './text/style.js';
export { timePoint, withEpoch } from './io/time-point-type.js';
export type { TimePointType } from './io/time-point-type.js';
