// How chrono's values go into the everyday `formatDate`, which knows only their method `toDateInput`.
import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import { fieldsOfMoment } from '../../../facets/time/text/fields.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { splitSeconds } from '../counts/seconds.js';
import type { Duration } from '../durations/duration.js';
import { plainStyle } from '../text/style.js';
import type { TextStyle } from '../text/style.js';

const NANOSECOND_DIGITS = 9;

/** The date and the time of a value whose unit is that of `scale`. A floating count has no decimals of its own. */
export function fieldsOf(value: { toMoment(style: TextStyle): Moment }, { rep }: Duration): DateFields {
  return fieldsOfMoment(
    value.toMoment(plainStyle(undefined, rep === 'float' ? NANOSECOND_DIGITS : undefined)),
  );
}

/** The date of a moment, without its time and zone. */
export function dayOf(moment: Moment): DateFields {
  moment.has &= Has.date;
  return fieldsOfMoment(moment);
}

/** A duration in whole nanoseconds, of any size. */
export function nanosecondsOf(duration: Duration): bigint {
  const { whole, fraction } = splitSeconds(duration, 1n, NANOSECOND_DIGITS);
  return whole * 10n ** BigInt(NANOSECOND_DIGITS) + BigInt(fraction);
}
