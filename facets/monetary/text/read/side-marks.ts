// The marks by which a statement says on which side of an account an amount stands, as in `15.00 CR`.

/** The letter of a credit, then that of a debit: as in Portuguese, and for Haben and Soll. */
export type SideLetters = 'CD' | 'HS';

/** A text's mark for credit or debit. */
export interface SideMark {
  readonly side: 'credit' | 'debit';
  /** The text without the mark. */
  readonly amount: string;
  /** False where the mark may be a unit: `4 db` is four pieces in Hungary, and `1.2 Cr` is crores in India. */
  readonly isCertain: boolean;
}

const SIDE_LETTERS: readonly SideLetters[] = ['CD', 'HS'];
/** At the start, at the end, or at the end in parentheses. */
const MARK = /^(CR|DR|DB)\b\.?|(?<!\p{L})(CR|DR|DB)\.?$|\((CR|DR|DB)\.?\)$/iu;
const CERTAIN_MARKS: readonly string[] = ['CR', 'DB', 'DR', 'Dr', 'dr'];
const DECIBELS = 'dB';
/** A measure may have one decimal. An amount on a statement has none, or all of its currency's. */
const ONE_DECIMAL = /[.,]\d(?!\d)/;

/** Finds `CR`, `DR` or `DB`. Single letters may as well be degrees or hours, so they count only if they are named. */
export function sideMarkOf(text: string, letters?: SideLetters): SideMark | undefined {
  const letter = letters && /\d ?[A-Z]$/.test(text) ? letters.indexOf(text.at(-1)!) : -1;
  if (letter >= 0) {
    return { side: letter === 0 ? 'credit' : 'debit', amount: text.slice(0, -1).trim(), isCertain: true };
  }
  const match = MARK.exec(text);
  const mark = match?.[1] ?? match?.[2] ?? match?.[3];
  if (mark === undefined || mark === DECIBELS) return undefined;
  return {
    side: mark.toUpperCase() === 'CR' ? 'credit' : 'debit',
    amount: text.replace(MARK, '').trim(),
    isCertain: CERTAIN_MARKS.includes(mark) && !ONE_DECIMAL.test(text),
  };
}

/** The letters that end every amount of a column, if some are debits. */
export function sideLettersIn(texts: readonly string[]): SideLetters | undefined {
  const amounts = texts.filter((text) => /[1-9]/.test(text));
  const letterOf = (text: string): string => /[.,]\d\d ?([A-Z])$/.exec(text)?.[1] ?? '?';
  return SIDE_LETTERS.find(
    (letters) =>
      amounts.every((text) => letters.includes(letterOf(text))) &&
      amounts.some((text) => letterOf(text) === letters[1]),
  );
}
