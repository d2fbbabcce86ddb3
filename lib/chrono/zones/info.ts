import { Moment } from '../../../facets/time/moment.js';
import { HhMmSs } from '../calendar/hh-mm-ss.js';
import { sysTime } from '../clocks/system.js';
import type { SysTime } from '../clocks/system.js';
import type { Duration } from '../durations/duration.js';
import type { Minutes, Seconds } from '../counts/unit-types.js';
import { minutes, seconds } from '../durations/units.js';
import { inZone } from '../text/moments.js';
import { ChronoValue } from '../value.js';
import type { LocalPeriods, Period } from './timeline.js';

/** `sys_info`: how a zone's clocks are set between two changes. */
export class SysInfo extends ChronoValue {
  /** When this setting starts. For a zone's first, `seconds.min()` after the epoch. */
  readonly begin: SysTime<Seconds>;
  /** When the next one starts. For a zone's last, `seconds.max()` after the epoch. */
  readonly end: SysTime<Seconds>;
  /** Local time minus system time. */
  readonly offset: Duration<Seconds>;
  /** The part of the offset that is daylight saving. It is negative in an Irish winter. */
  readonly save: Duration<Minutes>;
  /** Such as `EDT` or `+0545`. Several zones may share one. */
  readonly abbrev: string;

  private constructor({ begin, end, setting }: Period) {
    super();
    this.begin = sysTime(begin === -Infinity ? seconds.min() : seconds(begin));
    this.end = sysTime(end === Infinity ? seconds.max() : seconds(end));
    this.offset = seconds(setting.offset);
    this.save = minutes(setting.save / 60);
    this.abbrev = setting.abbrev;
  }

  /** @internal */
  static of(period: Period): SysInfo {
    return new SysInfo(period);
  }

  /** @internal */
  toText(): string {
    const [begin, end, offset] = [this.begin, this.end, new HhMmSs(this.offset)].map(String);
    return `[${begin}, ${end}) ${offset} ${String(this.save)} "${this.abbrev}"`;
  }

  /** @internal */
  toMoment(): Moment {
    return inZone(new Moment(), this.abbrev, this.offset.count());
  }
}

/** `local_info`: how a local time maps to system time. */
export class LocalInfo extends ChronoValue {
  /** Whether the zone's clocks show the time once, never or twice. */
  readonly result: 'unique' | 'nonexistent' | 'ambiguous';
  /** The setting in force, or the one before the change. */
  readonly first: SysInfo;
  /** The setting after the change, unless the time is unique. */
  readonly second: SysInfo | undefined;

  private constructor(periods: LocalPeriods) {
    super();
    this.result = periods.result;
    this.first = SysInfo.of(periods.first);
    this.second = periods.result === 'unique' ? undefined : SysInfo.of(periods.second);
  }

  /** @internal */
  static of(periods: LocalPeriods): LocalInfo {
    return new LocalInfo(periods);
  }

  /** @internal */
  toText(): string {
    const settings = this.second ? [this.first, this.second] : [this.first];
    return `${this.result === 'nonexistent' ? 'non-existent' : this.result}: {${settings.join(', ')}}`;
  }

  /** @internal */
  toMoment(): Moment {
    return new Moment();
  }
}
