// Small rules of the parser, each with a text whose value depends on it.
import test from 'ava';
import { dateFormat, Locale } from 'imbue-js';
import { accepts, MARCH_9, refusesFor } from './date-support.js';

accepts('a century, and an hour of 24 beside PM', [
  ['C', '19 31', { year: 1931 }, { pattern: '%C %y' }],
  ['C', '19 31 10 1', { year: 1931, month: 3, day: 2 }, { pattern: '%C %g %V %u' }],
  ['C', '14:20 PM', { hour: 14, minute: 20 }, { pattern: '%H:%M %p' }],
]);

accepts('what an option adds to components or to a pattern', [
  [
    'en-GB',
    '03/31',
    { year: 2031, month: 3 },
    { year: 'numeric', month: 'numeric', twoDigitYearStart: 2000 },
  ],
  ['de', '18:15, 9.3.2031', { ...MARCH_9, hour: 18, minute: 15 }, { pattern: '%F', accept: 'any' }],
]);

refusesFor('a date of another calendar that does not name its era', [
  ['zh-TW', '115/4/17'],
  ['en-TW', '4/17/115'],
  ['ar-SA', '15 رمضان 1445'],
  ['ja', '8/4/17', undefined, { calendar: 'japanese' }],
]);

const TIME = { hour: 10, minute: 20, second: 30 };

accepts('where a number ends', [
  ['C', ' 910', { month: 10, day: 9 }, { pattern: '%e%m' }],
  ['C', '1910', { month: 10, day: 19 }, { pattern: '%e%m' }],
  ['C', '2031 1903', { ...MARCH_9, day: 19 }, { pattern: '%Y %e%m' }],
  ['C', '2031  903', MARCH_9, { pattern: '%Y %e%m' }],
  ['C', '2031  1903', { ...MARCH_9, day: 19 }, { pattern: '%Y %d%m' }],
  ['C', '2031  903 ', MARCH_9, { pattern: '%Y %e%m' }],
  ['C', '2031 1903  ', { ...MARCH_9, day: 19 }, { pattern: '%Y %e%m' }],
  ['C', '03 9', { month: 3, day: 9 }, { pattern: '%m%e' }],
  ['C', '9.3.1931', { ...MARCH_9, year: 1931 }, { pattern: '%d.%m.%y' }],
  ['C', '9.3.1991', { ...MARCH_9, year: 1991 }, { pattern: '%d.%m.%y' }],
  ['C', '10 5', { hour: 10, minute: 5 }, { pattern: '%H %M' }],
  ['C', '10:5', { hour: 10, minute: 5 }, { pattern: '%H:%-M' }],
]);

accepts('decimals of a second', [
  [
    'C',
    '10:20:30.2500000000',
    { ...TIME, millisecond: 250, microsecond: 0, nanosecond: 0 },
    { pattern: '%T' },
  ],
  ['C', '10:20:30.25009', { ...TIME, millisecond: 250, day: 9 }, { pattern: '%T.%3N%d' }],
  ['de', '10:20:30,25', { ...TIME, millisecond: 250 }, { pattern: '%T' }],
  ['C', '10:20:30. Mar', { month: 3, ...TIME }, { pattern: '%T. %b' }],
]);

refusesFor('a number that is malformed', [
  ['C', '10:20:30,25', undefined, { pattern: '%T' }],
  ['C', '10:20:30.', undefined, { pattern: '%T' }],
  ['C', '10:20:30.0000000001', { reason: 'too-precise' }, { pattern: '%T' }],
  ['C', '10:20:30.', undefined, { pattern: '%T.%N' }],
  ['C', '31-10-1', { reason: 'digit-count' }, { pattern: '%G-%V-%u' }],
  ['zh-TW', '8/4/17', { reason: 'digit-count' }, { pattern: '%y/%m/%d', calendar: 'roc' }],
  ['C', '020', undefined, { pattern: '%H%M' }],
  ['C', '-0:20', undefined, { pattern: '%H:%M' }],
  ['ar-EG', '2031-03-١۲', { reason: 'mixed-digits' }, { pattern: '%F' }],
  ['en', '2031-03-١۲', { reason: 'mixed-digits' }, { pattern: '%F' }],
  ['en', 'March 9-th 2031'],
  ['en', 'March 9 th 2031'],
]);

accepts('where an offset ends', [
  ['C', '10:20:30 +01:30:15', { ...TIME, offset: '+01:30:15' }, { pattern: '%T %z' }],
  ['C', '+01:30:10', { hour: 10, offset: '+01:30' }, { pattern: '%z:%H' }],
  ['C', '+01: 10', { hour: 10, offset: '+01:00' }, { pattern: '%z: %H' }],
  ['C', '10:20:30 UTC-Mar', { month: 3, ...TIME, offset: '+00:00' }, { pattern: '%T %Z-%b' }],
  ['C', '10:20:30 CET +0100', { ...TIME, offset: '+01:00' }, { pattern: '%T %Z %z' }],
  ['C', '10:20:30 +0100Mar', { month: 3, ...TIME, offset: '+01:00' }, { pattern: '%T %z%b' }],
]);

refusesFor('an offset that is malformed or missing', [
  ['C', '10:20:30 +01:3', undefined, { pattern: '%T %z' }],
  ['C', '10:20:30 CET Mar', undefined, { pattern: '%T %Z %b' }],
  ['C', '10:20:30 UTC+25', undefined, { pattern: '%T %Z' }],
  ['C', 'UTC+25 10', undefined, { pattern: '%Z %H' }],
]);

accepts('blanks and invisible marks around the words of a style', [
  ['en', 'March \u200e9,\u200e 2031'],
  ['en-GB', '9 March , 2031'],
  ['en-GB', '9 March \u200d2031'],
  ['en', 'March ، 9 2031'],
]);

refusesFor('a suffix after what is no date', [
  ['en', 'nonsense[Europe/Berlin]'],
  ['en', '2031-02-30T10:20+01:00[Europe/Berlin]', { field: 'day' }],
]);

test('a month is read by its name, and no other word is', (t) => {
  const format = dateFormat(Locale.classic, { pattern: '%d %b %Y' });
  const names = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  for (const [i, name] of names.entries()) {
    t.deepEqual(format.parse(`09 ${name} 2031`), { ...MARCH_9, month: i + 1 });
  }
  for (const word of ['Foo', 'Fex', 'Xan', 'Ma']) t.false(format.tryParse(`09 ${word} 2031`).ok, word);
  const whole = dateFormat(Locale.classic, { pattern: '%d %B %Y' });
  t.deepEqual(whole.parse('09 May 2031'), { ...MARCH_9, month: 5 });
  t.false(whole.tryParse('09 May 123456').ok);
});

test('a date with one character changed is read just if it is still a date', (t) => {
  const text = '2031-10-19 20:19:50';
  const format = dateFormat(Locale.classic, { pattern: '%Y-%m-%d %H:%M:%S' });
  for (const { index } of text.matchAll(/\S/g)) {
    for (const character of '0123456789/:;x-') {
      const changed = text.slice(0, index) + character + text.slice(index + 1);
      const iso = `${changed.replace(' ', 'T')}.000Z`;
      const date = new Date(iso);
      const expected = date.toJSON() === iso && {
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
        hour: date.getUTCHours(),
        minute: date.getUTCMinutes(),
        second: date.getUTCSeconds(),
      };
      t.deepEqual(format.tryParse(changed).value ?? false, expected, changed);
    }
  }
});

refusesFor('fields that touch have all their digits, and those that do not have their separators', [
  ['C', '20310309', undefined, { pattern: '%Y-%m-%d' }],
  ['C', '2031039', undefined, { pattern: '%Y%m%d' }],
  ['C', '20313-09', undefined, { pattern: '%Y%m-%d' }],
  ['C', '2031-039', undefined, { pattern: '%Y-%m%d' }],
]);

accepts('where a locale has two orders, ISO 8601 with a time keeps its meaning', [
  ['ky', '2031-03-09T10:20:30', { ...MARCH_9, ...TIME }],
  ['ky', ' 2031-03-09 10:20:30 ', { ...MARCH_9, ...TIME }],
  ['ky', '2031-03-09 10:20:30Z', { ...MARCH_9, ...TIME, offset: '+00:00' }],
  ['ky', '2031-03-09 10:20:30+06:00', { ...MARCH_9, ...TIME, offset: '+06:00' }],
]);

accepts('the name of a zone that starts with Z is not UTC', [
  [
    'de',
    '2031-03-09 10:20:30 Zentralafrikanische Zeit',
    { ...MARCH_9, ...TIME, offset: '+02:00' },
    { timeZone: 'Africa/Maputo' },
  ],
]);

refusesFor(
  'two digits of a year are doubted under a format that writes four',
  [
    ['zh-TW', '98/7/19', { reason: 'other-calendar' }, { dateStyle: 'long' }],
    [
      'en-SA',
      '09/03/46',
      { reason: 'other-calendar' },
      { year: 'numeric', month: 'numeric', day: 'numeric' },
    ],
  ],
  { lenient: true },
);
