// What can be written as a date: ISO 8601 text, and the objects of Temporal and other libraries.
import { execFileSync } from 'node:child_process';
import test from 'ava';
import { asDate, dateFormat, dateToISO, format, formatDate, locale, parseDate, toDate } from 'imbue-js';
import { MARCH_9 } from './date-support.js';

const [de, en] = [locale('de'), locale('en-US')];
const rangeError = (message) => ({ instanceOf: RangeError, message });

test('ISO 8601 text is written as the fields that it holds', (t) => {
  for (const [text, expected, options] of [
    ['2031-03-09', '09.03.2031'],
    ['20310309', '09.03.2031'],
    ['+002031-03-09', '09.03.2031'],
    ['2031-03-09', '09.03.2031', { timeZone: 'America/Denver' }],
    ['2031-03-09T21:40', '09.03.2031, 21:40'],
    ['2031-03-09 21:40:05', '09.03.2031, 21:40:05'],
    ['20310309T214005,5', '09.03.2031, 21:40:05,500'],
    ['2031-03-09T21:40+01:00', '09.03.2031, 21:40:00 GMT+1'],
    ['2031-03-09T21:40+01:00[Europe/Berlin][u-ca=gregory]', '09.03.2031, 21:40:00 GMT+1'],
    ['2031-03-09T21:40+0100', '10.03.2031', { dateStyle: 'medium', timeZone: 'Asia/Tokyo' }],
    ['2031-03-09T21:40:05.060Z', '10.03.2031, 06:40:05,060 GMT+9', { timeZone: 'Asia/Tokyo' }],
    ['2031-03-09T21:40:05.123456789Z', '05.123456789', { pattern: '%S.%N' }],
    ['2031-03-09[u-ca=roc]', '09.03.2031'],
    ['2031-12-31T24:00', '01.01.2032, 00:00'],
    ['21:40', '21:40'],
    ['21:40Z', '21:40:00 GMT+0'],
    ['24:00', '00:00'],
    ['2031-03', 'März 2031'],
    ['--03-09', '9. März'],
    ['2031', '2031', { year: 'numeric' }],
  ]) {
    t.is(formatDate(text, de, options), expected, text);
    t.is(dateFormat(de, options).format(text), expected, text);
  }
  t.is(format(de, '{}', asDate('2031-03-09')), '09.03.2031');
  t.like(dateFormat(de).formatToParts('2031-03-09'), [{ type: 'day', value: '09' }]);
  t.is(toDate('2031-03-09T21:40:05.06', { timeZone: '+01:00' }).toISOString(), '2031-03-09T20:40:05.060Z');
});

test("a day is the same day in the host's zone, and a time with Z is an instant there", (t) => {
  const script = `import { formatDate } from 'imbue-js';
    console.log(formatDate('2031-03-09'), formatDate('2031-03-09T01:00:00.000Z', undefined, { pattern: '%F %R' }));`;
  const printed = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
    env: { ...process.env, TZ: 'America/Denver' },
    encoding: 'utf8',
  });
  t.is(printed, '2031-03-09 2031-03-08 18:00\n');
});

test('other text is refused, and so is a date that does not exist', (t) => {
  for (const text of [
    ...['', '9.3.2031', '2031-3-9', '1700000000000', '2031-03T21:40', '2031-03-09T', '2031-03-09T21:4005'],
    ...['2031-03-09 21:40 x', '2031-03-09T21:40[!x=y]', `2031-03-09[${'A'.repeat(200)}]`],
  ]) {
    t.throws(() => formatDate(text, de), rangeError(/^Expected ISO 8601 text/), text);
  }
  t.throws(() => formatDate('2031-02-29', de), rangeError(/day must be/));
  t.throws(() => formatDate('2031-03-09T21:60', de), rangeError(/minute must be/));
  t.throws(() => formatDate('2031-03-09T21:40+25:00', de), rangeError(/offset must be/));
  t.throws(() => formatDate('--03-09T24:00', de), rangeError(/hour must be/));
  for (const text of ['24:01', '24:00:01', '24:00:00.001'])
    t.throws(() => formatDate(text, de), rangeError(/no time after 24:00/), text);
});

test('dateToISO is as precise as the fields', (t) => {
  for (const [fields, text] of [
    [parseDate('9.3.2031', de), '2031-03-09'],
    [parseDate('9.3.2031, 14:30', de), '2031-03-09T14:30'],
    [{ ...MARCH_9, hour: 4 }, '2031-03-09T04:00'],
    [{ ...MARCH_9, hour: 4, minute: 5, second: 0, offset: '+00:00' }, '2031-03-09T04:05:00Z'],
    [{ hour: 4, millisecond: 60, offset: '-0330' }, '04:00:00.060-03:30'],
    [{ hour: 4, minute: 5, second: 6, nanosecond: 7 }, '04:05:06.000000007'],
    [{ year: 33 }, '0033'],
    [{ year: 2031, month: 3 }, '2031-03'],
    [{ monthCode: 'M03', day: 9 }, '--03-09'],
    [{ ...MARCH_9, year: -44 }, '-000044-03-09'],
    [{ ...MARCH_9, year: 10_000 }, '+010000-03-09'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
  ]) {
    t.is(dateToISO(fields), text);
  }
});

test('dateToISO refuses what ISO 8601 has no form for', (t) => {
  for (const fields of [
    ...[
      { dayOfWeek: 1 },
      { month: 3 },
      { day: 9 },
      { year: 2031, day: 9 },
      { minute: 5 },
      { offset: '+01:00' },
    ],
    ...[
      { year: 2031, month: 3, hour: 4 },
      { ...MARCH_9, second: 5 },
      { year: 2031, dayOfWeek: 1 },
    ],
  ]) {
    t.throws(() => dateToISO(fields), rangeError(/^Expected a date, a year/), JSON.stringify(fields));
  }
  t.throws(() => dateToISO({ ...MARCH_9, day: 32 }), rangeError(/day must be/));
  t.throws(() => dateToISO('2031-03-09'), { instanceOf: TypeError });
});

test('fields of another calendar or era are refused', (t) => {
  for (const more of [
    { calendar: 'buddhist' },
    { calendar: { identifier: 'hebrew' } },
    { calendar: { id: 'persian' } },
    { era: 'reiwa' },
    { era: 'BC', calendar: { identifier: 'gregory' } },
  ]) {
    for (const use of [(fields) => formatDate(fields, de), toDate, dateToISO])
      t.throws(() => use({ ...MARCH_9, ...more }), rangeError(/ISO calendar/));
  }
  for (const more of [
    { calendar: 'iso8601' },
    { era: 'AD', calendar: { identifier: 'gregory' } },
    { era: 'gregory', calendarId: 'gregory', monthCode: 'M03' },
  ]) {
    t.is(formatDate({ ...MARCH_9, ...more }, de), '09.03.2031');
  }
});

test('a Temporal.PlainMonthDay, which has only the code of its month, is written', (t) => {
  const leapDay = { calendarId: 'iso8601', monthCode: 'M02', day: 29 };
  t.is(formatDate(leapDay, en, { month: 'long', day: 'numeric' }), 'February 29');
  t.is(formatDate(leapDay, en), 'Feb 29');
  for (const fields of [
    { monthCode: 'M05L', day: 1 },
    { ...MARCH_9, monthCode: 'M04' },
  ])
    t.throws(() => formatDate(fields, en), rangeError(/monthCode/));
});

test('a day without a time gets none from a zone', (t) => {
  const timeZone = 'America/Denver';
  for (const fields of [MARCH_9, { ...MARCH_9, offset: '+09:00' }]) {
    for (const options of [
      { timeStyle: 'long' },
      { hour: 'numeric', timeZoneName: 'short' },
      { pattern: '%s' },
    ])
      t.throws(() => formatDate(fields, en, { ...options, timeZone }), rangeError(/not enough to write/));
    t.is(formatDate(fields, en, { timeZone }), 'Mar 9, 2031');
  }
  const santiago = { pattern: '%F %Ez', timeZone: 'America/Santiago' };
  t.is(formatDate({ year: 2022, month: 9, day: 11 }, en, santiago), '2022-09-11 -03:00');
});

test('toDate gives the first instant of a day whose midnight is skipped or repeated', (t) => {
  const iso = (day, timeZone, disambiguation?) => toDate(day, { timeZone, disambiguation }).toISOString();
  for (const choice of [undefined, 'earlier', 'later']) {
    t.is(iso('2022-09-11', 'America/Santiago', choice), '2022-09-11T04:00:00.000Z');
    t.is(iso('2022-11-06', 'America/Havana', choice), '2022-11-06T04:00:00.000Z');
  }
  t.throws(() => iso('2022-09-11T00:00', 'America/Santiago'), rangeError(/is skipped/));
  t.throws(() => iso('2011-12-30', 'Pacific/Apia'), rangeError(/is skipped/));
});
