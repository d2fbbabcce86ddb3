// Single letters for credit and debit. Alone they may as well be degrees or hours, so a format has to name them.
import type { NumberColumnFormat } from '../column.js';

type SideLetters = NonNullable<NumberColumnFormat['sides']>;

/** The letter of a credit, then that of a debit: as in Portuguese, and for Haben and Soll. */
export const SIDE_LETTERS: readonly SideLetters[] = ['CD', 'HS'];

/** The letters that end every amount of a column, if some are debits. */
export function sideLettersIn(cells: readonly string[]): SideLetters | undefined {
  const amounts = cells.filter((text) => /[1-9]/.test(text));
  const letterOf = (text: string): string => /[.,]\d\d ?([A-Z])$/.exec(text)?.[1] ?? '?';
  return SIDE_LETTERS.find(
    (letters) =>
      amounts.every((text) => letters.includes(letterOf(text))) &&
      amounts.some((text) => letterOf(text) === letters[1]),
  );
}

/** A cell with its letter spelled as CR or DR. */
export function withSideSpelled(text: string, letters: SideLetters): string {
  const side = /\d ?[A-Z]$/.test(text) ? letters.indexOf(text.at(-1)!) : -1;
  return side < 0 ? text : text.slice(0, -1) + (side === 0 ? 'CR' : 'DR');
}
