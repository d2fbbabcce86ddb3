// The collation settings of a language tag: UTS #35, part 5, "Setting Options".
import { LocaleError } from '../errors.js';
import { keywordsOf } from '../support/keywords.js';

const STRENGTHS = ['level1', 'level2', 'level3', 'level4', 'identic'] as const;

/** Which differences count: letters, then accents, then case, then what a language ignores, then code points. */
type Strength = (typeof STRENGTHS)[number];

/** A tag's `ks`, and whether `kc` adds case to it. Throws for what `Intl.Collator` cannot do. */
export function strengthOf(language: string): { strength: Strength; hasCaseLevel: boolean } {
  const keywords = keywordsOf(language);
  const strength = (keywords.get('ks') ?? 'level3') as Strength;
  const caseLevel = (keywords.get('kc') ?? 'false') || 'true';
  if (!STRENGTHS.includes(strength)) {
    const problem = `There is no strength "${strength}" (use ${STRENGTHS.join(', ')})`;
    throw new LocaleError('unsupported', `${problem} in "${language}"`);
  }
  if (caseLevel === 'false' || (caseLevel === 'true' && strength === 'level1'))
    return { strength, hasCaseLevel: caseLevel === 'true' };
  throw new LocaleError('unsupported', `The keyword "kc" in "${language}" is supported only with ks-level1`);
}
