import { MAX_TEXT_LENGTH } from '../../../facets/support/limits.js';
import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import type { Scale } from '../counts/count.js';
import { fractionalWidthOf, joinSeconds } from '../counts/seconds.js';
import { Duration } from './duration.js';

/** The decimals that `%S` takes for a unit. */
export function decimalsOf(scale: Scale): number {
  return scale.rep === 'float' ? MAX_TEXT_LENGTH : fractionalWidthOf(scale);
}

/** Whole seconds and a moment's fraction in a unit, if that holds them exactly. */
export function durationOf(
  whole: bigint,
  { fraction }: Moment,
  sign: 1n | -1n,
  scale: Scale,
): Duration | undefined {
  const count = joinSeconds({ whole, fraction }, sign, scale);
  return count === undefined ? undefined : Duration.of(scale, count);
}

/** How a unit is read. */
export function durationTarget(scale: Scale): TimeTarget {
  return {
    holds: Has.time | Has.dayOfYear | Has.count,
    decimals: decimalsOf(scale),
    build(moment, sign) {
      const { has, dayOfYear, hour, minute, second } = moment;
      const isLeapSecond = second === 60 && (has & (Has.dayOfYear | Has.hour | Has.minute)) !== 0;
      if (!(has & (Has.time | Has.dayOfYear)) || isLeapSecond) return undefined;
      const days = BigInt(has & Has.dayOfYear ? dayOfYear : 0);
      const whole = ((days * 24n + BigInt(hour)) * 60n + BigInt(minute)) * 60n + BigInt(second);
      return durationOf(whole, moment, sign, scale);
    },
  };
}
