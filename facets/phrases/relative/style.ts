import { LocaleError } from '../../errors.js';
import type { FacetSource } from '../../facet.js';
import type { ParseResult } from '../../parse-error.js';
import { pluralsOf } from '../../plurals/plurals.js';
import type { Plurals } from '../../plurals/plurals.js';
import type { PluralCategory } from '../../plurals/rules.js';
import { describe } from '../../support/excerpt.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf } from '../../support/option-values.js';
import { literal } from '../../text/parts.js';
import { fillPattern, fillPatternParts } from '../../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import { withoutPlus } from '../context.js';
import type { PhraseContext, PhraseNumbers } from '../context.js';
import { patternPicker } from '../counts.js';
import type { PatternPicker } from '../counts.js';
import { atWidth, WIDTHS } from '../widths.js';
import { RELATIVE_UNITS } from './data.js';
import type { RelativeData, RelativeTimeUnit } from './data.js';
import { RelativeTimeReader } from './reader.js';
import type {
  RelativeTime,
  RelativeTimeOptions,
  RelativeTimePart,
  RelativeTimeStyle,
  ResolvedRelativeTimeOptions,
} from './relative-time-text.js';

/** The time that errors give as an example. */
export const SAMPLE_TIME: RelativeTime = { value: -3, unit: 'day' };

/** As many as a number is written with by default. */
const DECIMALS = 3;
/** The plural categories of the counts below this are kept, since finding one takes as long as all the rest. */
const USUAL_COUNTS = 100;

/** The unit that a name stands for. As in `Intl`, it may be a plural. */
export function relativeUnitOf(name: unknown): RelativeTimeUnit {
  if (RELATIVE_UNITS.includes(name as RelativeTimeUnit)) return name as RelativeTimeUnit;
  const unit = RELATIVE_UNITS.find((each) => `${each}s` === name);
  if (unit) return unit;
  throw new RangeError(`unit must be one of ${RELATIVE_UNITS.join(', ')}, not ${describe(name)}`);
}

/** The number that is shown. It is rounded here, so that its plural category is that of its text. */
function countOf(value: number): number {
  if (Number.isInteger(value)) return Math.abs(value);
  if (Number.isFinite(value)) return Number(Math.abs(value).toFixed(DECIMALS));
  throw new RangeError(`value must be a finite number, not ${describe(value)}`);
}

/** How relative times are written and read by a locale's data under one set of options. */
export class CldrRelativeTimeStyle implements RelativeTimeStyle {
  readonly locale: FacetSource;
  readonly options: ResolvedRelativeTimeOptions;
  readonly #numbers: PhraseNumbers;
  readonly #plurals: Plurals;
  readonly #categories: PluralCategory[] = [];
  readonly #pickers = { past: new Map<string, PatternPicker>(), future: new Map<string, PatternPicker>() };
  #reader: RelativeTimeReader | undefined;

  constructor(
    private readonly context: PhraseContext,
    private readonly data: RelativeData,
    given: RelativeTimeOptions,
  ) {
    requireKnownOptions(given, ['style', 'numeric', 'numberingSystem', 'timeZone', 'localeMatcher']);
    oneOf('localeMatcher', given.localeMatcher, ['best fit', 'lookup']);
    const numeric = oneOf('numeric', given.numeric, ['always', 'auto']);
    if (numeric === 'auto' && Object.keys(data.units.day.words[0]).length === 0) {
      throw new LocaleError('unsupported', `There are no words such as "yesterday" in "${context.name}"`);
    }
    this.locale = context.locale;
    this.#numbers = withoutPlus(context.numbers({ numberingSystem: given.numberingSystem }));
    this.#plurals = pluralsOf(context.locale, context.language);
    this.options = Object.freeze({
      locale: context.name,
      style: oneOf('style', given.style, WIDTHS),
      numeric,
      numberingSystem: this.#numbers.resolvedOptions().numberingSystem,
    });
  }

  with(changes: RelativeTimeOptions): CldrRelativeTimeStyle {
    const { style, numeric, numberingSystem } = this.options;
    return new CldrRelativeTimeStyle(this.context, this.data, {
      style,
      numeric,
      numberingSystem,
      ...changes,
    });
  }

  write(time: RelativeTime): string {
    const count = countOf(time.value);
    return this.#wordFor(time) ?? fillPattern(this.#patternFor(time, count), [this.#numbers.format(count)]);
  }

  parts(time: RelativeTime): RelativeTimePart[] {
    const count = countOf(time.value);
    const word = this.#wordFor(time);
    if (word !== undefined) return [literal(word)];
    const number = this.#numbers.formatToParts(count).map((part) => ({ ...part, unit: time.unit }));
    return fillPatternParts(this.#patternFor(time, count), [number]);
  }

  read(text: string): ParseResult<RelativeTime> {
    this.#reader ??= new RelativeTimeReader(this.data, this.options.style, this.#numbers, () =>
      this.write(SAMPLE_TIME),
    );
    return this.#reader.read(text);
  }

  #wordFor({ value, unit }: RelativeTime): string | undefined {
    const { numeric, style } = this.options;
    return numeric === 'auto' ? atWidth(this.data.units[unit].words, style)[value] : undefined;
  }

  #patternFor({ value, unit }: RelativeTime, count: number): PlaceholderPattern {
    const tense = value < 0 || Object.is(value, -0) ? 'past' : 'future';
    let pick = this.#pickers[tense].get(unit);
    if (!pick) {
      pick = patternPicker(atWidth(this.data.units[unit][tense], this.options.style));
      this.#pickers[tense].set(unit, pick);
    }
    const isUsual = Number.isInteger(count) && count < USUAL_COUNTS;
    const category = isUsual
      ? (this.#categories[count] ??= this.#plurals.select(count))
      : this.#plurals.select(count);
    return pick(category, count);
  }
}
