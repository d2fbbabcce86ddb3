// Where people use a second calendar, its years must not pass for Gregorian ones.
import test from 'ava';
import { dateFormat, locale } from 'imbue-js';
import { accepts, refusesFor } from './date-support.js';

const DOUBT = { reason: 'other-calendar', field: 'year', option: 'calendar' };
const JULY_19 = { month: 7, day: 19 };

refusesFor(
  "a whole year of a calendar that is used in the locale's region or by its language",
  [
    ['ne', '2082/7/19'],
    ['ne', '2050/7/19'],
    ['ne-IN', '2082-07-19'],
    ['en-NP', '7/19/2082'],
    ['lo', '19/7/2568'],
    ['km', '19/7/2568'],
    ['en-TH', '7/19/2568'],
    ['en-TH', 'July 19, 2568'],
    ['he', '19.7.5786'],
    ['ar-IL', '19/7/5786'],
    ['bn', '19/7/1433'],
    ['bn-IN', '19/7/1433'],
    ['ur', '19/7/1446'],
    ['en-PK', '19/07/1446'],
    ['pa-Arab', '19/07/1446'],
    ['fr-MA', '19/07/1446'],
    ['id', '19/07/1446'],
    ['ar-EG', '19/7/1741'],
    ['ckb-IR', '1404-07-19'],
    ['my', '19/7/1387'],
    ['ko', '4358. 7. 19.'],
    ['de-IL', '19.07.5786', DOUBT, { dateStyle: 'medium' }],
    ['he', '19.07.5786', DOUBT, { pattern: '%d.%m.%Y' }],
  ].map(([name, text, details = DOUBT, options]) => [name, text, details, options]),
);

accepts('the same years elsewhere, under a chosen calendar, or beside the name of a Gregorian month', [
  ['de', '19.7.2082', { ...JULY_19, year: 2082 }],
  ['hi', '19/7/1857', { ...JULY_19, year: 1857 }],
  ['pa', '19/7/1446', { ...JULY_19, year: 1446 }],
  ['ne', '2049/7/19', { ...JULY_19, year: 2049 }],
  ['ar-EG', '19/7/1798', { ...JULY_19, year: 1798 }],
  ['ne', '2082/7/19', { ...JULY_19, year: 2082 }, { calendar: 'gregory' }],
  ['he-u-ca-gregory', '19.7.5786', { ...JULY_19, year: 5786 }],
  ['en-NP', 'July 19, 2082', { ...JULY_19, year: 2082 }],
  ['id', '29 Mei 1453', { year: 1453, month: 5, day: 29 }],
]);

refusesFor('two digits that are a more recent year in the calendar that is usual there', [
  ['zh-TW', '98/7/19', DOUBT, { lenient: true }],
  ['zh-Hant', '98/7/19', DOUBT, { twoDigitYearStart: 1950 }],
  ['ar-SA', '19/7/46', DOUBT, { lenient: true }],
  ['en-SA', '7/19/46', DOUBT],
  ['ne', '82/7/19', DOUBT],
  ['lo', '19/7/68', DOUBT, { lenient: true }],
]);

accepts('two digits that are likelier Gregorian, or that the options ask for', [
  ['zh-TW', '25/7/19', { ...JULY_19, year: 2025 }, { lenient: true }],
  ['zh-Hant-HK', '19/7/98', { ...JULY_19, year: 1998 }, { lenient: true }],
  ['ar-SA', '19/7/25', { ...JULY_19, year: 2025 }, { lenient: true }],
  ['ur', '19/7/46', { ...JULY_19, year: 2046 }],
  ['ne', '82/7/19', { ...JULY_19, year: 1982 }, { dateStyle: 'short' }],
  ['zh-TW', '98/7/19', { ...JULY_19, year: 1998 }, { pattern: '%y/%m/%d' }],
  ['zh-TW', '98/7/19', { ...JULY_19, year: 1998 }, { lenient: true, calendar: 'gregory' }],
  ['zh-TW', '98/7/19', { ...JULY_19, year: 2009 }, { lenient: true, calendar: 'roc' }],
]);

refusesFor("two digits of the locale's own calendar that are much likelier Gregorian", [
  ['th', '19/7/26', { ...DOUBT, readings: ['1983-07-19', '2026-07-19'] }],
  ['th', '19/7/31 18:30', { ...DOUBT, readings: ['1988-07-19', '2031-07-19'] }],
  ['th', '19/7/05', DOUBT],
  ['th', '19 ก.ค. 26', DOUBT, { lenient: true }],
  ['fa', '26/1/1', { ...DOUBT, readings: ['2047-03-21', '2026-01-01'] }, { lenient: true }],
]);

accepts('those two digits where the options, the day or the month settle the calendar', [
  ['th', '19/7/26', { ...JULY_19, year: 1983 }, { calendar: 'buddhist' }],
  ['th', '19/7/26', { ...JULY_19, year: 2026 }, { calendar: 'gregory' }],
  ['th', '19/7/26', { ...JULY_19, year: 1983 }, { dateStyle: 'short' }],
  ['th', '29/2/27', { year: 1984, month: 2, day: 29 }],
  ['fa', '1 فروردین 26', { year: 2047, month: 3, day: 21 }, { lenient: true }],
]);

test('short Thai dates of the years around now are read without options', (t) => {
  const intl = new Intl.DateTimeFormat('th', { dateStyle: 'short', timeZone: 'UTC' });
  const { parse } = dateFormat(locale('th'));
  for (let year = 2000; year < 2060; year++) {
    t.deepEqual(parse(intl.format(Date.UTC(year, 6, 19))), { ...JULY_19, year });
  }
});

test('the message names the calendar, and offers it only if it can be read', (t) => {
  const messageOf = (name, text) => dateFormat(locale(name)).tryParse(text).error.message;
  t.regex(messageOf('he', '19.7.5786'), /^Expected a Gregorian year, not one of the hebrew calendar \(/);
  t.regex(messageOf('lo', '19/7/2568'), /^Expected a Gregorian year, or "buddhist" as the calendar \(/);
  t.regex(messageOf('th', '2568-07-19'), /or a date in the form of its own calendar/);
});

test('a short ROC year reads back in its century, or is refused as having two readings', (t) => {
  const roc = (options) => dateFormat(locale('de'), { calendar: 'roc', ...options });
  const digits = { year: '2-digit', month: '2-digit', day: '2-digit' };
  for (const options of [{ dateStyle: 'short' }, { dateStyle: 'short', fullYear: true }, digits]) {
    for (const year of [1900, 1912, 1929, 1968, 1969, 2009, 2029, 2068, 2069]) {
      const { format, parse } = roc(options);
      t.is(parse(format({ year, month: 8, day: 26 })).year, year);
    }
  }
  const { format } = roc({ dateStyle: 'short' });
  t.deepEqual(['1929-08-26', '2029-08-26'].map(format), ['26.08.018 Minguo', '26.08.18 Minguo']);
  const { tryParse } = roc({});
  t.like(tryParse('26.08.18 Minguo').error.details, {
    readings: ['1929-08-26', '2029-08-26'],
    option: 'dateStyle',
  });
  t.deepEqual(
    ['018', '98', '118'].map((year) => tryParse(`26.08.${year} Minguo`).value?.year),
    [1929, 2009, 2029],
  );
});
