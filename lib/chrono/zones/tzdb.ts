import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import type { Leap } from '../counts/leap-second-list.js';
import { sysTime } from '../clocks/system.js';
import type { SysTime } from '../clocks/system.js';
import type { Duration } from '../durations/duration.js';
import type { Seconds } from '../counts/unit-types.js';
import { seconds } from '../durations/units.js';
import { order, wrongType } from '../checks.js';
import { Loggable } from '../value.js';
import { hostZone } from './host-zone.js';
import { TimeZone } from './time-zone.js';
import { historyOf } from './transitions.js';
import { readTzdata } from './tzdata-reader.js';

/** `time_zone_link`: another name for a zone. */
export interface TimeZoneLink {
  /** The other name. */
  name(): string;
  /** The name of the zone. */
  target(): string;
}

/** `leap_second`: a second added to UTC, or dropped from it. */
export interface LeapSecond {
  /** The midnight that follows it. */
  date(): SysTime<Seconds>;
  /** One second, or minus one. */
  value(): Duration<Seconds>;
}

class ZoneLink extends Loggable implements TimeZoneLink {
  constructor(
    private readonly linkName: string,
    private readonly zoneName: string,
  ) {
    super();
  }

  name(): string {
    return this.linkName;
  }

  target(): string {
    return this.zoneName;
  }

  toJSON(): string {
    return `${this.linkName} -> ${this.zoneName}`;
  }
}

class ListedLeapSecond extends Loggable implements LeapSecond {
  constructor(
    private readonly midnight: number,
    private readonly step: number,
  ) {
    super();
  }

  date(): SysTime<Seconds> {
    return sysTime(seconds(this.midnight));
  }

  value(): Duration<Seconds> {
    return seconds(this.step);
  }

  toJSON(): string {
    return `${this.value().toJSON()} before ${this.date().toJSON()}`;
  }
}

/** `std::chrono::tzdb`: one version of the IANA time zone database. See `getTzdb`. */
export class Tzdb extends Loggable {
  /** Such as `2026f`. */
  readonly version: string;
  /** The zones, sorted by name. */
  readonly zones: readonly TimeZone[];
  /** Their other names, sorted. */
  readonly links: readonly TimeZoneLink[];
  /** The leap seconds, oldest first. */
  readonly leapSeconds: readonly LeapSecond[];
  readonly #byName = new Map<string, TimeZone>();

  private constructor(text: string, leaps: readonly Leap[]) {
    super();
    const { version, zones, links } = readTzdata(text);
    for (const [name, readEras] of zones)
      this.#byName.set(
        name,
        TimeZone.of(name, () => historyOf(name, readEras())),
      );
    for (const [name, target] of links) this.#byName.set(name, this.locateZone(target));
    this.version = version;
    this.zones = sortedByName([...zones.keys()].map((name) => this.locateZone(name)));
    this.links = sortedByName([...links].map(([name, target]) => new ZoneLink(name, target)));
    this.leapSeconds = Object.freeze(leaps.map(([midnight, step]) => new ListedLeapSecond(midnight, step)));
  }

  /** Reads the text of a tzdata.zi. @internal */
  static read(text: string, leaps: readonly Leap[]): Tzdb {
    return new Tzdb(text, leaps);
  }

  /** The zone that has this name or link. Throws a `LocaleError` if there is none. */
  locateZone(name: string): TimeZone {
    if (typeof name !== 'string') throw wrongType('the name of a time zone', name);
    const zone = this.#byName.get(name);
    if (zone) return zone;
    throw new LocaleError('bad-name', `Unknown time zone ${excerpt(name)}`);
  }

  /** The host's zone: see the function `currentZone`. */
  currentZone(): TimeZone {
    return hostZone((name) => this.#byName.get(name));
  }

  /** Its version. */
  toJSON(): string {
    return this.version;
  }
}

function sortedByName<T extends { name(): string }>(items: T[]): readonly T[] {
  return Object.freeze(items.sort((a, b) => order(a.name(), b.name())));
}
