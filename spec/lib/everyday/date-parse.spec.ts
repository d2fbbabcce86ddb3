import { readFileSync } from 'node:fs';
import test from 'ava';
import { dateFormat, locale, localeFromPosix, parseDate, ParseError, TimePunctByname } from 'imbue-js';
import { accepts, MARCH_9, parse } from './date-support.js';

function refuses(title, rows) {
  test(title, (t) => {
    for (const [name, text, code, index, options] of rows) {
      const { ok, error } = dateFormat(locale(name), options).tryParse(text);
      t.deepEqual([ok, error?.code, error?.index], [false, code, index], `${name} ${text}`);
    }
  });
}

test('the inputs that other libraries got wrong', (t) => {
  const lines = readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const cases = lines.map((line) => JSON.parse(line)).filter(({ call }) => call === 'parseDate');
  t.true(cases.length > 0);
  for (const { locale: name, input, options, value, error } of cases) {
    if (error) t.throws(() => parse(name, input, options), { instanceOf: ParseError }, input);
    else t.deepEqual(parse(name, input, options), value, input);
  }
});

accepts('names in any case, length and form, with or without the dot', [
  ['de', '9. März 2031'],
  ['de', '9 MÄRZ 2031'],
  ['de', '9. Ma\u0308rz 2031'],
  ['de', 'So., 9. Mär. 2031'],
  ['de', 'so 9. mär 2031'],
  ['ru', '9 марта 2031 г.'],
  ['ru', '9 март 2031'],
  ['el', '9 ΜΑΡΤΙΟΥ 2031'],
  ['ca', '9 de març del 2031'],
  ['th', '9 มีค 2574'],
  ['tr', '9 ARALIK 2031', { ...MARCH_9, month: 12 }],
  ['tr', '9 NİSAN 2031', { ...MARCH_9, month: 4 }],
  ['fr', '9 FEVRIER 2031', { ...MARCH_9, month: 2 }],
  ['en-US', 'Sept. 9 2031', { ...MARCH_9, month: 9 }],
  ['en-GB', '9 Sep 2031', { ...MARCH_9, month: 9 }],
]);

accepts('look-alike spaces, marks and digits', [
  ['de', ' \ufeff9.\u00a0März\u202f2031\r\n'],
  ['de', '\u200e9.3.2031\u200f'],
  ['de', '９．３．２０３１'],
  ['de', '٩.٣.٢٠٣١'],
  ['ar-EG', '9/3/2031'],
  ['nl', '09\u201003\u20102031'],
  ['zh-u-nu-hanidec', '二〇三一年三月九日'],
]);

accepts("the locale's order of day and month, and no other", [
  ['en-US', '3/9/2031'],
  ['en-GB', '9/3/2031'],
  ['ja', '2031/3/9'],
]);

accepts('times hold only the fields that were read', [
  ['en-US', '9:40 PM', { hour: 21, minute: 40 }],
  ['en-US', '12:00am', { hour: 0, minute: 0 }],
  ['en-US', '12:00 p.m.', { hour: 12, minute: 0 }],
  ['ko', '오후 9:40', { hour: 21, minute: 40 }],
  ['ko', 'PM 9:40', { hour: 21, minute: 40 }],
  ['zh-Hant', '凌晨12:30', { hour: 0, minute: 30 }],
  ['zh-Hant', '中午12:30', { hour: 12, minute: 30 }],
  ['de', '2:20 pm', { hour: 14, minute: 20 }],
  ['de', '14:20:05,25', { hour: 14, minute: 20, second: 5, millisecond: 250 }],
  ['de', '14:20:05.0005', { hour: 14, minute: 20, second: 5, millisecond: 0, microsecond: 500 }],
  [
    'fi',
    '9.3.2031 klo 18.40.05 UTC-03.30',
    { ...MARCH_9, hour: 18, minute: 40, second: 5, offset: '-03:30' },
  ],
  ['en-US', '3/9/2031 14:20', { ...MARCH_9, hour: 14, minute: 20 }],
]);

const TEN = { ...MARCH_9, hour: 10, minute: 0 };
accepts('ISO 8601', [
  ['de', '2031-03-09'],
  ['fa', '2031-03-09'],
  ['de', '20310309'],
  ['de', '2031-W10-7'],
  ['de', '2031-068'],
  ['de', '2031-03-09', MARCH_9, { dateStyle: 'long' }],
  ['de', '2031-03-09 10:00+0100', { ...TEN, offset: '+01:00' }],
  ['de', '20310309T1000Z', { ...TEN, offset: '+00:00' }],
  [
    'en',
    '2031-03-09T10:00:00,123456789',
    { ...TEN, second: 0, millisecond: 123, microsecond: 456, nanosecond: 789 },
  ],
]);

accepts('Buddhist and Persian dates come out in the ISO calendar', [
  ['th', '9/3/74'],
  ['th', 'วันอาทิตย์ที่ 9 มีนาคม พศ 2574'],
  ['th', '9 มีนาคม พ.ศ. 2574'],
  ['th', '29/2/2567', { year: 2024, month: 2, day: 29 }],
  ['th-u-ca-gregory', '9/3/2031'],
  ['th', '09/03/2031', MARCH_9, { pattern: '%d/%m/%Y' }],
  ['th', '09/03/2574', MARCH_9, { pattern: '%d/%m/%Ey' }],
  ['fa', '۱۸ اسفند ۱۴۰۹'],
  ['fa', '1403/12/30', { year: 2025, month: 3, day: 20 }],
  ['fa-u-ca-gregory', '۹ مارس ۲۰۳۱'],
]);

accepts('two-digit years', [
  ['de', '1.1.68', { year: 2068, month: 1, day: 1 }],
  ['de', '1.1.69', { year: 1969, month: 1, day: 1 }],
  ['de', '9.3.31', { ...MARCH_9, year: 1931 }, { twoDigitYearStart: 1931 }],
  ['de', '9.3.31', MARCH_9, { twoDigitYearStart: 1932 }],
  ['th', '9/3/74', { ...MARCH_9, year: 1931 }, { twoDigitYearStart: 1900 }],
  ['C', '310309', MARCH_9, { pattern: '%y%m%d' }],
  ['C', '9/3/2031', MARCH_9, { pattern: '%d/%m/%y' }],
]);

accepts('patterns', [
  ['C', '02-29', { month: 2, day: 29 }, { pattern: '%m-%d' }],
  ['C', 'Sunday', { dayOfWeek: 7 }, { pattern: '%A' }],
  ['C', '2031 10 0', MARCH_9, { pattern: '%Y %U %w' }],
  ['C', 'Sun Mar  9 10:00:00 2031', { ...TEN, second: 0 }, { pattern: '%c' }],
  ['C', '10:00 +0100 (CET)', { hour: 10, minute: 0, offset: '+01:00' }, { pattern: '%R %z (%Z)' }],
  ['C', '07.250', { second: 7, millisecond: 250 }, { pattern: '%S.%3N' }],
  ['C', '07.09', { second: 7, day: 9 }, { pattern: '%S.%d' }],
  [
    'C',
    '-1',
    { year: 1969, month: 12, day: 31, hour: 23, minute: 59, second: 59, offset: '+00:00' },
    { pattern: '%s' },
  ],
]);

refuses('impossible dates and times', [
  ['de', '30.02.2031', 'out-of-range', 0],
  ['de', '29.02.2100', 'out-of-range', 0],
  ['de', '0.2.2031', 'out-of-range', 0],
  ['en-US', '13/9/2031', 'out-of-range', 0],
  ['de', 'Montag, 9. März 2031', 'out-of-range', 0],
  ['de', '9.3.2031 24:00', 'out-of-range', 9],
  ['de', '23:59:60', 'out-of-range', 6],
  ['de', '2031-W53-1', 'out-of-range', 0],
  ['de', '2031-366', 'out-of-range', 5],
  ['fa', '1404/12/30', 'out-of-range', 8],
  ['th', '29/2/2568', 'out-of-range', 0],
  ['en', '14:20 AM', 'out-of-range', 0, { pattern: '%I:%M %p' }],
  ['en', '14:20 AM', 'out-of-range', 6, { pattern: '%H:%M %p' }],
  ['en', '9 10', 'out-of-range', 2, { pattern: '%d %e' }],
]);

refuses('what would take a guess', [
  ['de', '9/3/2031', 'unexpected-character', 1],
  ['en-US', '9 March 2031', 'unexpected-character', 2],
  ['en-US', '9:05', 'unexpected-character', 4],
  ['de', '8:5', 'unexpected-character', 3],
  ['fr', '9 jui 2031', 'unexpected-character', 2],
  ['de', '9.3.20٣1', 'unexpected-character', 6],
  ['de', '9.3.203', 'unexpected-character', 7],
  ['th', '9/3/2031', 'out-of-range', 4],
  ['C', '123', 'unexpected-character', 3, { pattern: '%H%M' }],
  ['C', '112', 'unexpected-character', 2, { pattern: '%d %m' }],
  ['C', '9:40', 'out-of-range', 0, { pattern: '%I:%M' }],
  ['C', '10:00 CST', 'unexpected-character', 6, { pattern: '%R %Z' }],
  ['C', '2031-W10', 'out-of-range', 0, { pattern: '%G-W%V' }],
]);

refuses('leftover or missing text', [
  ['de', ' ', 'empty', 0],
  ['de', undefined, 'empty', 0],
  ['de', '9.3.2031x', 'unexpected-character', 8],
  ['de', '9.3.20311', 'unexpected-character', 8],
  ['de', '9.3.2031 10:00', 'unexpected-character', 9, { dateStyle: 'medium' }],
  ['de', '9.3.2031', 'unexpected-character', 8, { dateStyle: 'medium', timeStyle: 'short' }],
  ['de', '2031-03-09', 'unexpected-character', 2, { pattern: '%d.%m.%Y' }],
  ['de', '10:00:00,0000000001', 'too-precise', 18],
  ['de', '9'.repeat(20_000_000), 'too-long', 10_000],
]);

test('incomplete tells whether more typing could help', (t) => {
  const { tryParse } = dateFormat(locale('de'));
  for (const text of ['', '9', '9.', '9. Ju', '9.3.203', '29.2.19', '9.3.2031 1', '10:00:00,']) {
    t.true(tryParse(text).error.incomplete, text);
  }
  for (const text of ['x', '32.', '30.2.', '30.2.20', '31.4.2031 10:00', '9. Jx', '9.3.2031 25']) {
    t.false(tryParse(text).error.incomplete, text);
  }
});

test('messages say what was expected', (t) => {
  const messageOf = (name, text) => dateFormat(locale(name)).tryParse(text).error.message;
  t.is(messageOf('de', '30.02.2031'), 'Expected a day from 1 to 28 in "30.02.2031"');
  t.is(messageOf('de', 'x'), 'Expected a text like "24.12.2031", found "x" in "x"');
  t.is(messageOf('en', '9:05'), 'Expected ":" or AM or PM, found the end in "9:05"');
});

test('the example in a message is the same in every zone', (t) => {
  for (const timeZone of [undefined, 'Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    const { error } = dateFormat(locale('de'), { pattern: '%d.%m.%Y %H:%M', timeZone }).tryParse('');
    t.is(error.message, 'Expected a text like "24.12.2031 18:30", found nothing');
  }
});

test("a facet's own names are written and read, and a name with two meanings is refused", (t) => {
  class Initials extends TimePunctByname {
    doMonthNames(width, form) {
      return width === 'wide' ? super.doMonthNames(width, form) : [...'JFMAMJJASOND'];
    }
  }
  const { format, tryParse } = dateFormat(locale('en').with(new Initials('en')), { dateStyle: 'medium' });
  t.is(format({ ...MARCH_9, month: 2 }), 'F 9, 2031');
  t.deepEqual(tryParse('F 9, 2031').value, { ...MARCH_9, month: 2 });
  t.false(tryParse('M 9, 2031').ok);
});

refuses('a year of the other count, which would be off by centuries', [
  ['th', '2569-12-21', 'out-of-range', 0],
  ['th', '25690309', 'out-of-range', 0],
  ['th', '9/3/2569', 'out-of-range', 4, { pattern: '%d/%m/%Y' }],
  ['th', '9/3/2569', 'out-of-range', 4, { pattern: '%d/%m/%EY' }],
  ['th', '9/3/2031', 'out-of-range', 4, { dateStyle: 'short' }],
  ['fa', '۱۴۰۹-۱۲-۱۸', 'out-of-range', 0],
  ['fa', '1409/12/18', 'out-of-range', 0, { pattern: '%Ey/%m/%d' }],
]);

accepts('such years where the count is named', [
  ['th-u-ca-gregory', '2569-03-09', { ...MARCH_9, year: 2569 }],
  ['th', '9/3/2031', { ...MARCH_9, year: 1488 }, { pattern: '%x' }],
  ['th', '9/3/2574', MARCH_9, { pattern: '%d/%m/%Ey' }],
  ['fa', '2031-03-09'],
]);

test("a POSIX locale's only era is guarded as a calendar is", (t) => {
  const thai = localeFromPosix('d_fmt="%d/%m/%Ey"\nera="+:1:-543/01/01:+*:พ.ศ.:%EC %Ey"');
  t.deepEqual(parseDate('09/03/2574', thai), MARCH_9);
  for (const text of ['09/03/2031', '2574-03-09'])
    t.throws(() => parseDate(text, thai), { code: 'out-of-range' });
});

test('a span of time is not a time with an offset', (t) => {
  const spans = ['9.3.2031 14:00–15:00', '09:00-11:00', '22:00 -06:00', '09:00-17', '09:00:00-11:00:00'];
  for (const text of spans) t.throws(() => parse('de', text), { code: 'unexpected-character' }, text);
  const offsets = ['2031-03-09T09:00-11:00', '09:00:00-11:00', '09:00-1100', '09:00:00 GMT-11'];
  for (const text of offsets) t.is(parse('de', text).offset, '-11:00', text);
  t.is(parse('de', '09:00-11:00', { pattern: '%R%z' }).offset, '-11:00');
});

test('a number out of range is named by the mark after it', (t) => {
  t.throws(() => parse('en', '25/12/2031'), { message: /^Expected a month from 1 to 12 in/ });
  t.throws(() => parse('en', '25:12'), { message: /^Expected an hour/ });
});

test("a pattern in another library's notation is refused", (t) => {
  t.throws(() => dateFormat(locale('de'), { pattern: 'dd.MM.yyyy' }), { message: /strftime pattern/ });
});

test('a weekday that is the start of the right one is incomplete', (t) => {
  const { error } = dateFormat(locale('az'), { dateStyle: 'full' }).tryParse('31 dekabr 1970, cümə');
  t.true(error.incomplete);
});
