import { describe } from '../../../facets/support/excerpt.js';
import { MAX_WIDTH } from '../../../facets/support/limits.js';
import { Typed } from '../../../facets/value-types.js';
import type { FormatContext } from '../protocol.js';
import type { FormatCount, FormatSpec } from '../syntax/spec.js';
import { displayWidth } from '../unicode/width.js';

const MAX_KEPT_SPACES = 64;
const spacesByCount: string[] = [];

/** The value of a width or precision, which may come from an argument. */
export function resolveCount(count: FormatCount | undefined, context: FormatContext): number | undefined {
  return typeof count === 'object' ? countArgument(count.argId, context) : count;
}

function countArgument(id: number, context: FormatContext): number {
  const argument = context.arg(id);
  const isTyped = argument instanceof Typed && (argument.kind === 'signed' || argument.kind === 'unsigned');
  const value: unknown = isTyped ? argument.value : argument;
  const count = typeof value === 'bigint' || Number.isInteger(value) ? Number(value) : -1;
  if (count >= 0 && count <= MAX_WIDTH) return count;
  throw context.error(
    `A width or precision must be an integer from 0 to ${MAX_WIDTH}, not ${describe(value)}`,
  );
}

/** Pads text to the spec's width, in terminal columns. It stands on the left unless the spec says otherwise. */
export function padText(text: string, spec: FormatSpec, context: FormatContext): string {
  const width = resolveCount(spec.width, context);
  return width ? addFill(text, width - displayWidth(text), spec.fill, spec.align ?? '<') : text;
}

/** Puts `count` fills around text. */
export function addFill(text: string, count: number, fill: string, align: '<' | '>' | '^'): string {
  if (count <= 0) return text;
  if (align === '<') return text + repeat(fill, count);
  if (align === '>') return repeat(fill, count) + text;
  const before = Math.floor(count / 2);
  return repeat(fill, before) + text + repeat(fill, count - before);
}

function repeat(fill: string, count: number): string {
  return fill === ' ' ? spaces(count) : fill.repeat(count);
}

/** A run of spaces. Short ones are kept: building them is a large part of the cost of a table's row. */
export function spaces(count: number): string {
  return count > MAX_KEPT_SPACES ? ' '.repeat(count) : (spacesByCount[count] ??= ' '.repeat(count));
}
