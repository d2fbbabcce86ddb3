// An end of an interval of numbers may lack the symbol or name that the other has: `10–20 €`, `$15–45`.
import type { FacetSource } from '../../facet.js';
import type { Money } from '../../monetary/money.js';
import { refuseUnreadable } from '../../parse-error.js';
import type { ParseResult, Refusal } from '../../parse-error.js';
import type { Plurals } from '../../plurals/plurals.js';
import { describe } from '../../support/excerpt.js';
import { foldText } from '../../support/fold.js';
import type { Format } from '../../text/format.js';
import { joinParts } from '../../text/parts.js';
import { refuseAmbiguous, refuseAt } from '../refusals.js';
import type { IntervalData } from './data.js';
import type { Interval, IntervalPart, IntervalStyle } from './interval-text.js';
import { NumberIntervalWriter, seemsToShareScale } from './number-writer.js';
import { bestRefusal, DASHES, inWhole, refuseBackwards, separatorsOf, splitsOf } from './splits.js';
import type { Separators, Split } from './splits.js';

/** What a number or money format reads. A copy whose `tryParse` is `tryParseExact` gives decimal strings. */
type Amount = number | string | Money;

/** The options that say whether a format writes names. */
interface Naming {
  readonly style?: string;
  readonly unit?: string;
  readonly unitDisplay?: string;
  readonly currencyDisplay?: string;
}

function nameTypeOf({ unit, unitDisplay, currencyDisplay }: Naming): string | undefined {
  if (currencyDisplay === 'name') return 'currency';
  return unit !== undefined && (unit !== 'percent' || unitDisplay === 'long') ? 'unit' : undefined;
}

function currencyOf(value: unknown): string | undefined {
  return (value as Partial<Money> | undefined)?.currency;
}

function numberOf(value: Amount): number {
  return Number(typeof value === 'object' ? `${value.minorUnits}e-${value.fractionDigits}` : value);
}

function spell({ start, end }: Interval<Amount>): string {
  return `${numberOf(start)}/${numberOf(end)}`;
}

/** What stands before the first digit, and after the last. */
function affixesOf(text: string): [prefix: string, suffix: string] {
  const [, prefix = '', suffix = ''] = /^(\P{Nd}*?)[.,]?\p{Nd}(?:.*\p{Nd})?(.*)$/su.exec(text) ?? [];
  return [prefix, suffix];
}

/** How intervals are written and read by a number or money format. */
export class NumberIntervalStyle implements IntervalStyle {
  readonly sample = { start: 10, end: 20 };
  readonly #writer: NumberIntervalWriter;
  readonly #separators: readonly Separators[];

  constructor(
    readonly locale: FacetSource,
    private readonly data: IntervalData,
    readonly kind: 'number' | 'money',
    readonly ends: Format<unknown>,
    options: Naming,
    plurals: Plurals,
  ) {
    this.#writer = new NumberIntervalWriter(data, ends, nameTypeOf(options), plurals);
    this.#separators = separatorsOf([...DASHES, data.range, ...data.words]);
  }

  write(interval: Interval<unknown>): string {
    return joinParts(this.parts(interval));
  }

  parts(interval: Interval<unknown>): IntervalPart[] {
    const { start, end } = interval;
    if (Number.isNaN(start) || Number.isNaN(end)) throw new RangeError('Expected two numbers, not NaN');
    const [one, other] = [currencyOf(start), currencyOf(end)];
    if (one !== other && one !== undefined && other !== undefined) {
      throw new RangeError(`Expected one currency, not ${describe(one)} and ${describe(other)}`);
    }
    return this.#writer.parts(interval);
  }

  read(text: string): ParseResult<Interval<unknown>> {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const readings = new Map<string, Interval<Amount>>();
    const refusals: Refusal[] = [];
    for (const split of this.#separators.flatMap((separators) => splitsOf(text, separators))) {
      for (const result of this.#readSplit(text, split)) {
        if (result.ok) readings.set(spell(result.value), result.value);
        else refusals.push(result);
      }
    }
    const all = [...readings.values()];
    const written = all.length > 1 ? all.filter((each) => this.#isWrittenAs(each, text)) : all;
    if (written.length === 1) return { ok: true, value: written[0]! };
    if (all.length > 0) return refuseAmbiguous(text, [...readings.keys()], 'write both ends in full');
    return this.#readSingle(text, refusals);
  }

  /** Of several readings, the one that the format writes as this text wins, unless people would mean another. */
  #isWrittenAs(interval: Interval<Amount>, text: string): boolean {
    const { start, end } = interval;
    if (seemsToShareScale(this.ends.formatToParts(start), this.ends.formatToParts(end))) return false;
    return foldText(this.write(interval)) === foldText(text.trim());
  }

  /** One number is an interval only with the sign of two ends that round to it. */
  #readSingle(text: string, refusals: readonly Refusal[]): ParseResult<Interval<unknown>> {
    const sign = text.indexOf(this.data.approximately);
    const isApproximate = sign >= 0 && !/\p{Nd}/u.test(text.slice(0, sign));
    const single = this.ends.tryParse(isApproximate ? text.replace(this.data.approximately, '') : text);
    if (single.ok && isApproximate) return { ok: true, value: { start: single.value, end: single.value } };
    const alone = single.ok ? inWhole(text, this.ends.tryParse('') as Refusal, text.length) : single;
    return bestRefusal(text, refusals.length > 0 ? refusals : [alone], () => this.write(this.sample));
  }

  #readSplit(text: string, split: Split): ParseResult<Interval<Amount>>[] {
    const { left, right, leftStart, rightStart } = split;
    // The dashes of `10--20` are no minus sign after the 10, unless the format writes one there.
    if (/\p{Nd} ?-$/u.test(foldText(left)) && !foldText(this.ends.format(-7)).endsWith('-')) return [];
    const [[leftPrefix, leftSuffix], [rightPrefix, rightSuffix]] = [affixesOf(left), affixesOf(right)];
    const suffixes = new Set(['', leftSuffix === '' ? rightSuffix : '']);
    const prefixes = new Set([
      '',
      ...(foldText(rightPrefix) === '' ? this.#sharedPrefixes(leftPrefix, leftSuffix) : []),
    ]);
    const read = (piece: string, offset: number): ParseResult<Amount> => {
      const result = this.ends.tryParse(piece) as ParseResult<Amount>;
      return result.ok ? result : inWhole(text, result, offset);
    };
    const starts = [...suffixes].map((suffix) => read(left + suffix, leftStart));
    const ends = [...prefixes].map((prefix) => read(prefix + right, rightStart - prefix.length));
    return starts.flatMap((start) =>
      ends.map((end) => (!start.ok ? start : !end.ok ? end : checked(text, split, start.value, end.value))),
    );
  }

  /** What the end may take from before the start: its symbol, and where ICU writes that only once, its sign too. */
  #sharedPrefixes(prefix: string, suffix: string): string[] {
    const unsigned = foldText(prefix).replace('-', '');
    if (unsigned === foldText(prefix) || suffix !== '') return [unsigned];
    return unsigned !== '' || this.#writer.maySignBeShared() ? [unsigned, prefix] : [unsigned];
  }
}

function checked(text: string, split: Split, start: Amount, end: Amount): ParseResult<Interval<Amount>> {
  const [expected, found] = [currencyOf(start), currencyOf(end)];
  if (expected !== found) {
    const problem = `Expected one currency, found ${expected} and ${found}`;
    return refuseAt(text, split.rightStart, 'wrong-currency', problem, {
      reason: 'mixed-currencies',
      expected,
      found,
    });
  }
  return numberOf(start) > numberOf(end) ? refuseBackwards(text, split) : { ok: true, value: { start, end } };
}
