import type { Moment } from '../../../facets/time/moment.js';
import { writeOffset } from '../../../facets/time/pattern/write.js';
import { localClock } from '../clocks/system.js';
import type { LocalTime } from '../clocks/system.js';
import { sinceEpochOf } from '../clocks/time-point.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import type { ExactIn, Seconds } from '../counts/unit-types.js';
import { seconds } from '../durations/units.js';
import { wrongType } from '../checks.js';
import { ChronoValue } from '../value.js';
import { inZone } from '../text/moments.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';
import type { TextStyle } from '../text/style.js';

class LocalTimeFormat extends ChronoValue {
  constructor(
    private readonly time: LocalTime,
    private readonly abbrev: string | undefined,
    private readonly offset: number | undefined,
  ) {
    super();
  }

  override toJSON(): string {
    const offset = this.offset === undefined ? '' : writeOffset(this.offset, ':', true);
    return this.time.toJSON() + offset + (this.abbrev ? ` ${this.abbrev}` : '');
  }

  toText(style: TextStyle): string {
    return writePattern(this.abbrev ? '%F %T %Z' : '%F %T', this.toMoment(style), style.locale);
  }

  toMoment(style: TextStyle): Moment {
    return inZone(this.time.toMoment(style), this.abbrev || undefined, this.offset);
  }
}

/**
 * `local_time_format`: a local time with what `%Z` and `%z` are to write.
 *
 * @example
 * format('{:%R %Z %z}', localTimeFormat(localTime(hours(9)), 'JST', hours(9))); // '09:00 JST +0900'
 */
export function localTimeFormat(
  time: LocalTime,
  abbrev?: string,
  offset?: Duration<ExactIn<Seconds>>,
): ChronoValue {
  sinceEpochOf(localClock, time);
  if (abbrev !== undefined && typeof abbrev !== 'string') throw wrongType('an abbreviation', abbrev);
  return new LocalTimeFormat(
    time,
    abbrev,
    offset === undefined ? offset : seconds(requireDuration(offset)).count(),
  );
}
