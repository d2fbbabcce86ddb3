import { requireText } from '../facets/ctype/arguments.js';
import { FormatError } from '../facets/errors.js';
import type { Catalog, MessageOptions } from '../facets/messages/catalog.js';
import { FallbackChain, Messages } from '../facets/messages/messages.js';
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { excerpt } from '../facets/support/excerpt.js';
import { requireKnownOptions } from '../facets/support/known-options.js';
import { memoize } from '../facets/support/memoize.js';
import { type Locale, requireLocale } from '../locales/locale.js';
import { vformat } from './format/format.js';
import type { Formattable } from './format/formattable.js';

/** Which translation {@link translate} takes, and what fills its fields. */
export interface TranslateOptions extends Omit<MessageOptions, 'values'> {
  /** The arguments of the format string. The default is `count` alone, if there is one. */
  readonly args?: readonly Formattable[];
}

const MAX_OPEN_CATALOGS = 256;

/** Kept by facet, so that a server which calls `locale.with(messages)` for each request reads no file twice. */
const openCatalogs = /* @__PURE__ */ memoize(
  (_messages: Messages) => new BoundedCache<string, { catalog: Catalog | undefined }>(MAX_OPEN_CATALOGS),
);

/**
 * Looks up a message in a catalog of the locale's {@link Messages}, picks its plural form, and fills in its
 * fields as `format` does in that locale. A message that has no translation is its own format string.
 *
 * @example
 * const de = locale('de').with(
 *   new Messages({ catalogs: { app: { de: { messages: { files: { one: 'eine Datei', other: '{:L} Dateien' } } } } } }),
 * );
 * translate(de, 'app', 'files', { count: 1200 }); // '1.200 Dateien'
 */
export function translate(
  locale: Locale,
  catalog: string,
  id: string,
  options: TranslateOptions = {},
): string {
  const messages = requireLocale(locale).use(Messages);
  requireKnownOptions(options, ['args', 'context', 'count', 'default', 'plural']);
  const { args = options.count === undefined ? [] : [options.count], ...wanted } = options;
  const text = messages.getForLocale(locale, opened(messages, requireText(catalog), locale), id, wanted);
  try {
    return vformat(locale, text, args);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const isTranslated = ![id, options.default, options.plural].includes(text);
    // The fault may be the translator's or the caller's.
    const subject = isTranslated ? 'the translation of' : 'the untranslated message';
    const lacksValues = args.length === 0 && /^Argument \d+ is missing/.test(error.message);
    const opening = lacksValues ? 'Give count or args to fill in' : 'Cannot fill in';
    throw inMessage(error, `${opening} ${subject} ${excerpt(id)} in the catalog ${excerpt(catalog)}`);
  }
}

function opened(messages: Messages, name: string, locale: Locale): Catalog | undefined {
  const key = `${locale.use(FallbackChain).tags.join()}/${name}`;
  return openCatalogs(messages).get(key, () => ({ catalog: messages.open(name, locale) })).catalog;
}

/** `format` cannot say whose text it was given. */
function inMessage(error: FormatError, whose: string): FormatError {
  const problem = error.message.replace(/ \(at index \d+\)$/, '');
  return new FormatError(`${whose}: ${problem}`, error.index);
}
