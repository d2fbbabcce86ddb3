import { BINARY32, BINARY64 } from '../../../facets/numeric/digits/binary.js';
import { describe } from '../../../facets/support/excerpt.js';
import { Typed } from '../../../facets/value-types.js';
import type { Formattable, TypedValue } from '../formattable.js';
import { BOOL, CHAR, FLOAT, INTEGER, NUMBER, POINTER, STRING } from '../syntax/spec-rules.js';
import { LazySpec } from '../syntax/lazy-spec.js';
import { nested } from './nesting.js';
import { formatBareNumber, formatFloat, formatInteger, formatPointer } from './numbers.js';
import { findFormatter } from '../protocol.js';
import type { FormatContext, Formatter } from '../protocol.js';
import { formatRange, formatTuple } from './sequences.js';
import { formatBool, formatChar, formatString } from './text.js';
import { Tuple } from '../formattable.js';

/** What {@link standardFormatter} makes of a spec. It is only good for handing back. */
export interface StandardSpec {
  /** Never set: it only keeps other values from passing for a spec. */
  readonly standardSpecBrand: never;
}

/**
 * The formatter of every value that `format` takes, for your own formatter to hand over to. It checks
 * the spec once it meets a value.
 *
 * @example
 * registerFormatter(URL, {
 *   parse: (context) => standardFormatter.parse(context),
 *   format: (url, spec, context) => standardFormatter.format(url.href, spec, context),
 * });
 */
export const standardFormatter: Formatter<Formattable, StandardSpec> = {
  parse: (context) => new LazySpec(context) as unknown as StandardSpec,
  format: (value, spec, context) => formatValue(value, lazySpecOf(spec), context),
};

/** What a {@link StandardSpec} really is. */
export function lazySpecOf(spec: StandardSpec): LazySpec {
  if (spec instanceof LazySpec) return spec;
  throw new TypeError(`Expected the result of standardFormatter.parse(), not ${describe(spec)}`);
}

/** Formats a value by the rules of its type. */
export function formatValue(value: unknown, spec: LazySpec, context: FormatContext): string {
  if (typeof value === 'string') return formatString(value, spec.debug, spec.standard(STRING), context);
  if (typeof value === 'number') return formatBareNumber(value, spec.standard(NUMBER), context);
  if (typeof value === 'bigint') return formatInteger(value, spec.standard(INTEGER), context);
  if (typeof value === 'boolean') return formatBool(value, spec.standard(BOOL), context);
  if (value === null) return formatPointer(0, spec.standard(POINTER), context);
  if (value instanceof Typed) return formatTyped(value as TypedValue, spec, context);
  if (typeof value === 'object' || typeof value === 'function') return formatObject(value, spec, context);
  throw context.error(`Cannot format ${describe(value)}: pass a string or another value in its place`);
}

function formatTyped(typed: TypedValue, spec: LazySpec, context: FormatContext): string {
  switch (typed.kind) {
    case 'char':
      return formatChar(typed.value, spec.debug, spec.standard(CHAR), context);
    case 'float':
      return formatFloat(typed.value, typed.bits === 32 ? BINARY32 : BINARY64, spec.standard(FLOAT), context);
    case 'pointer':
      return formatPointer(typed.value, spec.standard(POINTER), context);
    default:
      return formatInteger(typed.value, spec.standard(INTEGER), context);
  }
}

function formatObject(value: object, spec: LazySpec, context: FormatContext): string {
  const formatter = findFormatter(value);
  if (formatter) {
    const text = nested(null, context, () => formatter.format(value, spec.custom(formatter), context));
    if (typeof text === 'string') return text;
    throw new TypeError(`A formatter's format() must return a string, not ${describe(text)}`);
  }
  if (value instanceof Tuple) {
    return nested(value, context, () => formatTuple(value.items, spec, context, formatValue));
  }
  if (isIterable(value)) return nested(value, context, () => formatRange(value, spec, context, formatValue));
  if (value instanceof Date)
    throw context.error('To format a Date, call registerDateAdapter() of imbue-js/chrono');
  if ('minorUnits' in value) throw context.error('To format a Money, wrap it in asMoney()');
  throw context.error(
    `Cannot format ${describe(value)}: give it a "formatter" property, or call registerFormatter() for its class`,
  );
}

/** Whether a value is a range. */
export function isIterable(value: object): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>>)[Symbol.iterator] === 'function';
}
