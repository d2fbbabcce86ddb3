// The names of units and currencies come from the runtime's Intl, because they are too large to ship.
import { Plurals } from '../../plurals/plurals.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import {
  missingInRuntime,
  runtimeHasLanguage,
  runtimeHasNumberParts,
} from '../../support/runtime-language.js';
import type { PluralForms } from '../layout.js';

/** Between them, these reach every plural category of every language. */
const SAMPLES = [100, 20, 5, 1, 2, 3, 6, 7, 11, 21, 0, 1e6, 1.5, 0.5];
const MAX_NAMES = 256;

const names = /* @__PURE__ */ new BoundedCache<string, PluralForms>(MAX_NAMES);

/** No two languages have the same words for all of these. */
function probe(language: string): string {
  const units = ['week', 'month', 'year'].map(
    (unit) => ({ style: 'unit', unit, unitDisplay: 'long' }) as const,
  );
  return [...units, { style: 'currency', currency: 'USD', currencyDisplay: 'name' } as const]
    .flatMap((options) => new Intl.NumberFormat(language, options).formatToParts(5))
    .flatMap(({ type, value }) => (type === 'unit' || type === 'currency' ? value : []))
    .join();
}

/** Whether the runtime claims a language but gives it the host's names, as Chromium does for Kazakh. */
function fallsBack(language: string): boolean {
  // Norwegian has two codes.
  const codeOf = (tag: string): string => tag.split('-')[0]!.replace(/^nb$/, 'no');
  const host = new Intl.NumberFormat().resolvedOptions().locale;
  return codeOf(language) !== codeOf(host) && probe(language) === probe(host);
}

/** The forms of a unit's or a currency's name, learnt from what `Intl` writes for a number of each category. */
export function runtimeNames(
  language: string | undefined,
  options: Intl.NumberFormatOptions,
  member: string,
): PluralForms {
  return names.get(language + JSON.stringify(options), () => {
    if (!runtimeHasNumberParts()) throw missingInRuntime('NumberFormat.formatToParts', language, member);
    if (!runtimeHasLanguage(language) || fallsBack(language)) {
      throw missingInRuntime(`${options.style} names`, language, member);
    }
    const format = new Intl.NumberFormat(language, {
      ...options,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
      useGrouping: false,
    });
    const plurals = new Plurals(language);
    const forms: Record<string, string> = {};
    for (const sample of SAMPLES) {
      const parts = format.formatToParts(sample);
      if (parts.some(({ type }) => type === 'compact')) continue;
      // Where a currency has a pattern of its own, ICU writes its symbol as well as its name.
      const hasSymbol = parts.filter(({ type }) => type === 'currency').length > 1;
      forms[plurals.select(sample)] ??= parts
        .slice(hasSymbol ? parts.findIndex(({ type }) => type === 'integer') : 0)
        .map(({ type, value }) => (type === 'integer' ? '#' : /decimal|fraction/.test(type) ? '' : value))
        .join('');
    }
    return forms as PluralForms;
  });
}
