// Small rules of the parser, each with a text whose value depends on it.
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
