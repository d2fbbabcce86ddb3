import { LocaleError } from '../errors.js';

/**
 * Whether the runtime's `Intl` has a language's own words. It would otherwise fall back, to another script
 * or to the host's language.
 */
export function runtimeHasLanguage(language: string | undefined): language is string {
  if (language === undefined || Intl.NumberFormat.supportedLocalesOf(language).length === 0) return false;
  const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;
  return scriptOf(new Intl.NumberFormat(language).resolvedOptions().locale) === scriptOf(language);
}

/** Returns a language that the runtime has, or says what is missing and which member can supply it. */
export function requireRuntimeLanguage(language: string | undefined, what: string, member: string): string {
  if (runtimeHasLanguage(language)) return language;
  const problem = `This runtime's Intl has no ${what} for ${(language as string | undefined) ?? 'this locale'}`;
  throw new LocaleError('unsupported', `${problem}: override ${member}`);
}
