import { requireText } from '../facets/ctype/arguments.js';
import { FormatError } from '../facets/errors.js';
import type { Catalog, MessageOptions } from '../facets/messages/catalog.js';
import { FallbackChain, Messages } from '../facets/messages/messages.js';
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { describe, excerpt } from '../facets/support/excerpt.js';
import { requireKnownOptions } from '../facets/support/known-options.js';
import { type Locale, requireLocale } from '../locales/locale.js';
import type { InvalidFormatString, MissingNames, Named, Read } from './format/format-string.js';
import type { Formattable } from './format/formattable.js';
import { render } from './format/render.js';
import { MissingArgumentError } from './format/syntax/contexts.js';
import { FILL_IN } from './message-syntax.js';
import type { FoundMessage, MessageSyntax } from './message-syntax.js';

/** Which translation {@link translate} takes, and what fills its fields. */
export interface TranslateOptions extends Omit<MessageOptions, 'values'> {
  /** What fills the fields `{}`, `{0}` and so on. The default is `count` alone, if there is one. */
  readonly args?: readonly Formattable[];
  /** Its own members fill the named fields. `count` fills `{count}`, unless there is such a member. */
  readonly values?: Readonly<Record<string, unknown>>;
}

/** `Id`, provided that `values` has the names that it uses. Without `values`, or with `args` or `default`, it may be only a key. */
type MessageId<Id extends string, Given, Values> = Id & IdVerdict<Id, Given, Values>['id'];

// The answer is a property for the sake of generic callers, as in `FormatString`.
type IdVerdict<Id extends string, Given, Values> = Id extends `${string}'{${string}`
  ? { id: unknown }
  : { id: RefuseMissingValue<Exclude<MissingNames<Named<Read<Id>>, Values>, Given & 'count'>, Given> };

type RefuseMissingValue<Name, Given> = [Name] extends [never]
  ? unknown
  : [Given & ('args' | 'default')] extends [never]
    ? 'values' extends Given
      ? InvalidFormatString<`values has no ${Name & string}`>
      : unknown
    : unknown;

const OPTIONS = ['args', 'context', 'count', 'default', 'plural', 'values'];
const MAX_OPEN_CATALOGS = 256;

/** Kept by facet, so that a server which calls `locale.with(messages)` for each request reads no file twice. */
const openCatalogs = /* @__PURE__ */ new WeakMap<
  Messages,
  BoundedCache<string, { catalog: Catalog | undefined }>
>();

/**
 * Looks up a message in a catalog of the locale's {@link Messages}, picks its plural form, and fills in its
 * fields as `format` does in that locale. A message that has no translation is its own format string, so
 * where `values` is given, the compiler checks that it has the names in the id.
 *
 * @example
 * const de = locale('de').with(
 *   new Messages({ catalogs: { app: { de: { messages: { files: { one: 'eine Datei', other: '{:L} Dateien' } } } } } }),
 * );
 * translate(de, 'app', 'files', { count: 1200 }); // '1.200 Dateien'
 * translate(de, 'app', 'Hello, {name}!', { values: { name: 'Ada' } }); // 'Hello, Ada!'
 */
export function translate<
  Id extends string,
  Given extends keyof TranslateOptions = never,
  Values extends object = object,
>(
  locale: Locale,
  catalog: string,
  id: MessageId<Id, Given, Values>,
  options?: Omit<TranslateOptions, 'values'> & { readonly values?: Values } & {
    readonly [K in Given]?: unknown;
  },
): string;
export function translate(locale: Locale, name: string, id: string, options: TranslateOptions = {}): string {
  const messages: Messages & Partial<MessageSyntax> = requireLocale(locale).use(Messages);
  requireOptions(options);
  const { count, args = count === undefined ? [] : [count], values } = options;
  const lookup = lookupOf(options, messages[FILL_IN] !== undefined);
  const catalog = opened(messages, requireText(name), locale);
  const text = messages.getForLocale(locale, catalog, id, lookup);
  const named = count === undefined ? (values ?? {}) : { count, ...values };
  const message: FoundMessage = { text, locale, catalog, id, lookup, args, named };
  try {
    return messages[FILL_IN]?.(message) ?? render(locale, text, args, named);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // The fault may be the translator's or the caller's.
    const isTranslated = ![id, options.default, options.plural].includes(text);
    const subject = isTranslated ? 'the translation of' : 'the untranslated message';
    const gaveNothing = error instanceof MissingArgumentError && args.length === 0 && !values;
    const opening = gaveNothing
      ? `Give ${error.isNamed ? 'values' : 'count or args'} to fill in`
      : 'Cannot fill in';
    const problem = `${opening} ${subject} ${excerpt(id)} in the catalog ${excerpt(name)}: ${error.problem}`;
    throw new FormatError(problem, error.index);
  }
}

function requireOptions(options: TranslateOptions): void {
  requireKnownOptions(options, OPTIONS);
  const { args = [], values = {} } = options;
  if (!Array.isArray(args)) throw new TypeError(`Expected an array of arguments, not ${describe(args)}`);
  if (typeof values !== 'object' || values === null) {
    throw new TypeError(`Expected an object of values, not ${describe(values)}`);
  }
}

/** A facet that filled in the values unasked would have its result read as a format string, users' text included. */
function lookupOf({ args: _args, values, ...lookup }: TranslateOptions, withValues: boolean): MessageOptions {
  return withValues && values ? { ...lookup, values } : lookup;
}

function opened(messages: Messages, name: string, locale: Locale): Catalog | undefined {
  const key = `${locale.use(FallbackChain).tags.join()}/${name}`;
  if (!openCatalogs.has(messages)) openCatalogs.set(messages, new BoundedCache(MAX_OPEN_CATALOGS));
  return openCatalogs.get(messages)!.get(key, () => ({ catalog: messages.open(name, locale) })).catalog;
}
