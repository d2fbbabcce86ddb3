// [time.parse], for chrono's `parse` and for `scan`, which does not import chrono.
import { END } from '../../cursor.js';
import type { Cursor } from '../../cursor.js';
import { FormatError } from '../../errors.js';
import type { FacetSource } from '../../facet.js';
import { State } from '../../ios.js';
import type { ReadResult } from '../../ios.js';
import { excerpt } from '../../support/excerpt.js';
import { floorMod } from '../civil.js';
import { Has } from '../moment.js';
import type { Moment } from '../moment.js';
import type { ScannedFields } from '../pattern/scanned-fields.js';
import { resolve } from '../pattern/resolve.js';
import { Field } from '../pattern/specifiers.js';
import { tokenize } from '../pattern/tokens.js';
import type { Token } from '../pattern/tokens.js';
import { isStandard, patternIn } from './patterns.js';
import { ChronoScanner } from './scanner.js';
import type { ScanRules } from './scanner.js';

/** How one of chrono's types is read. The type gives it by its method `timeTarget`. */
export interface TimeTarget extends ScanRules {
  /** The pattern of the type's default form. A duration's, such as `5ms`, has none. */
  readonly defaultPattern?: string;
  /** The value, or `undefined` if the moment does not name exactly one. Only a duration has a sign. */
  build(moment: Moment, sign: 1n | -1n): unknown;
}

/** A value, with what `%Z` and `%z` read. */
export interface TimeRead {
  readonly value: unknown;
  readonly abbrev: string | undefined;
  readonly offsetMinutes: number | undefined;
}

const TAKE_WIDTH = 'CdeFgGHIjmMSuUVwWyY';

/** The target of a type that has one. */
export function timeTargetOf(type: unknown): TimeTarget | undefined {
  return (type as { timeTarget?(): TimeTarget | undefined } | null | undefined)?.timeTarget?.();
}

/** Throws a `FormatError` for a specifier that cannot be read. */
export function requireReadable(pattern: string): void {
  const unknown = tokenize(pattern).find((token) => !isFlag(token));
  if (unknown) throw new FormatError(`${excerpt(unknown.text)} is not a specifier of parse`, unknown.index);
}

function isFlag(token: Token): boolean {
  const { letter = '', width } = token;
  return isStandard(token) && !/q/i.test(letter) && (width === 0 || TAKE_WIDTH.includes(letter));
}

/** Reads a value by a pattern, and consumes the text that it has looked at. */
export function readTime(
  source: Cursor,
  locale: FacetSource,
  pattern: string,
  target: TimeTarget,
): ReadResult<TimeRead | undefined> {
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

function valueOf({ scanned, isNegative }: ChronoScanner, target: TimeTarget): TimeRead | undefined {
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
  const offsetMinutes = moment.has & Has.offset ? moment.offset / 60 : undefined;
  return { value, abbrev: moment.zone || undefined, offsetMinutes };
}

/** The 76 of the year -1976 is year 24 of the century -20, which is how `resolve` counts. */
function countUpwards(scanned: ScannedFields, short: Field, whole: Field): void {
  const signed = [whole, Field.year, Field.century].find((field) => scanned.has(field));
  if (scanned.has(short) && signed !== undefined && scanned.get(signed) < 0) {
    scanned.set(short, floorMod(-scanned.get(short), 100), scanned.positionOf(short));
  }
}
