//   duration = iso | {count [joiner]} (count | clock | two digits) [joiner]
//   clock    = number separator digits [separator digits] [decimals]
import { refuseUnreadable } from '../../parse-error.js';
import type { ParseResult, Refusal } from '../../parse-error.js';
import { matchLiteral, skipBlanks } from '../../text/read-pattern.js';
import type { PhraseNumbers } from '../context.js';
import { CountReader, endOfMatch, Fit } from '../count-reader.js';
import type { Count } from '../count-reader.js';
import { refuseAmbiguous, refuseAt, refuseUnexpected } from '../refusals.js';
import { atWidth, WIDTHS } from '../widths.js';
import { DURATION_UNITS, Unit } from './data.js';
import type { DurationData, DurationFields } from './data.js';
import { isNumeric } from './options.js';
import type { ResolvedDurationOptions } from './options.js';
import { durationOfTerms, isoOf, isoTerms } from './terms.js';
import type { Candidate, Term } from './terms.js';

/** The symbols that every language reads, beside its own. Only its neighbours say which unit an `m` is. */
const SYMBOLS = [[], ['m'], [], ['d'], ['h'], ['min', 'm'], ['s'], ['ms'], ['µs', 'μs'], ['ns']];
/** The Hebrew "and" has a hyphen before a number, which is no minus sign. */
const JOINERS = [',', '&', 'ו-'];

const CLOCK = /([-+−]?\p{Bidi_C}*\p{Nd}+)([:：.٫])(\p{Nd}{2,})(?:\2(\p{Nd}{2,}))?([.,٫]\p{Nd}+)?/uy;
const TWO_DIGITS = /\p{Nd}{2}/uy;

/** The search for the terms of one text. */
interface Search {
  readonly text: string;
  /** The indexes from which no terms lead to the end. */
  readonly failed: Set<number>;
  /** The refusal that says most, if any says more than where reading stopped. */
  refusal?: Refusal;
}

/** The unit that a clock with two numbers starts at, if the options write only one kind of them. */
function startOfShortClock(options: ResolvedDurationOptions): Unit | undefined {
  if (!isNumeric(options.minutes)) return undefined;
  if (isNumeric(options.hours) && options.hoursDisplay === 'always') return Unit.hours;
  return !isNumeric(options.hours) || options.secondsDisplay === 'always' ? Unit.minutes : undefined;
}

/** The best count of each unit. */
function candidatesOf(counts: readonly Count<Unit>[]): Candidate[] {
  const ascending = [...counts].sort((one, other) => one.fit - other.fit);
  return [
    ...new Map(ascending.map(({ meaning: unit, amount, fit }) => [unit, { unit, amount, fit }])).values(),
  ];
}

/** Reads a locale's durations in every width. */
export class DurationReader {
  readonly #counts: CountReader<Unit>;
  /** What may stand between two terms or around them all, the longest first. */
  readonly #joiners: readonly string[];
  readonly #closers: readonly string[];
  readonly #shortClock: Unit | undefined;

  constructor(
    private readonly data: DurationData,
    options: ResolvedDurationOptions,
    private readonly numbers: PhraseNumbers,
    private readonly sample: () => string,
  ) {
    this.#counts = new CountReader(numbers, data.one);
    for (const [unit, name] of DURATION_UNITS.entries()) {
      const { names, others = [] } = data.units[name];
      const own = options[name];
      if (!isNumeric(own)) this.#counts.addAll(atWidth(names, own), unit, Fit.own);
      for (const width of WIDTHS) this.#counts.addAll(atWidth(names, width), unit, Fit.exact);
      const symbols = SYMBOLS[unit]!.map((symbol) => `{0}${symbol}`);
      for (const pattern of [...others, ...symbols]) this.#counts.add(pattern, unit, Fit.exact);
    }
    const literals = [data.and, `{0},${data.and.slice(3)}`, ...data.lists.flat()].map((each) =>
      each!.split(/\{\d\}/),
    );
    const joiners = new Set([...JOINERS, ...literals.flat()].map((literal) => literal.trim()));
    this.#joiners = [...joiners.add('')].sort((one, other) => other.length - one.length);
    this.#closers = [...new Set(['', ...literals.map((pieces) => pieces[2]!)])];
    this.#shortClock = startOfShortClock(options);
  }

  read(text: string): ParseResult<DurationFields> {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const start = skipBlanks(text, 0);
    const search: Search = { text, failed: new Set() };
    const terms = isoTerms(text) ?? this.#termsFrom(search, start, 0);
    if (terms) return durationOfTerms(text, terms);
    if (search.refusal) return search.refusal;
    const isIncomplete = (): boolean =>
      [...search.failed].some((at) => this.#counts.isStartOfCount(text, at));
    return refuseUnexpected(text, Math.max(start, ...search.failed), 'a duration', this.sample, isIncomplete);
  }

  /** The terms from an index to the end. A longer name or joiner is tried before a shorter one. */
  #termsFrom(search: Search, start: number, before: number): Term[] | undefined {
    const { text, failed } = search;
    // With one term more than there are units, a unit is repeated, which is what the refusal should say.
    if (failed.has(start) || before > DURATION_UNITS.length) return undefined;
    const clock = this.#clockAt(search, start);
    if (clock) return clock;
    const read = this.#counts.read(text, start);
    if (!Array.isArray(read)) search.refusal ??= read;
    const counts = Array.isArray(read) ? read : [];
    for (const end of [...new Set(counts.map((count) => count.end))].sort((one, other) => other - one)) {
      const rest = this.#termsAfter(search, text[end] === '.' ? end + 1 : end, before + 1);
      if (rest)
        return [{ start, candidates: candidatesOf(counts.filter((count) => count.end === end)) }, ...rest];
    }
    failed.add(start);
    return undefined;
  }

  #termsAfter(search: Search, end: number, before: number): Term[] | undefined {
    const { text } = search;
    if (this.#endsAt(text, end)) return [];
    for (const joiner of this.#joiners) {
      const next = matchLiteral(text, end, joiner);
      const terms = next < 0 ? undefined : this.#termsFrom(search, skipBlanks(text, next), before);
      if (terms) return terms;
    }
    return this.#bareNumberAt(text, skipBlanks(text, end));
  }

  #endsAt(text: string, index: number): boolean {
    return this.#closers.some((closer) => {
      const end = matchLiteral(text, index, closer);
      return end >= 0 && skipBlanks(text, end) === text.length;
    });
  }

  /** The minutes of "2h45", or the seconds of "2min30". */
  #bareNumberAt(text: string, start: number): Term[] | undefined {
    const end = endOfMatch(TWO_DIGITS, text, start);
    if (end < 0 || !this.#endsAt(text, end)) return undefined;
    const number = this.numbers.tryParseExact(text.slice(start, end));
    if (!number.ok || Number(number.value) >= 60) return undefined;
    const bare = { amount: number.value, fit: Fit.loose, isBare: true };
    return [{ start, candidates: [Unit.minutes, Unit.seconds].map((unit) => ({ ...bare, unit })) }];
  }

  #clockAt(search: Search, start: number): Term[] | undefined {
    const { text } = search;
    CLOCK.lastIndex = start;
    const [whole, first, separator, second, third, decimals = ''] = CLOCK.exec(text) ?? [];
    if (whole === undefined || !this.#endsAt(text, start + whole.length)) return undefined;
    if (separator !== this.data.separator && !':：'.includes(separator!)) return undefined;
    const fields = third === undefined ? [first!, second + decimals] : [first!, second!, third + decimals];
    const amounts = fields
      .map(this.numbers.tryParseExact)
      .flatMap((number) => (number.ok ? number.value : []));
    if (amounts.length < fields.length) return undefined;
    // Ninety minutes are written 0:90:00, but 1:75:00 is a slip.
    const firstUsed = amounts.findIndex((amount) => Number(amount) !== 0);
    if (amounts.slice(firstUsed + 1).some((amount) => Number(amount) >= 60)) {
      const details = { reason: 'field-range', min: 0, max: 59 };
      search.refusal = refuseAt(
        text,
        start,
        'out-of-range',
        'Expected minutes and seconds from 0 to 59',
        details,
      );
      return undefined;
    }
    const from = (largest: Unit): Candidate[] =>
      amounts.map((amount, i) => ({ unit: largest + i, amount, fit: Fit.own }));
    // Only seconds have decimals.
    const largest = third !== undefined ? Unit.hours : decimals ? Unit.minutes : this.#shortClock;
    if (largest !== undefined) return from(largest).map((candidate) => ({ start, candidates: [candidate] }));
    const readings = [isoOf(from(Unit.hours)), isoOf(from(Unit.minutes))];
    search.refusal = refuseAmbiguous(text, readings, 'name the units, or set style to "digital"', 'style');
    return undefined;
  }
}
