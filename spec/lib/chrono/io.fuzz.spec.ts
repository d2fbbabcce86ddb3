import test from 'ava';
import fc from 'fast-check';
import { format, FormatError, IStringStream, locale, OStringStream, vformat } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { duration, milliseconds, nanoseconds, parse, ratio, seconds, timePoint } from 'imbue-js/chrono';
import { check, textOf } from '../../support/property.js';

const frames = duration(ratio(1, 24), 'integer');
const floatSeconds = duration(ratio(1), 'float');
const SPECIFIERS = [...'aAbBcCdDeFgGhHIjmMnpqQrRStTuUVwWxXyYzZ%'].map((letter) => `%${letter}`);
const PATTERN_PIECES = [...SPECIFIERS, '%EY', '%OS', '%Ez', '%9Y', '%30j', '%9S', ' ', '-', ':'];
const { systemClock, utcClock, taiClock, gpsClock, fileClock, localClock } = chrono;

test('a time that is written reads back', (t) => {
  const clocks = fc.constantFrom(systemClock, utcClock, taiClock, gpsClock, fileClock, localClock);
  const dates = fc.constantFrom('%F', '%G-W%V-%u', '%Y %j', '%Y %U %a', '%Y %W %w', '%C %y %B %e', '%Y%m%d');
  const times = fc.constantFrom('%T', '%I:%M:%S %p', '%H%M%S');
  const durations = fc.oneof(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((count) => [nanoseconds, count] as const),
    fc.bigInt(-(2n * 10n ** 14n), 2n * 10n ** 14n).map((count) => [milliseconds, count] as const),
    fc.bigInt(-(10n ** 12n), 10n ** 12n).map((count) => [frames, count] as const),
    fc.bigInt(1_483_228_824n, 1_483_228_828n).map((count) => [seconds, count] as const),
  );
  check(
    fc.property(clocks, dates, times, durations, (clock, date, time, [unit, count]) => {
      const value = new chrono.TimePoint(clock, unit(count));
      const text = vformat(`{:${date} ${time}}`, [value]);
      t.deepEqual(new IStringStream(text).extract(parse(`${date} ${time}`, timePoint(clock, unit))), value);
    }),
    1000,
  );
});

test('a system time is written as Date writes it', (t) => {
  const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  check(
    fc.property(dates, (date) => t.is(format('{:%FT%TZ}', systemClock.fromDate(date)), date.toISOString())),
  );
});

test('a duration that is inserted is extracted, in every form', (t) => {
  const units = fc.constantFrom(nanoseconds, chrono.microseconds, chrono.minutes, chrono.years, frames);
  const forms = fc.constantFrom(chrono.durationShort, chrono.durationSpaced, chrono.durationLong);
  const locales = fc.constantFrom('C', 'de', 'fr', 'hi', 'ar-EG', 'sv').map((name) => locale(name));
  check(
    fc.property(units, fc.maxSafeInteger(), forms, locales, (unit, count, form, where) => {
      const out = new OStringStream();
      out.imbue(where);
      const input = new IStringStream(out.insert(form, unit(count)).str());
      input.imbue(where);
      t.deepEqual(input.extract(unit), unit(count));
    }),
  );
});

test('any spec gives clean text or a FormatError', (t) => {
  const values = fc.constantFrom(
    nanoseconds.min(),
    floatSeconds(-1e300),
    chrono.sysTime(seconds.min()),
    chrono.utcTime(floatSeconds(0.5)),
    chrono.month(0),
    chrono.weekday(200).at(9),
    new chrono.YearMonthDay(-32768, 255, 0),
    new chrono.HhMmSs(frames(-1e9)),
  );
  const locales = fc.constantFrom('C', 'fa', 'th', 'ja').map((name) => locale(name));
  const starts = fc.constantFrom('', 'L', '*^9', '.3', '{}L', '0');
  check(
    fc.property(starts, textOf(PATTERN_PIECES, 3), values, locales, (start, pattern, value, where) => {
      let text: string;
      try {
        text = vformat(where, `{:${start}${pattern}}`, [value, 5]);
      } catch (error) {
        return t.true(error instanceof FormatError, String(error));
      }
      t.notRegex(text, /NaN|undefined|Infinity/);
    }),
    3000,
  );
});

test('any input gives a value or failbit, and never badbit', (t) => {
  const types = fc.constantFrom(
    nanoseconds,
    floatSeconds,
    timePoint(utcClock, frames),
    chrono.Year,
    chrono.MonthDay,
    chrono.YearMonthDay,
  );
  const patterns = fc.oneof(
    fc.constantFrom('%F', '%9F', '%T', '%30j', '%9C%y', '%m%d', '%G%V%u'),
    fc
      .array(fc.constantFrom(...PATTERN_PIECES.filter((piece) => !/q/i.test(piece))))
      .map((all) => all.join('')),
  );
  const texts = textOf([...'012369-+:. e[/]', '2016', '-12-31', '99999999', 'May', 'PM', 'ms', 's']);
  check(
    fc.property(patterns, texts, types, (pattern, text, type) => {
      for (const extractor of [parse(pattern, type), nanoseconds, floatSeconds]) {
        const input = new IStringStream(text);
        const value = input.extract(extractor);
        t.deepEqual([input.cause(), input.fail()], [undefined, value === undefined]);
        t.notRegex(String(value), /not a valid/);
      }
    }),
    2000,
  );
});
