import { refuseUnreadable } from '../../parse-error.js';
import type { ParseResult } from '../../parse-error.js';
import { skipBlanks } from '../../text/read-pattern.js';
import type { PhraseNumbers } from '../context.js';
import { CountReader, Fit } from '../count-reader.js';
import type { Count } from '../count-reader.js';
import { IMPLIED_COUNTS } from '../counts.js';
import type { CountPatterns } from '../counts.js';
import { refuseAmbiguous, refuseTooLarge, refuseUnexpected } from '../refusals.js';
import { atWidth, WIDTHS } from '../widths.js';
import type { Width } from '../widths.js';
import { RELATIVE_UNITS } from './data.js';
import type { RelativeData, RelativeTimeUnit } from './data.js';
import type { RelativeTime } from './relative-time-text.js';

interface Meaning {
  readonly unit: RelativeTimeUnit;
  readonly sign: 1 | -1;
}

/** The time as a duration in ISO 8601, which has no quarters. */
function isoOf({ value, unit }: RelativeTime): string {
  const amount = unit === 'quarter' ? `${Math.abs(value) * 3}M` : Math.abs(value) + unit[0]!.toUpperCase();
  const isTime = RELATIVE_UNITS.indexOf(unit) > RELATIVE_UNITS.indexOf('day');
  return `${value < 0 ? '-' : ''}P${isTime ? 'T' : ''}${amount}`;
}

/** Where a language's minute is "m", people write a capital for the month. */
const CAPITAL_M = /(?<!\p{L})M(?!\p{L})/u;

/** The distinct values of the counts that fit a text best. */
function bestReadings(text: string, counts: readonly Count<Meaning>[]): RelativeTime[] {
  const best = Math.max(...counts.map(({ fit }) => fit));
  const times = counts
    .filter(({ fit }) => fit === best)
    .map(({ meaning, amount }) => ({ value: meaning.sign * Number(amount), unit: meaning.unit }));
  const minutes = times.find(({ unit }) => unit === 'minute');
  if (minutes && best === Fit.loose && CAPITAL_M.test(text)) times.unshift({ ...minutes, unit: 'month' });
  return times.filter(
    (time, i) => times.findIndex(({ value, unit }) => value === time.value && unit === time.unit) === i,
  );
}

/** Reads a locale's relative times in every width. */
export class RelativeTimeReader {
  readonly #counts: CountReader<Meaning>;

  constructor(
    private readonly data: RelativeData,
    ownWidth: Width,
    numbers: PhraseNumbers,
    private readonly sample: () => string,
  ) {
    this.#counts = new CountReader(numbers, data.one);
    for (const unit of RELATIVE_UNITS) {
      const { past, future, words } = data.units[unit];
      const [earlier, later] = [{ unit, sign: -1 } as const, { unit, sign: 1 } as const];
      for (const width of [ownWidth, ...WIDTHS]) {
        const fit = width === ownWidth ? Fit.own : Fit.exact;
        this.#addTense(atWidth(past, width), earlier, fit);
        this.#addTense(atWidth(future, width), later, fit);
        for (const [value, word] of Object.entries(atWidth(words, width))) {
          this.#counts.add(word!, Number(value) < 0 ? earlier : later, fit, Math.abs(Number(value)));
        }
      }
    }
  }

  #addTense(patterns: CountPatterns, meaning: Meaning, fit: Fit): void {
    this.#counts.addAll(patterns, meaning, fit);
    for (const [usual, other] of this.data.synonyms ?? []) {
      for (const [form, pattern] of Object.entries(patterns)) {
        this.#counts.add(pattern.replace(usual, other), meaning, Fit.loose, IMPLIED_COUNTS[form]);
      }
    }
  }

  read(text: string): ParseResult<RelativeTime> {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const start = skipBlanks(text, 0);
    const counts = this.#counts.read(text, start);
    if (!Array.isArray(counts)) return counts;
    // The pattern gives the direction, so "in -3 days" is no phrase.
    const unsigned = counts.filter(({ amount }) => !amount.startsWith('-'));
    const readings = bestReadings(
      text,
      unsigned.filter(({ end }) => skipBlanks(text, end) === text.length),
    );
    const [time, other] = readings;
    if (!time) {
      const reached = Math.max(start, ...unsigned.map(({ end }) => end));
      const isIncomplete = (): boolean => this.#counts.isStartOfCount(text, start);
      return refuseUnexpected(text, reached, 'a relative time', this.sample, isIncomplete);
    }
    if (other)
      return refuseAmbiguous(text, readings.map(isoOf), 'write a number and the whole name of its unit');
    return Math.abs(time.value) > Number.MAX_SAFE_INTEGER
      ? refuseTooLarge(text, start)
      : { ok: true, value: time };
  }
}
