// The text of two dates is  shared start separator end shared.  The start's whole text is the left of the separator
// and an ending of the right, and the end's is a beginning of the left and then the right.
import type { ParseResult, Refusal } from '../../parse-error.js';
import type { DateFields } from '../../time/text/fields.js';
import type { Interval } from './interval-text.js';
import { inWhole, refuseBackwards, splitsOf } from './splits.js';
import type { Separators, Split } from './splits.js';

type Parse = (text: string) => ParseResult<DateFields>;

/** One way to write two dates. */
export interface DateGrammar {
  readonly separators: Separators;
  readonly start: Parse;
  readonly end: Parse;
}

/** An end that was read. */
interface End {
  readonly fields: DateFields;
  /** How many numbers it took from the other end's text, and how many it left there. */
  readonly taken: number;
  readonly left: number;
}

/** A run of digits, a word, or any other character. No space ends a word in Han, so each stands alone. */
const TOKEN = /\p{Nd}+|\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}](?:-(?=\p{LC}))?)+|[^]/gu;
/** More than a full date and time with its zone has. The bound keeps reading linear. */
const MAX_TOKENS = 48;
/** An interval whose year is given once passes New Year only if it is shorter than this many milliseconds. */
const HALF_YEAR = 184 * 86_400_000;
const WHOLE_YEAR = /\d{4}/;
const ORDER = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;

function countNumbers(text: string): number {
  return text.match(/\p{Nd}+/gu)?.length ?? 0;
}

/** Each way to cut a text in two between its tokens. */
function cutsOf(text: string): [string, string][] {
  const indexes = Array.from(text.matchAll(TOKEN), ({ index }) => index).slice(1, MAX_TOKENS);
  return indexes.map((index) => [text.slice(0, index), text.slice(index)]);
}

function wouldRunTogether(head: string, tail: string): boolean {
  return /^(\p{Nd}{2}|\p{LC}{2})/u.test(([...head].at(-1) ?? '') + ([...tail][0] ?? ''));
}

/** Two ends must have the same fields, but for the seconds and what is smaller. */
function shapeOf(fields: DateFields): string {
  return [...ORDER.slice(0, 4), 'offset' as const].filter((name) => fields[name] !== undefined).join();
}

function secondsOf({ year = 2000, month = 1, day = 1, hour = 0, minute = 0, ...rest }: DateFields): number {
  const [hours = 0, minutes = 0] = (rest.offset ?? '').slice(1).split(':').map(Number);
  const offset = (rest.offset?.startsWith('-') ? -1 : 1) * (hours * 60 + minutes);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute - offset, rest.second ?? 0, rest.millisecond ?? 0);
}

function lengthOf({ start, end }: Interval<DateFields>): number {
  return secondsOf(end) - secondsOf(start);
}

function passesNewYear(pair: Interval<DateFields>): boolean {
  return pair.start.year! + 1 === pair.end.year && lengthOf(pair) < HALF_YEAR;
}

/** Whether an interval without a year passes New Year, or one without a day passes midnight. */
function wrapsAround({ start, end }: Interval<DateFields>, { left, right }: Split): boolean {
  if (start.year !== undefined) return false;
  if (start.month !== undefined) return start.month !== end.month;
  // In "1:00 PM – 3:00", the 3 is not in the night.
  const lacksPeriod = /\p{L}/u.test(left) && !/\p{L}/u.test(right);
  return start.day === undefined && start.hour! >= 12 && end.hour! < 12 && !lacksPeriod;
}

/** The start of "9:00–5:00 PM" in the morning, if a pair runs backwards only because its start took the PM. */
function inMorning(
  { start, end }: Interval<DateFields>,
  { left }: Split,
  grammar: DateGrammar,
): Interval<DateFields> | undefined {
  const hour = Number(/(\d+)(?:[:.]\d\d){0,2}$/.exec(left.slice(-9))?.[1]);
  if (hour + 12 !== start.hour || end.hour! < 12) return undefined;
  const alone = grammar.start(left);
  const morning = { start: { ...start, hour }, end };
  return (alone.ok && alone.value.hour !== hour) || lengthOf(morning) < 0 ? undefined : morning;
}

/** Whether two ends can have shared what they took from each other's text. */
function isPair(start: End, end: End): boolean {
  if (shapeOf(start.fields) !== shapeOf(end.fields)) return false;
  if (start.taken + end.taken === 0) return true;
  if (start.left !== end.left) return false;
  // "10/11–12/13" is not two days of October 2013.
  if (start.fields.hour === undefined) return start.taken === 0 || end.taken === 0;
  // Whether a time that is given once belongs to both days is anyone's guess.
  if (
    start.fields.hour === end.fields.hour &&
    start.fields.minute === end.fields.minute &&
    start.fields.second === end.fields.second
  )
    return false;
  // "9:05–9:40" is not from 9:05:40 to 9:09:40.
  return [start, end].every(
    ({ fields, left }) => left >= (fields.second !== undefined ? 3 : fields.minute ? 2 : 1),
  );
}

/** The pairs that a split may be, those that share the most first. An end that takes the other's year moves it by `yearsApart`. */
function pairsOf(
  text: string,
  split: Split,
  grammar: DateGrammar,
  refusals: Refusal[],
  yearsApart = 0,
): Interval<DateFields>[] {
  const { left, right, leftStart, rightStart } = split;
  const moved = (shared: string, by: number): string =>
    by === 0 ? shared : shared.replace(WHOLE_YEAR, (year) => `${Number(year) + by}`);
  const endOf = (result: ParseResult<DateFields>, offset: number, taken: string, rest: string): End[] => {
    if (result.ok) return [{ fields: result.value, taken: countNumbers(taken), left: countNumbers(rest) }];
    if (taken === '') refusals.push(inWhole(text, result, offset));
    return [];
  };
  const ends = [...cutsOf(left).reverse(), ['', left] as const]
    .filter(([shared]) => !wouldRunTogether(shared, right))
    .flatMap(([shared, rest]) =>
      endOf(grammar.end(moved(shared, yearsApart) + right), rightStart, shared, rest),
    );
  if (ends.length === 0) return [];
  const starts = [...cutsOf(right), [right, ''] as const]
    .filter(([, shared]) => !wouldRunTogether(left, shared))
    .flatMap(([rest, shared]) =>
      endOf(grammar.start(left + moved(shared, -yearsApart)), leftStart, shared, rest),
    );
  return starts.flatMap((start) =>
    ends.filter((end) => isPair(start, end)).map((end) => ({ start: start.fields, end: end.fields })),
  );
}

/** The interval by the first grammar that fits. The reasons why none does are added to `refusals`. */
export function readDates(
  text: string,
  grammars: readonly DateGrammar[],
  refusals: Refusal[],
): ParseResult<Interval<DateFields>> | undefined {
  let wrapping: Interval<DateFields> | undefined;
  let backwards: Refusal | undefined;
  for (const grammar of grammars) {
    for (const split of splitsOf(text, grammar.separators)) {
      for (const pair of pairsOf(text, split, grammar, refusals)) {
        if (lengthOf(pair) >= 0) return { ok: true, value: pair };
        wrapping ??= wrapsAround(pair, split) ? pair : inMorning(pair, split, grammar);
        backwards ??= refuseBackwards(text, split);
      }
      if (WHOLE_YEAR.test(split.left) !== WHOLE_YEAR.test(split.right))
        wrapping ??= pairsOf(text, split, grammar, [], 1).find(passesNewYear);
    }
  }
  return wrapping ? { ok: true, value: wrapping } : backwards;
}
