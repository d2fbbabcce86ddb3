import type { ParseResult } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { createFormat } from '../../facets/text/format.js';
import type { Format } from '../../facets/text/format.js';
import type { Part } from '../../facets/text/parts.js';
import { ORIGIN } from './origin.js';
import { RULE, ruleOf } from './rule/rule-of.js';

/** The options of {@link bounded}. Any other is an error. */
export interface BoundedOptions<Value, Input = Value> {
  /**
   * The least valid value: anything that the format writes. A date is compared by the units that it has, so
   * `{ year: 1900 }` allows all of that year.
   */
  readonly min?: Input | undefined;
  /** The greatest. A day includes all of its hours. */
  readonly max?: Input | undefined;
  /** Orders the values of your own format, as for `sort`. Numbers, `Money`, dates and durations need none. */
  readonly compare?: (a: Value, b: Value) => number;
}

/**
 * A format that also refuses a value below `min` or above `max`, compared exactly. It writes as `format` does,
 * and reads just what a field of that format takes, so one rule serves the field and the server.
 *
 * A date format so reads every form of the units that it shows, and no others. Where a two-digit year would be
 * out of bounds, and the bounds allow exactly one other century, it takes that one.
 *
 * @example
 * const price = bounded(moneyFormat(locale('de')), { min: 10, max: 5000 });
 * price.tryParse('9,99 €').ok; // false
 */
export function bounded<Value, Input>(
  format: Pick<Format<Value, Input>, 'format' | 'tryParse'> &
    Partial<Pick<Format<Value, Input>, 'formatToParts'>>,
  options: NoInfer<BoundedOptions<Value, Input>>,
): Format<Value, Input> {
  requireKnownOptions(options, ['min', 'max', 'compare']);
  const { compare } = options as BoundedOptions<unknown>;
  if (compare !== undefined && typeof compare !== 'function') {
    throw new TypeError(`compare must be a function, not ${describe(compare)}`);
  }
  const rule = ruleOf(format, compare).within(options).requireSatisfiable();
  const tryParse = (text: string): ParseResult<Value> => {
    const result = rule.check(text);
    return result.ok ? { ok: true, value: result.value.value as Value } : result;
  };
  const members = {
    format: (value: Input): string => format.format(value),
    formatToParts: (value: Input): Part[] =>
      format.formatToParts?.(value) ?? [{ type: 'literal', value: format.format(value) }],
    tryParse,
  };
  // With the origin, an interval can have bounded ends.
  const { [ORIGIN]: origin } = format as { [ORIGIN]?: unknown };
  return Object.assign(createFormat(members), { [ORIGIN]: origin, [RULE]: { rule, tryParse } });
}
