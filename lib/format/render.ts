import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { describe } from '../../facets/support/excerpt.js';
import { join } from '../../facets/support/text.js';
import type { Locale } from '../../locales/locale.js';
import { CallContext } from './syntax/contexts.js';
import { parseTemplate } from './syntax/template.js';
import type { Field, Template } from './syntax/template.js';
import { formatValue } from './values/value.js';

const MAX_CACHED_LENGTH = 1000;
/** Well under the longest string of any engine, which a few hundred wide fields would pass. */
const MAX_RESULT_LENGTH = 100_000_000;
const templates = /* @__PURE__ */ new BoundedCache<string, Template>(500);

/** What every formatting function comes down to. */
export function render(locale: Locale, text: unknown, args: readonly unknown[]): string {
  if (typeof text !== 'string') throw new TypeError(`Expected a format string, not ${describe(text)}`);
  const { fields, tail } =
    text.length > MAX_CACHED_LENGTH ? parseTemplate(text) : templates.get(text, parseTemplate);
  let result = '';
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!;
    const written = field.plain?.write(args[field.argId]) ?? writeField(field, locale, text, args);
    result = join(join(result, field.before), written);
    if (result.length > MAX_RESULT_LENGTH) {
      const context = new CallContext(locale, text, args, field.index);
      throw context.error(`The result passes ${MAX_RESULT_LENGTH} characters`);
    }
  }
  return join(result, tail);
}

function writeField(
  { index, argId, spec }: Field,
  locale: Locale,
  text: string,
  args: readonly unknown[],
): string {
  const context = new CallContext(locale, text, args, index);
  return formatValue(context.arg(argId), spec, context);
}
