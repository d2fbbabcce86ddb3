import type { IStream } from '../../stream/istream.js';
import { couldTruncate } from '../checks.js';
import { isMultiple } from '../counts/ratio.js';
import type { Ratio } from '../counts/ratio.js';
import { extractDuration } from '../text/read-duration.js';
import type { CountType } from './count-type.js';
import { CustomDuration } from './custom-duration.js';
import type { AnyDuration, CustomScale } from './custom-duration.js';
import { Duration } from './duration.js';

/** A unit whose count has a type of your own. Call it to make a duration, or pass it to a cast. */
export interface CustomDurationType<T> extends CustomScale<T> {
  /** Makes a duration from a count, or from a duration whose unit always converts exactly. */
  (count: T | AnyDuration): CustomDuration<T>;
  /** No time at all. */
  zero(): CustomDuration<T>;
  /** The most negative duration. Throws a `RangeError` if the count type has no `min`. */
  min(): CustomDuration<T>;
  /** The longest duration. Throws a `RangeError` if the count type has no `max`. */
  max(): CustomDuration<T>;
  /** Reads `5ms`, `5 ms` or `5 milliseconds`. A count that is not floating must hold that exactly. */
  extractFrom(input: IStream): CustomDuration<T> | undefined;
}

/** Defines a unit whose count has the user's type. */
export function defineCustomUnit<T>(rep: CountType<T>, period: Ratio): CustomDurationType<T> {
  const scale = { rep, period };
  const isFloating = rep.treatAsFloatingPoint === true;
  const make = (count: T | AnyDuration): CustomDuration<T> => {
    if (!(count instanceof Duration || count instanceof CustomDuration))
      return CustomDuration.of(scale, count);
    const isExact = isFloating || (!CustomDuration.isFloating(count) && isMultiple(count.period, period));
    if (!isExact) throw couldTruncate();
    return CustomDuration.ofSeconds(scale, CustomDuration.secondsOf(count));
  };
  const limit = (name: 'min' | 'max'): CustomDuration<T> => {
    if (rep[name] === undefined) throw new RangeError(`The count type has no ${name}`);
    return make(rep[name]);
  };
  return Object.freeze(
    Object.assign(make, scale, {
      zero: () => make(rep.fromFraction(0n, 1n)),
      min: () => limit('min'),
      max: () => limit('max'),
      extractFrom: (input: IStream) =>
        extractDuration(input, isFloating, (num, den) => {
          const isHeld = isFloating || (num * period.den) % (den * period.num) === 0n;
          return isHeld ? CustomDuration.ofSeconds(scale, [num, den]) : undefined;
        }),
    }),
  );
}
