// ECMA-402's PartitionDurationFormatPattern.
import type { NumberOptions } from '../../numeric/text/options.js';
import { tidyParts } from '../../numeric/text/parts.js';
import { pluralsOf } from '../../plurals/plurals.js';
import type { Plurals } from '../../plurals/plurals.js';
import { describe } from '../../support/excerpt.js';
import { literal } from '../../text/parts.js';
import { fillPattern } from '../../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import { withoutPlus } from '../context.js';
import type { PhraseContext, PhraseNumbers } from '../context.js';
import { patternPicker } from '../counts.js';
import type { PatternPicker } from '../counts.js';
import { ListJoiner } from '../lists/joiner.js';
import { atWidth } from '../widths.js';
import { DURATION_UNITS, Unit } from './data.js';
import type { DurationData, DurationFields } from './data.js';
import { withDecimals } from './decimals.js';
import type { DurationPart } from './duration-text.js';
import { isNumeric } from './options.js';
import type { ResolvedDurationOptions } from './options.js';

/** How one unit is written. One on a clock has no names. */
interface UnitWriter {
  /** For the first number of a text, which has the sign, and for any other. */
  readonly signed: PhraseNumbers;
  readonly unsigned: PhraseNumbers;
  readonly names: PatternPicker | undefined;
}

/** One number that is shown. With decimals it is a string, so that it is exact. */
interface Shown {
  readonly unit: Unit;
  readonly amount: number | string;
}

/** The values of the fields, from the largest. */
function amountsOf(duration: DurationFields): number[] {
  const amounts = DURATION_UNITS.map((name) => {
    const { [name]: amount = 0 } = duration;
    if (Number.isSafeInteger(amount)) return amount;
    throw new RangeError(`${name} must be a whole number, not ${describe(amount)}`);
  });
  if (amounts.some((amount) => amount < 0) && amounts.some((amount) => amount > 0)) {
    throw new RangeError('Expected a duration whose fields have one sign');
  }
  return amounts;
}

/** Writes durations under one set of options. */
export class DurationWriter {
  readonly #plurals: Plurals;
  readonly #joiner: ListJoiner;
  readonly #writers: UnitWriter[] = [];
  readonly #showsZero: readonly boolean[];
  readonly #isOnClock: readonly boolean[];
  /** The smallest unit that has a number of its own. Any smaller ones are its decimals. */
  readonly #last: Unit;

  constructor(
    private readonly context: PhraseContext,
    private readonly data: DurationData,
    private readonly options: ResolvedDurationOptions,
  ) {
    const listWidth = options.style === 'digital' ? 'short' : options.style;
    this.#plurals = pluralsOf(context.locale, context.language);
    this.#joiner = new ListJoiner(atWidth(data.lists, listWidth), context.language);
    this.#showsZero = DURATION_UNITS.map((name) => options[`${name}Display`] === 'always');
    this.#isOnClock = DURATION_UNITS.map((name) => isNumeric(options[name]));
    const firstFraction = this.#isOnClock.indexOf(true, Unit.milliseconds);
    this.#last = firstFraction < 0 ? Unit.nanoseconds : firstFraction - 1;
  }

  write(duration: DurationFields): string {
    const items: string[] = [];
    let followsClock = false;
    for (const shown of this.#shown(duration)) {
      const { signed, unsigned, names } = this.#writerOf(shown.unit);
      const number = (items.length === 0 ? signed : unsigned).format(shown.amount);
      if (names) items.push(fillPattern(this.#pick(names, shown), [number]));
      else items.push(followsClock ? items.pop() + this.data.separator + number : number);
      followsClock = !names;
    }
    return this.#joiner.join(items);
  }

  parts(duration: DurationFields): DurationPart[] {
    const items: DurationPart[][] = [];
    let followsClock = false;
    for (const shown of this.#shown(duration)) {
      const { signed, unsigned, names } = this.#writerOf(shown.unit);
      const number = (items.length === 0 ? signed : unsigned).formatToParts(shown.amount);
      const [before = '', after] = names ? this.#pick(names, shown).literals : ['', ''];
      const rest = after === undefined ? [] : [...number, { type: 'unit', value: after } as const];
      const unit = DURATION_UNITS[shown.unit]!.slice(0, -1);
      const parts = tidyParts([{ type: 'unit', value: before }, ...rest]).map((part) => ({ ...part, unit }));
      items.push(followsClock ? [...items.pop()!, literal(this.data.separator), ...parts] : parts);
      followsClock = !names;
    }
    return this.#joiner.joinParts(items);
  }

  /** The numbers to show. Only the first has the sign. */
  #shown(duration: DurationFields): Shown[] {
    const amounts = amountsOf(duration);
    const last = this.#last;
    const isNeeded = (unit: Unit): boolean =>
      this.#showsZero[unit]! || (unit === last ? amounts.slice(last).some(Boolean) : amounts[unit] !== 0);
    const shown: Shown[] = [];
    let needsSign = amounts.some((amount) => amount < 0);
    for (let unit = Unit.years; unit <= last; unit++) {
      const isInsideClock =
        unit === Unit.minutes &&
        this.#isOnClock[Unit.hours] &&
        isNeeded(Unit.hours) &&
        isNeeded(Unit.seconds);
      if (!isNeeded(unit) && !isInsideClock) continue;
      const hasDecimals = unit === last && last !== Unit.nanoseconds;
      const amount = hasDecimals
        ? withDecimals(amounts.slice(last), this.options.fractionalDigits)
        : Math.abs(amounts[unit]!);
      shown.push({ unit, amount: !needsSign ? amount : typeof amount === 'number' ? -amount : `-${amount}` });
      needsSign = false;
    }
    return shown;
  }

  #pick(names: PatternPicker, { amount }: Shown): PlaceholderPattern {
    return names(this.#plurals.select(amount), Number(amount));
  }

  #writerOf(unit: Unit): UnitWriter {
    return (this.#writers[unit] ??= this.#createWriter(unit));
  }

  #createWriter(unit: Unit): UnitWriter {
    const name = DURATION_UNITS[unit]!;
    const { numberingSystem, fractionalDigits, [name]: style } = this.options;
    const hasDecimals = unit === this.#last && unit !== Unit.nanoseconds;
    const options: NumberOptions = {
      numberingSystem,
      ...(hasDecimals && { minimumFractionDigits: fractionalDigits ?? 0, maximumFractionDigits: 9 }),
      ...(isNumeric(style) && { useGrouping: false, minimumIntegerDigits: style === '2-digit' ? 2 : 1 }),
    };
    const signed = this.context.numbers(options);
    return {
      signed,
      unsigned: withoutPlus(signed),
      names: isNumeric(style) ? undefined : patternPicker(atWidth(this.data.units[name].names, style)),
    };
  }
}
