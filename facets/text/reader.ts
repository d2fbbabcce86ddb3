import { ParseError, errorIn, refuse } from '../parse-error.js';
import type { ParseResult, Refusal } from '../parse-error.js';
import { MAX_LOOK_AHEAD } from '../support/limits.js';
import { canEndAt, endsLine, isSpace } from './value-ends.js';

/** A value that was read from within a text, and the index after it. */
export interface Match<T> {
  readonly ok: true;
  readonly value: T;
  readonly end: number;
}

/**
 * Reads the longest value that starts at `start` and ends at or before `limit`, which is taken for the end of the
 * text. A refusal's index counts from the start of the whole text.
 */
export type Reader<T> = (text: string, start: number, limit?: number) => Match<T> | Refusal;

interface Parser<T> {
  readonly tryParse: (text: string) => ParseResult<T>;
}

/** Enough for an interval of two full dates with their zones, or for eighteen digits in words. */
const MAX_WORDS = 48;
/** How many words may lie between a value and a longer one: enough for the name of a zone or a currency. */
const MAX_WORDS_BETWEEN = 8;

/** The reader of any format. It asks only `tryParse`, so a facet's override and a user's format work alike. */
export function readerOf<T>(format: Parser<T>): Reader<T> {
  return (text, start, limit = text.length) => {
    let longest: Match<T> | undefined;
    /** Those of the texts that are longer than `longest`. */
    let refusals: Refusal[] = [];
    let words = 0;
    let lastWord = MAX_WORDS;
    let end = start + 1;
    for (; end <= limit && !endsLine(text.charCodeAt(end - 1)) && words <= lastWord; end++) {
      if (end - start > MAX_LOOK_AHEAD) break;
      if (isSpace(text.charCodeAt(end - 1))) continue;
      if (end === limit || canEndAt(text, start, end, limit)) {
        const result = format.tryParse(text.slice(start, end));
        if (!result.ok) refusals.push(result);
        else if (words === MAX_WORDS) return tooLong(text, start);
        else {
          longest = { ok: true, value: result.value, end };
          lastWord = Math.min(words + MAX_WORDS_BETWEEN, MAX_WORDS);
          refusals = [];
        }
      }
      if (isSpace(text.charCodeAt(end))) words++;
    }
    const [next] = refusals;
    if (!next && end - start > MAX_LOOK_AHEAD && end <= limit && !endsLine(text.charCodeAt(end - 1))) {
      return tooLong(text, start);
    }
    if (!longest) return shifted(next ? clearest(refusals) : refuse(nothingToRead), start);
    const against = refusalOfValue(refusals, longest.end - start);
    if (against) return shifted(against, start);
    return next && goesOn(format, text.slice(start, limit), longest.end - start)
      ? shifted(next, start)
      : longest;
  };
}

/** Whether a text was understood and found wrong, rather than not understood. */
function isUnderstood({ code, details }: ParseError): boolean {
  return ['wrong-currency', 'out-of-range', 'too-precise'].includes(code) || details.readings !== undefined;
}

/**
 * The refusal of a longer text that shows that a value is not all, as `12 $` does where euros are asked for, or
 * `1 234` under a maximum of 100. To fall back on its first words would give a wrong value. A number that is
 * out of range after the value's end may be the next value, such as an amount after a date.
 */
function refusalOfValue(longer: readonly Refusal[], valueLength: number): Refusal | undefined {
  for (const refusal of longer) {
    const { error } = refusal;
    if (isUnderstood(error) && (error.code !== 'out-of-range' || error.index < valueLength)) return refusal;
    if (!error.incomplete) break;
  }
  return undefined;
}

/** Whether the digits after a value belong to it, as in French `1 234.50`, though that number is then wrong. */
function goesOn(format: Parser<unknown>, text: string, valueLength: number): boolean {
  const digits = /^ \p{Nd}+/u.exec(text.slice(valueLength, MAX_LOOK_AHEAD));
  return digits !== null && format.tryParse(text.slice(0, valueLength) + digits[0]).ok;
}

/** The refusal that names the cause: that of a text which was understood, or else the one that came furthest. */
function clearest(refusals: readonly Refusal[]): Refusal {
  return refuse(() => {
    const errors = refusals.map(({ error }) => error);
    const furthest = errors.reduce((best, error) => (error.index >= best.index ? error : best));
    return errors.findLast(isUnderstood) ?? furthest;
  });
}

function nothingToRead(): ParseError {
  return new ParseError('empty', 'Expected a value, found nothing', 0, true);
}

/** The refusal of a piece of a text, with its index counted from the start of the whole. */
export function shifted(refusal: Refusal, offset: number): Refusal {
  if (offset === 0) return refusal;
  return refuse(() => {
    const { code, message, index, incomplete, details } = refusal.error;
    return new ParseError(code, message, index + offset, incomplete, details);
  });
}

function tooLong(text: string, start: number): Refusal {
  const problem = `Expected a value of at most ${MAX_LOOK_AHEAD} characters and ${MAX_WORDS} words`;
  return refuse(() => errorIn(text, start, 'too-long', problem, { reason: 'too-long', max: MAX_LOOK_AHEAD }));
}
