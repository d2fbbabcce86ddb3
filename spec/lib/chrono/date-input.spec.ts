import test from 'ava';
import { formatDate, locale } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { clockCast, duration, HhMmSs, hours, localDays, locateZone, milliseconds } from 'imbue-js/chrono';
import { nanoseconds, ratio, seconds, sysDays, sysTime, TimePoint, ZonedTime } from 'imbue-js/chrono';

const de = locale('de-DE');
const instant = sysDays(2016, 5, 29).plus(hours(2));
const inHonolulu = { dateStyle: 'medium', timeStyle: 'medium', timeZone: 'Pacific/Honolulu' };

test('a time on any clock that converts to system time is an instant, shown in the zone asked for', (t) => {
  const launch = sysDays(1977, 9, 5);
  const mission = { name: 'mission', toSys: (time) => launch.plus(time.timeSinceEpoch()) };
  const clocks = [chrono.systemClock, chrono.utcClock, chrono.taiClock, chrono.gpsClock, chrono.fileClock];
  const times = [
    ...clocks.map((clock) => clockCast(clock, instant)),
    new TimePoint(mission, instant.minus(launch)),
  ];
  for (const time of times) t.is(formatDate(time, de, inHonolulu), '28.05.2016, 16:00:00', time.clock.name);
  const timeZone = locateZone('Pacific/Honolulu');
  t.is(formatDate(instant, de, { ...inHonolulu, timeZone }), '28.05.2016, 16:00:00');
});

test('no zone shifts a day, a local time or a time of day', (t) => {
  const { timeZone } = inHonolulu;
  for (const day of [
    sysDays(2016, 5, 29),
    localDays(2016, 5, 29),
    new chrono.YearMonthDay(2016, 5, 29),
    new chrono.YearMonthWeekday(2016, 5, chrono.Sunday.at(5)),
    new chrono.YearMonthWeekdayLast(2016, 5, chrono.Sunday.at(chrono.last)),
  ]) {
    t.is(formatDate(day, de, { dateStyle: 'full', timeZone }), 'Sonntag, 29. Mai 2016', String(day));
  }
  t.is(formatDate(new chrono.YearMonthDayLast(2016, 2), de, { dateStyle: 'medium' }), '29.02.2016');
  t.is(formatDate(localDays(2016, 5, 29).plus(hours(2)), de, inHonolulu), '29.05.2016, 02:00:00');
  t.is(formatDate(new HhMmSs(seconds(3723)), de, { timeStyle: 'medium', timeZone }), '01:02:03');
});

test('a zoned time is shown as its own clocks show it, unless a zone is asked for', (t) => {
  const zoned = new ZonedTime('Asia/Kathmandu', instant);
  t.is(formatDate(zoned, de, { pattern: '%F %T %z' }), '2016-05-29 07:45:00 +0545');
  t.is(formatDate(zoned, de, inHonolulu), '28.05.2016, 16:00:00');
});

test('each value gives the fields that it has', (t) => {
  const floatSeconds = duration(ratio(1), 'float');
  for (const [value, input] of [
    [chrono.year(2016), { year: 2016 }],
    [chrono.May, { month: 5 }],
    [chrono.day(29), { day: 29 }],
    [chrono.Sunday, { dayOfWeek: 7 }],
    [new chrono.YearMonth(2016, 5), { year: 2016, month: 5 }],
    [new chrono.MonthDay(2, 29), { month: 2, day: 29 }],
    [new HhMmSs(milliseconds(1500)), { hour: 0, minute: 0, second: 1, millisecond: 500 }],
    [
      new HhMmSs(floatSeconds(0.25)),
      { hour: 0, minute: 0, second: 0, millisecond: 250, microsecond: 0, nanosecond: 0 },
    ],
    [sysTime(nanoseconds(-1)), { epochNanoseconds: -1n }],
    [sysTime(floatSeconds(-0.25)), { epochNanoseconds: -250_000_000n }],
    [sysTime(seconds(1e12)), { epochNanoseconds: 10n ** 21n }],
  ]) {
    t.deepEqual(value.toDateInput(), input);
  }
});

test('what is no date is refused', (t) => {
  for (const value of [
    new chrono.YearMonthDay(2016, 2, 30),
    chrono.month(13),
    new HhMmSs(hours(24)),
    new HhMmSs(seconds(-1)),
  ]) {
    t.throws(() => formatDate(value, de), { instanceOf: RangeError, message: new RegExp(String(value)) });
  }
  t.throws(() => formatDate(chrono.steadyClock.now(), de), {
    instanceOf: TypeError,
    message: /"steady" clock has no date/,
  });
  t.throws(() => formatDate(seconds(1), de), { instanceOf: TypeError });
});
