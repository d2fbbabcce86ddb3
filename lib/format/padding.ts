import { describe } from '../../facets/support/excerpt.js';
import { MAX_WIDTH } from '../../facets/support/limits.js';
import { Typed } from '../../facets/value-types.js';
import type { FormatContext } from './protocol.js';
import type { FormatCount, FormatSpec } from './spec.js';
import { displayWidth } from './unicode/width.js';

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
  if (align === '<') return text + fill.repeat(count);
  if (align === '>') return fill.repeat(count) + text;
  return fill.repeat(count >> 1) + text + fill.repeat(count - (count >> 1));
}
