// CLDR names a rule set by its type, gender and case: `spellout-ordinal-feminine-genitive`.
import { describe } from '../../support/excerpt.js';

/** What a number is used for. */
export type WordsType = 'cardinal' | 'ordinal' | 'year';

/** The form of a number's words, or of an ordinal's ending, in a language that has several. */
export interface InflectionOptions {
  /** A language without genders ignores it. The default is the form that is used for counting, or the masculine. */
  readonly gender?: 'masculine' | 'feminine' | 'neuter' | 'common';
  /** A grammatical case, such as `genitive`. One that the language's rules lack is an error. */
  readonly case?: string;
  /** Any other form that CLDR names, such as `plural`, `financial` or `verbose`, or German's endings `n` and `r`. */
  readonly variant?: string;
}

/** The values of `gender`. */
export const GENDERS = ['masculine', 'feminine', 'neuter', 'common'] as const;

/** The words of a name after its stem. Swedish calls its common gender `reale`. */
function formOf(name: string, stem: string): string[] {
  return name.slice(stem.length).replace('reale', 'common').split('-').filter(Boolean);
}

/**
 * The name of the set that writes the form which the options ask for, among those that start with `stem`.
 * Throws a `RangeError` that lists the forms if there is none.
 */
export function chooseSet(names: readonly string[], stem: string, options: InflectionOptions): string {
  const sets = names
    .filter((name) => name.startsWith(stem))
    .map((name) => ({ name, form: formOf(name, stem) }));
  const hasGenders = sets.some(({ form }) => GENDERS.some((gender) => form.includes(gender)));
  const wanted = [
    ...(hasGenders && options.gender ? [options.gender] : []),
    ...(options.variant?.split('-') ?? []),
    ...(options.case && options.case !== 'nominative' ? [options.case] : []),
  ];
  const having = (words: readonly string[]): string | undefined =>
    sets.find(({ form }) => form.length === words.length && words.every((word) => form.includes(word)))?.name;
  const name =
    having(wanted) ?? having([...wanted, 'masculine']) ?? (wanted.length === 0 ? sets[0]?.name : undefined);
  if (name !== undefined) return name;
  const forms = sets.map(({ form }) => form.join(' ') || 'plain').join(', ');
  throw new RangeError(
    `This language has no ${describe(wanted.join(' '))} form of these numbers. It has: ${forms}`,
  );
}

/** The sets whose texts are read as numbers of a type: every gender and case, and spellings that are only read. */
export function setsToRead(names: readonly string[], type: WordsType): string[] {
  return names.filter((name) => {
    if (name.startsWith('%')) return false;
    if (name.includes('-numbering-year')) return type === 'year';
    // Days of the lunar month are no numbers that could be asked for.
    return !name.includes('-days') && name.includes('ordinal') === (type === 'ordinal');
  });
}
