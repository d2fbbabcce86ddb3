import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

interface ExtractedCalendar {
  readonly dateFormats?: object;
  readonly months: object;
  readonly eras: object;
}

const PACKAGE_OF_FILE: Readonly<Record<string, string>> = {
  numbers: 'cldr-numbers-full',
  currencies: 'cldr-numbers-full',
  units: 'cldr-units-full',
  listPatterns: 'cldr-misc-full',
};

function readJson(path: string): unknown {
  return JSON.parse(readFileSync(require.resolve(path), 'utf8'));
}

/** Loads CLDR JSON from the development dependencies, with the call shape of the `cldr-data` package. */
export function loadCldr(path: string): unknown {
  const [, name = '', file = ''] = path.split('/');
  if (!path.startsWith('main/')) return readJson(`cldr-core/${path}.json`);
  if (file === 'ca-buddhist' || file === 'ca-persian') return otherCalendar(name, file.slice(3));
  return readJson(`${PACKAGE_OF_FILE[file] ?? 'cldr-dates-full'}/${path}.json`);
}

/** See extract-calendars.ts. As in CLDR, a locale without data has the root's names and its generic patterns. */
function otherCalendar(name: string, id: string): unknown {
  const extracted = readJson('../data/calendars.json') as Record<string, Record<string, ExtractedCalendar>>;
  type Generic = { main: Record<string, { dates: { calendars: { generic: object } } }> };
  const { generic } = (loadCldr(`main/${name}/ca-generic`) as Generic).main[name]!.dates.calendars;
  const calendar = { ...generic, ...(extracted[id]![name] ?? extracted[id]!.und) };
  return { main: { [name]: { dates: { calendars: { [id]: calendar } } } } };
}

/** The names of all CLDR locales. */
export function cldrLocaleNames(): string[] {
  return (loadCldr('availableLocales') as { availableLocales: { full: string[] } }).availableLocales.full;
}
