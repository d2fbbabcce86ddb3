import type { FacetSource } from '../../facet.js';
import { refuseUnreadable } from '../../parse-error.js';
import type { ParseResult, Refusal } from '../../parse-error.js';
import type { Format } from '../../text/format.js';
import { parsePlaceholders, fillPattern } from '../../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import type { EverydayDateStyle } from '../../time/text/everyday-style.js';
import type { DateFields } from '../../time/text/fields.js';
import type { PatternSource } from '../../time/text/pattern-source.js';
import type { IntervalData } from './data.js';
import { DateIntervalLayout } from './date-layout.js';
import { DateIntervalPatterns, Difference } from './date-patterns.js';
import { readDates } from './date-reader.js';
import type { DateGrammar } from './date-reader.js';
import type { Interval, IntervalPart, IntervalStyle } from './interval-text.js';
import { from, joinEnds } from './parts.js';
import { bestRefusal, DASHES, separatorsOf } from './splits.js';

const ISO_TIME = /\dT\d/;
/** 10:00 UTC on 14 June 2031. */
const SAMPLE_START = 1_939_197_600_000;
const HOUR = 3_600_000;

/** How intervals are written and read by a date format. */
export class DateIntervalStyle implements IntervalStyle {
  readonly kind = 'date';
  readonly locale: FacetSource;
  readonly sample: Interval<number>;
  readonly #patterns: DateIntervalPatterns;
  readonly #fallback: PlaceholderPattern;
  readonly #layouts = new Map<Difference, DateIntervalLayout | undefined>();
  /** Writes the era, year, month and day, where those of the fields are not those of the text. */
  readonly #calendarDate: EverydayDateStyle | undefined;
  readonly #showsZone: boolean;
  #grammars: DateGrammar[] | undefined;

  constructor(
    private readonly data: IntervalData,
    readonly ends: Format<unknown>,
    private readonly source: PatternSource,
    /** Whether the format reads as it did when it was made, so that reading by other patterns skips no rule. */
    private readonly isUnchanged: boolean,
  ) {
    const { calendar, era } = source.style.options;
    this.locale = source.style.locale;
    this.#patterns = new DateIntervalPatterns(data, source);
    this.#fallback = parsePlaceholders(data.fallback);
    this.#calendarDate = calendar !== 'gregory' || era ? source.styleOf(source.ofLdml('G|y|M|d')) : undefined;
    const hours = source.pieces.some(({ type }) => type === 'hour') ? 1 : 4 * 24;
    this.sample = { start: SAMPLE_START, end: SAMPLE_START + hours * HOUR };
    this.#showsZone = source.pieces.some(({ type }) => type === 'timeZoneName');
  }

  write({ start, end }: Interval<unknown>): string {
    const [first, second] = [this.source.plain(start), this.source.plain(end)];
    const texts = [this.ends.format(start), this.ends.format(end)];
    const layout = this.#layoutOf(first, second, texts);
    if (layout) return layout.write(first, second);
    return texts[0] === texts[1] ? texts[0]! : fillPattern(this.#fallback, texts);
  }

  parts({ start, end }: Interval<unknown>): IntervalPart[] {
    const [first, second] = [this.source.plain(start), this.source.plain(end)];
    const texts = [this.ends.format(start), this.ends.format(end)];
    const layout = this.#layoutOf(first, second, texts);
    if (layout) return layout.parts(first, second);
    if (texts[0] === texts[1]) return from('shared', this.ends.formatToParts(start));
    return joinEnds(this.#fallback, this.ends.formatToParts(start), this.ends.formatToParts(end));
  }

  read(text: string): ParseResult<Interval<unknown>> {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const single = this.ends.tryParse(text);
    const alone = single.ok
      ? ({ ok: true, value: { start: single.value, end: single.value } } as const)
      : single;
    // A dash may be the date's own. Yet "10:00-11:30" is no time with an offset, unless it is in ISO 8601.
    if (single.ok && (ISO_TIME.test(text) || this.#writesAs(single.value, text))) return alone;
    const refusals: Refusal[] = [];
    const interval = readDates(text, (this.#grammars ??= this.#createGrammars()), refusals);
    return (
      interval ?? (alone.ok ? alone : bestRefusal(text, [...refusals, alone], () => this.write(this.sample)))
    );
  }

  #writesAs(date: unknown, text: string): boolean {
    try {
      return this.ends.format(date) === text;
    } catch (error) {
      // A format may read fields that it cannot write.
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** None where the ends are written in full, or are one. */
  #layoutOf(
    start: Date | DateFields,
    end: Date | DateFields,
    texts: string[],
  ): DateIntervalLayout | undefined {
    const { style, pieces, writesAllFields } = this.source;
    // A strftime pattern is the caller's own, and so is whatever an override has changed.
    if (pieces.length === 0 || texts[0] !== style.write(start) || texts[1] !== style.write(end))
      return undefined;
    const [one, other] = [style.fieldsOf(start), style.fieldsOf(end)];
    const hasOwnTime = writesAllFields && ('hour' in start || 'hour' in end);
    if (hasOwnTime || (this.#showsZone && one.offset !== other.offset)) return undefined;
    const [first, second] = [this.#fieldsByDifference(one), this.#fieldsByDifference(other)];
    const difference = first.findIndex((field, i) => field !== second[i]);
    const isComparable = first[difference] !== undefined && second[difference] !== undefined;
    return isComparable ? this.#layoutFor(difference) : undefined;
  }

  #fieldsByDifference(fields: DateFields): unknown[] {
    const { year, month, day, hour, minute = 0, second = 0 } = fields;
    const isWhole = year !== undefined && month !== undefined && day !== undefined;
    const date = (isWhole && this.#calendarDate?.write({ year, month, day }).split('|')) || [
      0,
      year,
      month,
      day,
    ];
    return [...date, hour === undefined ? hour : hour < 12, hour, minute, second];
  }

  #layoutFor(difference: Difference): DateIntervalLayout | undefined {
    if (!this.#layouts.has(difference)) {
      const pattern = this.#patterns.patternFor(difference);
      this.#layouts.set(difference, pattern && new DateIntervalLayout(this.source, pattern));
    }
    return this.#layouts.get(difference);
  }

  /** The locale's own patterns come first, since their order of fields may not be that of a single date. */
  #createGrammars(): DateGrammar[] {
    const grammars: DateGrammar[] = [];
    const hasPatterns = this.isUnchanged && this.source.pieces.length > 0;
    for (let difference = Difference.second; hasPatterns && difference >= Difference.year; difference--) {
      const layout = this.#layoutFor(difference);
      if (!layout?.between?.trim()) continue;
      const [start, end] = layout.singles();
      grammars.push({
        separators: ['', layout.between, ''],
        start: (text) => this.source.read(text, start),
        end: (text) => this.source.read(text, end),
      });
    }
    const parse = this.ends.tryParse as DateGrammar['start'];
    const others = separatorsOf([...DASHES, this.data.fallback, ...this.data.words]);
    return [...grammars, ...others.map((separators) => ({ separators, start: parse, end: parse }))];
  }
}
