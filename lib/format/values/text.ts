// The types that are text unless a spec asks for their number.
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import { radixOf } from '../syntax/spec-rules.js';
import { formatInteger } from './numbers.js';
import { padText, resolveCount } from './padding.js';
import type { FormatContext } from '../protocol.js';
import type { FormatSpec } from '../syntax/spec.js';
import { escapeText } from '../unicode/escape.js';
import { truncateToWidth } from '../unicode/width.js';

/** A string, escaped and quoted under `debug` or the type `?`. */
export function formatString(
  value: string,
  debug: boolean,
  spec: FormatSpec,
  context: FormatContext,
): string {
  const text = debug || spec.type === '?' ? escapeText(value, '"') : value;
  const precision = resolveCount(spec.precision, context);
  return padText(precision === undefined ? text : truncateToWidth(text, precision), spec, context);
}

/** A character, or its code point under an integer type. */
export function formatChar(value: string, debug: boolean, spec: FormatSpec, context: FormatContext): string {
  if (radixOf(spec.type)) return formatInteger(value.codePointAt(0)!, spec, context);
  return padText(debug || spec.type === '?' ? escapeText(value, "'") : value, spec, context);
}

/** A boolean by name, or as 0 or 1 under an integer type. */
export function formatBool(value: boolean, spec: FormatSpec, context: FormatContext): string {
  if (radixOf(spec.type)) return formatInteger(Number(value), spec, context);
  if (!spec.localized) return padText(`${value}`, spec, context);
  const { truename, falsename } = numberSymbolsOf(context.locale);
  return padText(value ? truename : falsename, spec, context);
}
