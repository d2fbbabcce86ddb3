import { FormatError } from '../../facets/errors.js';
import { sameItems } from '../../facets/numeric/punct.js';
import { tokenizeLdml } from '../../facets/time/pattern/ldml.js';
import type {
  Calendar,
  CldrTime,
  DateStyle,
  Era,
  Names,
  Styles,
  TimePunctOptions,
} from '../../facets/time/time-data.js';
import type { Json } from './json.js';

const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'];
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];
/** Skeletons with quarters or weeks answer no option. */
const USEFUL_SKELETON = /^[GyMEcdBhHmsvZ]+$/;
/** The fields that may be appended to a pattern, each with its name in CLDR and the way that most locales do it. */
const APPENDED = [
  ['G', 'Era', '{1} {0}'],
  ['y', 'Year', '{1} {0}'],
  ['E', 'Day-Of-Week', '{0} {1}'],
  ['v', 'Timezone', '{0} {1}'],
] as const;

function textOf(place: Json): string {
  return place.optionalText('_value') ?? place.text();
}

function problemWith(pattern: string): string | undefined {
  try {
    tokenizeLdml(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof FormatError) return /has the unsupported field "\w+/.exec(error.message)![0] + '"';
    throw error;
  }
}

function readStyles(styles: Json): Styles {
  const read = (style: DateStyle): string => {
    const pattern = textOf(styles.at(style));
    const problem = problemWith(pattern);
    if (problem) throw styles.at(style).problem(problem);
    return pattern;
  };
  return { full: read('full'), long: read('long'), medium: read('medium'), short: read('short') };
}

function hasField(patterns: object, field: RegExp): boolean {
  return Object.values(patterns).some((pattern: string) => field.test(pattern.replace(/'[^']*'/g, '')));
}

/** The name of an era, in the length in which the styles have it. */
function readEra(calendar: Json, styles: Styles, key: string): string | undefined {
  if (!hasField(styles, /G/)) return undefined;
  const length = hasField(styles, /G{5}/) ? 'eraNarrow' : hasField(styles, /G{4}/) ? 'eraNames' : 'eraAbbr';
  return calendar.text('eras', length, key);
}

function readNames(names: Json, keys: readonly string[]): Names {
  const list = (form: string, width: string): string[] => keys.map((key) => names.text(form, width, key));
  const [wide, abbreviated] = [list('format', 'wide'), list('format', 'abbreviated')];
  const differing = (width: string, usual: readonly string[]): string[] | undefined => {
    const alone = list('stand-alone', width);
    return sameItems(alone, usual) ? undefined : alone;
  };
  const standalone = { wide: differing('wide', wide), abbreviated: differing('abbreviated', abbreviated) };
  return { wide, abbreviated, standalone: (standalone.wide ?? standalone.abbreviated) && standalone };
}

function readDayPeriods(names: Json, rules: Json): string[] {
  const hourOf = (period: string, bound: string): number =>
    parseInt(rules.optionalText(period, bound) ?? '', 10);
  return Array.from({ length: 24 }, (_, hour) => {
    const period = rules.keys().find((key) => {
      const [from, before] = [hourOf(key, '_from'), hourOf(key, '_before')];
      return from < before ? hour >= from && hour < before : hour >= from || hour < before;
    });
    return names.optionalText(period ?? '') ?? names.text(hour < 12 ? 'am' : 'pm');
  });
}

function readSkeletons(formats: Json): Record<string, string> {
  const skeletons = formats.exists ? formats.keys().filter((key) => USEFUL_SKELETON.test(key)) : [];
  const entries = skeletons.map((key) => [key, textOf(formats.at(key))] as const);
  return Object.fromEntries(entries.filter(([, pattern]) => problemWith(pattern) === undefined));
}

function readAppended(items: Json): CldrTime['appended'] {
  const unusual = APPENDED.flatMap(([letter, name, usual]) => {
    const pattern = items.optionalText(name) ?? usual;
    return pattern === usual ? [] : [[letter, pattern] as const];
  });
  return unusual.length > 0 ? Object.fromEntries(unusual) : undefined;
}

/** What CLDR says of a locale outside its calendar's file. */
export interface TimeSurroundings {
  readonly zoneNames: Json;
  readonly periodRules: Json;
  /** The letter of the hour that the region prefers. */
  readonly preferredHour: string | undefined;
}

function regionalCycleOf(times: Styles, preferredHour: string | undefined): CldrTime['regionalCycle'] {
  const prefers12 = /^[hK]/.test(preferredHour ?? '');
  if (preferredHour === undefined || prefers12 === hasField([times.short], /[hK]/)) return undefined;
  return prefers12 ? 'h12' : 'h23';
}

/** Reads `ca-gregorian.json`'s calendar. */
export function readGregorian(calendar: Json, around: TimeSurroundings): TimePunctOptions {
  const periods = calendar.at('dayPeriods', 'format', 'abbreviated');
  const atTime = calendar.at('dateTimeFormats-atTime', 'standard');
  const dates = readStyles(calendar.at('dateFormats'));
  const times = readStyles(calendar.at('timeFormats'));
  const skeletons = readSkeletons(calendar.at('dateTimeFormats', 'availableFormats'));
  const usesPeriods = hasField(times, /B/);
  const offsets = around.zoneNames.optionalText('hourFormat');
  return {
    months: readNames(calendar.at('months'), MONTHS),
    weekdays: readNames(calendar.at('days'), WEEKDAYS),
    amPm: [periods.text('am'), periods.text('pm')],
    dayPeriods:
      usesPeriods && around.periodRules.exists ? readDayPeriods(periods, around.periodRules) : undefined,
    gmtFormat: around.zoneNames.optionalText('gmtFormat'),
    skeletons,
    cldr: {
      dates,
      times,
      joins: readStyles(atTime.exists ? atTime : calendar.at('dateTimeFormats')),
      romanMonths: STYLES.find(
        (style) => calendar.optionalText('dateFormats', style, '_numbers') === 'M=romanlow',
      ),
      era: readEra(calendar, dates, '1'),
      appended: readAppended(calendar.at('dateTimeFormats', 'appendItems')),
      offsets: offsets === '+HH:mm;-HH:mm' ? undefined : offsets,
      regionalCycle: regionalCycleOf(times, around.preferredHour),
    },
  };
}

/** Reads what `ca-buddhist.json` or `ca-persian.json` changes. */
export function readCalendar(calendar: Json, id: Calendar['id']): TimePunctOptions {
  const calendarDates = readStyles(calendar.at('dateFormats'));
  const cldr = { calendarDates, calendarEra: readEra(calendar, calendarDates, '0') };
  if (id === 'persian') return { cldr, calendar: { id, months: readNames(calendar.at('months'), MONTHS) } };
  const era: Era = {
    name: calendar.text('eras', 'eraAbbr', '0'),
    pattern: '%EC %Ey',
    start: { year: -542, month: 1, day: 1 },
    // JSON has no infinity.
    end: { year: 1e9, month: 1, day: 1 },
    firstYear: 1,
    direction: 1,
  };
  return { cldr, calendar: { id }, eras: [era] };
}
