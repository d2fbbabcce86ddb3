import { describe } from '../support/excerpt.js';
import { floorMod } from './civil.js';
import { Has, Moment } from './moment.js';

/** C's `struct tm`, with its traps: the year counts from 1900 and the month from 0. */
export interface Tm {
  /** Years since 1900. */
  readonly tmYear: number;
  /** 0 is January. */
  readonly tmMon: number;
  /** The day of the month, from 1. */
  readonly tmMday: number;
  /** From 0 to 23. */
  readonly tmHour: number;
  /** From 0 to 59. */
  readonly tmMin: number;
  /** From 0 to 60. */
  readonly tmSec: number;
  /** 0 is Sunday. */
  readonly tmWday: number;
  /** The day of the year, from 0. */
  readonly tmYday: number;
  /** Positive in daylight saving time, and negative if that is unknown. */
  readonly tmIsdst: number;
  /** Seconds east of Greenwich, for `%z`. */
  readonly tmGmtoff: number;
  /** The zone's abbreviation, for `%Z`. */
  readonly tmZone: string;
}

// prettier-ignore
const ZERO: Tm = {
  tmYear: 0, tmMon: 0, tmMday: 0, tmHour: 0, tmMin: 0, tmSec: 0,
  tmWday: 0, tmYday: 0, tmIsdst: 0, tmGmtoff: 0, tmZone: '',
};

/** Checks a `Tm`, and zeroes the members that it leaves out, as `std::tm t{}` does. */
export function completeTm(members: Partial<Tm>): Tm {
  if (typeof members !== 'object' || members === null || members instanceof Date) {
    throw new TypeError(`Expected a Tm, such as gmtime(date) gives, not ${describe(members)}`);
  }
  const tm: Record<string, unknown> = { ...ZERO };
  for (const [name, value] of Object.entries(members) as [string, unknown][]) {
    if (!Object.hasOwn(ZERO, name)) throw new TypeError(`A Tm has no member ${describe(name)}`);
    if (value === undefined) continue;
    if (name === 'tmZone' ? typeof value !== 'string' : typeof value !== 'number' || (value | 0) !== value) {
      const expected = name === 'tmZone' ? 'a string' : 'a 32-bit integer';
      throw new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
    }
    tm[name] = value;
  }
  return tm as unknown as Tm;
}

/** A `Tm`'s members as they are. Like `strftime`, it does not work out the weekday from the date. */
export function momentOf(tm: Tm): Moment {
  const moment = new Moment();
  moment.has = Has.date | Has.time | (tm.tmIsdst < 0 ? 0 : Has.offset);
  moment.year = tm.tmYear + 1900;
  moment.month = tm.tmMon + 1;
  moment.day = tm.tmMday;
  moment.weekday = tm.tmWday;
  moment.dayOfYear = tm.tmYday + 1;
  moment.hour = tm.tmHour;
  moment.minute = tm.tmMin;
  moment.second = tm.tmSec;
  moment.offset = tm.tmGmtoff;
  moment.zone = tm.tmZone;
  return moment;
}

/** The members for the parts that a moment has. */
export function tmMembersOf(moment: Moment): Partial<Tm> {
  const { has } = moment;
  return {
    ...(has & Has.year && { tmYear: moment.year - 1900 }),
    ...(has & Has.month && { tmMon: moment.month - 1 }),
    ...(has & Has.day && { tmMday: moment.day }),
    ...(has & Has.hour && { tmHour: moment.hour }),
    ...(has & Has.minute && { tmMin: moment.minute }),
    ...(has & Has.second && { tmSec: moment.second }),
    ...(has & Has.weekday && { tmWday: moment.weekday }),
    ...(has & Has.dayOfYear && { tmYday: moment.dayOfYear - 1 }),
    ...(has & Has.offset && { tmGmtoff: moment.offset }),
    ...(moment.zone && { tmZone: moment.zone }),
  };
}

/** The whole seconds since 1970 of a `time_t` or a `Date`. */
export function epochSecondsOf(time: number | Date): number {
  const seconds = time instanceof Date ? Math.floor(time.getTime() / 1000) : time;
  if (Number.isSafeInteger(seconds)) return seconds;
  throw new RangeError(`Expected a valid Date or whole seconds since 1970, not ${describe(seconds)}`);
}

/**
 * C's `gmtime`: the UTC date and time of a `Date`, or of seconds since 1970.
 *
 * @example
 * out.insert(putTime(gmtime(new Date()), '%F %T'));
 */
export function gmtime(time: number | Date): Tm {
  return { ...ZERO, ...tmMembersOf(new Moment().setSeconds(epochSecondsOf(time))), tmZone: 'GMT' };
}

/** C's `timegm`: seconds since 1970, with the members taken as UTC. Those out of range carry over. */
export function timegm(tm: Partial<Tm>): number {
  const moment = momentOf(completeTm(tm));
  moment.year += Math.floor((moment.month - 1) / 12);
  moment.month = floorMod(moment.month - 1, 12) + 1;
  return epochSecondsOf(moment.seconds());
}
