// [format.range] and [format.tuple].
import { isCharacter } from '../../../facets/support/text.js';
import { Typed } from '../../../facets/value-types.js';
import { FLOAT, INTEGER } from '../syntax/spec-rules.js';
import type { LazySpec } from '../syntax/lazy-spec.js';
import { padText } from './padding.js';
import type { FormatContext } from '../protocol.js';
import { formatString } from './text.js';
import { Tuple } from '../formattable.js';

/** Writes any value. It is passed in because it calls back into this file. */
type ElementWriter = (value: unknown, spec: LazySpec, context: FormatContext) => string;

/** What a {@link rangeFormatter} writes around and between the elements. What is left out is as in `format`. */
export interface RangeFormatterOptions {
  /** `set_brackets`: the opening and the closing one. */
  readonly brackets?: readonly [opening: string, closing: string];
  /** `set_separator` */
  readonly separator?: string;
}

/** What stands around and between elements. */
type Marks = Required<RangeFormatterOptions>;

const LIST: Marks = { brackets: ['[', ']'], separator: ', ' };
const SET: Marks = { brackets: ['{', '}'], separator: ', ' };
const TUPLE: Marks = { brackets: ['(', ')'], separator: ', ' };
const ENTRY: Marks = { brackets: ['', ''], separator: ': ' };

/** An iterable: a `Map` or `Set` in braces, any other in brackets, or its characters as a string. */
export function formatRange(
  range: Iterable<unknown>,
  spec: LazySpec,
  context: FormatContext,
  write: ElementWriter,
  own?: RangeFormatterOptions,
): string {
  const { padding, bare, type, element } = spec.sequence();
  // Unlike instanceof, the tag also holds for values from another realm.
  const tag = (range as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  const isTypedArray = ArrayBuffer.isView(range);
  if (type !== undefined && (isTypedArray || (tag === 'Map' && type !== 'm'))) throw misfit(type, context);
  if (type === 's' || type === '?s') {
    const text = Array.from(range, (item) => characterOf(item, type, context)).join('');
    return formatString(text, type === '?s', padding, context);
  }

  const hasEntries = type === 'm' || tag === 'Map';
  let writeItem = (item: unknown): string => write(item, element, context);
  if (hasEntries) {
    writeItem = (item) => formatTuple(pairOf(item, context), element, context, write, ENTRY);
  } else if (isTypedArray) {
    // The element type is known, so the spec is checked even where there is no element.
    const isFloat = String(tag).startsWith('Float');
    element.standard(isFloat ? FLOAT : INTEGER);
    const bits = tag === 'Float32Array' ? 32 : 64;
    if (isFloat) writeItem = (item) => write(new Typed('float', bits, item), element, context);
  }
  const marks = type === 'm' ? SET : withOwn(hasEntries || tag === 'Set' ? SET : LIST, own);
  return padText(enclose(Array.from(range, writeItem), marks, bare), padding, context);
}

/** A tuple, or an entry of a map. */
export function formatTuple(
  items: readonly unknown[],
  spec: LazySpec,
  context: FormatContext,
  write: ElementWriter,
  own?: RangeFormatterOptions,
): string {
  const { padding, bare, type, element } = spec.sequence();
  if (!element.debug || (type !== undefined && (type !== 'm' || bare))) {
    throw context.error('A tuple or a map entry takes only fill, alignment, width, and "n" or "m"');
  }
  if (type === 'm' && items.length !== 2) throw context.error('The type "m" takes a tuple of two');
  const texts = Array.from(items, (item) => write(item, element, context));
  return padText(enclose(texts, type === 'm' ? ENTRY : withOwn(TUPLE, own), bare), padding, context);
}

function withOwn(usual: Marks, own: RangeFormatterOptions | undefined): Marks {
  return own
    ? { brackets: own.brackets ?? usual.brackets, separator: own.separator ?? usual.separator }
    : usual;
}

function enclose(texts: readonly string[], { brackets, separator }: Marks, bare: boolean): string {
  const body = texts.join(separator);
  return bare ? body : brackets[0] + body + brackets[1];
}

function pairOf(item: unknown, context: FormatContext): readonly unknown[] {
  const items = item instanceof Tuple ? item.items : item;
  if (Array.isArray(items) && items.length === 2) return items;
  throw misfit('m', context);
}

function characterOf(item: unknown, type: string, context: FormatContext): string {
  const character: unknown = item instanceof Typed ? item.value : item;
  if (isCharacter(character)) return character;
  throw misfit(type, context);
}

function misfit(type: string, context: FormatContext): Error {
  return context.error(`The type "${type}" takes a range of ${type === 'm' ? 'pairs' : 'characters'}`);
}
