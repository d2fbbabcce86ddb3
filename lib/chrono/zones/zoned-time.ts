import type { Moment } from '../../../facets/time/moment.js';
import { writeOffset } from '../../../facets/time/pattern/write.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { localClock, systemClock, sysTime } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import { sinceEpochOf, TimePoint } from '../clocks/time-point.js';
import type { Common, Seconds, Unit } from '../counts/unit-types.js';
import { seconds } from '../durations/units.js';
import { inZone } from '../text/moments.js';
import { writePattern } from '../text/patterns.js';
import type { TextStyle } from '../text/style.js';
import { wrongType } from '../checks.js';
import type { Clock } from '../clocks/clock.js';
import { fieldsOf } from '../clocks/date-input.js';
import { fitsIso, writeIso } from '../text/iso.js';
import { plainStyle } from '../text/style.js';
import { ChronoValue } from '../value.js';
import { locateZone } from './current-tzdb.js';
import type { SysInfo } from './info.js';
import { TimeZone } from './time-zone.js';
import type { Choose } from './time-zone.js';

/**
 * `std::chrono::zoned_time`: an instant in a time zone, in seconds or a finer unit.
 *
 * @example
 * const meeting = new ZonedTime('America/New_York', localDays(2016, 5, 2).plus(hours(9)));
 * new ZonedTime('Europe/London', meeting).getLocalTime(); // 2016-05-02 14:00:00
 */
export class ZonedTime<out U extends Unit = Unit> extends ChronoValue {
  private readonly zone: TimeZone;
  private readonly time: SysTime<Common<U, Seconds>>;

  /** Takes a zone or its name, or nothing for UTC. The time is the start of 1970 in UTC. */
  constructor(zone?: TimeZone | string);
  /** Takes a system time, which it places in UTC, or copies a zoned time. */
  constructor(time: SysTime<U> | ZonedTime<U>);
  /** Takes a zone or its name, and a time. A local time is converted as by {@link TimeZone.toSys}. */
  constructor(zone: TimeZone | string, time: SysTime<U> | LocalTime<U> | ZonedTime<U>, choose?: Choose);
  constructor(...parameters: unknown[]) {
    super();
    const [zone, time, choose] = completed(parameters) as [
      TimeZone | string,
      TimePoint<Clock, U> | ZonedTime<U>,
      Choose?,
    ];
    this.zone = zone instanceof TimeZone ? zone : locateZone(zone);
    if (time instanceof ZonedTime) this.time = time.time;
    else if (time?.clock === localClock) this.time = this.zone.toSys(time as LocalTime<U>, choose);
    else this.time = sysTime(sinceEpochOf(systemClock, time).plus(seconds.zero()));
  }

  /** The zone. */
  getTimeZone(): TimeZone {
    return this.zone;
  }

  /** The instant. */
  getSysTime(): SysTime<Common<U, Seconds>> {
    return this.time;
  }

  /** What the zone's clocks show. */
  getLocalTime(): LocalTime<Common<U, Seconds>> {
    return this.zone.toLocal(this.time as SysTime) as LocalTime<Common<U, Seconds>>;
  }

  /** The offset and abbreviation in force, and for how long. */
  getInfo(): SysInfo {
    return this.zone.getInfo(this.time);
  }

  /** Whether both the zone and the instant are the same. */
  equals(other: ZonedTime): boolean {
    if (!(other instanceof ZonedTime)) throw wrongType('a zoned time', other);
    return this.zone.equals(other.zone) && this.time.equals(other.time);
  }

  /** What `formatDate` writes: the local date and time, with the offset. */
  toDateInput(): DateFields {
    return fieldsOf(this, this.time.timeSinceEpoch());
  }

  /** Temporal's form, such as `2016-05-28T20:00:00-04:00[America/New_York]`. */
  override toJSON(): string {
    const name = `[${this.zone.name()}]`;
    if (!fitsIso(this.time.timeSinceEpoch())) return this.time.toJSON() + name;
    const moment = this.toMoment(plainStyle());
    return writeIso(moment, 'T%T') + writeOffset(moment.offset, ':', true) + name;
  }

  /** @internal */
  toText(style: TextStyle): string {
    return writePattern('%F %T %Z', this.toMoment(style), style.locale);
  }

  /** @internal */
  toMoment(style: TextStyle): Moment {
    const { abbrev, offset } = this.getInfo();
    return inZone(this.getLocalTime().toMoment(style), abbrev, offset.count());
  }
}

/** Fills in the zone or the time, where the constructor was given only one of them or neither. */
function completed(parameters: unknown[]): unknown[] {
  if (parameters.length > 1) return parameters;
  const [only = 'UTC'] = parameters;
  if (only instanceof ZonedTime) return [only.getTimeZone(), only];
  if (only instanceof TimePoint) return ['UTC', sysTime(sinceEpochOf(systemClock, only as TimePoint))];
  return [only, sysTime(seconds.zero())];
}
