// The dates of exports, whose format is inferred from their shape.
import test from 'ava';
import { locale } from 'imbue-js';
import {
  dateCandidates,
  dateShape,
  haveOneShape,
  orderOfStyle,
  patternCandidate,
  separatorIn,
} from '../../../lib/everyday/date-candidates.js';

/** What each candidate that reads the text makes of it, after its order if it has one. */
function readings(name, text, options = {}) {
  return dateCandidates(dateShape(text), locale(name), { kind: 'date', ...options })
    .flatMap(({ order, tryParse }) => {
      const { value } = tryParse(text);
      return value === undefined ? [] : [order ? `${order} ${value}` : value];
    })
    .join(', ');
}

function reads(title, rows, options?) {
  test(title, (t) => {
    for (const [name, text, expected] of rows)
      t.is(readings(name, text, options), expected, `${name} ${text}`);
  });
}

reads('the spellings of exports', [
  ['de', '20311224', '2031-12-24'],
  ['de', '24122031', 'dmy 2031-12-24'],
  ['en', '2031M03', '2031-03'],
  ['en', '03/04/2031', 'dmy 2031-04-03, mdy 2031-03-04'],
  ['en', '20310314:0915', '2031-03-14T09:15'],
  ['en', '20310314 0915', '2031-03-14T09:15'],
  ['en', '14MAR2031:09:15:00', '2031-03-14T09:15:00'],
  ['de', '14/Mar/2031:09:15:00 +0100', '2031-03-14T09:15:00+01:00'],
  ['ja', 'S61.7.15', 'ymd 1986-07-15'],
  ['fi', '9 Mar 2031', '2031-03-09'],
  ['en', '3/4/2031, 2 PM', 'mdy 2031-03-04T14:00, dmy 2031-04-03T14:00'],
  ['en', 'Mar-10-14', '2014-03-10'],
  ['en', 'March 10, 14', '2014-03-10'],
]);

reads('parts of a date, weekdays and times', [
  ['en', '2031-3', '2031-03'],
  ['en', '03/2031', '2031-03'],
  ['en', '2031 Mar', '2031-03'],
  ['en', 'Mar-25', 'mdy --03-25, dmy 2025-03'],
  ['de', '9.13.', 'mdy --09-13'],
  ['de', '9/13/31', 'mdy 2031-09-13'],
  ['en', '2031年3月9日', '2031-03-09'],
  ['en', '3月9日', '--03-09'],
  ['de', '24.03.2031 г.', 'dmy 2031-03-24'],
  ['de', '2031.03.09., Sunday', '2031-03-09'],
  ['de', 'Sun 13/04/2031', 'dmy 2031-04-13'],
  ['de', '2031/03/09 14:05:06,5', '2031-03-09T14:05:06.500'],
  ['de', 'Sun Mar 09 14:05:06 UTC 2031', '2031-03-09T14:05:06Z'],
  ['de', '4.3.2031 um 14:05', 'dmy 2031-03-04T14:05, mdy 2031-04-03T14:05'],
  ['ko', '31. 3. 4. 오후 2:05', 'ymd 2031-03-04T14:05'],
]);

test('texts have one shape if only their digits differ', (t) => {
  t.true(haveOneShape('24.12.2031', '01.02.1999'));
  for (const other of ['24/12/2031', '24.12.203', '24.12.203x', '24.12.203:'])
    t.false(haveOneShape('24.12.2031', other), other);
  t.false(haveOneShape('24122031', '20311224'));
  t.is(dateShape('٢٤\u200f/١٢\u00a02031'), '00/00 0000');
  t.deepEqual(['00.00.0000', '00000000'].map(separatorIn), ['.', '']);
});

test("the order of a locale's style", (t) => {
  const orders = ['de', 'en-US', 'ja', 'ky'].map((name) => orderOfStyle(locale(name), 'short'));
  t.deepEqual(orders, ['dmy', 'mdy', 'ymd', 'dmy']);
  t.is(orderOfStyle(locale('ky'), 'long'), 'ymd');
});

reads('what only looks like a date', [
  ['en', 'March 10-14', ''],
  ['en', 'March 10 - 14', ''],
  ['en', 'March 10th-14', ''],
  ['en', 'Mar. 10/14', ''],
  ['en', '20310314-0915', ''],
  ['en', '14:20', ''],
]);

reads('24:00 after a date is the start of the next day', [
  ['en', '2031-12-31 24:00', '2032-01-01T00:00'],
  ['de', '24.03.2031 24:00:00', 'dmy 2031-03-25T00:00:00'],
  ['en', '20310314:2400', '2031-03-15T00:00'],
  ['en', '2031-12-31 24:01', ''],
  ['en', '2031-12-31 24:00:01', ''],
  ['en', '2031-12-31 24:00:00.5', ''],
  ['en', '12/31 24:00', ''],
  ['en', '24:00', ''],
]);

reads(
  'a time alone',
  [
    ['en', '24:00', '24:00'],
    ['en', '24:00:00', '24:00:00'],
    ['en', '9:05', '09:05'],
    ['en', '24:30', ''],
    ['en', '2031-12-31 24:00', ''],
    ['en', '2031-12-31', ''],
    ['en', '2031-12-31 9:05 PM', ''],
  ],
  { kind: 'time' },
);

reads('the years of the calendars that a region uses', [
  ['zh-TW', '98/11/23', 'ymd 2009-11-23'],
  ['zh-TW', '97/02/29', 'ymd 2008-02-29'],
  ['zh-TW', '13/02/29', 'dmy 2029-02-13'],
  ['zh-TW', '25/13/09', ''],
  ['zh-TW', '32/03/09', 'ymd 2032-03-09'],
  ['zh-TW', '110/04/05', '2021-04-05'],
  ['zh', '110/04/05', ''],
  ['zh', '98/11/23', 'ymd 1998-11-23'],
  ['fa', '04/02/31', 'dmy 2031-02-04, mdy 2031-04-02, ymd 2025-05-21'],
  ['fa', '25/03/09', 'dmy 2009-03-25'],
  ['fa', '1403/11/24', '2025-02-12'],
  ['th', '24/12/74', 'dmy 2031-12-24'],
  ['th', '24/12/2574', 'dmy 2031-12-24'],
  ['en-NP', '2082/04/19', ''],
  ['en-NP', '82/04/19', ''],
  ['en-NP', '2025/04/19', '2025-04-19'],
  ['en-NP', '19-Apr-82', 'dmy 1982-04-19'],
]);

test('a named pattern gives ISO 8601 text too', (t) => {
  const { tryParse } = patternCandidate('%d|%m|%y', locale('de'), { kind: 'date', twoDigitYearStart: 1900 });
  t.is(tryParse('24|12|31').value, '1931-12-24');
});
