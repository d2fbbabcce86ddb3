// An interval's text is split wherever a dash or the words of a pattern stand. Most splits give no two values.
import { ParseError, refuse } from '../../parse-error.js';
import type { Refusal } from '../../parse-error.js';
import { isBlank } from '../../support/fold.js';
import { matchLiteral, skipBlanks } from '../../text/read-pattern.js';
import { refuseAt, refuseUnexpected } from '../refusals.js';

/** The text before the first end, between the two, and after the second. */
export type Separators = readonly string[];

/** The texts of two ends, and where they start. */
export interface Split {
  readonly left: string;
  readonly right: string;
  readonly leftStart: number;
  readonly rightStart: number;
}

/** Any dash matches the first. */
export const DASHES: readonly string[] = ['{0}-{1}', '{0}~{1}', '{0}〜{1}'];

/** Two dates in ISO 8601 with their offsets have seven dashes. The bound keeps reading linear. */
const MAX_SPLITS = 16;

/** The separators of patterns in which the start comes first. */
export function separatorsOf(patterns: readonly string[]): Separators[] {
  const inOrder = [...new Set(patterns)].filter((pattern) => /\{0\}.*\S.*\{1\}/.test(pattern));
  return inOrder.map((pattern) => pattern.split(/\{\d\}/));
}

function isInsideWord(text: string, index: number): boolean {
  return index > 0 && /^\p{LC}{2}/u.test(text.slice(index - 1, index + 1));
}

/** Where `after` starts if it ends the text, or else -1. */
function startOfEnding(text: string, after: string): number {
  const length = text.trimEnd().length;
  const start = length - after.trim().length;
  return start >= 0 && matchLiteral(text, start, after) >= 0 ? start : -1;
}

/** The ways in which a text may be two ends with these separators. */
export function splitsOf(text: string, [before = '', between = '', after = '']: Separators): Split[] {
  const opened = matchLiteral(text, 0, before);
  const last = startOfEnding(text, after);
  if (opened < 0 || last < 0 || isInsideWord(text, opened)) return [];
  const leftStart = skipBlanks(text, opened);
  const splits: Split[] = [];
  for (let stop = leftStart + 1; stop < last && splits.length < MAX_SPLITS; stop++) {
    const end = isBlank(text.charCodeAt(stop)) ? -1 : matchLiteral(text, stop, between, last);
    if (end < 0 || isInsideWord(text, stop) || isInsideWord(text, end)) continue;
    const right = text.slice(end, last).trimStart();
    const left = text.slice(leftStart, stop).trimEnd();
    splits.push({ left, right: right.trimEnd(), leftStart, rightStart: last - right.length });
  }
  return splits;
}

/** Refuses an interval that ends before it starts. */
export function refuseBackwards(text: string, { leftStart }: Split): Refusal {
  const problem = 'Expected an interval that does not end before it starts';
  return refuseAt(text, leftStart, 'out-of-range', problem, { reason: 'reversed' });
}

/** The refusal of a piece that was read as if it stood at `offset`, with its index within `text`. */
export function inWhole(text: string, refusal: Refusal, offset: number): Refusal {
  return refuse(() => {
    const { code, message, index, incomplete, details } = refusal.error;
    const at = Math.min(Math.max(index + offset, 0), text.length);
    return new ParseError(code, message, at, incomplete && at >= text.trimEnd().length, details);
  });
}

/** Of the refusals of each way to read a text, that of a value which was understood, or else the one that got furthest. */
export function bestRefusal(text: string, refusals: readonly Refusal[], sample: () => string): Refusal {
  return refuse(() => {
    const errors = refusals.map(({ error }) => error).sort((one, other) => other.index - one.index);
    const understood = errors.find(
      ({ code, details }) => details.readings ?? (code !== 'unexpected-character' && code !== 'empty'),
    );
    const index = errors[0]?.index ?? 0;
    const isIncomplete = (): boolean => errors.some(({ incomplete }) => incomplete);
    return understood ?? refuseUnexpected(text, index, 'an interval', sample, isIncomplete).error;
  });
}
