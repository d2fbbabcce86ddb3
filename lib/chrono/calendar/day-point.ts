import { civilSinceEpoch } from '../clocks/system.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import type { Days, ExactIn } from '../counts/unit-types.js';
import { countOf } from './calendar-value.js';

/** A system or local time in whole days, as `sysDays`, `localDays` and `floor(days, time)` give. */
export type DayPoint = SysTime<ExactIn<Days>> | LocalTime<ExactIn<Days>>;

/** The days from 1970-01-01 to a day. */
export function daysSinceEpoch(time: DayPoint): number {
  return countOf('days', civilSinceEpoch(time));
}
