// What .po and .mo files have in common: their entries, and the header among them.
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { CatalogData } from '../../../facets/messages/catalog.js';
import { codeCvtFor } from '../encodings/legacy-code-cvt.js';

/** One message of a file. The header is the one with neither a context nor an id. */
export interface Entry {
  readonly context: string;
  readonly id: string;
  readonly isPlural: boolean;
  readonly forms: readonly string[];
  readonly isFuzzy?: boolean;
}

/** A plural setting that is empty, or still as the template has it. */
const UNFILLED_SETTING = /\b(nplurals|plural)\s*=\s*(INTEGER|EXPRESSION|(?=[;,]|$))/g;

/** The facet for the charset that a catalog's header declares. With none, or the template's, it is UTF-8. */
export function codeCvtOfHeader(header: string): CodeCvt {
  const [, charset = 'CHARSET'] = /[;: ]charset\s*=\s*([\w.:-]+)/i.exec(header) ?? [];
  return codeCvtFor(charset.toUpperCase() === 'CHARSET' ? 'utf-8' : charset);
}

/** The translations among a file's entries, which leaves out the header and what is fuzzy. */
export function dataOfEntries(entries: readonly Entry[]): CatalogData {
  const translated = entries.filter((entry) => !isHeader(entry) && !entry.isFuzzy);
  const contexts = new Map<string, [string, string | readonly string[]][]>();
  for (const { context, id, isPlural, forms } of translated) {
    if (!contexts.has(context)) contexts.set(context, []);
    contexts.get(context)!.push([id, isPlural ? forms : forms[0]!]);
  }
  // Shipped catalogs have broken rules that no entry uses.
  const header = translated.some(({ isPlural }) => isPlural) ? entries.find(isHeader) : undefined;
  return {
    pluralForms: pluralFormsOf(header?.forms[0] ?? ''),
    contexts: Object.fromEntries([...contexts].map(([context, rows]) => [context, Object.fromEntries(rows)])),
  };
}

function isHeader({ context, id }: Entry): boolean {
  return context === '' && id === '';
}

/** gettext finds the two settings on any line of the header. */
function pluralFormsOf(header: string): string | undefined {
  const settings = header
    .split('\n')
    .map((line) => line.replace(/^[\w-]+:\s*/, '').replace(UNFILLED_SETTING, ''))
    .filter((line) => /\b(nplurals|plural)\s*=/.test(line));
  return settings.length > 0 ? settings.join(';') : undefined;
}
