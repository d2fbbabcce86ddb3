import {
  clockCast,
  day,
  days,
  duration,
  floor,
  HhMmSs,
  hours,
  localDays,
  locateZone,
  May,
  milliseconds,
  minutes,
  months,
  nanoseconds,
  ratio,
  round,
  seconds,
  steadyClock,
  Sunday,
  sysDays,
  systemClock,
  taiClock,
  utcClock,
  weeks,
  YearMonthDay,
  ZonedTime,
} from 'imbue-js/chrono';
import type {
  Days,
  Duration,
  LocalTime,
  Milliseconds,
  Nanoseconds,
  Seconds,
  SysTime,
  TaiClock,
  TimePoint,
} from 'imbue-js/chrono';

const now = systemClock.now();
const zone = locateZone('UTC');
const floatSeconds = duration(ratio(1), 'float');
const frames = duration(ratio(1, 24), 'integer');

// Arithmetic keeps track of the unit, and so of the type of the count.
minutes(1).plus(seconds(1)) satisfies Duration<Seconds>;
nanoseconds(1).minus(hours(1)) satisfies Duration<Nanoseconds>;
seconds(1).plus(nanoseconds(1)).count() satisfies bigint;
seconds(1).dividedBy(nanoseconds(1)) satisfies bigint;
days(1).plus(months(1)).count() satisfies number;
frames(1).plus(seconds(1)).count() satisfies number;
nanoseconds(1).plus(floatSeconds(1)).count() satisfies number;
floor(days, now) satisfies SysTime<Days>;
now.minus(sysDays(2000, 1, 1)) satisfies Duration<Milliseconds>;
clockCast(taiClock, now) satisfies TimePoint<TaiClock, Milliseconds>;
zone.toLocal(sysDays(2000, 1, 1)) satisfies LocalTime<Seconds>;
new ZonedTime(zone, new ZonedTime(zone, now)).getSysTime() satisfies SysTime<Milliseconds>;
new HhMmSs(nanoseconds(1)).subseconds().count() satisfies bigint;
[seconds(1), nanoseconds(1), floatSeconds(1)] satisfies Duration[];
[seconds(weeks(1)), floatSeconds(nanoseconds(1)), frames(seconds(1))] satisfies Duration[];

nanoseconds(1).times(1.5).count() satisfies number;
nanoseconds(1).dividedBy(0.5).count() satisfies number;
nanoseconds(1).times(2).count() satisfies bigint;
systemClock.duration(5) satisfies Duration<Milliseconds>;
new ZonedTime(now).getSysTime() satisfies SysTime<Milliseconds>;
new ZonedTime(zone).getSysTime() satisfies SysTime;

// @ts-expect-error a fraction makes the count floating
seconds(1).times(1.5) satisfies Duration<Seconds>;
// @ts-expect-error a local time needs a zone
new ZonedTime(localDays(2000, 1, 1));
// @ts-expect-error minutes are not seconds
minutes(1) satisfies Duration<Seconds>;
// @ts-expect-error this truncates
seconds(milliseconds(1000));
// @ts-expect-error a month is not a whole number of days
days(months(1));
// @ts-expect-error a floating count needs a cast
seconds(floatSeconds(1));
// @ts-expect-error round needs an integer count
round(floatSeconds, seconds(1));
// @ts-expect-error a duration is not a unit
floor(minutes(15), now);

// @ts-expect-error two clocks
now.minus(steadyClock.now());
// @ts-expect-error two clocks
now.compare(utcClock.now());
// @ts-expect-error local time is not system time
zone.toLocal(localDays(2000, 1, 1));
// @ts-expect-error time points do not add
now.plus(now);

// @ts-expect-error day and month are swapped
new YearMonthDay(2016, day(29), May);
// @ts-expect-error days are added to sysDays
new YearMonthDay(2016, 5, 29).plus(days(1));
// @ts-expect-error it must be rounded to days first
new YearMonthDay(now);
// @ts-expect-error a month is not a day
May.equals(day(5));
// @ts-expect-error weekdays have no order
Sunday.compare(Sunday);
