import { createRequire } from 'node:module';
import type { CodeCvt } from '../../facets/ctype/code-cvt.js';
import type { CatalogData, Translations } from '../../facets/messages/catalog.js';
import { codeCvtFor } from './encodings.js';

interface Entry {
  readonly msgid: string;
  readonly msgid_plural?: string;
  readonly msgstr: readonly string[];
  readonly comments?: { readonly flag?: string };
}

/** What gettext-parser makes of a file: entries by context, then by id. */
interface Table {
  readonly headers?: Readonly<Record<string, string>>;
  readonly translations: Readonly<Record<string, Readonly<Record<string, Entry>>>>;
}

interface GettextParser {
  readonly po: { parse(text: string): Table };
  readonly mo: { parse(bytes: Buffer, defaultCharset: string): Table };
}

/** Loads gettext-parser on first use, because it builds large tables as it loads. */
export function gettextParser(): GettextParser {
  return createRequire(import.meta.url)('gettext-parser') as GettextParser;
}

/** The facet for the charset that a catalog's header declares. With none, or the template's, it is UTF-8. */
export function codeCvtOfHeader(header: string): CodeCvt {
  const [, charset = 'CHARSET'] = /[; ]charset\s*=\s*([\w-]+)/i.exec(header) ?? [];
  return codeCvtFor(charset.toUpperCase() === 'CHARSET' ? 'utf-8' : charset);
}

/** The translations in a parsed file, without its header and its fuzzy entries. */
export function dataOfTable({ headers, translations }: Table): CatalogData {
  const declared = headers?.['Plural-Forms'];
  const contexts = Object.entries(translations).map(
    ([context, entries]) => [context, translationsOf(Object.values(entries), context)] as const,
  );
  // Shipped catalogs have broken rules that no entry uses, and templates leave `nplurals=INTEGER` to fill in.
  const hasPlurals = contexts.some(([, entries]) => Object.values(entries).some(Array.isArray));
  const pluralForms = hasPlurals && declared && !declared.includes('INTEGER') ? declared : undefined;
  return { pluralForms, contexts: Object.fromEntries(contexts) };
}

function translationsOf(entries: readonly Entry[], context: string): Translations {
  return Object.fromEntries(
    entries
      .filter(({ msgid }) => msgid !== '' || context !== '')
      .filter(({ comments }) => !comments?.flag?.split(/[\s,]+/).includes('fuzzy'))
      .map(({ msgid, msgid_plural, msgstr }) => [msgid, msgid_plural === undefined ? msgstr[0]! : msgstr]),
  );
}
