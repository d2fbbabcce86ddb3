import { LocaleError } from '../errors.js';
import type { PluralCategory } from '../plurals/rules.js';
import { describe, excerpt } from '../support/excerpt.js';
import { PLURAL_CATEGORIES } from './plural-categories.js';
import type { LanguagePlurals } from './plural-categories.js';
import { parsePluralForms } from './plural-forms.js';

/** Which translation of a message is wanted, and what stands in if there is none. */
export interface MessageOptions {
  /** Tells apart messages with one id, like gettext's `msgctxt`. */
  readonly context?: string;
  /** Selects the plural form: 0 or more, and whole unless the forms are keyed by category. */
  readonly count?: number | bigint;
  /** The text for a missing message. It defaults to the id. */
  readonly default?: string;
  /** The text for a missing message where `count` is not 1, like gettext's `msgid_plural`. */
  readonly plural?: string;
  /** For a subclass whose messages have placeholders. Built-in catalogs return their text as it is. */
  readonly values?: Readonly<Record<string, unknown>>;
}

/** A source of translations. */
export interface Catalog {
  /** The translation of a message, or `undefined` if there is none. */
  find(id: string, options: MessageOptions): string | undefined;
}

/**
 * Translations by message id. Plural forms are keyed by CLDR's categories, or listed as in gettext. An empty
 * text counts as missing.
 */
export type Translations = Readonly<
  Record<string, string | readonly string[] | { readonly [Category in PluralCategory]?: string }>
>;

/** One catalog in one language, as plain data. */
export interface CatalogData {
  /**
   * A gettext `Plural-Forms` header, which picks from lists of forms. Without one, a list of two follows
   * English, and a list of one serves every count only in a language such as Japanese. A longer list has one form
   * for each of the language's categories of whole numbers, from `zero` to `other`, and perhaps one for fractions.
   * Any other length is a `LocaleError`, and so is Latvian, whose forms gettext and CLDR order differently.
   * So is a rule of over 1,000 characters or 32 levels, or one that divides by zero or passes `nplurals`.
   */
  readonly pluralForms?: string;
  /** The messages that have no context. */
  readonly messages?: Translations;
  /** The other messages, by context. */
  readonly contexts?: Readonly<Record<string, Translations>>;
}

type Entry = Translations[string];

/** Checks and copies plain data into a catalog. `language` serves the plurals that it has no rule for. */
export function catalogOf(data: CatalogData, language: LanguagePlurals): Catalog {
  const { pluralForms, messages = {}, contexts = {}, ...others } = data;
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    throw new LocaleError(
      'bad-data',
      `A catalog holds messages, contexts and pluralForms, not ${excerpt(stray)}`,
    );
  }
  const rule = pluralForms === undefined ? undefined : parsePluralForms(pluralForms);
  const tables = new Map(
    Object.entries({ '': messages, ...contexts }).map(([key, table]) => [key, copy(table)]),
  );

  function indexInList(id: string, length: number, count: number | bigint): number {
    if (typeof count === 'number' && !Number.isInteger(count)) {
      const remedy = 'key its forms by plural category';
      throw new RangeError(`The message ${excerpt(id)} needs a whole count, not ${count}: ${remedy}`);
    }
    if (rule) return rule(BigInt(count));
    if (length > 2) return language.categoriesOfList(id, length).indexOf(language.categoryOf(count));
    // gettext's default, which is the rule of English.
    return Number(count) === 1 || (length === 1 && language.hasOneForm()) ? 0 : 1;
  }

  function formOf(id: string, entry: Entry, count: number | bigint | undefined): string | undefined {
    if (typeof entry === 'string') return entry;
    if (isList(entry)) return entry[count === undefined ? 0 : indexInList(id, entry.length, count)];
    return entry[count === undefined ? 'one' : language.categoryOf(count)] ?? entry.other;
  }

  return {
    find(id, { context = '', count }) {
      const entry = tables.get(context)?.get(id);
      return (entry && formOf(id, entry, count)) || undefined;
    },
  };
}

function isList(entry: Entry): entry is readonly string[] {
  return Array.isArray(entry);
}

/** Leaves out the plural entries that nobody has translated, whose forms need fit no rule. */
function copy(table: Translations): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [id, entry] of Object.entries(table)) {
    if (typeof entry === 'string') entries.set(id, entry);
    else if (requireForms(id, entry).some(Boolean))
      entries.set(id, isList(entry) ? [...entry] : { ...entry });
  }
  return entries;
}

function requireForms(id: string, entry: Exclude<Entry, string>): readonly unknown[] {
  const refuse = (problem: string): never => {
    throw new LocaleError('bad-data', `The message ${excerpt(id)} ${problem}`);
  };
  const forms: readonly unknown[] = typeof entry === 'object' && entry ? Object.values(entry) : [entry];
  if (forms.some((form) => typeof form !== 'string')) {
    refuse(`is ${describe(entry)}, not text, a list of texts or texts by plural category`);
  }
  const keys = isList(entry) ? [] : (Object.keys(entry) as PluralCategory[]);
  const stray = keys.find((key) => !PLURAL_CATEGORIES.includes(key));
  if (stray !== undefined) refuse(`has the key ${excerpt(stray)}: use ${PLURAL_CATEGORIES.join(', ')}`);
  return forms;
}
