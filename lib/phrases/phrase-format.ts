import { withExample } from '../../facets/text/example.js';
import { createFormat } from '../../facets/text/format.js';
import type { Format } from '../../facets/text/format.js';
import type { Part } from '../../facets/text/parts.js';
import type { Locale } from '../../locales/locale.js';
import { ORIGIN } from '../everyday/origin.js';

/** What differs between the formats of phrases. */
interface Members<Value, Input, P extends Part> extends Pick<
  Format<Value, Input, P>,
  'format' | 'formatToParts' | 'tryParse'
> {
  /** The value of the example in an error. */
  readonly sample: NoInfer<Input>;
  /** Orders values, for `bounded`. */
  readonly compare?: (a: Value, b: Value) => number;
}

/** Completes the format of a phrase, with what fields and error messages ask of it. */
export function phraseFormat<Value, Input, P extends Part>(
  locale: Locale,
  { format, formatToParts, tryParse, sample, compare }: Members<Value, Input, P>,
): Format<Value, Input, P> {
  const members = { format, formatToParts, tryParse: withExample(tryParse, () => format(sample)) };
  return Object.assign(createFormat(members), { [ORIGIN]: { kind: 'phrase', locale, compare } });
}
