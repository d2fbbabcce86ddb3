import { ParseError, errorIn, refuse } from '../parse-error.js';
import type { ParseResult, Refusal } from '../parse-error.js';
import { isBlank } from '../support/fold.js';
import { MAX_LOOK_AHEAD } from '../support/limits.js';
import { canEndAt, endsLine } from './value-ends.js';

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

/** Enough for an interval of two full dates with their zones, or for eighteen digits in words. */
const MAX_WORDS = 48;

/** The reader of any format. It asks only `tryParse`, so a facet's override and a user's format work alike. */
export function readerOf<T>(format: { readonly tryParse: (text: string) => ParseResult<T> }): Reader<T> {
  return (text, start, limit = text.length) => {
    const { ends, isCut } = possibleEnds(text, start, limit);
    const parseTo = (end: number): ParseResult<T> => format.tryParse(text.slice(start, end));
    let longer: Refusal | undefined;
    for (let i = ends.length - 1; i >= 0; i--) {
      const end = ends[i]!;
      const result = parseTo(end);
      if (!result.ok) longer = result;
      else if (!longer && isCut) return tooLong(text, start);
      else if (longer && refusesValue(longer.error, end - start)) return shifted(longer, start);
      else return { ok: true, value: result.value, end };
    }
    if (ends.length === 0 && isCut) return tooLong(text, start);
    return refuse(() => {
      // The first text that no further word could mend has the error that names the cause.
      const refusals = (ends.length > 0 ? ends : [start]).map(parseTo).filter((result) => !result.ok);
      const refusal = refusals.find(({ error }) => !error.incomplete) ?? refusals.at(-1);
      if (refusal) return shifted(refusal, start).error;
      return new ParseError('empty', 'Expected a value, found nothing', start, true);
    });
  };
}

/** Where a value could end, and whether the line goes on past what may be looked at. */
function possibleEnds(text: string, start: number, limit: number): { ends: number[]; isCut: boolean } {
  const ends: number[] = [];
  let words = 0;
  for (let end = start + 1; end <= limit && !endsLine(text.charCodeAt(end - 1)); end++) {
    if (end - start > MAX_LOOK_AHEAD || words === MAX_WORDS) return { ends, isCut: true };
    if (isSpace(text, end - 1)) continue;
    if (end === limit || canEndAt(text, start, end, limit)) ends.push(end);
    if (isSpace(text, end)) words++;
  }
  return { ends, isCut: false };
}

/** A bidi mark is blank too, but it belongs to the value that it follows. */
function isSpace(text: string, index: number): boolean {
  return isBlank(text.charCodeAt(index)) && /\s/.test(text[index]!);
}

/**
 * Whether the next longer text was understood and found wrong, as `12 $` is where euros are asked for, or
 * `1 234` under a maximum of 100. To fall back on its first words would give a wrong value.
 */
function refusesValue({ code, index, details }: ParseError, shorterLength: number): boolean {
  if (code === 'wrong-currency') return true;
  const isUnderstood = code === 'out-of-range' || code === 'too-precise' || details.readings !== undefined;
  return isUnderstood && index < shorterLength;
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
