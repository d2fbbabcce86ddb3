import { LocaleError } from '../errors.js';

/** Whether the runtime can write numbers in labelled parts. Some have no `Intl`, and Hermes has only some of it. */
export function runtimeHasNumberParts(): boolean {
  return typeof Intl === 'object' && typeof Intl.NumberFormat?.prototype.formatToParts === 'function';
}

/** A tag's script. Without `Intl.Locale`, only one that is spelled out is known. */
function scriptOf(tag: string): string | undefined {
  return Intl.Locale ? new Intl.Locale(tag).maximize().script : /-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
}

/**
 * Whether the runtime's `Intl` has a language's own words. It would otherwise fall back, to another script
 * or to the host's language.
 */
export function runtimeHasLanguage(language: string | undefined): language is string {
  if (language === undefined || typeof Intl !== 'object' || !Intl.NumberFormat) return false;
  if (Intl.NumberFormat.supportedLocalesOf(language).length === 0) return false;
  return scriptOf(new Intl.NumberFormat(language).resolvedOptions().locale) === scriptOf(language);
}

/** The error that says what the runtime lacks, and which member can supply it. */
export function missingInRuntime(what: string, language: string | undefined, member: string): LocaleError {
  const problem = `This runtime's Intl has no ${what} for ${language ?? 'this locale'}`;
  return new LocaleError('unsupported', `${problem}: override ${member}`);
}
