// The words that people put around a date, and forms that must read back.
import test from 'ava';
import { dateFormat, locale } from 'imbue-js';
import { accepts, MARCH_9, refusesFor } from './date-support.js';

accepts("a language's usual words, and a weekday beside numbers", [
  ['ca', '9 de març de 2031'],
  ['es', '9 de marzo del 2031'],
  ['pl', '9.03.2031 r.'],
  ['pl', '9 III 2031'],
  ['ru', '9 марта 2031 года'],
  ['vi', 'ngày 9 tháng 3 năm 2031'],
  ['fr', 'le 9 mars 2031'],
  ['de', 'Sonntag, den 9. März 2031'],
  ['de', 'So, 9.3.2031'],
  ['en-US', 'Sun 3/9/2031'],
  ['ja', '2031年3月9日(日)'],
  ['ko', '2031.03.09(일)'],
  ['sv', '9/3-2031'],
  ['th', 'วันที่ 9 มีนาคม 2574'],
  ['de', 'Sun Mar 9 14:30:00 UTC 2031', { ...MARCH_9, hour: 14, minute: 30, second: 0, offset: '+00:00' }],
]);

accepts('the other clock', [
  ['zh', '下午2:30', { hour: 14, minute: 30 }],
  ['ja', '午後0:30', { hour: 12, minute: 30 }],
  ['tr', 'ÖS 2:30', { hour: 14, minute: 30 }],
  ['en-US', '3/9/2031 0:00', { ...MARCH_9, hour: 0, minute: 0 }],
  ['de', '14.30', { hour: 14, minute: 30 }, { lenient: true, accept: 'time' }],
]);

refusesFor('what could mean something else', [
  ['de', 'Mo, 9.3.2031', { reason: 'contradiction' }],
  ['en-US', '3/9/2031 1:00'],
  // 5 September and 9 May always share their weekday.
  ['mt', 'Ġim, 5/9/2031'],
  ['id', '10.11.12', { reason: 'ambiguous' }, { lenient: true }],
  ['zh-TW', '0120/03/09', { reason: 'other-calendar' }],
]);

test('forms with an unusual zone or era read back', (t) => {
  const numbers = { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric' };
  const fields = { year: 1965, month: 11, day: 10, hour: 12, minute: 30 };
  for (const [name, options] of [
    ['fa', { ...numbers, timeZoneName: 'shortOffset', timeZone: 'America/New_York' }],
    ['en', { ...numbers, timeZoneName: 'longGeneric', timeZone: 'America/Los_Angeles' }],
    ['da', { calendar: 'japanese', dateStyle: 'short', timeStyle: 'short' }],
  ]) {
    const { format, parse } = dateFormat(locale(name), options);
    t.like(parse(format(fields)), fields);
  }
  t.deepEqual(dateFormat(locale('sv'), { calendar: 'persian' }).parse('1409-12-18 AP'), MARCH_9);
});
