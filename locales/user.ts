import type { Category } from '../facets/facet.js';

interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    readonly platform?: string;
  };
  readonly navigator?: { readonly language?: string };
}

/** The name of the user's locale for a category: by POSIX's variables where they apply, else the runtime's. */
export function userLocaleName(category: Category): string {
  const { process, navigator } = globalThis as Host;
  const env = process?.env;
  const name = env?.LC_ALL || env?.[`LC_${category.toUpperCase()}`] || env?.LANG;
  // macOS terminals set LC_CTYPE to a bare codeset.
  if (name) return /^UTF-?8$/i.test(name) ? 'C' : name;
  if (process?.platform !== undefined && process.platform !== 'win32') return 'C';
  const language = navigator?.language ?? new Intl.DateTimeFormat().resolvedOptions().locale;
  return language.replace(/-[a-z]-.*|@.*/, '');
}
