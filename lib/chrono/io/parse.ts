// [time.parse]
import { State } from '../../../facets/ios.js';
import { readTime, requireReadable, timeTargetOf } from '../../../facets/time/chrono/read.js';
import { requirePattern } from '../../../facets/time/pattern/tokens.js';
import { input as underSentry } from '../../stream/input.js';
import type { IStream } from '../../stream/istream.js';
import type { Extracted, Extractor } from '../../stream/protocols.js';
import type { Day } from '../calendar/day.js';
import type { MonthDay } from '../calendar/month-day.js';
import type { Month } from '../calendar/month.js';
import type { Weekday } from '../calendar/weekday.js';
import type { YearMonthDay } from '../calendar/year-month-day.js';
import type { YearMonth } from '../calendar/year-month.js';
import type { Year } from '../calendar/year.js';
import { wrongType } from '../checks.js';
import { requireUnit } from '../clocks/casts.js';
import type { Clock } from '../clocks/clock.js';
import type { Scale } from '../counts/count.js';
import type { Ratio } from '../counts/ratio.js';
import type { Minutes } from '../counts/unit-types.js';
import type { Duration } from '../durations/duration.js';
import { minutes } from '../durations/units.js';
import type { TimePointType } from './time-point-type.js';

/** What `parse` reads: a unit such as `seconds`, `timePoint(clock, unit)`, or one of these calendar classes. */
export type Parsable =
  | (Extractor<Duration> & { readonly period: Ratio })
  | TimePointType<Clock<'system' | 'utc' | 'tai' | 'gps' | 'file' | 'local'>>
  | typeof Day
  | typeof Month
  | typeof Year
  | typeof Weekday
  | typeof MonthDay
  | typeof YearMonth
  | typeof YearMonthDay;

/** What {@link fromStream} read. */
export interface Parsed<T> {
  /** The value. A time point has had the offset taken off, unless it is a local time. */
  readonly value: T;
  /** What `%Z` read. */
  readonly abbrev: string | undefined;
  /** What `%z` read. */
  readonly offset: Duration<Minutes> | undefined;
}

/**
 * A type of your own that {@link parse} reads: the counterpart of overloading `from_stream`. A class takes part
 * with a static method.
 *
 * @example
 * class Quarter {
 *   static fromStream(input: IStream, pattern: string) {
 *     const read = fromStream(input, pattern, Month);
 *     return read && { value: new Quarter(read.value) };
 *   }
 * }
 */
export interface CustomParsable<T> {
  /** Reads a value by a pattern, which may have specifiers of your own. Returning `undefined` fails the stream. */
  fromStream(input: IStream, pattern: string): (Partial<Parsed<T>> & { readonly value: T }) | undefined;
}

/**
 * `std::chrono::parse`: reads a value by a pattern. Text that does not give exactly one value of the type
 * sets `failbit`. An unknown specifier throws a `FormatError`.
 *
 * A space matches any amount of white space, `%n` one character of it and `%t` at most one. A name may be short
 * or full, in any case. A number takes up to as many digits as it is written with, or a given width: `%6Y`. `%S`
 * takes the decimals that the unit has, and leaves further ones unread. A duration's largest field has no bound,
 * and takes up to 16 digits if text follows it in the pattern.
 *
 * @example
 * input.extract(parse('%F', YearMonthDay));
 * input.extract(parse('%FT%T%Ez', timePoint(systemClock, milliseconds)));
 */
export function parse<T extends Parsable>(pattern: string, type: T): Extractor<Extracted<T>>;
/** Reads a type of your own. */
export function parse<T>(pattern: string, type: CustomParsable<T>): Extractor<T>;
export function parse(pattern: string, type: unknown): Extractor<unknown> {
  const read = parserOf(pattern, type);
  return { extractFrom: (input) => read(input)?.value };
}

/**
 * `std::chrono::from_stream`: as {@link parse}, with the abbreviation and the offset. Gives `undefined` if it fails.
 * On an `AsyncIStream`, extract `{ extractFrom: (input) => fromStream(input, pattern, type) }`.
 *
 * @example
 * const { value, abbrev, offset } = fromStream(input, '%F %T %z %Z', timePoint(localClock, seconds))!;
 */
export function fromStream<T extends Parsable>(
  input: IStream,
  pattern: string,
  type: T,
): Parsed<Extracted<T>> | undefined;
/** Reads a type of your own. */
export function fromStream<T>(
  input: IStream,
  pattern: string,
  type: CustomParsable<T>,
): Parsed<T> | undefined;
export function fromStream(input: IStream, pattern: string, type: unknown): Parsed<unknown> | undefined {
  return parserOf(pattern, type)(input);
}

function isCustom(type: unknown): type is CustomParsable<unknown> {
  return typeof (type as Partial<CustomParsable<unknown>> | undefined)?.fromStream === 'function';
}

function parserOf<T>(pattern: string, type: unknown): (input: IStream) => Parsed<T> | undefined {
  requirePattern(pattern);
  if (isCustom(type)) return (input) => readCustom(input, pattern, type as CustomParsable<T>);
  requireReadable(pattern);
  const target = timeTargetOf(type);
  if (!target) {
    // A unit with a count type of its own gets the more exact error.
    if (typeof type === 'function' && 'period' in type) requireUnit(type as unknown as Scale);
    throw wrongType(
      'a unit, timePoint() of a clock that has dates, a calendar class or a type with fromStream()',
      type,
    );
  }
  return (input) => {
    const read = underSentry(input, true, (source, ios) => readTime(source, ios.getloc(), pattern, target));
    if (!read) return undefined;
    const offset = read.offsetMinutes === undefined ? undefined : minutes(read.offsetMinutes);
    return { value: read.value as T, abbrev: read.abbrev, offset };
  };
}

function readCustom<T>(input: IStream, pattern: string, type: CustomParsable<T>): Parsed<T> | undefined {
  const parsed = type.fromStream(input, pattern);
  if (input.fail()) return undefined;
  if (parsed?.value !== undefined)
    return { value: parsed.value, abbrev: parsed.abbrev, offset: parsed.offset };
  input.setstate(State.fail);
  return undefined;
}
