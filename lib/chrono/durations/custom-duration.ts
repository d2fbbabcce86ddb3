import type { Moment } from '../../../facets/time/moment.js';
import { couldTruncate, order } from '../checks.js';
import type { Ordering } from '../checks.js';
import { divide } from '../counts/count.js';
import type { Rounding } from '../counts/count.js';
import { fractionOf, reduced } from '../counts/fraction.js';
import type { Fraction } from '../counts/fraction.js';
import { commonPeriod } from '../counts/ratio.js';
import type { Ratio } from '../counts/ratio.js';
import { countOfSeconds, fractionalWidthOf, splitFraction } from '../counts/seconds.js';
import { elapsedMomentOf } from '../text/moments.js';
import type { TextStyle } from '../text/style.js';
import { withUnit } from '../text/write-duration.js';
import { ChronoValue } from '../value.js';
import { valueOfCount } from './count-type.js';
import type { CountType } from './count-type.js';
import { requireDuration } from './duration.js';
import type { Duration } from './duration.js';

/** A duration with a count of any type. */
export type AnyDuration = Duration | CustomDuration<unknown>;

/** A unit with a count of the user's type. */
export interface CustomScale<T> {
  /** The type of its count. */
  readonly rep: CountType<T>;
  /** The seconds in one tick. */
  readonly period: Ratio;
}

/**
 * A duration whose count has a type of your own. Make one by calling a unit from `duration(period, countType)`.
 * A result has this one's count type, so a whole count cannot be added to a floating duration.
 *
 * @example
 * const billed = duration(ratio(3600), decimal);
 * billed(new Decimal('0.1')).plus(hours(2)).count(); // Decimal 2.1
 */
export class CustomDuration<T> extends ChronoValue {
  /** The seconds in one tick. */
  readonly period: Ratio;
  // Not a #field, so that deep equality sees it.
  private readonly ticks: T;
  readonly #type: CountType<T>;
  readonly #seconds: Fraction;

  private constructor({ rep, period }: CustomScale<T>, count: T) {
    super();
    const [num, den] = valueOfCount(rep, count);
    this.period = period;
    this.ticks = count;
    this.#type = rep;
    this.#seconds = [num * period.num, den * period.den];
  }

  /** @internal */
  static of<T>(scale: CustomScale<T>, count: T): CustomDuration<T> {
    return new CustomDuration(scale, count);
  }

  /** So many seconds in a unit. A count that is not floating is rounded. @internal */
  static ofSeconds<T>(
    scale: CustomScale<T>,
    [num, den]: Fraction,
    rounding: Rounding = 'trunc',
  ): CustomDuration<T> {
    const { rep, period } = scale;
    const ticks = reduced(num * period.den, den * period.num);
    const held: Fraction = rep.treatAsFloatingPoint ? ticks : [divide(...ticks, rounding), 1n];
    return new CustomDuration(scale, rep.fromFraction(...held));
  }

  /** The exact length of any duration, in seconds. @internal */
  static secondsOf(value: AnyDuration): Fraction {
    if (value instanceof CustomDuration) return value.#seconds;
    const [num, den] = fractionOf(requireDuration(value).count());
    return [num * value.period.num, den * value.period.den];
  }

  /** Whether the count of any duration may lie between two integers. @internal */
  static isFloating(value: AnyDuration): boolean {
    return value instanceof CustomDuration
      ? value.#type.treatAsFloatingPoint === true
      : value.rep === 'float';
  }

  /** The number of ticks. */
  count(): T {
    return this.ticks;
  }

  /** The sum. */
  plus(other: AnyDuration): CustomDuration<T> {
    return this.#combine(other, (a, b) => a + b);
  }

  /** The difference. */
  minus(other: AnyDuration): CustomDuration<T> {
    return this.#combine(other, (a, b) => a - b);
  }

  /** What is left after taking out `divisor` as often as it fits, with the sign of this duration. */
  mod(divisor: AnyDuration): CustomDuration<T> {
    return this.#combine(divisor, (a, b) => {
      if (b === 0n) throw new RangeError('Division by zero');
      return a % b;
    });
  }

  /** Unary minus. */
  negated(): CustomDuration<T> {
    return this.#scaled(-1n, 1n);
  }

  /** The product. Only a floating count takes a factor that is not an integer. */
  times(factor: T | number | bigint): CustomDuration<T> {
    return this.#scaled(...this.#operand(factor));
  }

  /** How many times `divisor` fits. A count that is not floating is truncated toward zero. */
  dividedBy(divisor: AnyDuration): T;
  /** One of `divisor` equal parts. A count that is not floating is truncated toward zero. */
  dividedBy(divisor: T | number | bigint): CustomDuration<T>;
  dividedBy(divisor: AnyDuration | T | number | bigint): CustomDuration<T> | T {
    if (!(divisor instanceof ChronoValue)) {
      const [num, den] = this.#operand(divisor);
      return this.#scaled(den, num);
    }
    const [num, den] = CustomDuration.secondsOf(divisor);
    return this.#scaled(den * this.period.num, num * this.period.den).ticks;
  }

  /** Whether both are equally long, whatever their units. */
  equals(other: AnyDuration): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: AnyDuration): Ordering {
    const [num, den] = CustomDuration.secondsOf(other);
    return order(this.#seconds[0] * den, num * this.#seconds[1]);
  }

  /** @internal */
  isNegative(): boolean {
    return this.#seconds[0] < 0n;
  }

  /** @internal */
  toText(style: TextStyle): string {
    const count = String(this.ticks);
    return withUnit(count, this.period, style, () => {
      const size = countOfSeconds(...this.#size(), { rep: 'float', period: this.period }) ?? Infinity;
      return [Number(size), /\.(\d+)$/.exec(count)?.[1]!.length ?? 0];
    });
  }

  /** @internal */
  toMoment(style: TextStyle): Moment {
    const seconds = splitFraction(this.#size(), fractionalWidthOf(this), 'floor');
    return elapsedMomentOf(seconds, String(this.ticks).replace(/^-/, ''), this.period, style);
  }

  #size(): Fraction {
    const [num, den] = this.#seconds;
    return [num < 0n ? -num : num, den];
  }

  /** Applies an operator to the two lengths, over one denominator. */
  #combine(other: AnyDuration, operator: (a: bigint, b: bigint) => bigint): CustomDuration<T> {
    const [[a, aDen], [b, bDen]] = [this.#seconds, CustomDuration.secondsOf(other)];
    if (CustomDuration.isFloating(other) && !this.#type.treatAsFloatingPoint) throw couldTruncate();
    const scale = { rep: this.#type, period: commonPeriod(this.period, other.period) };
    return CustomDuration.ofSeconds(scale, [operator(a * bDen, b * aDen), aDen * bDen]);
  }

  #scaled(num: bigint, den: bigint): CustomDuration<T> {
    const seconds = reduced(this.#seconds[0] * num, this.#seconds[1] * den);
    return CustomDuration.ofSeconds({ rep: this.#type, period: this.period }, seconds);
  }

  #operand(value: T | number | bigint): Fraction {
    if (typeof value !== 'number' && typeof value !== 'bigint') return valueOfCount(this.#type, value);
    const [num, den] = fractionOf(value);
    if (den === 1n || this.#type.treatAsFloatingPoint) return [num, den];
    throw new RangeError(`Expected an integer, not ${value}`);
  }
}
