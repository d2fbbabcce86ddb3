import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { describe } from '../../facets/support/excerpt.js';
import { join } from '../../facets/support/text.js';
import type { Locale } from '../../locales/locale.js';
import { CallContext } from './syntax/contexts.js';
import { LazySpec } from './syntax/lazy-spec.js';
import { parseTemplate } from './syntax/template.js';
import type { Template } from './syntax/template.js';
import { PlainField } from './values/plain-field.js';
import { formatValue } from './values/value.js';

interface Field {
  readonly before: string;
  readonly index: number;
  readonly argId: number;
  readonly spec: LazySpec;
  readonly plain: PlainField | undefined;
}

/** A longer format string is parsed anew for each call. */
const MAX_CACHED_LENGTH = 1000;
/** Well under the longest string of any engine, which a few hundred wide fields would pass. */
const MAX_RESULT_LENGTH = 100_000_000;
const templates = /* @__PURE__ */ new BoundedCache<string, Template<Field>>(500);

function compile(text: string): Template<Field> {
  return parseTemplate(text, ({ before, index, argId, context }) => {
    const plain = argId < 0 ? undefined : PlainField.of(context.spec);
    return { before, index, argId, spec: new LazySpec(context), plain };
  });
}

/** What every formatting function comes down to. Named fields take the members of `named`, or of the last argument. */
export function render(locale: Locale, text: unknown, args: readonly unknown[], named?: object): string {
  if (typeof text !== 'string') throw new TypeError(`Expected a format string, not ${describe(text)}`);
  const { source, fields, tail } =
    text.length > MAX_CACHED_LENGTH ? compile(text) : templates.get(text, compile);
  let result = '';
  for (let i = 0; i < fields.length; i++) {
    const { before, index, argId, spec, plain } = fields[i]!;
    let written = plain?.write(args[argId]);
    if (written === undefined) {
      const context = new CallContext(locale, source, args, named ?? args.at(-1), index);
      written = formatValue(context.arg(argId), spec, context);
    }
    result = join(join(result, before), written);
    if (result.length > MAX_RESULT_LENGTH) {
      throw source.error(`The result passes ${MAX_RESULT_LENGTH} characters`, index);
    }
  }
  return join(result, tail);
}
