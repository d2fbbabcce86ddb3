// Reads words by the rules that write them. It tries each rule at each place where it can stand, and keeps what
// it found there, so no place is searched twice for one range of numbers.
import { memoize } from '../../support/memoize.js';
import { lettersOf } from './letters.js';
import { ruleIndexFor } from './rules.js';
import type { PluralChoice, RuleSet, Substitution, Token } from './rules.js';
import { writeWhole } from './write.js';
import type { RuleContext, SplitNumber } from './write.js';

/** A value that some letters can mean, and the position after them. */
interface Found<T> {
  readonly value: T;
  readonly end: number;
}

/** Words that people write and CLDR's rules do not, as letters. */
export interface Colloquial {
  /** They may stand after a hundred or a larger unit, as "and" does. */
  readonly joiners: readonly string[];
  /** They may stand for the first "one", as "a" does. One of them may be empty. */
  readonly ones: readonly string[];
}

/** The first number that no rules spell out. */
export const WORDS_LIMIT = 1_000_000_000_000_000_000n;
const HUNDRED = 100n;

const spellingsOf = /* @__PURE__ */ memoize(
  (token: Exclude<Token, Substitution> | PluralChoice): string[] => [
    ...new Set((token.kind === 'text' ? [token.text] : Object.values(token.forms)).map(lettersOf)),
  ],
);

const isSubstitution = (token: Token): token is Substitution =>
  token.kind !== 'text' && token.kind !== 'plural';
const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Finds the numbers that one text can mean. */
export class WordsParser {
  /** The position up to which some rule could read. */
  furthest = 0;
  /** Whether the text ended where a rule wanted more. */
  isIncomplete = false;
  readonly #found = new Map<string, Found<bigint>[]>();
  readonly #context: RuleContext;
  readonly #letters: string;
  readonly #colloquial: Colloquial;
  #numberStart = 0;

  constructor(context: RuleContext, letters: string, colloquial: Colloquial) {
    this.#context = context;
    this.#letters = letters;
    this.#colloquial = colloquial;
  }

  /** What all the letters mean by any of some rule sets. Only a cardinal has a sign or decimals. */
  numbers(sets: readonly RuleSet[], isCardinal: boolean): SplitNumber[] {
    const unsigned = (start: number): Found<SplitNumber>[] => {
      this.#numberStart = start;
      return sets.flatMap((set) => [
        ...this.#integers(set, start),
        ...(isCardinal ? this.#fractions(set, start) : []),
      ]);
    };
    const negatives = (isCardinal ? sets : [])
      .map(({ special }) => special['-x'])
      .filter((tokens) => tokens?.some(({ kind }) => kind === 'text'))
      .flatMap((tokens) => this.#sequence(tokens, 0, (_, at) => unsigned(at)))
      .map(({ value: [number], end }) => ({ value: { ...number!, negative: true }, end }));
    return [...unsigned(0), ...negatives]
      .filter(({ end }) => end === this.#letters.length)
      .map(({ value }) => value);
  }

  #integers(set: RuleSet, start: number): Found<SplitNumber>[] {
    return this.#wholes(set, start, 0n, WORDS_LIMIT - 1n).map(({ value, end }) => ({
      value: { negative: false, whole: value, fraction: '' },
      end,
    }));
  }

  /** The positions after each of some spellings that stands at `start`. */
  #ends(spellings: readonly string[], start: number): number[] {
    const ends: number[] = [];
    for (const spelling of spellings) {
      if (this.#letters.startsWith(spelling, start)) ends.push(start + spelling.length);
      else if (start + spelling.length > this.#letters.length) {
        this.isIncomplete ||= spelling.startsWith(this.#letters.slice(start));
      }
    }
    this.furthest = Math.max(this.furthest, ...ends);
    return ends;
  }

  /** Each way to read a rule's tokens, with the values of its substitutions. */
  #sequence<T>(
    tokens: readonly Token[] | undefined,
    start: number,
    read: (token: Substitution, start: number) => Found<T>[],
  ): Found<T[]>[] {
    let ways: Found<T[]>[] = tokens ? [{ value: [], end: start }] : [];
    for (const token of tokens ?? []) {
      if (ways.length === 0) break;
      ways = ways.flatMap(({ value: values, end: at }) =>
        isSubstitution(token)
          ? read(token, at).map(({ value, end }) => ({ value: [...values, value], end }))
          : this.#ends(spellingsOf(token), at).map((end) => ({ value: values, end })),
      );
    }
    return ways;
  }

  /** The whole numbers from `low` to `high` that start at `start`. */
  #wholes(set: RuleSet, start: number, low: bigint, high: bigint): Found<bigint>[] {
    const key = `${set.name} ${start} ${low} ${high}`;
    let found = this.#found.get(key);
    if (found) return found;
    const distinct = new Map<string, Found<bigint>>();
    for (let index = 0; index < set.rules.length && set.rules[index]!.base <= high; index++) {
      for (const one of this.#byRule(set, index, start, low, high))
        distinct.set(`${one.value} ${one.end}`, one);
    }
    this.#found.set(key, (found = [...distinct.values()]));
    return found;
  }

  #byRule(set: RuleSet, index: number, start: number, low: bigint, high: bigint): Found<bigint>[] {
    const { base, divisor, tokens } = set.rules[index]!;
    // The rule for 100 also writes 200, which lies past the rule for 101.
    const next = set.rules[index + 1];
    const after = next && next.base % next.divisor !== 0n && divisor > 1n ? set.rules[index + 2] : next;
    const [first, last] = [max(low, base), after ? min(high, after.base - 1n) : high];
    if (first > last) return [];
    const read = (token: Substitution, at: number): Found<bigint>[] => {
      if (token.set === undefined) return [];
      const target = this.#context.sets.get(token.set);
      if (token.kind === 'whole') return this.#wholes(target, at, first, last);
      if (token.isTripled) return this.#digitByDigit(set, at, divisor);
      if (token.kind === 'remainder') return this.#remainders(target, at, divisor);
      return this.#quotients(target, at, first / divisor, last / divisor, divisor);
    };
    return this.#sequence(tokens, start, read).flatMap(({ value: values, end }) =>
      this.#compose(set, index, values, first, this.#letters.slice(start, end))
        .filter((value) => value >= first && value <= last && ruleIndexFor(set, value) === index)
        .map((value) => ({ value, end })),
    );
  }

  #quotients(set: RuleSet, start: number, low: bigint, high: bigint, divisor: bigint): Found<bigint>[] {
    const mayBeOne = start === this.#numberStart && divisor >= HUNDRED && low <= 1n;
    const ones = mayBeOne ? this.#ends(this.#colloquial.ones, start).map((end) => ({ value: 1n, end })) : [];
    return [...this.#wholes(set, start, low, high), ...ones];
  }

  #remainders(set: RuleSet, start: number, divisor: bigint): Found<bigint>[] {
    const starts = divisor >= HUNDRED ? [start, ...this.#ends(this.#colloquial.joiners, start)] : [start];
    return starts.flatMap((at) => this.#wholes(set, at, 0n, divisor - 1n));
  }

  /** As many single digits as `divisor` has zeros. */
  #digitByDigit(set: RuleSet, start: number, divisor: bigint): Found<bigint>[] {
    if (divisor === 1n) return [{ value: 0n, end: start }];
    return this.#wholes(set, start, 0n, 9n).flatMap((digit) =>
      this.#digitByDigit(set, digit.end, divisor / 10n).map(({ value, end }) => ({
        value: (digit.value * divisor) / 10n + value,
        end,
      })),
    );
  }

  /** The number that a rule's substitutions make up. `first` is the least that it may be. */
  #compose(set: RuleSet, index: number, values: readonly bigint[], first: bigint, letters: string): bigint[] {
    const { divisor, tokens } = set.rules[index]!;
    const kinds = tokens.filter(isSubstitution).map(({ kind }) => kind);
    if (kinds.includes('whole')) {
      // Of several, one gives the number and the others only agree with it, so writing it tells which.
      const writesBack = (value: bigint): boolean =>
        value >= first && lettersOf(writeWhole(this.#context, set, value)) === letters;
      return values.length === 1 ? [...values] : values.filter(writesBack);
    }
    const [quotient, remainder] = [values[kinds.indexOf('quotient')], values[kinds.indexOf('remainder')]];
    if (quotient !== undefined) return [quotient * divisor + (remainder ?? 0n)];
    if (remainder === undefined) return [first];
    const value = first - (first % divisor) + remainder;
    return [value < first ? value + divisor : value];
  }

  #fractions(set: RuleSet, start: number): Found<SplitNumber>[] {
    const read = (token: Substitution, at: number): Found<bigint | string>[] => {
      if (token.set === undefined || token.kind === 'whole') return [];
      const target = this.#context.sets.get(token.set);
      if (token.kind === 'quotient') return this.#wholes(target, at, 0n, WORDS_LIMIT - 1n);
      return target === set ? this.#decimalDigits(set, at) : this.#overDenominator(target, at);
    };
    const { 'x.x': point, 'x,x': comma, '0.x': belowOne } = set.special;
    const [only] = set.rules[0]!.tokens;
    if (!point && only?.kind === 'whole' && only.set)
      return this.#fractions(this.#context.sets.get(only.set), start);
    return [point, comma, belowOne]
      .flatMap((tokens) => this.#sequence(tokens, start, read))
      .map(({ value: values, end }) => {
        const whole = values.find((value) => typeof value === 'bigint') ?? 0n;
        return {
          value: { negative: false, whole, fraction: values.find((value) => typeof value === 'string')! },
          end,
        };
      });
  }

  /** Each run of one or more digits. Of two that end alike it is enough to know that there are two. */
  #decimalDigits(set: RuleSet, start: number): Found<string>[] {
    const runsByEnd = new Map<number, string[]>([[start, ['']]]);
    for (let at = start; at < this.#letters.length; at++) {
      const runs = runsByEnd.get(at);
      for (const { value, end } of runs ? this.#wholes(set, at, 0n, 9n) : []) {
        runsByEnd.set(end, [...(runsByEnd.get(end) ?? []), ...runs!.map((run) => run + value)].slice(0, 2));
      }
    }
    runsByEnd.delete(start);
    return [...runsByEnd].flatMap(([end, runs]) => runs.map((value) => ({ value, end })));
  }

  /** Decimals as a numerator, by a set whose bases are denominators. */
  #overDenominator(set: RuleSet, start: number): Found<string>[] {
    return set.rules.flatMap(({ base, tokens }) => {
      const places = `${base}`.length - 1;
      const read = (token: Substitution, at: number): Found<bigint>[] => {
        const numerals = this.#context.sets.get(token.set!);
        return token.isTripled
          ? this.#afterZeros(numerals, at, base)
          : this.#wholes(numerals, at, 1n, base - 1n);
      };
      return this.#sequence(tokens, start, read).map(({ value: [numerator], end }) => ({
        value: `${numerator}`.padStart(places, '0'),
        end,
      }));
    });
  }

  /** A numerator whose leading zeros are spelled out, and so say what the denominator is. */
  #afterZeros(set: RuleSet, start: number, denominator: bigint): Found<bigint>[] {
    if (denominator === 1n) return [];
    const zeros = this.#wholes(set, start, 0n, 0n);
    return [
      ...this.#wholes(set, start, denominator / 10n, denominator - 1n),
      ...zeros.flatMap(({ end }) => this.#afterZeros(set, end, denominator / 10n)),
    ];
  }
}
