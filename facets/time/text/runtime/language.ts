import { BoundedCache } from '../../../support/bounded-cache.js';
import { requireRuntimeLanguage, runtimeHasLanguage } from '../../../support/runtime-language.js';

const answers = /* @__PURE__ */ new BoundedCache<string, boolean>(64);

function ask(language: string): boolean {
  const { baseName } = new Intl.Locale(language);
  return (
    runtimeHasLanguage(language) || new Intl.DateTimeFormat(baseName).resolvedOptions().locale === baseName
  );
}

/** Whether the runtime has a language's words for dates. It has them for a few languages whose numbers it lacks. */
export function runtimeHasDates(language: string | undefined): language is string {
  return language !== undefined && answers.get(language, ask);
}

/** Returns such a language, or says what is missing and which member can supply it. */
export function requireDateLanguage(language: string | undefined, what: string, member: string): string {
  return runtimeHasDates(language) ? language : requireRuntimeLanguage(language, what, member);
}
