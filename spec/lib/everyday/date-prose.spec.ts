// Dates and times as they stand in running text.
import test from 'ava';
import { dateFormat, locale, TimeText } from 'imbue-js';
import { accepts, refusesFor } from './date-support.js';

const DAY = { year: 2031, month: 4, day: 17 };
const at = (hour, minute?, second?) => JSON.parse(JSON.stringify({ hour, minute, second }));
const EVENING = { ...DAY, ...at(18, 15) };

accepts('an hour with a part of the day', [
  ['zh', '晚上9:15', at(21, 15)],
  ['zh', '晚上21:15', at(21, 15)],
  ['zh', '凌晨3点', at(3)],
  ['zh', '中午12点', at(12)],
  ['zh-TW', '早上8點15分', at(8, 15)],
  ['ja', '午後4時', at(16)],
  ['ja', '夜9時', at(21)],
  ['ko', '저녁 7시', at(19)],
  ['es', '6 de la tarde', at(18)],
  ['es', 'a las 6:30 de la mañana', at(6, 30)],
  ['ru', '8:20 вечера', at(20, 20)],
  ['ru', 'в 2 часа ночи', at(2)],
  ['de', '8 Uhr abends', at(20)],
  ['de', 'abends 8 Uhr', at(20)],
  ['de', '20 Uhr am Abend', at(20)],
  ['fr', "3 heures de l'après-midi", at(15)],
  ['en', "6 o'clock in the evening", at(18)],
  ['hi', 'शाम 6 बजे', at(18)],
  ['en', '6 in the evening', at(18), { timeStyle: 'short' }],
]);

accepts('a part of the day reaches a little beyond the hours that CLDR gives it', [
  ['es', '1 de la mañana', at(1)],
  ['es', '6 de la noche', at(18)],
  ['es', '12 de la noche', at(0)],
  ['es', '2 de la noche', at(2)],
  ['en', '11 in the evening', at(23)],
  ['zh', '晚上12点', at(0)],
]);

refusesFor(
  'but not to an hour that it contradicts',
  [
    ['es', '15 de la mañana'],
    ['es', '12 de la mañana'],
    ['es', '11 de la madrugada'],
    ['es', '4 de la noche'],
    ['en', '2 in the evening'],
    ['en', '12 in the evening'],
    ['en', '3 noon'],
    ['zh', '上午15点'],
    // That is the next day.
    ['zh', '2031年4月17日晚上12点'],
  ].map((row) => [...row, { reason: 'contradiction' }]),
);

refusesFor(
  'twelve at night beside a date, which may be either end of that day',
  [
    ['de', '17.4.2031 12 Uhr nachts'],
    ['de', '12:30 nachts, 17.4.2031'],
    ['ru', '17 апреля 2031 г. в 12 ночи'],
    ['ko', '2031년 4월 17일 밤 12시'],
    ['it', '17/04/2031 alle 12 di notte'],
    ['ja', '2031年4月17日 夜中12時'],
  ].map((row) => [...row, { reason: 'contradiction' }]),
);

accepts('midnight without a date, as the hour 0, or in the morning', [
  ['de', '12 Uhr nachts', at(0)],
  ['de', '17.4.2031 0 Uhr nachts', { ...DAY, hour: 0 }],
  ['ru', '17 апреля 2031 г. в 2 ночи', { ...DAY, hour: 2 }],
  ['zh', '2031年4月17日 凌晨12点', { ...DAY, hour: 0 }],
  ['es', '17/4/2031 12 de la madrugada', { ...DAY, hour: 0 }],
  ['fr', '17/04/2031 12:30 du matin', { ...DAY, ...at(0, 30) }],
]);

test('a format with dayPeriod reads the midnight that it and Intl write', (t) => {
  const date = { year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' } as const;
  const options = { ...date, hour: 'numeric', hour12: true, dayPeriod: 'long' } as const;
  const instant = new Date('2031-04-17T00:00Z');
  for (const name of ['de', 'ru', 'ko', 'ja', 'it', 'hi', 'en']) {
    const { format, parse } = dateFormat(locale(name), options);
    const intl = new Intl.DateTimeFormat(name, { ...options, hour12: undefined, hourCycle: 'h12' });
    for (const text of [format(instant), intl.format(instant)])
      t.like(parse(text), { ...DAY, hour: 0 }, text);
  }
});

accepts('a clock whose hours start at 0', [
  ['ja', '午後0時30分', at(12, 30)],
  ['ja', '午後0時', at(12)],
  ['ja', '午後0時半', at(12, 30)],
  ['ja', '2031年4月17日 午後0時30分15秒', { ...DAY, ...at(12, 30, 15) }],
  ['ja', '2031年4月17日 午前0時30分', { ...DAY, ...at(0, 30) }],
]);

accepts('noon, midnight, half past and seconds', [
  ['en-US', 'April 17, 2031 at noon', { ...DAY, hour: 12 }],
  ['en', '12 noon', at(12)],
  ['en', 'at midnight', at(0)],
  ['fr', '17 avril 2031 à midi', { ...DAY, hour: 12 }],
  ['ja', '正午', at(12)],
  ['zh', '下午4点半', at(16, 30)],
  ['ja', '16時半', at(16, 30)],
  ['ko', '오후 4시 반', at(16, 30)],
  ['es', '6 y media de la tarde', at(18, 30)],
  ['zh', '2031年4月17日18时15分42秒', { ...EVENING, second: 42 }],
  ['zh-TW', '下午6點15分42秒', at(18, 15, 42)],
  ['ja', '午後6時15分42秒', at(18, 15, 42)],
  ['ko', '오후 6시 15분 42초', at(18, 15, 42)],
]);

accepts(
  'a time before its date, and words or marks between the two',
  [
    ['en-US', '6:15 PM, April 17, 2031'],
    ['en-US', 'at 6:15 PM on April 17, 2031'],
    ['en-US', '6:15 PM · Apr 17, 2031'],
    ['en-US', '4/17/2031 @ 6:15pm'],
    ['ru', '18:15, 17 апреля 2031'],
    ['pl', '17.04.2031 o godz. 18:15'],
    ['de', '17.04.2031 - 18:15 Uhr'],
    ['de', 'am 17. April 2031 um 18.15 Uhr'],
    ['de', '18:15 – 17.04.2031'],
    ['de', '2031-04-17 | 18:15'],
    ['de', '17/4/31 - 18:15', { lenient: true }],
    ['de', '18:15, 17.04.2031', { dateStyle: 'medium', timeStyle: 'short' }],
    ['es', 'el 17 de abril de 2031 a las 6:15 de la tarde'],
    ['fi', '18.15, 17.4.2031'],
  ].map(([name, text, options]) => [name, text, EVENING, options]),
);

accepts('words before a date, and padded names of months', [
  ['en-GB', 'the 17th of April 2031', DAY],
  ['en-US', 'Thursday, the 17th of April, 2031', DAY],
  ['en-US', 'on April 17, 2031', DAY],
  ['ko', '2031년 04월 17일', DAY],
  ['ko', '2031년 04월 17일', DAY, { dateStyle: 'long' }],
  ['vi', 'ngày 17 tháng 04 năm 2031', DAY],
  ['vi', '17 tháng 04, 2031', DAY],
]);

refusesFor('what has a second meaning', [
  ['en', 'April 17, 2031 at midnight'],
  ['en', 'April 17, 2031 at 6'],
  ['en', "6 o'clock"],
  ['es', '6 y media'],
  ['en', 'at 13 p.m.'],
  ['ru', '2 часа'],
  ['de', '2031-04-17-05:00'],
  ['de', '2031-04-17 -05:00'],
  ['de', '2031-04-17- 05:00'],
  ['fi', '17.04 - 18.04.2031'],
  ['fi', '17.4.2031 - 18.04.31'],
  ['mt', '18:15, 3/9/2031', { reason: 'ambiguous' }],
  ['de', '18:15, 17.04.2031', undefined, { dateStyle: 'medium' }],
  ['de', 'am 17.04.2031', undefined, { pattern: '%d.%m.%Y' }],
]);

const REIWA_8 = { year: 2026, month: 4, day: 17 };
accepts('a named era needs no calendar option', [
  ['ja', '令和8年4月17日', REIWA_8],
  ['ja', '令和8年4月17日(金) 午後6時15分', { ...REIWA_8, ...at(18, 15) }],
  ['ja', '令和8年4月17日', REIWA_8, { dateStyle: 'long' }],
  ['ja', '平成元年11月6日', { year: 1989, month: 11, day: 6 }],
  ['ja', 'R8/4/17', REIWA_8],
  ['ja', 'S61.7.15', { year: 1986, month: 7, day: 15 }],
  ['ja', '令和8年', { year: 2026 }, { year: 'numeric' }],
  ['ja', '平成元年11月', { year: 1989, month: 11 }, { year: 'numeric', month: 'long' }],
  ['zh-TW', '民國115年4月17日', REIWA_8],
  ['zh-TW', '中華民國115年4月17日', REIWA_8],
  ['zh-TW', '民國115年', { year: 2026 }, { year: 'numeric' }],
  ['th', '17 เมษายน ค.ศ. 2026', REIWA_8],
  ['ar-SA', '15 رمضان 1445 هـ', { year: 2024, month: 3, day: 25 }],
]);

refusesFor('an era that is wrong, left out, or of a calendar that is not used there', [
  ['ja', '平成32年4月17日', { reason: 'outside-era' }],
  ['ja', '8年4月17日'],
  ['zh-TW', '115年4月17日'],
  ['de', '17. April 8 Reiwa'],
  ['ja', '令和8年4月17日', undefined, { accept: 'time' }],
  ['ja', '令和8年4月17日', undefined, { timeStyle: 'short' }],
  ['ja', '令和8年4月17日', undefined, { year: 'numeric' }],
]);

test("the parts of the day are the facet's, and a language that the runtime lacks does without", (t) => {
  class Shifts extends TimeText {
    doNames() {
      return Array.from({ length: 25 }, (_, hour) => (hour < 14 ? 'Frühschicht' : 'Spätschicht'));
    }
  }
  t.deepEqual(dateFormat(locale('de').with(new Shifts())).parse('9 Uhr Spätschicht'), at(21));
  t.deepEqual(dateFormat(locale('aa')).parse('18:15 - 2031-04-17'), EVENING);
});

test('a part of the day that is only begun is incomplete', (t) => {
  t.true(dateFormat(locale('es')).tryParse('6 de la ta').error.incomplete);
});
