import { describe } from '../../../facets/support/excerpt.js';
import type { DateOptions } from '../../../facets/time/text/options.js';
import type { DateFormat } from '../date-format.js';
import { ORIGIN } from '../origin.js';
import type { FormatOrigin, PhraseOrigin } from '../origin.js';
import { customModel } from './custom-model.js';
import type { BareFormat } from './custom-model.js';
import { dateModel } from './date-model.js';
import type { ValueModel } from './model.js';
import { numberModel } from './number-model.js';
import type { AmountFormat } from './number-model.js';
import { Rule } from './rule.js';

/** The key under which a bounded format holds its {@link Rule}. */
export const RULE: unique symbol = /* @__PURE__ */ Symbol('rule');

interface KnownFormat extends BareFormat {
  readonly [ORIGIN]?: FormatOrigin | PhraseOrigin;
  readonly [RULE]?: { readonly rule: Rule; readonly tryParse: unknown };
}

type Compare = (a: unknown, b: unknown) => number;

function builtInModel(format: BareFormat, origin: FormatOrigin): ValueModel {
  const model =
    origin.kind === 'date'
      ? dateModel(format as DateFormat, origin as FormatOrigin<DateFormat, DateOptions>)
      : numberModel(format as AmountFormat, origin as FormatOrigin<AmountFormat>);
  // A rule hands a model only the exact values that came from it.
  return model as ValueModel;
}

/** The rule of any format. `compare` orders the values of one that is not the library's own. */
export function ruleOf(given: object, compare?: Compare): Rule {
  const format = given as KnownFormat | undefined;
  if (typeof format?.format !== 'function' || typeof format.tryParse !== 'function') {
    throw new TypeError(`Expected a format, with the functions format and tryParse, not ${describe(given)}`);
  }
  const { [ORIGIN]: origin, [RULE]: bounded } = format;
  if (bounded?.tryParse === format.tryParse && !compare) return bounded.rule;
  if (origin?.kind === 'phrase')
    return new Rule(customModel(format, origin.locale, compare ?? origin.compare));
  if (origin?.tryParse === format.tryParse && !compare) return new Rule(builtInModel(format, origin));
  const model = origin && builtInModel(origin.create(origin.locale, origin.options) as BareFormat, origin);
  // A copy with a tryParse of its own still has the original's language and symbols.
  return new Rule({ ...customModel(format, model?.locale, compare), symbols: model?.symbols });
}
