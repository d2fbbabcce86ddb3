// The patterns of other calendars come from the runtime's Intl: it writes a sample date, whose parts give the fields.
import { LocaleError } from '../../../errors.js';
import { requireDateLanguage } from './language.js';
import { calendarOf } from '../../calendars/calendar-of.js';
import type { CalendarId } from '../../calendars/ids.js';
import { quoteLdml } from '../../pattern/ldml.js';
import type { NameForm, NameLength } from '../../time-data.js';
import { DATE_COMPONENTS, firstComponent, TIME_COMPONENTS } from '../options.js';
import { INTL_LENGTHS, probeFormat, runtimeNames, sampleIn } from './names.js';
import { writesWeekYear } from './week-year.js';

/** What `TimeText.calendarPattern` gives, in LDML's notation. */
export interface CalendarPattern {
  /** The date, such as `Gy年M月d日`. */
  readonly date: string;
  /** How it (`{1}`) joins the time (`{0}`), if the options have one. The default is the Gregorian way. */
  readonly join?: string;
}

type Options = Intl.DateTimeFormatOptions;
type NamedField = keyof typeof LETTERS;

const LETTERS = { era: 'GG', month: 'ML', weekday: 'Ec' };
const LETTER_COUNTS = { abbreviated: 3, wide: 4, narrow: 5 };
const LENGTHS: readonly NameLength[] = ['abbreviated', 'wide', 'narrow'];

function without(options: Options, names: readonly string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}

/** The length that options ask for. */
function lengthOf(field: NamedField, options: Options): NameLength {
  const byStyle = field === 'era' || options.dateStyle === 'medium' ? 'short' : 'long';
  return LENGTHS.find((length) => INTL_LENGTHS[length] === (options[field] ?? byStyle)) ?? 'abbreviated';
}

/** The letters of the list that has this name. The locale's pattern may have another length than was asked for. */
function lettersOf(field: NamedField, name: string, options: Options, language: string): string {
  const id = options.calendar as CalendarId;
  const calendar = field === 'era' || (field === 'month' && calendarOf(id).hasOwnMonths) ? id : 'gregory';
  const forms: NameForm[] =
    field === 'era' || (options.day ?? options.dateStyle)
      ? ['format', 'standalone']
      : ['standalone', 'format'];
  const lists = [lengthOf(field, options), ...LENGTHS].flatMap((length) =>
    forms.map((form) => ({ field, calendar, length, form })),
  );
  const { length, form } = lists.find((query) => runtimeNames(query, language).includes(name)) ?? lists[0]!;
  return LETTERS[field][form === 'format' ? 0 : 1]!.repeat(LETTER_COUNTS[length]);
}

function fieldOf({ type, value }: Intl.DateTimeFormatPart, options: Options, language: string): string {
  if (type === 'year') return value.length === 2 ? 'yy' : 'y';
  if (type === 'day') return 'd'.repeat(value.length);
  if (type === 'month' && /^\d+$/.test(value)) return 'M'.repeat(value.length);
  return type === 'era' || type === 'month' || type === 'weekday'
    ? lettersOf(type, value, options, language)
    : quoteLdml(value);
}

/** The date of some options, or where the runtime's pattern for them is faulty, that of the most similar options. */
function datePattern(options: Options, language: string): string {
  const { dateStyle, ...components } = options;
  const month = dateStyle === 'short' ? 'numeric' : dateStyle === 'medium' ? 'short' : 'long';
  const spelledOut: Options = dateStyle
    ? {
        ...components,
        weekday: dateStyle === 'full' ? 'long' : undefined,
        year: 'numeric',
        month,
        day: 'numeric',
      }
    : options;
  for (const each of [options, spelledOut, { ...spelledOut, era: 'short' } as const]) {
    const format = probeFormat(language, each);
    if (writesWeekYear(format, each)) continue;
    return format
      .formatToParts(sampleIn(each.calendar as CalendarId, 2))
      .map((part) => fieldOf(part, each, language))
      .join('');
  }
  throw new LocaleError(
    'unsupported',
    `This runtime's Intl has a faulty pattern for ${language}: override TimeText.doCalendarPattern`,
  );
}

/** The runtime's pattern. Throws a `LocaleError` if it lacks the language or the calendar. */
export function runtimePattern(options: Options, language: string | undefined): CalendarPattern {
  const tag = requireDateLanguage(
    language,
    `patterns of the ${options.calendar} calendar`,
    'TimeText.doCalendarPattern',
  );
  const ofDate = without(options, [...TIME_COMPONENTS, 'timeStyle', 'hourCycle']);
  const date = datePattern(ofDate, tag);
  if ((options.timeStyle ?? firstComponent(without(options, DATE_COMPONENTS))) === undefined) return { date };
  const textOf = (some: Options): string =>
    probeFormat(tag, some).format(sampleIn(options.calendar as CalendarId, 2));
  const ofTime = without(options, [...DATE_COMPONENTS, 'dateStyle']);
  const pieces = textOf(options)
    .replace(textOf(ofDate), '{1}')
    .replace(textOf(ofTime), '{0}')
    .split(/(\{[01]\})/);
  const hasBoth = pieces.includes('{0}') && pieces.includes('{1}');
  return {
    date,
    join: hasBoth ? pieces.map((piece, i) => (i % 2 ? piece : quoteLdml(piece))).join('') : undefined,
  };
}
