import { notDeepStrictEqual, deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import test from 'ava';
import { expect } from 'expect';
import { IStringStream } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { duration, hours, locateZone, milliseconds, minutes, nanoseconds, ratio } from 'imbue-js/chrono';
import { seconds, sysDays, sysTime, TimePoint, ZonedTime } from 'imbue-js/chrono';
import { ProcessTimes } from 'imbue-js/node';

const floatSeconds = duration(ratio(1), 'float');
const wideSeconds = duration(ratio(1), { fromFraction: (num) => num, toFraction: (count) => [count, 1n] });
const may29 = () => sysDays(2016, 5, 29);
const zoned = (name) => new ZonedTime(name, may29());
const leap = () => chrono.clockCast(chrono.utcClock, sysDays(2017, 1, 1)).minus(seconds(1));

/** A way to make a value, its class in a log, and its JSON. No two are the same value. */
const VALUES = [
  [() => seconds(60), 'Duration', '60s'],
  [() => seconds(61), 'Duration', '61s'],
  [() => minutes(60), 'Duration', '60min'],
  [() => nanoseconds(-5), 'Duration', '-5ns'],
  [() => floatSeconds(0.1234567), 'Duration', '0.1234567s'],
  [() => duration(ratio(1, 24), 'integer')(36), 'Duration', '36[1/24]s'],
  [() => wideSeconds(10n ** 20n), 'CustomDuration', '100000000000000000000s'],
  [() => wideSeconds(1n), 'CustomDuration', '1s'],
  [may29, 'TimePoint<system>', '2016-05-29'],
  [() => chrono.localDays(2016, 5, 29), 'TimePoint<local>', '2016-05-29'],
  [() => may29().plus(milliseconds(250)), 'TimePoint<system>', '2016-05-29T00:00:00.250Z'],
  [() => chrono.localTime(hours(7)), 'TimePoint<local>', '1970-01-01T07:00:00'],
  [() => chrono.taiTime(hours(7)), 'TimePoint<tai>', '1958-01-01T07:00:00 TAI'],
  [leap, 'TimePoint<utc>', '2016-12-31T23:59:60Z'],
  [() => sysTime(floatSeconds(0.1)), 'TimePoint<system>', '0.1s since Jan 1, 1970'],
  [() => sysTime(seconds.max()), 'TimePoint<system>', '9007199254740991s since Jan 1, 1970'],
  [
    () => new TimePoint(chrono.steadyClock, nanoseconds(5)),
    'TimePoint<steady>',
    '5ns since process start-up',
  ],
  [() => zoned('America/New_York'), 'ZonedTime', '2016-05-28T20:00:00-04:00[America/New_York]'],
  [() => zoned('America/Toronto'), 'ZonedTime', '2016-05-28T20:00:00-04:00[America/Toronto]'],
  [() => locateZone('Europe/Paris'), 'TimeZone', 'Europe/Paris'],
  [() => locateZone('Europe/Berlin'), 'TimeZone', 'Europe/Berlin'],
  [() => chrono.day(5), 'Day', '05'],
  [() => chrono.month(5), 'Month', 'May'],
  [() => chrono.month(13), 'Month', '13 is not a valid month'],
  [() => chrono.year(2016), 'Year', '2016'],
  [() => chrono.Sunday.at(2), 'WeekdayIndexed', 'Sun[2]'],
  [() => chrono.weekday(0), 'Weekday', 'Sun'],
  [() => chrono.Sunday.at(chrono.last), 'WeekdayLast', 'Sun[last]'],
  [() => new chrono.YearMonth(2016, 5), 'YearMonth', '2016/May'],
  [() => new chrono.YearMonthDayLast(2016, 5), 'YearMonthDayLast', '2016/May/last'],
  [() => new chrono.YearMonthDay(2016, 5, 29), 'YearMonthDay', '2016-05-29'],
  [() => new chrono.YearMonthDay(2016, 5, 30), 'YearMonthDay', '2016-05-30'],
  [() => new chrono.HhMmSs(seconds(60)), 'HhMmSs', '00:01:00'],
  [() => new chrono.HhMmSs(seconds(-60)), 'HhMmSs', '-00:01:00'],
  [
    () => chrono.localTimeFormat(chrono.localTime(hours(7)), 'CET', hours(1)),
    'LocalTimeFormat',
    '1970-01-01T07:00:00+01:00 CET',
  ],
  [() => new ProcessTimes(nanoseconds(3), nanoseconds(2), nanoseconds(1)), 'ProcessTimes', '{3;2;1}'],
  [() => chrono.getTzdb().leapSeconds[0], 'ListedLeapSecond', '1s before 1972-07-01T00:00:00Z'],
  [() => chrono.getTzdb().leapSeconds[1], 'ListedLeapSecond', '1s before 1973-01-01T00:00:00Z'],
  [() => chrono.getTzdb().links.find((link) => link.name() === 'GB'), 'ZoneLink', 'GB -> Europe/London'],
];

test('a value shows its class and its content in a log, and its content in JSON', (t) => {
  for (const [make, name, json] of VALUES) {
    t.is(inspect({ value: make() }, { breakLength: Infinity }), `{ value: ${name} ${json} }`);
    t.is(JSON.stringify(make()), JSON.stringify(json));
  }
  t.is(JSON.stringify(milliseconds.period), '"1/1000"');
  t.is(inspect(chrono.getTzdb()), `Tzdb ${chrono.getTzdb().version}`);
});

test('ava, node:assert and Jest call two values equal only if they are', (t) => {
  for (const [make, , json] of VALUES) {
    t.deepEqual(make(), make());
    deepStrictEqual(make(), make(), json);
    expect(make()).toStrictEqual(make());
  }
  const values = VALUES.map(([make]) => make());
  for (const [index, value] of values.entries()) {
    for (const other of values.slice(index + 1)) {
      t.notDeepEqual(value, other);
      notDeepStrictEqual(value, other);
      expect(value).not.toEqual(other);
    }
  }
});

test('using a zone does not change what it equals', (t) => {
  const [used, fresh] = [chrono.posixZone('JST-9'), chrono.posixZone('JST-9')];
  used.getInfo(may29());
  t.deepEqual(used, fresh);
});

test('the JSON of a system time is that of its Date', (t) => {
  for (const time of [0, -1, 1e12 + 1, -62_167_219_200_001, 253_402_300_800_000, 8.64e15, -8.64e15]) {
    t.is(sysTime(milliseconds(time)).toJSON(), new Date(time).toJSON());
  }
});

test('the JSON of a duration, or of a time that ISO 8601 cannot hold, reads back', (t) => {
  const frames = duration(ratio(1, 24), 'integer');
  for (const [unit, count] of [
    [nanoseconds, -(2n ** 63n)],
    [chrono.microseconds, 5n],
    [chrono.months, 7],
    [frames, 1],
    [floatSeconds, 0.1 + 0.2],
    [floatSeconds, -1e-300],
  ]) {
    t.deepEqual(new IStringStream(unit(count).toJSON()).extract(unit), unit(count));
  }
  const time = sysTime(frames(1));
  t.deepEqual(new IStringStream(time.toJSON()).extract(chrono.timePoint(chrono.systemClock, frames)), time);
});
