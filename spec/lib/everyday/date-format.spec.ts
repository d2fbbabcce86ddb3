import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { dateFormat, formatDate, FormatError, Locale, locale, toDate } from 'imbue-js';
import { withSameCldr } from './number-support.js';

const [de, en] = [locale('de'), locale('en-US')];
const INSTANT = new Date('2031-03-09T21:40:05.060Z');
const MARCH_9 = { year: 2031, month: 3, day: 9 };
const plain = (text) => text.replaceAll('\u202f', ' ');

withSameCldr('styles equal Intl', (t) => {
  for (const name of ['de', 'en-US', 'fr', 'ru', 'ja', 'ar-EG', 'th', 'fa', 'hi']) {
    for (const dateStyle of ['long', 'medium', 'short', undefined]) {
      for (const timeStyle of ['medium', 'short', undefined]) {
        if (!dateStyle && !timeStyle) continue;
        const options = { dateStyle, timeStyle, timeZone: 'Asia/Kathmandu' };
        const text = new Intl.DateTimeFormat(name, options).format(INSTANT);
        t.is(plain(formatDate(INSTANT, locale(name), options)), plain(text), name);
      }
    }
  }
});

test('zones are written as offsets', (t) => {
  const write = (timeStyle, timeZone, date = INSTANT) => formatDate(date, de, { timeStyle, timeZone });
  t.is(write('long', 'UTC'), '21:40:05 UTC');
  t.is(write('long', 'Europe/Berlin'), '22:40:05 GMT+1');
  t.is(write('long', '-03:30'), '18:10:05 GMT-3:30');
  t.is(write('full', 'America/New_York'), '17:40:05 GMT-04:00');
  t.is(write('full', 'Europe/Berlin', new Date('1880-01-01T00:00Z')), '00:53:28 GMT+00:53:28');
});

test('with no option, a Date gives its day and fields give all they hold', (t) => {
  t.is(formatDate(INSTANT, de, { timeZone: 'Asia/Tokyo' }), '10.03.2031');
  t.is(formatDate({ hour: 9 }, de), '09:00');
  const fields = { ...MARCH_9, hour: 9, minute: 5, second: 7, millisecond: 60, offset: '+01:00' };
  t.is(formatDate(fields, de), '09.03.2031, 09:05:07,060 GMT+1');
  t.is(formatDate(fields, Locale.classic), '2031-03-09T09:05:07.060+01:00');
});

test('patterns are Gregorian with ASCII digits, unless they ask for more', (t) => {
  const write = (name, pattern) => formatDate(INSTANT, locale(name), { pattern, timeZone: 'UTC' });
  t.is(write('fa', '%F %T.%3N'), '2031-03-09 21:40:05.060');
  t.is(write('fa', '%Od|%x'), '۰۹|۱۴۰۹/۱۲/۱۸');
  t.is(write('th', '%Y|%EY'), '2031|พ.ศ. 2574');
  t.is(write('ru', '%B|%OB|%^a'), 'марта|март|ВС');
  t.is(formatDate({ year: 33, month: 3 }, en, { pattern: '%b %Y' }), 'Mar 0033');
});

test('fields with an offset move into a named zone, and fields without one take its offset', (t) => {
  const options = { pattern: '%F %R%Ez', timeZone: 'Asia/Tokyo' };
  t.is(formatDate({ ...MARCH_9, hour: 20, offset: '-01:00' }, de, options), '2031-03-10 06:00+09:00');
  t.is(formatDate({ ...MARCH_9, hour: 20 }, de, options), '2031-03-09 20:00+09:00');
});

test('a Date of another realm is a Date', (t) => {
  t.is(formatDate(runInNewContext('new Date(0)'), de, { timeZone: 'UTC' }), '01.01.1970');
});

test('misuse throws and says why', (t) => {
  const rows = [
    [new Date(NaN), {}, /valid Date/],
    [true, {}, /Date or date fields/],
    [{ year: 2031, month: 2, day: 29 }, {}, /day must be a whole number from 1 to 28/],
    [{ ...MARCH_9, month: 0 }, {}, /month must be/],
    [{ ...MARCH_9, year: '2031' }, {}, /year must be/],
    [{ ...MARCH_9, year: 12_031 }, {}, /year from 0 to 9999/],
    [{ ...MARCH_9, calendarId: 'hebrew' }, {}, /ISO calendar/],
    [{ ...MARCH_9, offset: 'CET' }, {}, /offset must be/],
    [{ year: 2031, month: 3 }, { dateStyle: 'medium' }, /not enough to write a day/],
    [MARCH_9, { timeStyle: 'short' }, /not enough to write an hour/],
    [{ hour: 9 }, { timeStyle: 'long' }, /an offset or a timeZone/],
    [INSTANT, { dateStyle: 'tiny' }, /dateStyle must be one of/],
    [INSTANT, { hours: 12 }, /"hours" is not supported/],
    [INSTANT, { pattern: '%F', dateStyle: 'long' }, /not both/],
    ...['Mars/Olympus', '__proto__', 'constructor', '../x', '', 5].map((timeZone) => [
      INSTANT,
      { timeZone },
      /timeZone must be/,
    ]),
  ];
  for (const [value, options, message] of rows) t.throws(() => formatDate(value, de, options), { message });
  t.like(
    t.throws(() => dateFormat(de, { pattern: '%F %f' }), { instanceOf: FormatError }),
    { index: 3 },
  );
  t.throws(() => dateFormat(de, { pattern: '%2000000000d' }), { instanceOf: FormatError, message: /limit/ });
});

test('toDate finds the instant in a named zone', (t) => {
  const iso = (fields, options) => toDate(fields, options).toISOString();
  t.is(iso(MARCH_9, { timeZone: 'Asia/Kolkata' }), '2031-03-08T18:30:00.000Z');
  t.is(
    iso({ ...MARCH_9, hour: 1, millisecond: 5, offset: '+02:00' }, { timeZone: 'UTC' }),
    '2031-03-08T23:00:00.005Z',
  );
  t.is(iso({ year: 50, month: 1, day: 1 }, { timeZone: 'UTC' }), '0050-01-01T00:00:00.000Z');
  t.throws(() => toDate({ hour: 9 }), { message: /a year, a month and a day/ });
});

test('toDate refuses a skipped or repeated time unless told which to take', (t) => {
  const timeZone = 'America/New_York';
  const hours = (fields) =>
    ['earlier', 'later', 'compatible'].map((disambiguation) =>
      toDate(fields, { timeZone, disambiguation }).getUTCHours(),
    );
  const skipped = { year: 2016, month: 3, day: 13, hour: 2, minute: 30 };
  const repeated = { year: 2016, month: 11, day: 6, hour: 1, minute: 30 };
  t.throws(() => toDate(skipped, { timeZone }), {
    message: /^2016-03-13 02:30:00 is skipped in America\/New_York/,
  });
  t.throws(() => toDate(repeated, { timeZone }), { message: /happens twice/ });
  t.deepEqual(hours(skipped), [6, 7, 7]);
  t.deepEqual(hours(repeated), [5, 6, 5]);
  t.throws(() => toDate({ year: 2011, month: 12, day: 30, hour: 12 }, { timeZone: 'Pacific/Apia' }), {
    message: /skipped/,
  });
});

test("the host's zone is the default, and never leaks into a call that names one", (t) => {
  const script = `import { formatDate, toDate } from 'imbue-js';
    const fields = { year: 2016, month: 3, day: 13, hour: 2, minute: 30 }; // skipped in New York
    const date = toDate(fields, { timeZone: 'Europe/Berlin' });
    const write = (timeZone) => formatDate(date, undefined, { pattern: '%d %R%Ez', timeZone });
    console.log(write('Europe/Berlin'), write(undefined));`;
  const printed = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
    env: { ...process.env, TZ: 'America/New_York' },
    encoding: 'utf8',
  });
  t.is(printed, '13 02:30+01:00 12 20:30-05:00\n');
});
