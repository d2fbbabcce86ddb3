// The collation settings of a language tag: UTS #35, part 5, "Setting Options".
import { LocaleError } from '../errors.js';

const STRENGTHS = ['level1', 'level2', 'level3', 'level4', 'identic'] as const;

/** Which differences count: letters, then accents, then case, then what a language ignores, then code points. */
export type Strength = (typeof STRENGTHS)[number];

/** The value of a tag's `-u-` keyword, which is `true` where the key stands alone. */
export function keywordOf(language: string, key: string): string | undefined {
  const extension = /-u((?:-\w{2,})+)/.exec(language.toLowerCase().replace(/-x-.*/, ''))?.[1] ?? '';
  const value = new RegExp(`-${key}\\b((?:-\\w{3,})*)`).exec(extension)?.[1];
  return value === undefined ? undefined : value.slice(1) || 'true';
}

/** A tag's `ks`, and whether `kc` adds case to it. Throws for what `Intl.Collator` cannot do. */
export function strengthOf(language: string): { strength: Strength; hasCaseLevel: boolean } {
  const strength = (keywordOf(language, 'ks') ?? 'level3') as Strength;
  const caseLevel = keywordOf(language, 'kc') ?? 'false';
  if (!STRENGTHS.includes(strength)) {
    const problem = `There is no strength "${strength}" (use ${STRENGTHS.join(', ')})`;
    throw new LocaleError('unsupported', `${problem} in "${language}"`);
  }
  if (caseLevel === 'false' || (caseLevel === 'true' && strength === 'level1'))
    return { strength, hasCaseLevel: caseLevel === 'true' };
  throw new LocaleError('unsupported', `The keyword "kc" in "${language}" is supported only with ks-level1`);
}
