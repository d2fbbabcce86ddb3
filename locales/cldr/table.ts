// All the built-in locales. Each is a line of LOCALES: its name, a tab, and JSON for the name of a similar
// locale and a merge patch (RFC 7396) against it. The other tables are lines of a key, a tab and a value.
import { ALIASES, CURRENCIES, DIGITS, LIKELY, LOCALES, PARENTS } from '../generated/table.js';
import type { Supplemental } from './choices.js';
import type { CldrRecord } from './record.js';

function lookUp(table: string, key: string): string | undefined {
  const line = table.indexOf(`\n${key}\t`);
  return line < 0 ? undefined : table.slice(line + key.length + 2, table.indexOf('\n', line + 1));
}

function applyPatch(target: unknown, patch: unknown): unknown {
  if (typeof patch !== 'object' || Array.isArray(patch)) return patch;
  const result: Record<string, unknown> = { ...(target as object) };
  for (const [key, value] of Object.entries(patch!)) {
    if (value === null) delete result[key];
    else result[key] = applyPatch(result[key], value);
  }
  return result;
}

/** Decodes the record of a locale that CLDR lists under exactly this name. */
export function builtInRecord(name: string): CldrRecord | undefined {
  const line = lookUp(LOCALES, name);
  if (line === undefined) return undefined;
  const [base, patch] = JSON.parse(line) as [string, object];
  return applyPatch(base === '' ? {} : builtInRecord(base), patch) as CldrRecord;
}

/**
 * The names of the built-in CLDR locales, each of which is also a module `imbue-js/locales/NAME`.
 * `locale(name)` takes many more, such as `de-DE`, by falling back to these.
 */
export function availableLocales(): string[] {
  return Array.from(LOCALES.matchAll(/\n(.+?)\t/g), (match) => match[1]!).sort();
}

/** What replaces an outdated language or region code, such as `iw`. */
export function aliasOf(code: string): string | undefined {
  return lookUp(ALIASES, code);
}

/** CLDR's supplemental data, as far as the built-in locales need it. */
export const BUILT_IN: Supplemental = {
  likely(tag) {
    const scriptAndRegion = lookUp(LIKELY, tag);
    return scriptAndRegion && `${tag.split('-')[0]}-${scriptAndRegion}`;
  },
  parent: (tag) => lookUp(PARENTS, tag),
  currency: (region) => lookUp(CURRENCIES, region),
  digits(system) {
    // A run of consecutive digits is stored as its zero.
    const digits = lookUp(DIGITS, system);
    if (digits === undefined || digits.length > 2) return digits;
    return String.fromCodePoint(...Array.from({ length: 10 }, (_, i) => digits.codePointAt(0)! + i));
  },
};
