import { ZONE } from '../../../facets/time/zones/zone.js';
import type { Zone } from '../../../facets/time/zones/zone.js';
import { civilSinceEpoch, localClock, localTime, systemClock, sysTime } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import { sinceEpochOf } from '../clocks/time-point.js';
import { floor } from '../clocks/casts.js';
import type { Common, Seconds, Unit } from '../counts/unit-types.js';
import { seconds } from '../durations/units.js';
import { order, wrongType } from '../checks.js';
import type { Ordering } from '../checks.js';
import { Loggable } from '../value.js';
import { AmbiguousLocalTime, NonexistentLocalTime } from './errors.js';
import { LocalInfo, SysInfo } from './info.js';
import { Timeline } from './timeline.js';
import type { History } from './transitions.js';

/** `std::chrono::choose`: which instant to take for a local time that occurs twice. */
export type Choose = 'earliest' | 'latest';

/**
 * `std::chrono::time_zone`: all the clock changes of one place. Get one from `locateZone` or `currentZone`.
 *
 * @example
 * locateZone('Asia/Kathmandu').getInfo(sysDays(2020, 1, 1)).abbrev; // '+0545'
 */
export class TimeZone extends Loggable {
  private readonly zoneName: string;
  readonly #readHistory: () => History;
  #expanded: Timeline | undefined;

  private constructor(name: string, readHistory: () => History) {
    super();
    this.zoneName = name;
    this.#readHistory = readHistory;
  }

  /** @internal */
  static of(name: string, readHistory: () => History): TimeZone {
    return new TimeZone(name, readHistory);
  }

  /** Its name. A zone found through a link has the name of the link's target. */
  name(): string {
    return this.zoneName;
  }

  /** The setting in force at an instant. */
  getInfo(time: SysTime): SysInfo;
  /** Whether a local time exists, and under which settings. */
  getInfo(time: LocalTime): LocalInfo;
  getInfo(time: SysTime | LocalTime): SysInfo | LocalInfo {
    const second = floor(seconds, civilSinceEpoch(time)).count();
    if (time.clock === localClock) return LocalInfo.of(this.#timeline().atLocal(second));
    return SysInfo.of(this.#timeline().atSys(second));
  }

  /**
   * The instant at which the zone's clocks show `time`. If they skip or repeat it, this throws
   * `NonexistentLocalTime` or `AmbiguousLocalTime` unless `choose` is given. With either choice,
   * a skipped time gives the instant of the change.
   */
  toSys<U extends Unit>(time: LocalTime<U>, choose?: Choose): SysTime<Common<U, Seconds>> {
    if (choose !== undefined && choose !== 'earliest' && choose !== 'latest') {
      throw wrongType('"earliest" or "latest"', choose);
    }
    const sinceEpoch = sinceEpochOf(localClock, time);
    const periods = this.#timeline().atLocal(floor(seconds, sinceEpoch).count());
    if (periods.result !== 'unique' && choose === undefined) {
      const Failure = periods.result === 'ambiguous' ? AmbiguousLocalTime : NonexistentLocalTime;
      throw new Failure(time, LocalInfo.of(periods));
    }
    const { setting, end } =
      periods.result === 'ambiguous' && choose === 'latest' ? periods.second : periods.first;
    const instant = sinceEpoch.minus(seconds(setting.offset));
    return sysTime(periods.result === 'nonexistent' ? seconds(end).to(instant) : instant);
  }

  /** What the zone's clocks show at an instant. */
  toLocal<U extends Unit>(time: SysTime<U>): LocalTime<Common<U, Seconds>> {
    const { setting } = this.#timeline().atSys(systemClock.toTimeT(time));
    return localTime(time.timeSinceEpoch().plus(seconds(setting.offset)));
  }

  /** Whether both have the same name. */
  equals(other: TimeZone): boolean {
    return this.compare(other) === 0;
  }

  /** Orders zones by name. */
  compare(other: TimeZone): Ordering {
    if (!(other instanceof TimeZone)) throw wrongType('a time zone', other);
    return order(this.zoneName, other.zoneName);
  }

  /** Its name. */
  toJSON(): string {
    return this.zoneName;
  }

  /** What the everyday API takes from a `timeZone` option. @internal */
  get [ZONE](): Zone {
    return this.#timeline();
  }

  #timeline(): Timeline {
    return (this.#expanded ??= new Timeline(this.zoneName, this.#readHistory()));
  }
}
