import { sameItems } from '../../facets/numeric/punct.js';
import { excerpt } from '../../facets/support/excerpt.js';
import type { Calendar, DateStyle, Era, Names, TimePunctOptions } from '../../facets/time/time-punct.js';
import type { Json } from './json.js';

const MONTHS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'];
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** The LDML fields that the styles use, as `strftime` specifiers. */
// prettier-ignore
const SPECIFIERS: Readonly<Record<string, string>> = {
  y: '%Y', yy: '%y', yyyy: '%Y',
  M: '%-m', MM: '%m', MMM: '%b', MMMM: '%B', L: '%-m', LL: '%m', LLL: '%Ob', LLLL: '%OB',
  d: '%-d', dd: '%d',
  E: '%a', EE: '%a', EEE: '%a', EEEE: '%A', ccc: '%Oa', cccc: '%OA',
  H: '%-H', HH: '%H', h: '%-I', hh: '%I', m: '%-M', mm: '%M', s: '%-S', ss: '%S',
  a: '%p', B: '%Ep', z: '%EZ', zz: '%EZ', zzz: '%EZ', zzzz: '%OZ', v: '%EZ', vvvv: '%OZ',
  '{0}': '%X', '{1}': '%x',
};

// pattern = {field | quoted | literal}; field = a run of one letter; quoted = "'" text "'", where '' is a quote
function convertPattern(place: Json, era: (width: string) => string): string {
  const source = place.optionalText('_value') ?? place.text();
  const romanMonths = place.optionalText('_numbers') === 'M=romanlow';
  return source.replace(/''|'(?:''|[^'])*'|([a-zA-Z])\1*|\{[01]\}|%/g, (token) => {
    if (token === '%') return '%%';
    if (token === "''") return "'";
    if (token[0] === "'") return token.slice(1, -1).replaceAll("''", "'").replaceAll('%', '%%');
    if (token[0] === 'G')
      return era(token.length === 4 ? 'eraNames' : token.length === 5 ? 'eraNarrow' : 'eraAbbr');
    if (token === 'M' && romanMonths) return '%Em';
    if (Object.hasOwn(SPECIFIERS, token)) return SPECIFIERS[token]!;
    throw place.problem(`has the unsupported field ${excerpt(token)}`);
  });
}

function readStyles(calendar: Json, styles: Json, eraKey: string): Record<DateStyle, string> {
  const convert = (style: DateStyle): string =>
    convertPattern(styles.at(style), (width) => calendar.text('eras', width, eraKey));
  return { full: convert('full'), long: convert('long'), medium: convert('medium'), short: convert('short') };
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

/** Reads `ca-gregorian.json`'s calendar, with the zone names and day period rules that go with it. */
export function readGregorian(calendar: Json, zoneNames: Json, periodRules: Json): TimePunctOptions {
  const periods = calendar.at('dayPeriods', 'format', 'abbreviated');
  const atTime = calendar.at('dateTimeFormats-atTime', 'standard');
  const timeStyles = readStyles(calendar, calendar.at('timeFormats'), '1');
  const usesPeriods = Object.values(timeStyles).some((pattern) => pattern.includes('%Ep'));
  return {
    months: readNames(calendar.at('months'), MONTHS),
    weekdays: readNames(calendar.at('days'), WEEKDAYS),
    amPm: [periods.text('am'), periods.text('pm')],
    dayPeriods: usesPeriods && periodRules.exists ? readDayPeriods(periods, periodRules) : undefined,
    dateStyles: readStyles(calendar, calendar.at('dateFormats'), '1'),
    timeStyles,
    joinStyles: readStyles(calendar, atTime.exists ? atTime : calendar.at('dateTimeFormats'), '1'),
    gmtFormat: zoneNames.optionalText('gmtFormat'),
  };
}

/** Reads what `ca-buddhist.json` or `ca-persian.json` changes. */
export function readCalendar(calendar: Json, id: Calendar['id']): TimePunctOptions {
  const dateStyles = readStyles(calendar, calendar.at('dateFormats'), '0');
  if (id === 'persian')
    return { dateStyles, calendar: { id, months: readNames(calendar.at('months'), MONTHS) } };
  const era: Era = {
    name: calendar.text('eras', 'eraAbbr', '0'),
    pattern: '%EC %Ey',
    start: { year: -542, month: 1, day: 1 },
    // JSON has no infinity.
    end: { year: 1e9, month: 1, day: 1 },
    firstYear: 1,
    direction: 1,
  };
  return { dateStyles, calendar: { id }, eras: [era] };
}
