// Finds the counts of units that a text may have at an index. Relative times and durations both read by it.
//   count  = prefix number suffix | word for one suffix | whole phrase
//   number = [sign] digit {[mark] digit}, or a word that the locale's NumText reads
import type { Refusal } from '../parse-error.js';
import { foldText } from '../support/fold.js';
import { matchLiteral, skipBlanks } from '../text/read-pattern.js';
import { shifted } from '../text/reader.js';
import type { PhraseNumbers } from './context.js';
import { IMPLIED_COUNTS } from './counts.js';
import type { CountPatterns } from './counts.js';

/** How closely a text follows a pattern. Of the meanings that a text may have, the closest count. */
export enum Fit {
  /** But for case or full stops. */
  loose,
  /** Letter for letter. */
  exact,
  /** Also in its spaces, and in the width that the format writes. */
  own,
}

/** A count that stands in a text. */
export interface Count<Meaning> {
  readonly meaning: Meaning;
  /** A plain decimal. */
  readonly amount: string;
  readonly end: number;
  readonly fit: Fit;
}

interface Entry<Meaning> {
  readonly meaning: Meaning;
  /** What follows the number, or all of a phrase that has none. */
  readonly literal: string;
  /** The amount of a phrase without a number. */
  readonly amount?: string;
  readonly bestFit: Fit;
}

interface Amount {
  readonly amount: string;
  readonly end: number;
}

/** The spans that a number may have, from the likeliest. A unit's name may start with a digit, as `四半期` does. */
const NUMERALS = [
  /[-+−]?\p{Bidi_C}*[.,]?[\p{Nd}〇一二三四五六七八九](?:[.,'’٫٬،．，⹁\p{Zs}]?[\p{Nd}〇一二三四五六七八九])*/uy,
  /\p{Nd}(?:[.,]?\p{Nd})*/uy,
];
/** For an override of `NumText` that writes no digits. */
const WORD = /[^\s\p{Nd}]+/uy;

/** The index after a match of a sticky pattern, or -1. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function fitOf(written: string, literal: string): Fit {
  const [text, expected] = [foldText(written), foldText(literal)];
  if (text === expected) return Fit.own;
  return text.replaceAll(' ', '') === expected.replaceAll(' ', '') ? Fit.exact : Fit.loose;
}

/** The patterns of one locale, each with what it means. */
export class CountReader<Meaning> {
  readonly #byPrefix = new Map<string, Entry<Meaning>[]>();
  readonly #phrases: Entry<Meaning>[] = [];

  constructor(
    private readonly numbers: PhraseNumbers,
    private readonly wordsForOne: readonly string[] = [],
  ) {}

  /** Adds the pattern of each plural category. */
  addAll(patterns: CountPatterns, meaning: Meaning, bestFit: Fit): void {
    for (const [form, pattern] of Object.entries(patterns)) {
      this.add(pattern, meaning, bestFit, IMPLIED_COUNTS[form]);
    }
  }

  /** Adds a pattern, or a phrase that implies a count. Either is read without its full stops too. */
  add(pattern: string, meaning: Meaning, bestFit: Fit, count?: number): void {
    const [prefix = '', suffix] = pattern.split('{0}');
    if (suffix !== undefined) {
      if (!this.#byPrefix.has(prefix)) this.#byPrefix.set(prefix, []);
      addOnce(this.#byPrefix.get(prefix)!, { meaning, literal: suffix, bestFit });
    } else if (count !== undefined) {
      addOnce(this.#phrases, { meaning, literal: prefix, amount: `${count}`, bestFit });
    }
    if (pattern.includes('.')) this.add(pattern.replaceAll('.', ''), meaning, Fit.loose, count);
  }

  /** Every count that starts at `start`. Where none does because its number is wrong, that is the refusal. */
  read(text: string, start: number): Count<Meaning>[] | Refusal {
    const counts: Count<Meaning>[] = [];
    const collect = (entries: Entry<Meaning>[], number: Amount, prefixFit: Fit): void => {
      for (const { meaning, literal, amount = number.amount, bestFit } of entries) {
        const end = matchLiteral(text, number.end, literal);
        if (end < 0) continue;
        const fit = Math.min(bestFit, prefixFit, fitOf(text.slice(number.end, end), literal));
        counts.push({ meaning, amount, end, fit });
      }
    };
    collect(this.#phrases, { amount: '', end: start }, Fit.own);
    let refusal: Refusal | undefined;
    for (const [prefix, entries] of this.#byPrefix) {
      const prefixEnd = matchLiteral(text, start, prefix);
      if (prefixEnd < 0) continue;
      const numberStart = skipBlanks(text, prefixEnd);
      const numbers = this.#numbersAt(text, numberStart);
      refusal ??= numbers.refusal;
      for (const each of numbers.amounts)
        collect(entries, each, fitOf(text.slice(start, numberStart), prefix));
    }
    return counts.length === 0 && refusal ? refusal : counts;
  }

  /** Whether more typing could make a count of the text from `start` on. */
  isStartOfCount(text: string, start: number): boolean {
    const isStartOf = (literal: string, from: number): boolean => {
      const end = matchLiteral(literal, 0, text.slice(from));
      return end >= 0 && skipBlanks(literal, end) < literal.length;
    };
    if (this.#phrases.some(({ literal }) => isStartOf(literal, start))) return true;
    return [...this.#byPrefix].some(([prefix, entries]) => {
      const prefixEnd = matchLiteral(text, start, prefix);
      if (prefixEnd < 0) return isStartOf(prefix, start);
      if (skipBlanks(text, prefixEnd) === text.length) return true;
      const numbers = this.#numbersAt(text, skipBlanks(text, prefixEnd));
      return numbers.amounts.some(({ end }) => entries.some(({ literal }) => isStartOf(literal, end)));
    });
  }

  #numbersAt(text: string, start: number): { amounts: Amount[]; refusal: Refusal | undefined } {
    const amounts = this.wordsForOne
      .map((word) => ({ amount: '1', end: matchLiteral(text, start, word) }))
      // Or "am" would be "a m".
      .filter(({ end }) => end >= 0 && !/^[a-z]{2}/i.test(text.slice(end - 1, end + 1)));
    let refusal: Refusal | undefined;
    for (const span of [...NUMERALS, WORD]) {
      const end = endOfMatch(span, text, start);
      const number = end < 0 ? undefined : this.numbers.tryParseExact(text.slice(start, end));
      if (number?.ok) return { amounts: [...amounts, { amount: number.value, end }], refusal };
      if (number && span !== WORD) refusal ??= shifted(number, start);
    }
    return { amounts, refusal };
  }
}

function addOnce<Meaning>(entries: Entry<Meaning>[], entry: Entry<Meaning>): void {
  const isCovered = ({ meaning, literal, amount, bestFit }: Entry<Meaning>): boolean =>
    meaning === entry.meaning &&
    literal === entry.literal &&
    amount === entry.amount &&
    bestFit >= entry.bestFit;
  if (!entries.some(isCovered)) entries.push(entry);
}
