// The fields that durations and time points give to a pattern.
import { fixedDigits, shortestDigits } from '../../../facets/numeric/digits/float-digits.js';
import { BINARY64 } from '../../../facets/numeric/digits/binary.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import { Has, Moment, SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import { leapsAtUtc } from '../counts/leap-seconds.js';
import type { Ticks } from '../counts/count.js';
import type { Ratio } from '../counts/ratio.js';
import { splitSeconds } from '../counts/seconds.js';
import type { DecimalSeconds } from '../counts/seconds.js';
import type { TextStyle } from './style.js';
import { writeSymbol } from './write-duration.js';

/** How a clock's times are written and read as dates. */
export interface ClockCalendar {
  /** What `%Z` writes. Local time has none. */
  readonly zone?: string;
  /** The date of its epoch, in seconds since the start of 1970. */
  readonly epoch: number;
  /** Whether its count includes leap seconds. */
  readonly countsLeaps?: boolean;
  /** Whether a time in whole days is shown without a time of day. */
  readonly showsDays?: boolean;
}

/** A duration, without its sign, as whole days and a time of day. */
export function elapsedMoment(duration: Ticks, style: TextStyle): Moment {
  const seconds = splitSeconds(duration, duration.count() < 0 ? -1n : 1n, style.decimals);
  return elapsedMomentOf(seconds, plainCount(duration, style.decimals), duration.period, style);
}

/** The same, from the parts of a duration. */
export function elapsedMomentOf(
  { whole, fraction }: DecimalSeconds,
  count: string,
  period: Ratio,
  style: TextStyle,
): Moment {
  const day = BigInt(SECONDS_PER_DAY);
  const moment = withFraction(new Moment().setSeconds(Number(whole % day)), fraction, style);
  moment.dayOfYear = Number(whole / day);
  moment.has = Has.time | Has.count | (Number.isSafeInteger(moment.dayOfYear) ? Has.dayOfYear : 0);
  moment.count = count;
  moment.unit = writeSymbol(period, style.locale);
  return moment;
}

/** The date and time of day that lie `sinceEpoch` after the epoch of a clock. */
export function civilMoment(sinceEpoch: Ticks, calendar: ClockCalendar, style: TextStyle): Moment {
  const { whole, fraction } = splitSeconds(sinceEpoch, 1n, style.decimals);
  const leaps = calendar.countsLeaps ? leapsAtUtc(Number(whole)) : undefined;
  const second = Number(whole + BigInt(calendar.epoch - (leaps?.elapsed ?? 0)));
  if (!Number.isSafeInteger(second)) throw new RangeError('The time is too far from 1970 to have a date');
  const moment = withFraction(new Moment().setSeconds(second), fraction, style);
  if (leaps?.isLeapSecond) moment.second = 60;
  return calendar.zone === undefined ? moment : inZone(moment, calendar.zone, 0);
}

/** Gives a moment whichever of an abbreviation and an offset there is. */
export function inZone(moment: Moment, abbrev: string | undefined, offset: number | undefined): Moment {
  if (abbrev !== undefined) {
    moment.zone = abbrev;
    moment.has |= Has.zone;
  }
  return offset === undefined ? moment : moment.setOffset(offset);
}

function withFraction(moment: Moment, fraction: string, { locale }: TextStyle): Moment {
  moment.fraction = fraction;
  moment.decimalMark = numberSymbolsOf(locale).numerals.point;
  return moment;
}

/** `%Q`, which no locale changes. It has no sign, and without `decimals` all its digits. */
export function plainCount(duration: Ticks, decimals?: number): string {
  const count = duration.count();
  const size = count < 0 ? -count : count;
  if (duration.rep !== 'float') return String(size);
  const digits =
    decimals === undefined ? shortestDigits(Number(size), BINARY64) : fixedDigits(Number(size), decimals);
  return digits.whole + (digits.fraction && `.${digits.fraction}`) + (digits.exponent ?? '');
}
