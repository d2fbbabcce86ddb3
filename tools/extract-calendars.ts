// Writes data/calendars.json: the Buddhist and Persian names and date patterns, in CLDR's JSON shape.
// CLDR's packages for those calendars are not to be had at version 48, so they come from the ICU inside a
// Node of the same CLDR version. The result is committed, which keeps the build the same on every Node.
import { writeFileSync } from 'node:fs';
import { cldrLocaleNames, loadCldr } from './generate/cldr-loader.js';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
/** 1410-02-03 in the Persian calendar: a one-digit month and day in both, which shows their padding. */
const SAMPLES = { persian: Date.UTC(2031, 3, 23), buddhist: Date.UTC(2031, 1, 3) };
type CalendarId = keyof typeof SAMPLES;

function partsOf(name: string, calendar: CalendarId, options: Intl.DateTimeFormatOptions, month = 2) {
  const date = SAMPLES[calendar] + (month - 2) * 31 * 86_400_000 + (month === 2 ? 0 : 5 * 86_400_000);
  const settings = { ...options, calendar, numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(name, settings).formatToParts(date);
}

function nameOf(parts: Intl.DateTimeFormatPart[], type: string): string | undefined {
  return parts.find((part) => part.type === type)?.value;
}

function extract(name: string, calendar: CalendarId) {
  const monthsIn = (options: Intl.DateTimeFormatOptions) =>
    Object.fromEntries(
      Array.from({ length: 12 }, (_, i) => [i + 1, nameOf(partsOf(name, calendar, options, i + 1), 'month')]),
    );
  const months = {
    format: { wide: monthsIn({ dateStyle: 'long' }), abbreviated: monthsIn({ dateStyle: 'medium' }) },
    'stand-alone': { wide: monthsIn({ month: 'long' }), abbreviated: monthsIn({ month: 'short' }) },
  };
  const era = nameOf(partsOf(name, calendar, { era: 'short', year: 'numeric' }), 'era');
  const fieldOf = ({ type, value }: Intl.DateTimeFormatPart, style: string): string => {
    if (type === 'literal') return /[a-z]/i.test(value) ? `'${value}'` : value;
    if (type === 'era') return value === era ? 'G' : `'${value}'`;
    if (type === 'weekday') return 'EEEE';
    if (type === 'year') return value.length === 2 ? 'yy' : 'y';
    if (type === 'day') return 'd'.repeat(value.length);
    return /^\d+$/.test(value) ? 'M'.repeat(value.length) : style === 'medium' ? 'MMM' : 'MMMM';
  };
  const patternOf = (dateStyle: (typeof STYLES)[number]): string =>
    partsOf(name, calendar, { dateStyle })
      .map((part) => fieldOf(part, dateStyle))
      .join('');
  return {
    dateFormats: Object.fromEntries(STYLES.map((style) => [style, patternOf(style)])),
    months: calendar === 'persian' ? months : undefined,
    eras: { eraAbbr: { 0: era }, eraNames: { 0: era }, eraNarrow: { 0: era } },
  };
}

const wanted = (loadCldr('package') as { cldrVersion: string }).cldrVersion;
if (parseInt(process.versions.cldr ?? '') !== parseInt(wanted))
  throw new Error(`Run this on a Node with CLDR ${wanted}`);

const calendars: Record<string, Record<string, object>> = {};
for (const calendar of ['buddhist', 'persian'] as const) {
  // English has the root's names.
  calendars[calendar] = { und: { ...extract('en', calendar), dateFormats: undefined } };
  for (const name of cldrLocaleNames()) {
    const resolved = new Intl.DateTimeFormat(name).resolvedOptions();
    if (resolved.locale === name && resolved.calendar === calendar)
      calendars[calendar][name] = extract(name, calendar);
  }
}
writeFileSync(new URL('data/calendars.json', import.meta.url), `${JSON.stringify(calendars, null, 1)}\n`);
