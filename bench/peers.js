// The peers that need setting up for German.
import { createRequire } from 'node:module';
import { timeFormatLocale } from 'd3-time-format';

const require = createRequire(import.meta.url);

export function germanGlobalize() {
  const Globalize = require('globalize');
  Globalize.load(
    ...['likelySubtags', 'numberingSystems', 'currencyData'].map((name) =>
      require(`cldr-core/supplemental/${name}.json`),
    ),
    ...['numbers', 'currencies'].map((name) => require(`cldr-numbers-full/main/de/${name}.json`)),
  );
  return new Globalize('de');
}

export function germanD3() {
  const { days, months } = require('cldr-dates-full/main/de/ca-gregorian.json').main.de.dates.calendars
    .gregorian;
  return timeFormatLocale({
    dateTime: '%x %X',
    date: '%d.%m.%Y',
    time: '%H:%M:%S',
    periods: ['AM', 'PM'],
    days: Object.values(days.format.wide),
    shortDays: Object.values(days.format.abbreviated),
    months: Object.values(months.format.wide),
    shortMonths: Object.values(months.format.abbreviated),
  });
}
