import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import type { Formattable } from '../formattable.js';
import { nested } from './nesting.js';
import type { Formatter } from '../protocol.js';
import { formatRange, formatTuple } from './sequences.js';
import type { RangeFormatterOptions } from './sequences.js';
import { Tuple } from '../formattable.js';
import { formatValue, isIterable, lazySpecOf, standardFormatter } from './value.js';
import type { StandardSpec } from './value.js';

/**
 * `std::range_formatter`: formats an iterable or a tuple with your brackets and separator. It takes the
 * specs of any range. As in C++, `n` drops the brackets and `m` brings its own punctuation.
 *
 * @example
 * const slashes = rangeFormatter({ brackets: ['<', '>'], separator: '/' });
 * class Path extends Array<number> { get formatter() { return slashes; } }
 * format('{::02}', Path.of(1, 2)); // '<01/02>'
 */
export function rangeFormatter(
  options: RangeFormatterOptions = {},
): Formatter<Iterable<Formattable> | Tuple, StandardSpec> {
  const marks = checked(options);
  return {
    parse: (context) => standardFormatter.parse(context),
    format: (value, spec, context) =>
      nested(value, context, () => {
        const parsed = lazySpecOf(spec);
        if (value instanceof Tuple) return formatTuple(value.items, parsed, context, formatValue, marks);
        if (isIterable(value)) return formatRange(value, parsed, context, formatValue, marks);
        throw new TypeError(`Expected an iterable or a tuple, not ${describe(value)}`);
      }),
  };
}

function checked(options: RangeFormatterOptions): RangeFormatterOptions {
  requireKnownOptions(options, ['brackets', 'separator']);
  const { brackets, separator } = options;
  if (separator !== undefined && typeof separator !== 'string') {
    throw new TypeError(`separator must be a string, not ${describe(separator)}`);
  }
  if (brackets === undefined) return { separator };
  const isPair = Array.isArray(brackets) && brackets.length === 2;
  if (isPair && brackets.every((each) => typeof each === 'string')) {
    return { brackets: [brackets[0], brackets[1]], separator };
  }
  throw new TypeError(`brackets must be two strings, such as ['<', '>'], not ${describe(brackets)}`);
}
