// Compares dates with Intl.DateTimeFormat, in both directions.
import { availableLocales, dateFormat, locale } from 'imbue-js';
import { writesWeekYear } from '../../facets/time/text/runtime/week-year.js';

type Options = Record<string, unknown>;

const N = 'numeric';
const DATE = { year: N, month: N, day: N };
const LONG_DATE = { year: N, month: 'long', day: N };
const TIME = { hour: N, minute: '2-digit' };
const SECONDS = { ...TIME, second: '2-digit' };
const LENGTHS = ['long', 'short', 'narrow'];
const STYLES = ['full', 'long', 'medium', 'short'];
const ZONE_NAMES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];
const CALENDARS = ['gregory', 'iso8601', 'buddhist', 'persian', 'japanese', 'roc', 'islamic-umalqura'];

const each = (name: string, values: unknown[], ...companions: Options[]): Options[] =>
  values.flatMap((value) => companions.map((others) => ({ ...others, [name]: value })));

/** Each option with its common companions. */
const OPTIONS: Options[] = [
  ...each('month', [N, '2-digit', ...LENGTHS], {}, { year: N }, { day: N }, { year: N, day: N }),
  ...each('weekday', LENGTHS, {}, DATE, LONG_DATE, { month: 'short', day: N }, TIME),
  ...each('era', LENGTHS, { year: N }, DATE, LONG_DATE),
  ...each(
    'year',
    [N, '2-digit'],
    {},
    { month: '2-digit', day: '2-digit' },
    { month: 'short', day: '2-digit' },
  ),
  ...each('day', [N, '2-digit'], {}, { weekday: 'short' }, { weekday: 'long', month: 'long' }),
  ...each('hour', [N, '2-digit'], {}, { minute: N }, { minute: '2-digit', second: '2-digit' }),
  ...[
    DATE,
    LONG_DATE,
    { ...LONG_DATE, weekday: 'long' },
    { ...DATE, month: 'short' },
    { month: 'short', day: N },
  ].flatMap((date) => [
    { ...date, ...TIME },
    { ...date, ...SECONDS },
  ]),
  // Mixed widths lie equally near to two patterns.
  { month: N, day: '2-digit' },
  { ...DATE, day: '2-digit' },
  { minute: '2-digit', second: '2-digit' },
  ...each('dayPeriod', LENGTHS, { hour: N, hourCycle: 'h12' }, TIME),
  ...each('fractionalSecondDigits', [1, 2, 3], SECONDS, { minute: N, second: N }),
  ...each('hour12', [true, false], TIME, { ...DATE, ...SECONDS }, { timeStyle: 'short' }),
  ...each(
    'hourCycle',
    ['h11', 'h12', 'h23', 'h24'],
    { hour: N },
    TIME,
    { timeStyle: 'medium' },
    { dateStyle: 'medium', timeStyle: 'short' },
  ),
  ...each(
    'numberingSystem',
    ['latn', 'arab', 'deva', 'thai', 'hanidec'],
    { ...DATE, ...SECONDS },
    { dateStyle: 'long' },
  ),
  ...each(
    'timeZoneName',
    ZONE_NAMES,
    { timeZone: 'Europe/Berlin' },
    { ...TIME, timeZone: 'Asia/Kolkata' },
    { ...DATE, ...SECONDS, timeZone: 'America/Los_Angeles' },
  ),
  ...each(
    'calendar',
    CALENDARS,
    DATE,
    LONG_DATE,
    { ...DATE, month: 'short', era: 'short' },
    { ...DATE, ...TIME },
    ...each('dateStyle', STYLES, {}),
    { dateStyle: 'long', timeStyle: 'short' },
  ),
];

/** Days that could be months and days that could not, in summer and winter, at midnight, noon and between. */
const INSTANTS = [
  '2031-03-09T21:40:05.060Z',
  '2019-07-25T09:05:59.999Z',
  '1999-12-01T00:15:00.500Z',
  '2024-02-29T12:00:00Z',
  '2007-10-04T14:05:30.123Z',
].map((text) => new Date(text));

/** One locale under one set of options. */
export type Case = readonly [name: string, options: Options];

/** The locales that the runtime has. */
export function resolvedLocales(): string[] {
  return availableLocales().filter(
    (name) => name !== 'und' && new Intl.DateTimeFormat(name).resolvedOptions().locale === name,
  );
}

/** Every `step`th of all cases, from the one at `seed`. */
export function sampleOf(step: number, seed = 0): Case[] {
  const all = resolvedLocales().flatMap((name) =>
    OPTIONS.map((options): Case => [name, { timeZone: 'UTC', ...options }]),
  );
  return all.filter((_, index) => index % step === seed % step);
}

/** The texts that were compared, and a line for each that is not as it should be. */
export interface Tally {
  texts: number;
  /** Texts of Intl's that lack their month, and are left out. */
  broken: number;
  different: string[];
  otherParts: string[];
  /** Intl's text does not hold the value, so it counts neither way. */
  lost: string[];
  refused: string[];
  wrong: string[];
  /** Our own text does not read back as the value, though Intl's holds it. */
  notBack: string[];
}

const foldSpaces = (text: string): string => text.replace(/\s/g, ' ');
const clocks = new Map<unknown, Intl.DateTimeFormat>();

/** What a clock in the zone shows, by Intl. */
function fieldsAt(instant: Date, timeZone: unknown): Record<string, unknown> {
  if (!clocks.has(timeZone)) {
    clocks.set(
      timeZone,
      new Intl.DateTimeFormat('en', {
        ...DATE,
        ...SECONDS,
        hourCycle: 'h23',
        timeZoneName: 'longOffset',
        timeZone,
      } as never),
    );
  }
  const parts = clocks.get(timeZone)!.formatToParts(instant);
  const { year, month, day, hour, minute, second } = Object.fromEntries(
    parts.map(({ type, value }) => [type, Number(value)]),
  );
  const dayOfWeek = new Date(Date.UTC(year!, month! - 1, day)).getUTCDay() || 7;
  return {
    year,
    month,
    day,
    hour,
    minute,
    second,
    dayOfWeek,
    offset: parts.at(-1)!.value.slice(3) || '+00:00',
  };
}

/** Whether another value of a field has the same text, or the text is of no ISO date. */
function losesValue(theirs: Intl.DateTimeFormat, instant: Date, options: Options): boolean {
  const types = new Set<string>(theirs.formatToParts(instant).map(({ type }) => type));
  const { calendar } = theirs.resolvedOptions();
  const dateFields = ['year', 'month', 'day'].filter((type) => types.has(type)).length;
  if (/persian|islamic/.test(calendar) && dateFields > 0 && dateFields < 3) return true;
  if (calendar === 'japanese' && types.has('year') && !types.has('era')) return true;
  const isAlike = (days: number): boolean =>
    theirs.format(+instant + days * 86_400_000) === theirs.format(instant);
  const halfDay = instant.getUTCHours() < 12 ? 0.5 : -0.5;
  if (types.has('hour') && (isAlike(halfDay) || isAlike(-halfDay))) return true;
  if (options.weekday && dateFields === 0 && [1, 2, 3, 4, 5, 6].some(isAlike)) return true;
  const monthOf = (date: Date | number): unknown =>
    theirs.formatToParts(date).find(({ type }) => type === 'month')!.value;
  const others =
    options.month === 'narrow'
      ? Array.from({ length: 12 }, (_, month) => monthOf(Date.UTC(2031, month, 15)))
      : [];
  return others.filter((name) => name === monthOf(instant)).length > 1;
}

/** Whether fields are all true, and have every unit that the text shows. */
function isRight(
  read: Record<string, unknown>,
  parts: { type: string }[],
  instant: Date,
  options: Options,
): boolean {
  const unit = 10 ** (3 - Number(options.fractionalSecondDigits ?? 0));
  const truth = {
    ...fieldsAt(instant, options.timeZone),
    millisecond: Math.floor(instant.getUTCMilliseconds() / unit) * unit,
  } as Record<string, unknown>;
  const shown = parts.map(({ type }) => type).filter((type) => type in truth);
  return Object.keys(read).every((name) => read[name] === truth[name]) && shown.every((name) => name in read);
}

/** V8 ends the process if it is asked for the parts of a few faulty patterns. */
function canGiveParts(name: string, options: Options): boolean {
  return !writesWeekYear(
    new Intl.DateTimeFormat(name, { ...options, numberingSystem: 'latn', timeZone: 'UTC' }),
    options,
  );
}

/** Writes each instant with both, and reads both texts back. */
export function compare(cases: Iterable<Case>): Tally {
  const tally: Tally = {
    texts: 0,
    broken: 0,
    different: [],
    otherParts: [],
    lost: [],
    refused: [],
    wrong: [],
    notBack: [],
  };
  for (const [name, options] of cases) {
    const theirs = new Intl.DateTimeFormat(name, options);
    const ours = dateFormat(locale(name), options);
    const hasParts = canGiveParts(name, { ...options, calendar: theirs.resolvedOptions().calendar });
    for (const instant of INSTANTS) {
      const [text, written] = [theirs.format(instant), ours.format(instant)];
      const [parts, ownParts] = [
        (hasParts ? theirs : ours).formatToParts(instant),
        ours.formatToParts(instant),
      ];
      const label = (found: unknown): string => `${name} ${JSON.stringify(options)} "${text}", ${found}`;
      // For the ISO 8601 calendar, ICU 78 has no names of months and writes "2031  9".
      if ((options.month ?? options.dateStyle) && !parts.some(({ type }) => type === 'month')) {
        tally.broken++;
        continue;
      }
      tally.texts++;
      if (foldSpaces(written) !== foldSpaces(text)) tally.different.push(label(`"${written}"`));
      else if (foldSpaces(JSON.stringify(ownParts)) !== foldSpaces(JSON.stringify(parts))) {
        tally.otherParts.push(label(JSON.stringify([parts, ownParts])));
      }
      const [read, back] = [ours.tryParse(text), ours.tryParse(written)];
      if (read.ok && isRight({ ...read.value }, parts, instant, options)) {
        if (!back.ok || !isRight({ ...back.value }, ownParts, instant, options))
          tally.notBack.push(label(`"${written}"`));
      } else if (hasParts && losesValue(theirs, instant, options))
        tally.lost.push(label(read.ok ? JSON.stringify(read.value) : ''));
      else if (read.ok) tally.wrong.push(label(JSON.stringify(read.value)));
      else tally.refused.push(label(read.error.message));
    }
  }
  return tally;
}

/** The shares, in percent, of texts that equal Intl's, and of Intl's that read back. */
export function sharesOf({ texts, different, lost, refused }: Tally): { equal: number; read: number } {
  return {
    equal: 100 - (100 * different.length) / texts,
    read: 100 - (100 * refused.length) / (texts - lost.length),
  };
}
