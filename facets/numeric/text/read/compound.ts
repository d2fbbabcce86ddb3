// Numbers with several words for powers of ten, such as `2億7000万`, `3千万` and `2 crore 50 lakh`.
import type { Token } from './grammar.js';

/** Digits, a word for a power of ten, or both. */
export interface Term {
  /** As an integer, without the decimal mark. */
  readonly digits?: string;
  /** How many of them are decimals. */
  readonly places: number;
  readonly word?: Token;
}

/** What some terms add up to, and the power of the word that closed them. */
interface Group {
  readonly value: bigint;
  readonly power: number;
}

/** The power of 万, by which Chinese, Japanese and Korean count. */
const MYRIAD = 4;
/** With fewer digits, a last number may be a fraction of the word before it: `3万5` is said for 35,000. */
const SURE_DIGITS = 3;

/** Whether a term ends as no group of a large number does: in bare digits, or in 十, 百 or 千. */
function isOpen({ word }: Term): boolean {
  return !word || (word.power! < MYRIAD && word.text.length === 1);
}

/** Speech leaves a last word out, so `1億2千` and `2 million 500` may end in ten thousands and in thousands. */
function mayLackLastWord(terms: readonly Term[]): boolean {
  const last = terms.at(-1)!;
  const power = terms.filter((term) => !isOpen(term)).at(-1)?.word!.power ?? 0;
  return isOpen(last) && power > MYRIAD && last.digits?.length !== power;
}

/**
 * The sum of the terms, as an integer with `places` decimals, which are those of the last digits. A word
 * multiplies all that stands between it and the last larger word. Nothing is given for terms that are out of
 * order, or that have a second reading.
 */
export function sumOfTerms(terms: readonly Term[], places: number): bigint | undefined {
  if (mayLackLastWord(terms)) return undefined;
  const scaled = (value: bigint, power: number): bigint => value * 10n ** BigInt(power);
  const groups: Group[] = [];
  for (const term of terms) {
    const { digits } = term;
    const power = term.word?.power ?? 0;
    const before = groups.at(-1)?.power;
    /** Whether these digits only finish what the word before them began, as in `1万2000` and `3万4000億`. */
    const finishes = before !== undefined && (!term.word || power > before);
    if (digits === undefined && !finishes) return undefined;
    let value = scaled(BigInt(digits ?? 0), places - term.places);
    if (finishes && digits !== undefined) {
      const wholeDigits = digits.length - term.places;
      if (wholeDigits > before || wholeDigits < Math.min(before, SURE_DIGITS)) return undefined;
    }
    while ((groups.at(-1)?.power ?? Infinity) < power) value += groups.pop()!.value;
    value = scaled(value, power);
    const larger = groups.at(-1);
    if (larger && (larger.power === power || value >= scaled(1n, larger.power + places))) return undefined;
    groups.push({ value, power });
  }
  return groups.reduce((sum, { value }) => sum + value, 0n);
}
