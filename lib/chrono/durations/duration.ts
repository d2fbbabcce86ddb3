import type { Moment } from '../../../facets/time/moment.js';
import { Locale } from '../../../locales/locale.js';
import { elapsedMoment, plainCount } from '../text/moments.js';
import type { TextStyle } from '../text/style.js';
import { writeDuration, writeSymbol } from '../text/write-duration.js';
import { order, wrongType } from '../checks.js';
import { ChronoValue } from '../value.js';
import type { Ordering } from '../checks.js';
import { calculate, commonScale, rescale, toRep } from '../counts/count.js';
import type { AnyCount, Operator, Rounding, Scale } from '../counts/count.js';
import type { Ratio } from '../counts/ratio.js';
import type { Common, Count, Fractional, Unit } from '../counts/unit-types.js';

declare const unitType: unique symbol;

type WholeDuration = Duration<Unit<'integer' | 'bigint'>>;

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

  /** The product with a fraction, which has a floating count as in C++: `seconds(3).times(1.5)` is 4.5s. */
  times<F extends number>(this: WholeDuration, factor: Fractional<F>): Duration<Unit<'float', U['name']>>;
  /** The product. If `factor` turns out not to be an integer, its count is floating, whatever its type says. */
  times(factor: number | bigint): Duration<U>;
  times(factor: AnyCount): Duration {
    return this.scale('*', factor);
  }

  /** The quotient by a fraction, which has a floating count. */
  dividedBy<F extends number>(
    this: WholeDuration,
    divisor: Fractional<F>,
  ): Duration<Unit<'float', U['name']>>;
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

  /** Its default form with every digit, such as `0.1234567s`, which `extract` reads back. */
  override toJSON(): string {
    return (this.isNegative() ? '-' : '') + plainCount(this) + writeSymbol(this.period, Locale.classic);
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
    const isFraction = operator !== '%' && typeof operand === 'number' && operand % 1 !== 0;
    const rep = isFraction ? 'float' : this.rep;
    return new Duration(
      { rep, period: this.period },
      calculate(rep, this.ticks, operator, toRep(rep, operand)),
    );
  }
}

/** Returns its argument, after checking that it is a duration. */
export function requireDuration<U extends Unit>(value: Duration<U>): Duration<U> {
  if (value instanceof Duration) return value;
  const other: unknown = value;
  if (other instanceof ChronoValue && 'period' in other) {
    throw new TypeError('A duration with a count of your own type needs a durationCast here');
  }
  throw wrongType('a duration', value);
}
