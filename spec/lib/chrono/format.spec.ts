// Expected values are the examples and rules of [time.format], or what libc++ 22 writes.
import test from 'ava';
import { fixed, format, FormatError, hex, left, locale, OStringStream, vformat } from 'imbue-js';
import { setfill, setprecision, setw, showpos } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { clockCast, day, days, duration, HhMmSs, hours, last, localDays, May, month } from 'imbue-js/chrono';
import { milliseconds, minutes, ratio, seconds, Sunday, sysDays, sysTime, weekday } from 'imbue-js/chrono';
import { year, YearMonthDay } from 'imbue-js/chrono';
import type { ChronoValue } from 'imbue-js/chrono';

const floatSeconds = duration(ratio(1), 'float');
const floatMilliseconds = duration(ratio(1, 1000), 'float');
const thirds = duration(ratio(1, 3), 'integer');
const newYork = chrono.locateZone('America/New_York');
const EST = '[2015-11-01 06:00:00, 2016-03-13 07:00:00) -05:00:00 0min "EST"';
const EDT = '[2016-03-13 07:00:00, 2016-11-06 06:00:00) -04:00:00 60min "EDT"';
const steady = new chrono.TimePoint(chrono.steadyClock, chrono.nanoseconds(5));
const y2k = sysDays(2000, 1, 1);

test('each type has its default form, in format, insert and toString', (t) => {
  const forms: [ChronoValue, string][] = [
    [chrono.microseconds(5), '5\u00b5s'],
    [minutes(-5), '-5min'],
    [chrono.weeks(1), '1[604800]s'],
    [thirds(4), '4[1/3]s'],
    [duration(ratio(10n ** 18n), 'integer')(2), '2Es'],
    [floatSeconds(-1234567.891), '-1.23457e+06s'],
    [sysTime(seconds(946_688_523)), '2000-01-01 01:02:03'],
    [sysTime(milliseconds(-1)), '1969-12-31 23:59:59.999'],
    [sysTime(hours(5)), '1970-01-01 05:00:00'],
    [sysDays(-1, 1, 1), '-0001-01-01'],
    [chrono.localTime(chrono.weeks(1)), '1970-01-08'],
    [chrono.utcTime(days(5)), '1970-01-06 00:00:00'],
    [chrono.taiTime(seconds(0)), '1958-01-01 00:00:00'],
    [chrono.gpsTime(seconds(0)), '1980-01-06 00:00:00'],
    [chrono.fileTime(seconds(5)), '1970-01-01 00:00:05'],
    [steady, '5ns since process start-up'],
    [new chrono.ZonedTime(newYork, sysDays(2016, 5, 29)), '2016-05-28 20:00:00 EDT'],
    [chrono.localTimeFormat(localDays(2016, 5, 29), 'JST'), '2016-05-29 00:00:00 JST'],
    [day(5), '05'],
    [day(0), '00 is not a valid day'],
    [May, 'May'],
    [month(13), '13 is not a valid month'],
    [year(-5), '-0005'],
    [year(-32768), '-32768 is not a valid year'],
    [Sunday, 'Sun'],
    [Sunday.at(2), 'Sun[2]'],
    [weekday(9).at(0), '9 is not a valid weekday[0 is not a valid index]'],
    [Sunday.at(last), 'Sun[last]'],
    [new chrono.MonthDay(2, 30), 'Feb/30'],
    [new chrono.MonthDayLast(May), 'May/last'],
    [new chrono.MonthWeekday(May, Sunday.at(2)), 'May/Sun[2]'],
    [new chrono.MonthWeekdayLast(May, Sunday.at(last)), 'May/Sun[last]'],
    [new chrono.YearMonth(2016, May), '2016/May'],
    [new YearMonthDay(2016, 5, 29), '2016-05-29'],
    [new YearMonthDay(2016, 13, 3), '2016-13-03 is not a valid date'],
    [new chrono.YearMonthDayLast(2016, 13), '2016/13 is not a valid month/last'],
    [new chrono.YearMonthWeekday(2016, 6, Sunday.at(5)), '2016/Jun/Sun[5]'],
    [new chrono.YearMonthWeekdayLast(2016, 5, Sunday.at(last)), '2016/May/Sun[last]'],
    [new HhMmSs(milliseconds(-4_000_123)), '-01:06:40.123'],
    [new HhMmSs(seconds(100_000)), '27:46:40'],
    [newYork.getInfo(sysDays(2016, 5, 29)), EDT],
    [newYork.getInfo(localDays(2016, 3, 13).plus(minutes(150))), `non-existent: {${EST}, ${EDT}}`],
    [newYork.getInfo(localDays(2016, 3, 14)), `unique: {${EDT}}`],
  ];
  for (const [value, text] of forms) {
    const inserted = new OStringStream().insert(value).str();
    t.deepEqual([format('{}', value), inserted, value.toString()], [text, text, text]);
  }
});

test('specifiers write the fields of each type', (t) => {
  const cases: [string, ChronoValue, string][] = [
    ['=>8', milliseconds(42), '====42ms'],
    ['*^9%R', minutes(90), '**01:30**'],
    ['6', milliseconds(42), '42ms  '],
    ['%M, hours %H, seconds %S', seconds(-10_000), '-46, hours 02, seconds 40'],
    ['%j %T %I %p', milliseconds(-100_000_123), '-1 03:46:40.123 03 AM'],
    ['%Q %q', floatSeconds(0.1 + 0.2), '0.30000000000000004 s'],
    ['%Q', chrono.nanoseconds.min(), '-9223372036854775808'],
    ['%T', thirds(4), '00:00:01.333333'],
    ['%T', floatSeconds(1.5), '00:00:01'],
    ['%T', floatMilliseconds(1234.5678), '00:00:01.235'],
    ['%T', floatMilliseconds(59_999.9), '00:00:59.999'],
    ['%S', duration(ratio(60), 'float')(0.7), '42'],
    ['.2%Q %S', floatSeconds(-1.5), '-1.50 01.50'],
    ['.1', floatMilliseconds(1234.5678), '1234.6ms'],
    ['%c|%X|%r|%OS', sysTime(milliseconds(-1)), 'Wed Dec 31 23:59:59 1969|23:59:59|11:59:59 PM|59.999'],
    ['%C %y', year(-1976), '-20 76'],
    ['%G %g %D', new YearMonthDay(-1, 1, 1), '-0002 02 01/01/01'],
    ['%F %T %Z', clockCast(chrono.taiClock, y2k), '2000-01-01 00:00:32 TAI'],
    ['%F %T %Z %z', clockCast(chrono.gpsClock, y2k), '2000-01-01 00:00:13 GPS +0000'],
    ['%F %a %j %U', new chrono.YearMonthWeekday(2016, May, Sunday.at(5)), '2016-05-29 Sun 150 22'],
    ['%F %b', new YearMonthDay(2016, 2, 30), '2016-02-30 Feb'],
    ['%d', new chrono.YearMonthDayLast(2016, 2), '29'],
    ['%Z %Ez', newYork.getInfo(sysDays(1800, 1, 1)), 'LMT -04:56'],
    [
      '%R%n%z%t%%',
      chrono.localTimeFormat(chrono.localTime(hours(9)), undefined, minutes(-270)),
      '09:00\n-0430\t%',
    ],
  ];
  for (const [spec, value, text] of cases) t.is(vformat(`{:${spec}}`, [value]), text);
  t.is(format('{:>{}.{}}', floatSeconds(1), 7, 3), ' 1.000s');
  t.is(format('{::%d}', [day(1), day(2)]), '[01, 02]');
});

test('a leap second is 23:59:60', (t) => {
  const start = clockCast(chrono.utcClock, sysDays(2015, 7, 1).minus(milliseconds(500)));
  t.deepEqual(
    [250, 500, 1250, 1500].map((step) => String(start.plus(milliseconds(step)))),
    [
      '2015-06-30 23:59:59.750',
      '2015-06-30 23:59:60.000',
      '2015-06-30 23:59:60.750',
      '2015-07-01 00:00:00.000',
    ],
  );
});

test('a field that the value lacks is a FormatError', (t) => {
  const cases: [ChronoValue, string][] = [
    [seconds(1), '%a %d %F %c %x %Z %z'],
    [chrono.years.max(), '%j'],
    [y2k, '%Q %q'],
    [localDays(2000, 1, 1), '%Z %z %Ez'],
    [chrono.localTimeFormat(localDays(2000, 1, 1)), '%Z %z'],
    [steady, '%T %F'],
    [new HhMmSs(seconds(1)), '%j %Q'],
    [month(13), '%b %B'],
    [weekday(8), '%a %A'],
    [new chrono.MonthDayLast(May), '%d %Y'],
    [new YearMonthDay(2016, 2, 30), '%a %u %j %U %G'],
    [new YearMonthDay(2016, 2, 3), '%H %c'],
    [new chrono.YearMonthWeekday(2016, 6, Sunday.at(5)), '%d'],
    [newYork.getInfo(localDays(2016, 3, 14)), '%Z'],
  ];
  for (const [value, specs] of cases) {
    for (const spec of specs.split(' ')) {
      t.throws(() => vformat(`{:${spec}}`, [value]), { instanceOf: FormatError, message: new RegExp(spec) });
    }
  }
});

test('a malformed spec is a FormatError', (t) => {
  for (const spec of 'x%F % %-d %4Y %Eu %OZ %Ob %ER %OC %k %s %N %F{} + # 08 .2 .2%S d'.split(' ')) {
    t.throws(() => vformat(`{:${spec}}`, [y2k, 1]), { instanceOf: FormatError }, spec);
  }
  t.throws(() => format('{:.2}', seconds(1)), { instanceOf: FormatError, message: /floating count/ });
  t.is(t.throws(() => format('ab{:%F %K}', y2k), { instanceOf: FormatError }).index, 7);
  t.throws(() => format('{:%F}', sysTime(days.max())), { instanceOf: RangeError });
});

test('only L uses the locale', (t) => {
  const de = locale('de-DE');
  t.is(format(de, '{0:%B %S} {0:L%B %S}', y2k.plus(milliseconds(1))), 'January 00.001 Januar 00,001');
  t.is(format(de, '{0} {0:L} {0:L%Q}', floatSeconds(1234.5)), '1234.5s 1.234,5s 1234.5');
});

test("insert uses the stream's locale, padding and, for a count, its flags", (t) => {
  const out = new OStringStream();
  out.imbue(locale('de-DE'));
  out.insert(showpos, fixed, setprecision(2), setw(14), floatSeconds(1234.5), '|', seconds(5), '|');
  out.insert(
    left,
    setfill('*'),
    setw(5),
    May,
    sysTime(milliseconds(1)),
    '|',
    hex,
    seconds(255),
    '|',
    year(2016),
  );
  t.is(out.str(), '    +1.234,50s|+5s|Mai**1970-01-01 00:00:00,001|ffs|2016');
});

test('a Date is a system time once the adapter is registered', (t) => {
  const date = new Date('2016-05-29T07:30:06.153Z');
  t.throws(() => format('{}', date), { instanceOf: FormatError });
  chrono.registerDateAdapter();
  t.is(format('{:%FT%TZ}', date), date.toISOString());
  t.is(new OStringStream().insert(setw(24), date).str(), ' 2016-05-29 07:30:06.153');
  t.throws(() => format('{}', new Date(NaN)), { instanceOf: RangeError });
});
