// The options behind TimePunct.from.
import type {
  DateStyle,
  NameForm,
  Names,
  NameWidth,
  PatternName,
  Styles,
  TimePunctOptions,
} from './time-data.js';

/** What `TimePunct.from` changes. Of the styles, patterns and skeletons, those that are left out stay. */
export interface TimePunctChanges extends Omit<TimePunctOptions, 'dateStyles' | 'timeStyles' | 'joinStyles'> {
  /** Patterns for `dateStyle`. */
  readonly dateStyles?: Readonly<Partial<Record<DateStyle, string>>>;
  /** Patterns for `timeStyle`. */
  readonly timeStyles?: Readonly<Partial<Record<DateStyle, string>>>;
  /** Patterns that join a date (`%x`) to a time (`%X`). */
  readonly joinStyles?: Readonly<Partial<Record<DateStyle, string>>>;
}

const STYLE_MEMBERS = ['dateStyle', 'timeStyle', 'joinStyle'] as const;
const PATTERN_NAMES = ['x', 'X', 'c', 'r', 'Ec', 'Ex', 'EX'] as const;

type Options = { -readonly [Name in keyof TimePunctOptions]: TimePunctOptions[Name] };
/** The members of a `TimePunct`, which imports this file. */
type Punct = {
  readonly [
    Name in 'amPm' | 'dayPeriods' | 'eras' | 'altDigits' | 'digits' | 'calendar' | 'gmtFormat' | 'skeletons'
  ]: () => NonNullable<TimePunctOptions[Name]>;
} & Record<'monthNames' | 'weekdayNames', (width: NameWidth, form: NameForm) => readonly string[]> &
  Record<(typeof STYLE_MEMBERS)[number], (style: DateStyle) => string> & {
    pattern(name: PatternName): string;
  };
type Create = (options: TimePunctOptions) => Punct;

/** The options of a facet that answers as `base` does, but for `changes`. `given` are those that `base` was made with. */
export function changedOptions(
  base: Punct,
  given: TimePunctOptions,
  changes: TimePunctChanges,
  create: Create,
): TimePunctOptions {
  const answers = answersOf(base, given, create);
  const { dateStyles, timeStyles, joinStyles, patterns, skeletons, ...whole } = changes;
  const options: Options = {
    ...answers,
    ...defined(whole),
    patterns: { ...answers.patterns, ...defined(patterns) },
    skeletons: { ...answers.skeletons, ...defined(skeletons) },
  };
  const changedStyles = { dateStyle: dateStyles, timeStyle: timeStyles, joinStyle: joinStyles };
  for (const member of STYLE_MEMBERS) {
    const styles = changedStyles[member];
    if (styles) options[`${member}s`] = { ...stylesOf(create(options), member), ...defined(styles) };
  }
  return options;
}

/** An answer that follows from others, as `%x` does from the short style, is left to follow their changes. */
function answersOf(base: Punct, given: TimePunctOptions, create: Create): Options {
  const options: Options = {
    ...given,
    months: namesOf((width, form) => base.monthNames(width, form)),
    weekdays: namesOf((width, form) => base.weekdayNames(width, form)),
    amPm: base.amPm(),
    eras: base.eras(),
    altDigits: base.altDigits(),
    digits: base.digits(),
    calendar: base.calendar(),
    gmtFormat: base.gmtFormat(),
    skeletons: base.skeletons(),
  };
  const follows = (ask: (punct: Punct) => unknown): boolean =>
    JSON.stringify(ask(base)) === JSON.stringify(ask(create(options)));
  if (!follows((punct) => punct.dayPeriods())) options.dayPeriods = base.dayPeriods();
  for (const member of STYLE_MEMBERS) {
    if (!follows((punct) => stylesOf(punct, member))) options[`${member}s`] = stylesOf(base, member);
  }
  for (const name of PATTERN_NAMES) {
    if (!follows((punct) => punct.pattern(name)))
      options.patterns = { ...options.patterns, [name]: base.pattern(name) };
  }
  return options;
}

function namesOf(list: (width: NameWidth, form: NameForm) => readonly string[]): Names {
  const inForm = (form: NameForm): Names => ({
    wide: list('wide', form),
    abbreviated: list('abbreviated', form),
  });
  return { ...inForm('format'), standalone: inForm('standalone') };
}

function stylesOf(punct: Punct, member: (typeof STYLE_MEMBERS)[number]): Styles {
  const ask = (style: DateStyle): string => punct[member](style);
  return { full: ask('full'), long: ask('long'), medium: ask('medium'), short: ask('short') };
}

function defined<T extends object>(members: T | undefined): T {
  return Object.fromEntries(Object.entries(members ?? {}).filter(([, value]) => value !== undefined)) as T;
}
