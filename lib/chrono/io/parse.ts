// [time.parse]
import { END } from '../../../facets/cursor.js';
import type { Cursor } from '../../../facets/cursor.js';
import { FormatError } from '../../../facets/errors.js';
import type { FacetSource } from '../../../facets/facet.js';
import { State } from '../../../facets/ios.js';
import type { ReadResult } from '../../../facets/ios.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { floorMod } from '../../../facets/time/civil.js';
import { Has } from '../../../facets/time/moment.js';
import type { ScannedFields } from '../../../facets/time/pattern/scanned-fields.js';
import { resolve } from '../../../facets/time/pattern/resolve.js';
import { Field } from '../../../facets/time/pattern/specifiers.js';
import { requirePattern, tokenize } from '../../../facets/time/pattern/tokens.js';
import type { Token } from '../../../facets/time/pattern/tokens.js';
import { input as underSentry } from '../../stream/input.js';
import type { IStream } from '../../stream/istream.js';
import type { Extracted, Extractor } from '../../stream/protocols.js';
import type { Duration } from '../durations/duration.js';
import type { Minutes } from '../counts/unit-types.js';
import { minutes } from '../durations/units.js';
import { isStandard, patternIn } from '../text/patterns.js';
import { ChronoScanner } from './scanner.js';
import { isChronoType, targetOf } from './targets.js';
import type { Parsable, Target } from './targets.js';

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

/** The value that a type gives to {@link parse}. */
export type ParsedValue<T> = T extends CustomParsable<infer Value> ? Value : Extracted<T>;

const TAKE_WIDTH = 'CdeFgGHIjmMSuUVwWyY';

/**
 * `std::chrono::parse`: reads a value by a pattern. Text that does not give exactly one value of the type
 * sets `failbit`. An unknown specifier throws a `FormatError`.
 *
 * @example
 * input.extract(parse('%F', YearMonthDay));
 * input.extract(parse('%FT%T%Ez', timePoint(systemClock, milliseconds)));
 */
export function parse<T extends Parsable | CustomParsable<unknown>>(
  pattern: string,
  type: T,
): Extractor<ParsedValue<T>> {
  const read = parserOf<ParsedValue<T>>(pattern, type);
  return { extractFrom: (input) => read(input)?.value };
}

/**
 * `std::chrono::from_stream`: as {@link parse}, with the abbreviation and the offset. Gives `undefined` if it fails.
 *
 * @example
 * const { value, abbrev, offset } = fromStream(input, '%F %T %z %Z', timePoint(localClock, seconds))!;
 */
export function fromStream<T extends Parsable | CustomParsable<unknown>>(
  input: IStream,
  pattern: string,
  type: T,
): Parsed<ParsedValue<T>> | undefined {
  return parserOf<ParsedValue<T>>(pattern, type)(input);
}

/** Whether {@link parse} takes this for a type. */
export function isParsable(type: unknown): type is Parsable | CustomParsable<unknown> {
  return isCustom(type) || isChronoType(type);
}

function isCustom(type: unknown): type is CustomParsable<unknown> {
  return typeof (type as Partial<CustomParsable<unknown>> | undefined)?.fromStream === 'function';
}

function parserOf<T>(pattern: string, type: unknown): (input: IStream) => Parsed<T> | undefined {
  requirePattern(pattern);
  if (isCustom(type)) return (input) => readCustom(input, pattern, type as CustomParsable<T>);
  const unknown = tokenize(pattern).find((token) => !isFlag(token));
  if (unknown) throw new FormatError(`${excerpt(unknown.text)} is not a specifier of parse`, unknown.index);
  const target = targetOf(type);
  return (input) =>
    underSentry(input, true, (source, ios) => read(source, ios.getloc(), pattern, target)) as
      Parsed<T> | undefined;
}

function readCustom<T>(input: IStream, pattern: string, type: CustomParsable<T>): Parsed<T> | undefined {
  const parsed = type.fromStream(input, pattern);
  if (input.fail()) return undefined;
  if (parsed?.value !== undefined)
    return { value: parsed.value, abbrev: parsed.abbrev, offset: parsed.offset };
  input.setstate(State.fail);
  return undefined;
}

function isFlag(token: Token): boolean {
  const { letter = '', width } = token;
  return isStandard(token) && !/q/i.test(letter) && (width === 0 || TAKE_WIDTH.includes(letter));
}

function read(
  source: Cursor,
  locale: FacetSource,
  pattern: string,
  target: Target,
): ReadResult<Parsed<unknown> | undefined> {
  const { nodes, needs } = patternIn(locale, pattern);
  if (needs & ~(target.holds | Has.offset | Has.zone)) return { value: undefined, state: State.fail };

  // Looking past a field that is already whole would wait for a terminal's next line.
  let end = Infinity;
  const peek = (ahead: number): number => {
    const code = source.peek(ahead);
    if (code === END) end = Math.min(end, ahead);
    return code;
  };
  const scanner = new ChronoScanner({ peek, skip: (count) => source.skip(count) }, locale, target, needs);
  const value = scanner.scan(nodes) ? valueOf(scanner, target) : undefined;
  source.skip(scanner.position);
  return { value, state: (value ? State.good : State.fail) | (end === scanner.position ? State.eof : 0) };
}

function valueOf({ scanned, isNegative }: ChronoScanner, target: Target): Parsed<unknown> | undefined {
  countUpwards(scanned, Field.yearOfCentury, Field.year);
  countUpwards(scanned, Field.isoYearOfCentury, Field.isoYear);
  const { moment, conflict } = resolve(scanned);
  if (conflict || (scanned.has(Field.dayPart) && !(moment.has & Has.hour))) return undefined;
  // Only a duration's hours get past 23, and `resolve` has put them on a clock face.
  if (scanned.has(Field.hour) && scanned.get(Field.hour) > 23) {
    if (scanned.has(Field.dayPart) || scanned.has(Field.hour12)) return undefined;
    moment.hour = scanned.get(Field.hour);
  }
  const value = target.build(moment, isNegative ? -1n : 1n);
  if (value === undefined) return undefined;
  const offset = moment.has & Has.offset ? minutes(moment.offset / 60) : undefined;
  return { value, abbrev: moment.zone || undefined, offset };
}

/** The 76 of the year -1976 is year 24 of the century -20, which is how `resolve` counts. */
function countUpwards(scanned: ScannedFields, short: Field, whole: Field): void {
  const signed = [whole, Field.year, Field.century].find((field) => scanned.has(field));
  if (scanned.has(short) && signed !== undefined && scanned.get(signed) < 0) {
    scanned.set(short, floorMod(-scanned.get(short), 100), scanned.positionOf(short));
  }
}
