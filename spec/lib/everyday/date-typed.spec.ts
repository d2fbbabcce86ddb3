// What people type, and what could mean two things.
import test from 'ava';
import { dateFormat, locale } from 'imbue-js';
import { accepts, MARCH_9, parse, refusesFor } from './date-support.js';

const on = (month, day) => ({ year: 2031, month, day });
const EVENING = { ...MARCH_9, hour: 21, minute: 40, second: 5 };
const HALF_TWO = { hour: 14, minute: 30 };

accepts("month names of the language's other regions, and older ones", [
  ['de-AT', '9. Januar 2031', on(1, 9)],
  ['de', '9. Jänner 2031', on(1, 9)],
  ['de-CH', '9. Feber 2031', on(2, 9)],
  ['de', '9. Mrz. 2031'],
  ['de', '09-Mrz-2031', MARCH_9, { pattern: '%d-%b-%Y' }],
  ['es', '9 de setiembre de 2031', on(9, 9)],
  ['es-PE', '9 sept 2031', on(9, 9)],
  ['ar-EG', '9 آذار 2031'],
  ['ar-SY', '9 مارس 2031'],
  ['id', '9 Nopember 2031', on(11, 9)],
]);

accepts('ordinal days', [
  ['en-US', 'March 1st, 2031', on(3, 1)],
  ['en-US', 'March 12th 2031', on(3, 12)],
  ['en-GB', '22ND March 2031', on(3, 22)],
  ['en-GB', '9th of March 2031'],
  ['en-GB', '3rd March 2031', on(3, 3), { pattern: '%d %B %Y' }],
  ['fr', '1er juin 2031', on(6, 1)],
  ['es', '1.º de mayo de 2031', on(5, 1)],
  ['pt', '1º de maio de 2031', on(5, 1)],
  ['it', '1° maggio 2031', on(5, 1)],
  ['nl', '9de maart 2031'],
  ['nl', '9december 2031', on(12, 9)],
  ['sv', '9:e mars 2031'],
  ['ru', '9-го марта 2031'],
]);

accepts('times', [
  ['en-US', '4 pm', { hour: 16 }],
  ['en-GB', '12am', { hour: 0 }],
  ['en-GB', '2.30pm', HALF_TWO],
  ['en-US', 'March 9, 2031 at 4 PM', { ...MARCH_9, hour: 16 }],
  ['fr', '14h30', HALF_TWO],
  ['fr-CA', '14 h', { hour: 14 }],
  ['pt', '09/03/2031 14h30', { ...MARCH_9, ...HALF_TWO }],
  ['de', '14:30 Uhr', HALF_TWO],
  ['de', '9. März 2031 um 14.30 Uhr', { ...MARCH_9, ...HALF_TWO }],
  ['de', '14 Uhr', { hour: 14 }, { timeStyle: 'short' }],
  ['nl', '14.30 uur', HALF_TWO],
  ['ja', '14時30分', HALF_TWO],
]);

refusesFor('their near misses', [
  ['en-US', 'March 23th, 2031'],
  ['fr', '2er juin 2031'],
  ['de', '9th März 2031'],
  ['en-US', '4'],
  ['de', '14'],
  ['en-US', '13 pm'],
  ['fr', '14h3'],
  ['fr', '25h30'],
  ['en-US', '14:30 Uhr'],
  ['de', '14.30'],
]);

accepts(
  'two-digit years wherever twoDigitYearStart is given',
  [
    ['en-GB', '09/03/31'],
    ['fr', '9 mars 31'],
    ['de', '9.3.31', MARCH_9, { dateStyle: 'medium' }],
    ['fi', '9.3.31', MARCH_9, { pattern: '%d.%m.%Y' }],
    ['fi', '9.3.31', MARCH_9, { accept: 'date' }],
    ['ja', '31/03/09'],
  ],
  { twoDigitYearStart: 1950 },
);

accepts('the dates of HTTP and e-mail, and the suffixes of RFC 9557', [
  ['ja', 'Sun, 09 Mar 2031 21:40:05 GMT', { ...EVENING, offset: '+00:00' }],
  ['fi', '9 Mar 2031 21:40:05 -0330 (NST)', { ...EVENING, offset: '-03:30' }],
  ['th', 'Sunday, 09-Mar-31 21:40:05 GMT', { ...EVENING, offset: '+00:00' }],
  ['de', 'Sun Mar  9 21:40:05 2031', EVENING],
  ['de', 'Sun Mar 09 2031 21:40:05 GMT+0100 (Central European Time)', { ...EVENING, offset: '+01:00' }],
  ['de', '2031-03-09T21:40:05+01:00[!Europe/Berlin][u-ca=hebrew][x=y]', { ...EVENING, offset: '+01:00' }],
  ['de', '2031-03-09T21:40:05[Asia/Tokyo]', { ...EVENING, offset: '+09:00' }],
  ['de', '2031-03-09T21:40:05Z[Asia/Tokyo]', { ...EVENING, offset: '+00:00' }],
  ['de', '2031-03-09[u-ca=japanese]'],
]);

refusesFor('those that contradict themselves', [
  ['de', 'Mon, 09 Mar 2031 21:40:05 GMT', { reason: 'contradiction', field: 'weekday' }],
  ['de', 'Sun, 09 Mar 2031 21:40:05 CST', { reason: 'zone-name', option: 'timeZone' }],
  ['de', '2031-03-09T21:40:05+02:00[Europe/Berlin]', { reason: 'contradiction' }],
  ['de', '2031-03-09T21:40:05Z[Mars/Olympus]', { reason: 'unknown-zone' }],
  ['de', '2031-03-09T21:40:05Z[!x=y]', { reason: 'critical-suffix' }],
  ['de', '2016-03-27T02:30[Europe/Berlin]', { reason: 'skipped-time' }],
  ['de', '2016-10-30T02:30[Europe/Berlin]', { reason: 'repeated-time' }],
  ['de', '9.3.2031 (oder später)'],
  ['de', '2031-03-09[u-ca=japanese]', undefined, { pattern: '%F' }],
]);

const LENIENT = [
  ['da', '09-03-2031'],
  ['de', '9/3/31'],
  ['de', '9 3 2031'],
  ['en-US', '3.9.2031'],
  ['en-US', '2031/3/9'],
  ['en-US', '9 March 2031'],
  ['en-GB', '09-Mar-31'],
  ['de', 'March 9, 2031'],
  ['fi', '9 Mar 2031'],
  ['ja', '31.3.9'],
  ['ja', '9 Mar 2031'],
  ['th', '9-3-2574'],
  ['ja-u-ca-japanese', 'R13.3.9'],
  ['zh-TW-u-ca-roc', '120.3.9'],
  ['th', '9 Mar 2031'],
  ['de', '9/3/2031 14:30', { ...MARCH_9, ...HALF_TWO }],
  ['de', '9/3/31', MARCH_9, { dateStyle: 'long' }],
  ['de', '9-Oct-31', on(10, 9), { pattern: '%d. %b %Y' }],
  ['de', '3-2031', { year: 2031, month: 3 }, { year: 'numeric', month: 'numeric' }],
];
accepts('lenient takes any separator, a leading year, short years and English names', LENIENT, {
  lenient: true,
});
refusesFor(
  'without it they are refused',
  LENIENT.map(([name, text, , options]) => [name, text, undefined, options]),
);

refusesFor(
  'lenient guesses nothing',
  [
    ['de', '3/25/2031'],
    ['en-US', '25.3.2031'],
    ['de', '30/2/2031', { reason: 'no-such-day' }],
    ['de', '9/3-2031'],
    ['de', '090331'],
    ['ja', '12-Dec-31', { reason: 'ambiguous', readings: ['2012-12-31', '2031-12-12'] }],
    ['mt', '3-9-2031', { reason: 'ambiguous' }],
    ['th', '9 Mar 74'],
  ],
  { lenient: true },
);

refusesFor('a shortening that is English for another month', [
  ['fi', '5 Mar 2031'],
  ['fi', '5. mar. 2031'],
  ['fi', '5 MAR 2031', undefined, { pattern: '%d %b %Y' }],
]);

accepts('other shortenings', [
  ['fi', '9. marr 2031', on(11, 9)],
  ['fi', '9. maa 2031'],
  ['de', '9. Mar 2031'],
]);

refusesFor('a text that is both a date and a time', [
  ['da', '13.03.21', { reason: 'ambiguous', readings: ['13:03:21', '2021-03-13'], option: 'dateStyle' }],
  ['fi', '9.03.21', { reason: 'ambiguous' }],
  ['da', '13.03.21', { reason: 'ambiguous' }, { twoDigitYearStart: 1950 }],
  ['da', '13.03.21', { reason: 'ambiguous' }, { lenient: true }],
]);

accepts('one that is only one of them', [
  ['da', '13.13.21', { hour: 13, minute: 13, second: 21 }],
  ['da', '00.03.21', { hour: 0, minute: 3, second: 21 }],
  ['da', '13.03', { hour: 13, minute: 3 }],
  ['da', '13.03.21', { hour: 13, minute: 3, second: 21 }, { accept: 'time' }],
  ['da', '31.03.21', { year: 2021, month: 3, day: 31 }, { twoDigitYearStart: 1950 }],
  ['de', '13.03.21', { year: 2021, month: 3, day: 13 }],
]);

refusesFor('a Hijri year in a Gregorian date', [
  ['ar-SA', '15/9/1445', { reason: 'other-calendar', field: 'year', option: 'calendar' }],
  ['ar-AE', '1445-09-15', { reason: 'other-calendar' }],
  ['ar-SA', '15/9/2031', { reason: 'other-calendar' }, { calendar: 'islamic-umalqura' }],
  ['zh-TW', '民國2031/3/9', undefined, { calendar: 'roc', dateStyle: 'long' }],
]);

accepts('such a year where the calendar is named, or nobody counts so', [
  ['ar-SA', '15/9/1445', { year: 2024, month: 3, day: 25 }, { calendar: 'islamic-umalqura' }],
  ['ar-SA', '15/9/1445', { year: 1445, month: 9, day: 15 }, { calendar: 'gregory' }],
  ['ar-SA-u-ca-gregory', '15/9/1445', { year: 1445, month: 9, day: 15 }],
  ['ar-SA', '9/3/2031'],
  ['tr', '29.05.1453', { year: 1453, month: 5, day: 29 }],
]);

test('years from 1900 to 2199 count as present-day', (t) => {
  const { tryParse } = dateFormat(locale('th'));
  t.deepEqual(
    [1899, 1900, 2199, 2200].map((year) => tryParse(`9/3/${year}`).ok),
    [true, false, false, true],
  );
  t.deepEqual(
    [2442, 2443, 2742, 2743].map((year) => tryParse(`${year}-03-09`).ok),
    [true, false, false, true],
  );
});

accepts('where a locale has two orders, the short style and ISO 8601 keep their meaning', [
  ['mt', '09/03/2031'],
  ['mt', '3/25/2031', on(3, 25)],
  ['mt', '25/3/2031', on(3, 25)],
  ['mt', '3/3/2031', on(3, 3)],
  ['mt', '9/3/2031', MARCH_9, { dateStyle: 'short' }],
  ['so', '09/03/31'],
  ['so', '09/03/2031', MARCH_9, { fullYear: true, accept: 'date' }],
  ['ky', '2031-03-09'],
  ['ky', '2031-25-03', on(3, 25)],
]);

refusesFor('and any other text with two readings is refused', [
  ['mt', '3/9/2031', { reason: 'ambiguous', readings: ['2031-09-03', '2031-03-09'] }],
  ['mt', '3/9/2031 21:40:05', { reason: 'ambiguous' }],
  ['so', '10/11/2031', { reason: 'ambiguous' }],
]);

test('the minutes and seconds of an offset end at 59', (t) => {
  t.is(parse('de', '10:00:00+01:59:59').offset, '+01:59:59');
  for (const offset of ['+01:60', '+0160', '+01:00:60', '+24:00'])
    t.throws(() => parse('de', `10:00:00${offset}`), { name: 'ParseError' });
});

refusesFor('details name the cause', [
  [
    'en-US',
    '3/9/2031',
    { reason: 'other-form', expected: 'Dec 24, 2031', option: 'accept' },
    { dateStyle: 'medium' },
  ],
  ['de', '31.13.2031', { reason: 'field-range', field: 'month', min: 1, max: 12, found: '13' }],
  ['de', '31.04.2031', { reason: 'no-such-day', field: 'day', max: 30 }],
  ['de', '9/3/2031', { reason: 'separator', found: '/', option: 'lenient' }],
  ['en-GB', '9/3/31', { reason: 'digit-count', field: 'year', min: 4, option: 'twoDigitYearStart' }],
  ['de', '9.3.2031x', { reason: 'leftover', found: 'x' }, { dateStyle: 'medium' }],
  ['de', '', { reason: 'empty', expected: '24.12.2031' }],
]);

test('a date in another style is not blamed on the year of ISO 8601', (t) => {
  t.throws(() => parse('en-US', '3/9/2031', { dateStyle: 'medium' }), {
    message: /^Expected a text like "Dec 24, 2031"/,
  });
  t.throws(() => parse('en-US', '2031-3-9', { dateStyle: 'medium' }), {
    message: /^Expected a month of 2 digits/,
  });
});
