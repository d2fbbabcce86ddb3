import type { Moment } from '../../../facets/time/moment.js';
import { writeOffset } from '../../../facets/time/pattern/write.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { localClock, localTime, systemClock, sysTime } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import { sinceEpochOf, TimePoint } from '../clocks/time-point.js';
import type { Common, Seconds, Unit } from '../counts/unit-types.js';
import { seconds } from '../durations/units.js';
import { inZone } from '../text/moments.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';
import type { TextStyle } from '../text/style.js';
import { wrongType } from '../checks.js';
import { fieldsOf } from '../clocks/date-input.js';
import { fitsIso, writeIso } from '../text/iso.js';
import { plainStyle } from '../text/style.js';
import { ChronoValue } from '../value.js';
import { locateZone } from './current-tzdb.js';
import { sysInfoAt } from './custom-zone.js';
import type { CustomZone } from './custom-zone.js';
import type { SysInfo } from './info.js';
import { TimeZone } from './time-zone.js';
import type { Choose } from './time-zone.js';

/**
 * `std::chrono::zoned_time`: an instant in a time zone, in seconds or a finer unit. The zone may be a {@link CustomZone}.
 *
 * @example
 * const meeting = new ZonedTime('America/New_York', localDays(2016, 5, 2).plus(hours(9)));
 * new ZonedTime('Europe/London', meeting).getLocalTime(); // 2016-05-02 14:00:00
 */
export class ZonedTime<out U extends Unit = Unit, out Z extends CustomZone = TimeZone> extends ChronoValue {
  private readonly zone: Z;
  private readonly time: SysTime<Common<U, Seconds>>;

  /** Takes a zone or its name, or nothing for UTC. The time is the start of 1970 in UTC. */
  constructor(zone?: TimeZone | string);
  /** Takes a system time, which it places in UTC, or copies a zoned time. */
  constructor(time: SysTime<U> | ZonedTime<U, Z>);
  /** Takes a zone or its name, and a time. A local time is converted as by {@link TimeZone.toSys}. */
  constructor(
    zone: TimeZone | string,
    time: SysTime<U> | LocalTime<U> | ZonedTime<U, CustomZone>,
    choose?: Choose,
  );
  /** The same for a zone of your own. */
  constructor(zone: Z, time?: SysTime<U> | LocalTime<U> | ZonedTime<U, CustomZone>, choose?: Choose);
  constructor(...parameters: unknown[]) {
    super();
    const [zone, time, choose] = completed(parameters) as [Z | string, TimePoint | ZonedTime, Choose?];
    this.zone = (isZone(zone) ? zone : locateZone(zone)) as Z;
    const instant = time instanceof ZonedTime ? time.time : instantOf(time, this.zone, choose);
    this.time = sysTime(sinceEpochOf(systemClock, instant as SysTime<U>).plus(seconds.zero()));
  }

  /** The zone. */
  getTimeZone(): Z {
    return this.zone;
  }

  /** The instant. */
  getSysTime(): SysTime<Common<U, Seconds>> {
    return this.time;
  }

  /** What the zone's clocks show. */
  getLocalTime(): LocalTime<Common<U, Seconds>> {
    const time = this.time as SysTime;
    const local = this.zone.toLocal?.(time) ?? localTime(time.timeSinceEpoch().plus(this.getInfo().offset));
    return local as LocalTime<Common<U, Seconds>>;
  }

  /** The offset and abbreviation in force, and for how long. */
  getInfo(): SysInfo {
    return sysInfoAt(this.zone, this.time);
  }

  /** Whether both the zone and the instant are the same. A zone of your own equals only itself. */
  equals(other: ZonedTime<Unit, CustomZone>): boolean {
    if (!(other instanceof ZonedTime)) throw wrongType('a zoned time', other);
    const [mine, theirs] = [this.zone, other.zone];
    const isSameZone =
      mine instanceof TimeZone && theirs instanceof TimeZone ? mine.equals(theirs) : mine === theirs;
    return isSameZone && this.time.equals(other.time);
  }

  /** What `formatDate` writes: the local date and time, with the offset. */
  toDateInput(): DateFields {
    return fieldsOf(this, this.time.timeSinceEpoch());
  }

  /** Temporal's form, such as `2016-05-28T20:00:00-04:00[America/New_York]`. */
  override toJSON(): string {
    const name = typeof this.zone.name === 'function' ? `[${this.zone.name()}]` : '';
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

function isZone(zone: CustomZone | string): zone is CustomZone {
  return typeof (zone as Partial<CustomZone> | undefined)?.getInfo === 'function';
}

function instantOf(time: TimePoint, zone: CustomZone, choose: Choose | undefined): TimePoint {
  if (time?.clock !== localClock) return time;
  if (!zone.toSys) throw new TypeError('This zone needs toSys() to take a local time');
  return zone.toSys(time as LocalTime, choose);
}

/** Fills in the zone or the time, where the constructor was given only one of them or neither. */
function completed(parameters: unknown[]): unknown[] {
  if (parameters.length > 1) return parameters;
  const [only = 'UTC'] = parameters;
  if (only instanceof ZonedTime) return [only.getTimeZone(), only];
  if (only instanceof TimePoint) return ['UTC', sysTime(sinceEpochOf(systemClock, only as TimePoint))];
  return [only, sysTime(seconds.zero())];
}
