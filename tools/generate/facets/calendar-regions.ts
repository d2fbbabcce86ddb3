// Where each calendar is in use beside the Gregorian, and which languages are at home there.
import { cldrLocaleNames, loadCldr } from '../cldr-loader.js';
import { writeGenerated } from '../write-generated.js';

/** The calendars that CLDR lacks, and the regions that it does not list for a calendar. */
const MISSING_FROM_CLDR: Readonly<Record<string, readonly string[]>> = {
  BD: ['bangla'],
  BN: ['islamic'],
  KH: ['buddhist'],
  LA: ['buddhist'],
  LK: ['buddhist'],
  MM: ['burmese', 'buddhist'],
  MV: ['islamic'],
  NP: ['bikram-sambat'],
  SO: ['islamic'],
};

/** Chinese years have names and no numbers. Ethiopic and Saka years look like Gregorian ones of our own time. */
const WITHOUT_DISTINCT_YEARS = ['gregorian', 'chinese', 'ethiopic', 'indian'];

function supplemental<T>(file: string): Record<string, T> {
  return (loadCldr(`supplemental/${file}`) as { supplemental: Record<string, Record<string, T>> })
    .supplemental[file]!;
}

/**
 * The variants of the Hijri calendar have the same years, and only Umm al-Qura's dates can be read. Where CLDR has
 * just the tabular ones, as in Turkey, the calendar serves religion alone, and 1453 is a Gregorian year.
 */
function calendarsOf(listed: readonly string[]): string[] {
  const hijri = ['islamic-umalqura', 'islamic'].find((id) => listed.includes(id)) ?? [];
  const ids = listed.flatMap((id) => (id.startsWith('islamic') ? hijri : id));
  return [...new Set(ids)].filter((id) => !WITHOUT_DISTINCT_YEARS.includes(id));
}

/** Writes a row for each region that has such a calendar. */
export function generate(): void {
  const preferences = supplemental<string[]>('calendarPreferenceData');
  const likely = supplemental<string>('likelySubtags');
  const names = cldrLocaleNames().map((name) => /^[a-z]+(?:-[A-Z][a-z]{3})?/.exec(name)![0]);
  const languages = [...new Set(names)].filter((name) => name !== 'und');
  const regions = [...new Set([...Object.keys(preferences), ...Object.keys(MISSING_FROM_CLDR)])].sort();
  const rows = regions.flatMap((region) => {
    const calendars = calendarsOf([...(preferences[region] ?? []), ...(MISSING_FROM_CLDR[region] ?? [])]);
    const atHome = languages.filter((language) => likely[language]?.endsWith(`-${region}`));
    return calendars.length > 0 ? [[region, calendars.join(' '), atHome.join(' ')]] : [];
  });
  writeGenerated(
    'facets/time/generated/calendar-regions.ts',
    `export const CALENDAR_REGIONS: readonly (readonly [region: string, calendars: string, languages: string])[] = ${JSON.stringify(rows)};`,
  );
}
