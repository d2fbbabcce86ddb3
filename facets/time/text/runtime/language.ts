import { BoundedCache } from '../../../support/bounded-cache.js';
import { missingInRuntime, runtimeHasLanguage } from '../../../support/runtime-language.js';
import { runtimeHasDateFormat } from '../../intl-format.js';

const answers = /* @__PURE__ */ new BoundedCache<string, boolean>(64);

function ask(language: string): boolean {
  if (!runtimeHasDateFormat() || !Intl.DateTimeFormat.prototype.formatToParts) return false;
  const name = language.replace(/-[a-z]-.*/, '');
  return runtimeHasLanguage(language) || new Intl.DateTimeFormat(name).resolvedOptions().locale === name;
}

/** Whether the runtime has a language's words for dates. It has them for a few languages whose numbers it lacks. */
export function runtimeHasDates(language: string | undefined): language is string {
  return language !== undefined && answers.get(language, ask);
}

/** Returns such a language, or says what is missing and which member can supply it. */
export function requireDateLanguage(language: string | undefined, what: string, member: string): string {
  if (runtimeHasDates(language)) return language;
  throw missingInRuntime(what, language, member);
}
