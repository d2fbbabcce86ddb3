// Compares the phrases with Intl's in every locale that the runtime has.
import { inspect, isDeepStrictEqual } from 'node:util';
import { LocaleError, availableLocales, dateFormat, locale, moneyFormat, numberFormat } from 'imbue-js';
import { durationFormat, intervalFormat, listFormat, relativeTimeFormat } from 'imbue-js/phrases';

const WIDTHS = ['long', 'short', 'narrow'];

export const LOCALES = availableLocales().filter(
  (name) => new Intl.DateTimeFormat(name).resolvedOptions().locale === name,
);

const product = (first, second) => first.flatMap((one) => second.map((other) => [one, other]));

/** Each feature gives its option sets, and for a locale and one of those, the two formats and the values. */
const lists = {
  options: product(['conjunction', 'disjunction', 'unit'], WIDTHS).map(([type, style]) => ({ type, style })),
  values: [[], ['A'], ['A', 'B'], ['A', 'Iris'], ['A', 'B', 'Otto'], ['A', 'B', 'C', 'D', '8']],
  ours: listFormat,
  intl: (name, options) => new Intl.ListFormat(name, options),
  write: (intl, items) => intl.format(items),
  parts: (intl, items) => intl.formatToParts(items),
};

const relative = {
  options: product(['always', 'auto'], WIDTHS).map(([numeric, style]) => ({ numeric, style })),
  values: product(
    ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second'],
    [-1234, -21, -3, -2, -1, 0, 1, 1.5, 2, 5, 11, 100],
  ).map(([unit, value]) => ({ value, unit })),
  ours: relativeTimeFormat,
  intl: (name, options) => new Intl.RelativeTimeFormat(name, options),
  write: (intl, { value, unit }) => intl.format(value, unit),
  parts: (intl, { value, unit }) => intl.formatToParts(value, unit),
  isRight: (read, value) => read.value === value.value && read.unit === value.unit,
};

const durations = {
  options: [
    ...[...WIDTHS, 'digital'].map((style) => ({ style })),
    { style: 'long', milliseconds: 'numeric' },
    { hours: 'numeric', secondsDisplay: 'auto' },
  ],
  values: [
    ...product(['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'], [1, 2, 5, 21]).map(
      ([unit, amount]) => ({ [unit]: amount }),
    ),
    { hours: 1, minutes: 30 },
    { hours: 2, minutes: 5, seconds: 11 },
    { hours: -3, minutes: -45 },
    { days: 1234, hours: 3 },
    { years: 2, months: 5 },
    { years: 2, minutes: 5 },
    { months: 5, seconds: 30 },
    { minutes: 5, seconds: 30 },
    { weeks: 3, days: 2 },
    { seconds: 7, milliseconds: 250 },
    { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7, milliseconds: 8 },
    { milliseconds: 3, microseconds: 20, nanoseconds: 100 },
  ],
  ours: durationFormat,
  intl: (name, options) => new Intl.DurationFormat(name, options),
  write: (intl, duration) => intl.format(duration),
  parts: (intl, duration) => intl.formatToParts(duration),
  // In narrow English, "5m" is five months as well as five minutes.
  misleads: (text, _value, _parts, texts) => texts.indexOf(text) !== texts.lastIndexOf(text),
  isRight: isDeepStrictEqual,
};

const ranges = {
  write: (intl, { start, end }) => intl.formatRange(start, end),
  parts: (intl, { start, end }) => intl.formatRangeToParts(start, end),
};

const amountOf = (value) =>
  typeof value === 'number' ? value : Number(value.minorUnits) / 10 ** value.fractionDigits;

const numbers = {
  ...ranges,
  options: [
    {},
    { style: 'percent' },
    { notation: 'compact' },
    { notation: 'compact', compactDisplay: 'long' },
    { style: 'unit', unit: 'kilometer' },
    { style: 'unit', unit: 'liter', unitDisplay: 'long' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'USD', currencyDisplay: 'code' },
    { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
  ],
  // prettier-ignore
  values: [
    [0, 1], [3, 5], [10, 20], [1.5, 2.5], [15, 45], [1200, 3400], [500, 2000], [20_000, 50_000], [2e6, 5e6], [-5, 3], [-5, 10],
    [-20, -10], [7, 7],
  ].map(([start, end]) => ({ start, end })),
  ours: (loc, options) => intervalFormat((options.currency ? moneyFormat : numberFormat)(loc, options)),
  intl: (name, options) => new Intl.NumberFormat(name, options),
  // ICU writes -20 € to -10 € as "-20–10 €", which people read as ending at 10.
  misleads: (text, { end }, parts) => end < 0 && parts.filter(({ type }) => type === 'minusSign').length < 2,
  isRight: (read, { start, end }) => amountOf(read.start) === start && amountOf(read.end) === end,
};

const START = new Date('2031-06-04T09:05Z');

/** Whether each field that was read is the instant's. */
function agrees(fields, date) {
  const [year, month, day, hour, minute, second] = date.toISOString().split(/\D/).map(Number);
  const all = { year, month, day, hour, minute, second, dayOfWeek: date.getUTCDay() || 7, offset: '+00:00' };
  return Object.entries(fields).every(([name, value]) => all[name] === value);
}

const dates = {
  ...ranges,
  options: [
    ...['full', 'long', 'medium', 'short'].map((dateStyle) => ({ dateStyle })),
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
    { dateStyle: 'medium', timeStyle: 'short' },
    { year: 'numeric', month: 'numeric', day: 'numeric' },
    { year: 'numeric', month: 'short', day: 'numeric' },
    { year: 'numeric', month: 'long' },
    { month: 'long', day: 'numeric' },
    { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
    { year: 'numeric' },
    { hour: 'numeric', minute: 'numeric', timeZoneName: 'short' },
  ].map((options) => ({ ...options, timeZone: 'UTC' })),
  values: ['06-04T09:40', '06-04T11:00', '06-04T15:30', '06-08T10:00', '07-02T10:00']
    .map((end) => `2031-${end}Z`)
    .concat('2032-01-03T10:00Z')
    .map((end) => ({ start: START, end: new Date(end) })),
  ours: (loc, options) => intervalFormat(dateFormat(loc, options)),
  intl: (name, options) => new Intl.DateTimeFormat(name, options),
  isRight: (read, { start, end }) => agrees(read.start, start) && agrees(read.end, end),
};

export const FEATURES = { lists, relative, numbers, dates, ...(Intl.DurationFormat && { durations }) };

/** CLDR's root lends English words to the languages that lack them. Intl writes those, and imbue never does. */
function isBorrowedEnglish(name, text) {
  return !name.startsWith('en') && /^(yesterday|today|tomorrow|now|(last|this|next) [a-z]+)$/.test(text);
}

/** Some releases of V8 print a plain space for CLDR's narrow one. */
const plain = (text) => text.replaceAll('\u202f', ' ');
const partsText = (parts) =>
  plain(parts.map(({ type, value, unit, source }) => [type, value, unit, source]).join('|'));

function compareValue(feature, ours, value, { text: expected, parts, misleads }, label, tally) {
  const text = ours.format(value);
  const line = `${label} ${JSON.stringify(value)} ${JSON.stringify(expected)}`;
  tally[misleads ? 'misleading' : 'texts']++;
  if (plain(text) !== plain(expected)) {
    if (!misleads) tally.different.push(`${line} ${JSON.stringify(text)}`);
  } else if (partsText(ours.formatToParts(value)) !== partsText(parts)) {
    tally.otherParts.push(line);
  }
  for (const each of feature.isRight ? new Set([expected, text]) : []) {
    const read = ours.tryParse(each);
    if (read.ok && !feature.isRight(read.value, value))
      tally.wrong.push(`${line} ${each} ${inspect(read.value)}`);
    if (read.ok || (misleads && each === expected)) continue;
    tally[each === expected ? 'refused' : 'notBack'].push(`${line} ${read.error.message}`);
  }
}

/** ICU writes only the start of two days in Toki Pona, and in Cape Verde a symbol as well as a currency's name. */
function isFaultOfIcu(name, options) {
  return (
    (name === 'tok' && options.dateStyle === 'long') ||
    (name === 'pt-CV' && options.currencyDisplay === 'name')
  );
}

function compareFormat(feature, name, options, tally) {
  let ours;
  try {
    ours = feature.ours(locale(name), options);
  } catch (error) {
    if (!(error instanceof LocaleError)) throw error;
    tally.withoutData += feature.values.length;
    return;
  }
  const intl = feature.intl(name, options);
  const texts = feature.values.map((value) => feature.write(intl, value));
  for (const [i, value] of feature.values.entries()) {
    const [text, parts] = [texts[i], feature.parts(intl, value)];
    const written = { text, parts, misleads: feature.misleads?.(text, value, parts, texts) };
    if (isBorrowedEnglish(name, text) && ours.format(value) !== text) tally.withoutData++;
    else compareValue(feature, ours, value, written, `${name} ${JSON.stringify(options)}`, tally);
  }
}

/** Compares every `step`th pair of a locale and options. A text that misleads counts only if it is read wrongly. */
export function compare(feature, step = 1, locales = LOCALES) {
  const tally = {
    texts: 0,
    withoutData: 0,
    misleading: 0,
    different: [],
    otherParts: [],
    refused: [],
    notBack: [],
    wrong: [],
  };
  for (const [i, [name, options]] of product(locales, feature.options).entries()) {
    if (i % step === 0 && !isFaultOfIcu(name, options)) compareFormat(feature, name, options, tally);
  }
  const share = (failures) => 100 - (100 * failures.length) / tally.texts;
  return { ...tally, equal: share(tally.different), read: share([...tally.refused, ...tally.wrong]) };
}

export function summaryOf({ texts, withoutData, misleading, equal, read, otherParts, wrong }) {
  return (
    `of ${texts} texts, ${equal.toFixed(2)}% equal Intl's (${otherParts.length} with other parts), ` +
    `${read.toFixed(2)}% of Intl's read back, ${wrong.length} as a wrong value. ` +
    `Not counted: ${withoutData} that CLDR has no words for, and ${misleading} with two readings`
  );
}
