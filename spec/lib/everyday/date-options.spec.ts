// Intl's options and our own. Expected texts are CLDR's patterns, filled in by hand.
import test from 'ava';
import { dateFormat, formatDate, Locale, locale, LocaleError } from 'imbue-js';
import { locateZone } from 'imbue-js/chrono';
import { accepts, MARCH_9, refusesFor } from './date-support.js';
import { withSameCldr } from './number-support.js';

const N = 'numeric';
const DATE = { year: N, month: N, day: N };
const TIME = { hour: N, minute: N };
const JULY = new Date('2031-07-09T15:15Z');
const plain = (text) => text.replace(/\s/g, ' ');

function writes(title, rows, runner = test) {
  runner(title, (t) => {
    for (const [name, fields, options, text] of rows) {
      const { format, parse } = dateFormat(locale(name), options);
      t.is(plain(format(fields)), text);
      t.deepEqual(parse(text), fields, text);
    }
  });
}

writes('components write and read back', [
  ['de', MARCH_9, DATE, '9.3.2031'],
  ['de', MARCH_9, { ...DATE, month: 'long', weekday: 'short' }, 'So., 9. März 2031'],
  ['en', MARCH_9, { year: '2-digit', month: '2-digit', day: '2-digit' }, '03/09/31'],
  ['ru', { year: 2031, month: 3 }, { year: N, month: 'long' }, 'март 2031 г.'],
  ['ru', { month: 3, day: 9 }, { month: 'long', day: N }, '9 марта'],
  ['ja', { year: 2031, month: 3 }, { year: N, month: 'long' }, '2031年3月'],
  ['en-ZA', { month: 3, day: 9 }, { month: '2-digit', day: N }, '03/09'],
  ['en', { month: 2, day: 29 }, { month: N, day: N }, '2/29'],
  ['th', { year: 2031, month: 3 }, { year: N, month: 'long' }, 'มีนาคม 2574'],
  ['de', { hour: 9 }, { hour: N }, '09 Uhr'],
  [
    'de',
    { minute: 4, second: 5, millisecond: 60 },
    { minute: N, second: N, fractionalSecondDigits: 2 },
    '04:05,06',
  ],
  ['ar-EG', MARCH_9, { dateStyle: 'long', numberingSystem: 'latn' }, '9 مارس 2031'],
  ['en', MARCH_9, { pattern: '%F', numberingSystem: 'deva' }, '२०३१-०३-०९'],
  ['C', { year: 2031, month: 3 }, { year: N, month: N }, '2031-03'],
  ['C', { ...MARCH_9, hour: 9, minute: 5 }, { ...DATE, ...TIME }, '2031-03-09T09:05'],
]);

writes('the clock comes from hour12, hourCycle or the name', [
  ['en', { hour: 0, minute: 15 }, { ...TIME, hour12: false }, '00:15'],
  ['en', { hour: 0, minute: 15 }, { ...TIME, hourCycle: 'h24' }, '24:15'],
  ['en', { hour: 12, minute: 15 }, { timeStyle: 'short', hourCycle: 'h11' }, '0:15 PM'],
  ['de', { hour: 0, minute: 15 }, { ...TIME, hour12: true, hourCycle: 'h23' }, '12:15 AM'],
  ['ja', { hour: 12, minute: 15 }, { ...TIME, hour12: true }, '午後0:15'],
  ['en-US-u-hc-h23', { hour: 21, minute: 40 }, {}, '21:40'],
  ['en-US-u-hc-h23', { hour: 21, minute: 40 }, { ...TIME, hourCycle: 'h12' }, '9:40 PM'],
  ['C', { hour: 21, minute: 40 }, { timeStyle: 'short', hour12: true }, '09:40 PM'],
]);

writes(
  "words and calendars that are the runtime's",
  [
    ['en', { year: -43, month: 3, day: 15 }, { ...DATE, era: 'short' }, '3/15/44 BC'],
    ['en', { hour: 21 }, { hour: N, dayPeriod: 'long' }, '9 at night'],
    ['en', { year: 2031, month: 3, day: 11 }, { ...DATE, weekday: 'narrow' }, 'T, 3/11/2031'],
    ['ja', MARCH_9, { calendar: 'japanese', dateStyle: 'long' }, '令和13年3月9日'],
    ['ja-u-ca-japanese', { year: 2019, month: 5, day: 1 }, {}, '令和元年5月1日'],
    ['ja-u-ca-japanese', { year: 2019, month: 4, day: 30 }, {}, '平成31年4月30日'],
    ['ja', MARCH_9, { calendar: 'japanese', pattern: '%EC%Ey年%-m月%-d日' }, '令和13年3月9日'],
    ['zh-TW', MARCH_9, { calendar: 'roc', dateStyle: 'long' }, '民國120年3月9日'],
    ['zh-TW', MARCH_9, { calendar: 'roc', pattern: '%Y/%m/%d' }, '120/03/09'],
    ['en', MARCH_9, { calendar: 'buddhist', dateStyle: 'long' }, 'March 9, 2574 BE'],
    ['en', MARCH_9, { calendar: 'persian', dateStyle: 'long' }, 'Esfand 18, 1409 AP'],
    [
      'en',
      { year: 2024, month: 3, day: 11 },
      { calendar: 'islamic-umalqura', dateStyle: 'long' },
      'Ramadan 1, 1445 AH',
    ],
    ['fa', MARCH_9, { calendar: 'gregory', dateStyle: 'long' }, '۹ مارس ۲۰۳۱'],
    ['de', MARCH_9, { ...DATE, calendar: 'iso8601' }, '2031-03-09'],
    // Intl's patterns for these have the year of the week, and asking for their parts ends the process.
    ['gl', MARCH_9, { calendar: 'roc', dateStyle: 'full' }, 'domingo, 9 de marzo de 120'],
    ['my', MARCH_9, { ...DATE, calendar: 'roc', numberingSystem: 'latn' }, 'ROC 120/3/9'],
  ],
  withSameCldr,
);

refusesFor('what is no date of its calendar', [
  ['ja', '平成31年5月1日', { reason: 'outside-era' }, { calendar: 'japanese' }],
  ['ja', '13/3/9', { reason: 'missing-era' }, { calendar: 'japanese', pattern: '%Y/%m/%d' }],
  ['en', '10/30/1445 AH', { reason: 'no-such-day' }, { calendar: 'islamic-umalqura' }],
  ['fa', '۱۴۰۹ اسفند', { reason: 'partial-date' }, { month: 'long', year: N }],
  ['en', 'M, 3/11/2031', { reason: 'contradiction' }, { ...DATE, weekday: 'narrow' }],
  ['en', 'T, 3/12/2031', { reason: 'contradiction' }, { ...DATE, weekday: 'narrow' }],
  ['en', 'T', { reason: 'ambiguous-name' }, { weekday: 'narrow' }],
  ['en', 'M 2031', undefined, { month: 'narrow', year: N }],
  ['en', '3/15/44 BC', { reason: 'short-year' }, { ...DATE, year: '2-digit', era: 'short' }],
  ['en', '3/9/74 BE', { reason: 'digit-count' }, { ...DATE, calendar: 'buddhist' }],
  ['en', '2/30', { reason: 'no-such-day' }, { month: N, day: N }],
  ['de', 'März 2031'],
]);

accepts('components read ISO 8601 too, and the clocks of older runtimes', [
  ['de', '2031-03-09', MARCH_9, DATE],
  ['en', '2031-03-09T14:30', { ...MARCH_9, hour: 14, minute: 30 }, { ...DATE, ...TIME }],
  ['en', '14:30', { hour: 14, minute: 30 }, TIME],
  ['de', '2031-03', { year: 2031, month: 3 }, { year: N, month: 'long' }],
  ['de', '--03-09', { month: 3, day: 9 }, { month: 'long', day: N }],
  ['en', '24:15', { hour: 0, minute: 15 }, { ...TIME, hour12: false }],
  ['de', '0:15 PM', { hour: 12, minute: 15 }, { ...TIME, hour12: true }],
]);

withSameCldr('timeZoneName writes each form', (t) => {
  const zoneIn = (name, timeZone, timeZoneName) =>
    dateFormat(locale(name), { timeZone, timeZoneName }).formatToParts(JULY).at(-1).value;
  t.deepEqual(
    ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'].map((form) =>
      zoneIn('en', 'America/Los_Angeles', form),
    ),
    ['PDT', 'Pacific Daylight Time', 'GMT-7', 'GMT-07:00', 'PT', 'Pacific Time'],
  );
  t.is(zoneIn('de', locateZone('Europe/Berlin'), 'short'), 'MESZ');
  t.is(zoneIn('fr', '-03:30', 'long'), 'UTC−03:30');
  t.is(formatDate(JULY, locale('de'), { timeStyle: 'long', timeZone: 'Europe/Berlin' }), '17:15:00 GMT+2');
});

const LOS_ANGELES = { pattern: '%F %R %Z', timeZone: 'America/Los_Angeles' };
const at = (month, day, hour, offset) => ({ year: 2016, month, day, hour, minute: 15, offset });

accepts(
  "a zone's names read where timeZone says which is meant",
  [
    ['en', '2016-07-09 08:15 PDT', at(7, 9, 8, '-07:00')],
    ['de', '2016-01-09 08:15 pacific time', at(1, 9, 8, '-08:00')],
    ['en', '2016-11-06 01:15 PDT', at(11, 6, 1, '-07:00')],
    ['en', '2016-11-06 01:15 PST', at(11, 6, 1, '-08:00')],
    ['de', '2016-01-09 08:15 MEZ', at(1, 9, 8, '+01:00'), { timeZone: 'Europe/Berlin' }],
    ['en', '2016-07-09 08:15 CEST', at(7, 9, 8, '+02:00'), { timeZone: 'Europe/Berlin' }],
    ['en', '7/9/2016, 8:15 AM PDT', at(7, 9, 8, '-07:00'), { pattern: undefined }],
    [
      'en',
      '08:15 JST',
      { hour: 8, minute: 15, offset: '+09:00' },
      { pattern: '%R %Z', timeZone: 'Asia/Tokyo' },
    ],
  ],
  LOS_ANGELES,
);

refusesFor(
  'and not otherwise',
  [
    ['en', '2016-07-09 08:15 PDT', { reason: 'zone-name', option: 'timeZone' }, { timeZone: undefined }],
    ['de', '09.01.2016, 08:15:00 MEZ', { reason: 'zone-name' }, { timeZone: undefined, pattern: undefined }],
    ['en', '2016-07-09 08:15 EDT', { reason: 'other-zone' }],
    ['en', '2016-07-09 08:15 PST', { reason: 'contradiction' }],
    ['en', '2016-11-06 01:15 PT', { reason: 'repeated-time' }],
  ],
  LOS_ANGELES,
);

writes('fullYear keeps the century', [
  ['de', { ...MARCH_9, year: 1965 }, { dateStyle: 'short', fullYear: true }, '09.03.1965'],
  ['en', { ...MARCH_9, year: 1965 }, { ...DATE, year: '2-digit', fullYear: true }, '3/9/1965'],
  ['en', { ...MARCH_9, year: 1965 }, { pattern: '%y%m%d', fullYear: true }, '19650309'],
  ['th', { ...MARCH_9, year: 1965 }, { dateStyle: 'short', fullYear: true }, '9/3/2508'],
]);

test('accept reads any form of one kind', (t) => {
  const texts = ['9.3.31', '9. März 2031', '2031-03-09', '14:30', '14 Uhr', '9.3.2031 14:30'];
  const read = (options) => texts.filter((text) => dateFormat(locale('de'), options).tryParse(text).ok);
  t.deepEqual(read({ dateStyle: 'short', accept: 'date' }), texts.slice(0, 3));
  t.deepEqual(read({ dateStyle: 'short', timeStyle: 'short', accept: 'date' }), texts.slice(0, 3));
  t.deepEqual(read({ accept: 'time' }), texts.slice(3, 5));
  t.deepEqual(read({ pattern: '%d/%m', accept: 'any' }), texts);
});

test('resolvedOptions gives what the pattern has', (t) => {
  t.deepEqual(dateFormat(locale('de'), { ...TIME, month: 'short', timeZone: 'UTC' }).resolvedOptions(), {
    ...{ locale: 'de', calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' },
    ...{ hourCycle: 'h23', hour12: false, month: 'short', hour: '2-digit', minute: '2-digit' },
  });
  t.like(dateFormat(locale('fa'), { dateStyle: 'long' }).resolvedOptions(), {
    calendar: 'persian',
    numberingSystem: 'arabext',
    dateStyle: 'long',
  });
});

test('options that cannot be met say why', (t) => {
  for (const [options, message] of [
    [{ calendar: 'hebrew' }, /calendar must be one of gregory, /],
    [{ month: 'wide' }, /month must be one of/],
    [{ fractionalSecondDigits: 4 }, /must be one of 1, 2, 3/],
    [{ numberingSystem: 'roman' }, /ten digits/],
    [{ dateStyle: 'long', year: N }, /styles or components/],
    [{ pattern: '%F', year: N }, /pattern or components/],
    [{ pattern: '%R', hour12: true }, /its own clock/],
  ])
    t.throws(() => dateFormat(Locale.classic, options), { message });
  for (const name of ['en-u-ca-hebrew', 'en-u-hc-h99'])
    t.throws(() => locale(name), { instanceOf: LocaleError });
  t.throws(() => formatDate({ year: 1800, month: 1, day: 1 }, locale('ja-u-ca-japanese')), {
    message: /in an era/,
  });
  t.throws(() => formatDate({ year: 2031, month: 3 }, locale('fa'), { year: N, month: N }), {
    message: /whole date/,
  });
});

const lacksAfar = Intl.DateTimeFormat.supportedLocalesOf('aa').length === 0;
(lacksAfar ? test : test.skip)(
  "where the runtime lacks the language, no other language's words are written",
  (t) => {
    for (const options of [{ era: 'long' }, { timeZoneName: 'long' }, { calendar: 'roc' }]) {
      t.throws(() => formatDate(JULY, locale('aa'), { ...options, timeZone: 'UTC' }), {
        instanceOf: LocaleError,
        message: /override TimeText\./,
      });
    }
    t.is(dateFormat(locale('aa'), { year: N }).format(MARCH_9), '2031');
  },
);
