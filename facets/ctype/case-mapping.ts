import { isCharacter } from '../support/text.js';

/** Maps text to one case, each code point to exactly one code point. */
export interface CaseMapping {
  upper(text: string): string;
  lower(text: string): string;
}

/** The mapping of a language, or that of ASCII alone if there is none. */
export function caseMappingOf(language: string | undefined): CaseMapping {
  if (language === undefined) {
    return {
      upper: (text) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()),
      lower: (text) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase()),
    };
  }
  const hasDotlessI = /^(tr|az)(-|$)/i.test(language);
  return {
    upper: (text) => text.replace(/\p{Cased}/gu, (c) => (hasDotlessI && c === 'i' ? 'İ' : simpleUpper(c))),
    lower: (text) => text.replace(/\p{Cased}/gu, (c) => (hasDotlessI && c === 'I' ? 'ı' : simpleLower(c))),
  };
}

// JavaScript offers only Unicode's full mappings, which turn some letters into several.
function simpleUpper(c: string): string {
  const full = c.toUpperCase();
  if (isCharacter(full)) return full;
  // A Greek vowel with a subscript iota has a capital that keeps the subscript.
  const [vowel, ...marks] = c.normalize('NFD');
  const composed = (vowel!.toUpperCase() + marks.join('')).normalize('NFC');
  return isCharacter(composed) ? composed : c;
}

function simpleLower(c: string): string {
  return c === 'İ' ? 'i' : c.toLowerCase();
}
