import { errorIn, found, refuse } from '../parse-error.js';
import type { Refusal } from '../parse-error.js';
import { excerpt } from '../support/excerpt.js';
import { fold, isBlank } from '../support/fold.js';
import { MAX_LOOK_AHEAD } from '../support/limits.js';
import type { PlaceholderPattern } from './placeholder-pattern.js';
import type { Match, Reader } from './reader.js';
import { isMarkInNumber } from './value-ends.js';

/** The index of the first character from `index` on that is not blank. */
export function skipBlanks(text: string, index: number, limit = text.length): number {
  while (index < limit && isBlank(text.charCodeAt(index))) index++;
  return index;
}

function isSameLetter(a: string, b: string): boolean {
  if (fold(a.charCodeAt(0)) === fold(b.charCodeAt(0))) return true;
  return a.toLowerCase() === b.toLowerCase() || a.toUpperCase() === b.toUpperCase();
}

/**
 * The index after `expected` if it stands at `start`, or else -1. Case and look-alike characters do not count.
 * Blanks are optional before it and wherever it has some.
 */
export function matchLiteral(text: string, start: number, expected: string, limit = text.length): number {
  let end = start;
  let maySkip = true;
  for (let i = 0; i < expected.length; i++) {
    if (isBlank(expected.charCodeAt(i))) {
      maySkip = true;
      continue;
    }
    if (maySkip) end = skipBlanks(text, end, limit);
    if (end >= limit || !isSameLetter(text[end]!, expected[i]!)) return -1;
    end++;
    maySkip = false;
  }
  return end;
}

/** Reads what `fillPattern` writes. `readers[n]` reads `{n}`, whose value is then `value[n]`. */
export function readPattern<T>(
  { literals, placeholders }: PlaceholderPattern,
  readers: readonly Reader<T>[],
  text: string,
  start: number,
  limit = text.length,
): Match<T[]> | Refusal {
  const values: T[] = [];
  let end = matchLiteral(text, start, literals[0]!, limit);
  if (end < 0) return missing(literals[0]!, text, start);
  for (const [i, number] of placeholders.entries()) {
    const match = readBefore(literals[i + 1]!, readers[number]!, text, skipBlanks(text, end, limit), limit);
    if (!match.ok) return match;
    values[number] = match.value;
    end = match.end;
  }
  return { ok: true, value: values, end };
}

/** Reads a value and the literal after it: the first place where the literal stands after a whole value. */
function readBefore<T>(
  following: string,
  read: Reader<T>,
  text: string,
  start: number,
  limit: number,
): Match<T> | Refusal {
  if (skipBlanks(following, 0) === following.length) return read(text, start, limit);
  const lastStop = Math.min(limit, start + MAX_LOOK_AHEAD);
  for (let stop = start + 1; stop <= lastStop; stop++) {
    const end = isBlank(text.charCodeAt(stop)) ? -1 : matchLiteral(text, stop, following, limit);
    if (end < 0 || isMarkInNumber(text, stop)) continue;
    const match = read(text, start, stop);
    if (match.ok && skipBlanks(text, match.end, stop) === stop) return { ok: true, value: match.value, end };
  }
  const alone = read(text, start, limit);
  return alone.ok ? missing(following, text, alone.end) : alone;
}

function missing(literal: string, text: string, position: number): Refusal {
  return refuse(() => {
    const index = skipBlanks(text, position);
    const expected = literal.trim();
    const problem = `Expected ${excerpt(expected)}, ${found(text, index)}`;
    const details = { reason: 'unexpected-character', expected };
    return errorIn(text, index, 'unexpected-character', problem, details, index === text.length);
  });
}
