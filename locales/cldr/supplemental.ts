import { ALIASES, CURRENCIES, DIGITS, LIKELY, PARENTS } from '../generated/supplemental.js';
import type { Tag } from '../tag.js';
import type { Supplemental } from './choices.js';
import { lookUp } from './lines.js';

/** Replaces an outdated language or region code, such as `iw`. */
export function withoutAliases(tag: Tag): Tag {
  const [language = tag.language, script] = lookUp(ALIASES, tag.language)?.split('-') ?? [];
  const region = lookUp(ALIASES, tag.region ?? '') ?? tag.region;
  return { ...tag, language, script: tag.script ?? script, region };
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
