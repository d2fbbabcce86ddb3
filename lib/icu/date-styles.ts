// The styles of `{d, date, …}` and `{t, time, …}`: four names each, and LDML's skeletons.
import type { DateElement } from '@formatjs/icu-messageformat-parser';
import { excerpt } from '../../facets/support/excerpt.js';
import type { DateOptions } from '../../facets/time/text/options.js';

/** The skeleton of each name, and of none. They are intl-messageformat's, so that a catalog keeps its look. */
const NAMED: Readonly<Record<'date' | 'time', Readonly<Record<string, string>>>> = {
  date: { '': 'yMd', short: 'yyMd', medium: 'yMMMd', long: 'yMMMMd', full: 'yMMMMEEEEd' },
  time: { '': 'jms', short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' },
};

const NUMBER = ['numeric', '2-digit'];
const NAME = ['short', 'short', 'short', 'long', 'narrow'];
const MONTH = ['numeric', '2-digit', 'short', 'long', 'narrow'];
const LOCAL_WEEKDAY = [undefined, undefined, 'short', 'long', 'narrow'];

/** For each letter: its option, that option's value for each length of the field, and the clock that it asks for. */
const FIELDS: Readonly<
  Record<string, readonly [keyof DateOptions, readonly unknown[], DateOptions['hourCycle']?]>
> = {
  G: ['era', NAME],
  y: ['year', ['numeric', '2-digit', 'numeric', 'numeric']],
  M: ['month', MONTH],
  L: ['month', MONTH],
  d: ['day', NUMBER],
  E: ['weekday', NAME],
  e: ['weekday', LOCAL_WEEKDAY],
  c: ['weekday', LOCAL_WEEKDAY],
  B: ['dayPeriod', NAME],
  j: ['hour', NUMBER],
  h: ['hour', NUMBER, 'h12'],
  H: ['hour', NUMBER, 'h23'],
  K: ['hour', NUMBER, 'h11'],
  k: ['hour', NUMBER, 'h24'],
  m: ['minute', NUMBER],
  s: ['second', NUMBER],
  S: ['fractionalSecondDigits', [1, 2, 3]],
  z: ['timeZoneName', ['short', 'short', 'short', 'long']],
  O: ['timeZoneName', ['shortOffset', undefined, undefined, 'longOffset']],
  v: ['timeZoneName', ['shortGeneric', undefined, undefined, 'longGeneric']],
};

/** Resolves a style. Throws a `RangeError` for what it does not know. */
export function dateOptionsOf(type: 'date' | 'time', style: DateElement['style']): DateOptions {
  if (style && typeof style !== 'string') return optionsOfSkeleton(style.pattern);
  const name = style ?? '';
  if (Object.hasOwn(NAMED[type], name)) return optionsOfSkeleton(NAMED[type][name]!);
  throw new RangeError(
    `The style ${excerpt(name)} is not supported: use short, medium, long, full or a ::skeleton`,
  );
}

function optionsOfSkeleton(skeleton: string): DateOptions {
  const options: Record<string, unknown> = {};
  // The locale brings the punctuation, and AM or PM comes with a 12-hour clock.
  for (const [field] of skeleton.matchAll(/([b-zA-Z])\1*/g)) {
    const [option, values, hourCycle] = FIELDS[field[0]!] ?? [];
    const value = values?.[field.length - 1];
    if (value === undefined) throw new RangeError(`The skeleton's ${excerpt(field)} is not supported`);
    options[option!] = value;
    if (hourCycle) options.hourCycle = hourCycle;
  }
  return options;
}
