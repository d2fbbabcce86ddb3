import { dateFormat, locale, moneyFormat, numberFormat } from 'imbue-js';
import { durationFormat, intervalFormat, listFormat, relativeTimeFormat } from 'imbue-js/phrases';
import { perValue } from '../contenders.js';
import { DATES, NUMBERS, RECORDS } from '../values.js';

const de = locale('de-DE');
const COUNTS = RECORDS.map(([, count]) => count % 100);
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const DAY = 86_400_000;

const LISTS = RECORDS.map((_, i) => RECORDS.slice(i, i + 2 + (i % 3)).map(([word]) => word));
const TIMES = COUNTS.map((count, i) => ({ value: count - 50, unit: UNITS[i % UNITS.length] }));
const DURATIONS = COUNTS.map((count, i) => ({ hours: 1 + (i % 12), minutes: count % 60 }));
const AMOUNTS = NUMBERS.map((x) => ({ start: Math.abs(x), end: Math.abs(x) * 2 + 1 }));
const DAYS = DATES.map((start, i) => ({ start, end: new Date(+start + (1 + COUNTS[i]) * DAY) }));

const beside = (values, { format }, name, write) => [
  ['imbue', perValue(values, (value) => format(value))],
  [name, perValue(values, write), 1],
];

const ranges = (values, ends, intl) =>
  beside(values, intervalFormat(ends), 'formatRange', ({ start, end }) => intl.formatRange(start, end));

export const ROWS = {
  'write a list'() {
    const intl = new Intl.ListFormat('de-DE');
    return beside(LISTS, listFormat(de), 'Intl.ListFormat', (items) => intl.format(items));
  },
  'write a relative time'() {
    const intl = new Intl.RelativeTimeFormat('de-DE');
    const write = ({ value, unit }) => intl.format(value, unit);
    return beside(TIMES, relativeTimeFormat(de), 'Intl.RelativeTimeFormat', write);
  },
  // Node has had it since version 23.
  ...(Intl.DurationFormat && {
    'write a duration'() {
      const intl = new Intl.DurationFormat('de-DE');
      return beside(DURATIONS, durationFormat(de), 'Intl.DurationFormat', (duration) =>
        intl.format(duration),
      );
    },
  }),
  'write a number interval': () => ranges(AMOUNTS, numberFormat(de), new Intl.NumberFormat('de-DE')),
  'write a money interval': () =>
    ranges(AMOUNTS, moneyFormat(de), new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' })),
  'write a date interval'() {
    const options = { dateStyle: 'long', timeZone: 'UTC' };
    return ranges(DAYS, dateFormat(de, options), new Intl.DateTimeFormat('de-DE', options));
  },
};
