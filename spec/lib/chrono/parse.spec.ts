// Expected values follow from [time.parse].
import test from 'ava';
import { AsyncIStream, format, FormatError, IStringStream, Locale, locale, vformat } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { Day, days, duration, fromStream, hours, milliseconds, minutes, Month, parse } from 'imbue-js/chrono';
import { ratio, seconds, sysDays, systemClock, timePoint, Year, YearMonthDay } from 'imbue-js/chrono';
import type { Parsable } from 'imbue-js/chrono';

const sysSeconds = timePoint(systemClock, seconds);
const utcSeconds = timePoint(chrono.utcClock, seconds);
const frames = duration(ratio(1, 24), 'integer');
const floatSeconds = duration(ratio(1), 'float');
const may29 = new YearMonthDay(2016, 5, 29);

function streamOf(text: string, where = Locale.classic): IStringStream {
  const input = new IStringStream(text);
  input.imbue(where);
  return input;
}

test('each type is read', (t) => {
  const cases: [string, string, Parsable, unknown][] = [
    ['%d', '7', Day, chrono.day(7)],
    ['%e', ' 7', Day, chrono.day(7)],
    ['%b', 'mAY', Month, chrono.May],
    ['%3C %y', '-20 76', Year, chrono.year(-1976)],
    ['%C %y', '-20 00', Year, chrono.year(-2000)],
    ['%Y %y', '-1976 76', Year, chrono.year(-1976)],
    ['%y', '68', Year, chrono.year(2068)],
    ['%y', '69', Year, chrono.year(1969)],
    ['%u %A', '7 sun', chrono.Weekday, chrono.Sunday],
    ['%m/%d', '2/29', chrono.MonthDay, new chrono.MonthDay(2, 29)],
    ['%B %Y', 'May2016', chrono.YearMonth, new chrono.YearMonth(2016, 5)],
    ['%6F', '-32767-1-01', YearMonthDay, new YearMonthDay(-32767, 1, 1)],
    ['%g%V%u', '16217', YearMonthDay, may29],
    ['%Y %U %w', '2016 22 0', YearMonthDay, may29],
    ['%Y%n%t%j%%', '2016\t150%', YearMonthDay, may29],
    ['%x', '05/29/16', YearMonthDay, may29],
    ['%j %T', '400 01:02:03.5', milliseconds, milliseconds(400 * 86_400_000 + 3_723_500)],
    ['%I %p', '12 am', hours, hours(0)],
    ['%r', '06:39:00 PM', minutes, minutes(18 * 60 + 39)],
    ['%6S', '12.000', seconds, seconds(12)],
    ['%S', '00.041666', frames, frames(1)],
    ['%M:%S', '01:01.123456789', floatSeconds, floatSeconds(61.123456789)],
    ['%c', 'Sun May 29 00:00:00 2016', timePoint(systemClock, days), sysDays(may29)],
    ['%F', '2000-01-01', utcSeconds, chrono.utcTime(seconds(946_684_822))],
    ['%F %T', '2016-12-31 23:59:60', utcSeconds, chrono.utcTime(seconds(1_483_228_826))],
    ['%F %T %z', '2017-01-01 05:29:60 +0530', utcSeconds, chrono.utcTime(seconds(1_483_228_826))],
    ['%F %H%Ez', '1958-01-01 03+1', timePoint(chrono.taiClock, hours), chrono.taiTime(hours(2))],
    ['%F', '1980-01-07', timePoint(chrono.gpsClock, days), chrono.gpsTime(days(1))],
    ['%F %z', '1970-01-01 04', timePoint(chrono.fileClock, hours), chrono.fileTime(hours(-4))],
  ];
  for (const [pattern, text, type, value] of cases) {
    const input = streamOf(text);
    t.deepEqual([input.extract(parse(pattern, type)), input.rdbuf().sgetn(99)], [value, ''], text);
  }
});

test('text that does not give exactly one value sets failbit', (t) => {
  const cases: [string, string, Parsable][] = [
    ['%F', ' 2016-05-29', YearMonthDay],
    ['%F', '2016-05', YearMonthDay],
    ['%F', '2015-02-29', YearMonthDay],
    ['%Y-%m', '2016-05', YearMonthDay],
    ['%F %a', '2016-05-29 Mon', YearMonthDay],
    ['%F %d', '2016-05-29 28', YearMonthDay],
    ['%F %j', '2016-05-29 151', YearMonthDay],
    ['%Y %j', '2015 366', YearMonthDay],
    ['%G-W%V-%u', '2016-W53-1', YearMonthDay],
    ['%F %H', '2016-05-29 00', YearMonthDay],
    ['%5Y', '32768', Year],
    ['%400Y', '9'.repeat(400), Year],
    ['%4y', '2016', Year],
    ['%C', '20', Year],
    ['%d', '32', Day],
    ['%m/%d', '2/30', chrono.MonthDay],
    ['%d%n%d', '1', Day],
    ['%dT', '1t', Day],
    ['%a %H', 'Sun 01', hours],
    ['%Z', 'UTC', hours],
    ['%F %H', '2016-05-29 24', sysSeconds],
    ['%F %M', '2016-05-29 60', sysSeconds],
    ['%F %T', '-2016-05-29 -01:00:00', sysSeconds],
    ['%I', '03', hours],
    ['%H %p', '14 AM', hours],
    ['%T', '01:02:03', minutes],
    ['%S %S', '01.1 01.2', milliseconds],
    ['%9S', '01.0001', milliseconds],
    ['%S', '00.05', frames],
    ['%20j', '9'.repeat(20), days],
    ['%T', '01:02:03', sysSeconds],
    ['%F %p', '2016-05-29 PM', sysSeconds],
    ['%F %T', '2016-12-31 23:59:60', sysSeconds],
    ['%F %T', '2016-12-31 23:59:60', timePoint(chrono.taiClock, seconds)],
    ['%F %T', '2015-12-31 23:59:60', utcSeconds],
    ['%F %T %z', '2016-12-31 23:59:60 +0100', utcSeconds],
    ['%F', '2263-01-01', timePoint(systemClock, chrono.nanoseconds)],
    ['%F %z', '2016-05-29 +0100', timePoint(systemClock, days)],
    ...['+4', '+043', '+0460', '+2400', 'Z'].map((z): [string, string, Parsable] => ['%d %z', `1 ${z}`, Day]),
    ['%d %Ez', '1 +04:', Day],
    ['%d %z %z', '1 +01 +02', Day],
    ['%d %Z %Z', '1 CET EET', Day],
  ];
  for (const [pattern, text, type] of cases) {
    const input = streamOf(text);
    t.deepEqual(
      [fromStream(input, pattern, type), input.fail(), input.bad()],
      [undefined, true, false],
      text,
    );
  }
});

test('fromStream gives the offset and the abbreviation, and leaves a local time alone', (t) => {
  const localHours = timePoint(chrono.localClock, hours);
  t.deepEqual(fromStream(streamOf('1970-01-01 09 -0:30 Etc/GMT+1'), '%F %H %Oz %Z', localHours), {
    value: chrono.localTime(hours(9)),
    offset: minutes(-30),
    abbrev: 'Etc/GMT+1',
  });
  t.deepEqual(fromStream(streamOf('9'), '%H', hours), {
    value: hours(9),
    offset: undefined,
    abbrev: undefined,
  });
});

test('reading stops at the width, and sets eofbit only if it met the end', (t) => {
  const after = (text: string, type: Parsable): unknown[] => {
    const input = streamOf(text);
    return [String(input.extract(parse('%S', type))), input.eof(), input.rdbuf().sgetn(9)];
  };
  t.deepEqual(after('01.2345', milliseconds), ['1234ms', false, '5']);
  t.deepEqual(after('01.5', seconds), ['1s', false, '.5']);
  t.deepEqual(after('01.', milliseconds), ['1000ms', false, '.']);
  t.deepEqual(after('01', seconds), ['1s', false, '']);
  t.deepEqual(after('1', seconds), ['1s', true, '']);
});

test("the stream's locale gives the names, patterns and decimal mark", (t) => {
  const de = locale('de-DE');
  t.deepEqual(streamOf('29. mai 2016', de).extract(parse('%d. %B %Y', YearMonthDay)), may29);
  t.deepEqual(streamOf('01,5', de).extract(parse('%S', milliseconds)), milliseconds(1500));
  t.deepEqual(streamOf('9:40:00 PM', locale('en-US')).extract(parse('%X', minutes)), minutes(1300));
  const time = sysDays(may29).plus(seconds(49_530));
  for (const where of ['de', 'en', 'ja', 'ru', 'th', 'fa', 'ar-EG'].map((name) => locale(name))) {
    for (const pattern of ['%c', '%x %X', '%Y %Om %Od %OH %OM %OS']) {
      const text = vformat(where, `{:L${pattern}}`, [time]);
      t.deepEqual(streamOf(text, where).extract(parse(pattern, sysSeconds)), time, text);
    }
  }
});

test('a value may be split over the chunks of an asynchronous stream', async (t) => {
  const time = sysDays(may29).plus(milliseconds(123));
  async function* characters(): AsyncGenerator<string> {
    yield* `${format('{:%d %B %Y %T}', time)} 1.5 seconds`;
  }
  const input = new AsyncIStream(characters());
  const values = await input.extract(
    parse('%d %B %Y %T', timePoint(systemClock, milliseconds)),
    milliseconds,
  );
  t.deepEqual(values, [time, milliseconds(1500)]);
});

test('misuse throws', (t) => {
  for (const pattern of ['%', '%Q', '%k', '%-d', '%2b', '%Ed']) {
    t.throws(() => parse(pattern, Day), { instanceOf: FormatError }, pattern);
  }
  for (const type of [seconds(1), chrono.HhMmSs, timePoint(chrono.steadyClock, seconds), undefined]) {
    t.throws(() => parse('%T', type as never), { instanceOf: TypeError });
  }
  t.throws(() => timePoint(systemClock, seconds(1) as never), { instanceOf: TypeError });
});
