import type { Moment } from '../../../facets/time/moment.js';
import { elapsedMoment } from '../text/moments.js';
import type { TextStyle } from '../text/style.js';
import { writeDuration } from '../text/write-duration.js';
import { order, wrongType } from '../checks.js';
import { ChronoValue } from '../value.js';
import type { Ordering } from '../checks.js';
import { calculate, commonScale, rescale, toRep } from '../counts/count.js';
import type { AnyCount, Operator, Rounding, Scale } from '../counts/count.js';
import type { Ratio } from '../counts/ratio.js';
import type { Common, Count, Unit } from '../counts/unit-types.js';

declare const unitType: unique symbol;

/**
 * `std::chrono::duration`: a count of ticks of one period. Make one by calling a unit. Arithmetic
 * on two units works in their common type, and throws a `RangeError` on overflow.
 *
 * @example
 * minutes(2).plus(seconds(5)).count(); // 125
 */
export class Duration<out U extends Unit = Unit> extends ChronoValue {
  /** Only tells units apart for the compiler. @hidden */
  declare readonly [unitType]?: U;
  /** How the count is held. */
  readonly rep: U['rep'];
  /** The seconds in one tick. */
  readonly period: Ratio;
  // Not a #field, so that deep equality and the console see it.
  private readonly ticks: AnyCount;

  private constructor(scale: Scale, count: AnyCount) {
    super();
    this.rep = scale.rep;
    this.period = scale.period;
    this.ticks = toRep(scale.rep, count);
  }

  /** @internal */
  static of<U extends Unit>(scale: Scale, count: AnyCount): Duration<U> {
    return new Duration(scale, count);
  }

  /** The number of ticks: a `bigint` for nanoseconds and microseconds, a `number` for coarser units. */
  count(): Count<U> {
    return this.ticks as Count<U>;
  }

  /** The sum. */
  plus<V extends Unit>(other: Duration<V>): Duration<Common<U, V>> {
    return this.combine('+', other);
  }

  /** The difference. */
  minus<V extends Unit>(other: Duration<V>): Duration<Common<U, V>> {
    return this.combine('-', other);
  }

  /** Unary minus. */
  negated(): Duration<U> {
    return new Duration(this, -this.ticks);
  }

  /** The product. Only a `float` unit takes a factor that is not an integer. */
  times(factor: number | bigint): Duration<U> {
    return this.scale('*', factor);
  }

  /** One of `divisor` equal parts. An integer count is truncated toward zero. */
  dividedBy(divisor: number | bigint): Duration<U>;
  /** How many times `divisor` fits. An integer result is truncated toward zero. */
  dividedBy<V extends Unit>(divisor: Duration<V>): Count<Common<U, V>>;
  dividedBy(divisor: AnyCount | Duration): Duration | AnyCount {
    return divisor instanceof Duration ? this.combine('/', divisor).ticks : this.scale('/', divisor);
  }

  /** The remainder of the count, with the sign of this duration. */
  mod(divisor: number | bigint): Duration<U>;
  /** What is left after taking out `divisor` as often as it fits, with the sign of this duration. */
  mod<V extends Unit>(divisor: Duration<V>): Duration<Common<U, V>>;
  mod(divisor: AnyCount | Duration): Duration {
    return divisor instanceof Duration ? this.combine('%', divisor) : this.scale('%', divisor);
  }

  /** Whether both are equally long, whatever their units. */
  equals(other: Duration): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. Integer counts never overflow here. */
  compare(other: Duration): Ordering {
    const common = commonScale(this, requireDuration(other));
    return order(rescale(this.ticks, this, common), rescale(other.ticks, other, common));
  }

  /** @internal */
  to<V extends Unit>(scale: Scale, rounding?: Rounding): Duration<V> {
    return new Duration(scale, rescale(this.ticks, this, scale, rounding));
  }

  /** @internal */
  isNegative(): boolean {
    return this.ticks < 0;
  }

  /** @internal */
  toText(style: TextStyle): string {
    return writeDuration(this, style);
  }

  /** @internal */
  toMoment(style: TextStyle): Moment {
    return elapsedMoment(this, style);
  }

  private combine<V extends Unit>(operator: Operator, other: Duration): Duration<V> {
    const common = commonScale(this, requireDuration(other));
    const left = rescale(this.ticks, this, common);
    const right = rescale(other.ticks, other, common);
    return new Duration(common, calculate(common.rep, left, operator, right));
  }

  private scale(operator: Operator, operand: AnyCount): Duration<U> {
    return new Duration(this, calculate(this.rep, this.ticks, operator, toRep(this.rep, operand)));
  }
}

/** Returns its argument, after checking that it is a duration. */
export function requireDuration<U extends Unit>(value: Duration<U>): Duration<U> {
  if (value instanceof Duration) return value;
  throw wrongType('a duration', value);
}
