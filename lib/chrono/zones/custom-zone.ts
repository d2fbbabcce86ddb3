import { wrongType } from '../checks.js';
import { systemClock } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import type { ExactIn, Seconds } from '../counts/unit-types.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import { seconds } from '../durations/units.js';
import { SysInfo } from './info.js';
import type { Choose } from './time-zone.js';

/** The members of a `SysInfo`, as a {@link CustomZone} gives them. */
export interface CustomZoneInfo {
  /** Local time minus system time. */
  readonly offset: Duration<ExactIn<Seconds>>;
  /** What `%Z` writes. */
  readonly abbrev: string;
  /** When this setting starts. By default it has always held. */
  readonly begin?: SysTime;
  /** When the next one starts. By default, never. */
  readonly end?: SysTime;
  /** The part of the offset that is daylight saving. By default, none. */
  readonly save?: Duration<ExactIn<Seconds>>;
}

/**
 * A zone of your own for a `ZonedTime`: C++'s `TimeZonePtr`. Every `TimeZone` is one.
 *
 * @example
 * const ship = { getInfo: () => ({ offset: hours(-3), abbrev: 'SHIP' }) };
 * new ZonedTime(ship, sysDays(2031, 3, 9)).toString(); // '2031-03-08 21:00:00 SHIP'
 */
export interface CustomZone {
  /** The setting in force at an instant. */
  getInfo(time: SysTime): CustomZoneInfo;
  /** The instant at which its clocks show a time. Only making a `ZonedTime` from a local time needs it. */
  toSys?(time: LocalTime, choose?: Choose): SysTime;
  /** What its clocks show at an instant. By default, that is the instant plus the offset. */
  toLocal?(time: SysTime): LocalTime;
  /** Its name in JSON. */
  name?(): string;
}

/** What a zone says of an instant, checked and with the defaults filled in. */
export function sysInfoAt(zone: CustomZone, time: SysTime): SysInfo {
  const info = zone.getInfo(time);
  if (info instanceof SysInfo) return info;
  if (typeof info?.abbrev !== 'string') throw wrongType('an offset and an abbrev from getInfo', info);
  const { offset, abbrev, begin, end, save = seconds.zero() } = info;
  const count = (duration: CustomZoneInfo['offset']): number => seconds(requireDuration(duration)).count();
  return SysInfo.of({
    begin: begin ? systemClock.toTimeT(begin) : -Infinity,
    end: end ? systemClock.toTimeT(end) : Infinity,
    setting: { offset: count(offset), save: count(save), abbrev },
  });
}
