// C's localtime and mktime, on the time zone database.
import { completeTm, epochSecondsOf, gmtime, timegm } from '../../../facets/time/tm.js';
import type { Tm } from '../../../facets/time/tm.js';
import { localTime, sysTime } from '../clocks/system.js';
import { seconds } from '../durations/units.js';
import { currentZone, locateZone } from './current-tzdb.js';
import type { SysInfo } from './info.js';
import { TimeZone } from './time-zone.js';
import { USUAL_SAVE } from './transitions.js';

const WEEK = 604_800;
/** How far glibc looks for a time with the daylight saving that `tm_isdst` claims: about seven years. */
const SEARCH_WEEKS = 379;

/**
 * C's `localtime`: what a zone's clocks show at a `Date`, or at seconds since 1970.
 *
 * @example
 * out.insert(putTime(localtime(new Date()), '%F %T %Z'));
 */
export function localtime(time: number | Date, zone: TimeZone | string = currentZone()): Tm {
  const second = epochSecondsOf(time);
  const info = infoAt(zoneOf(zone), second);
  const offset = info.offset.count();
  return { ...gmtime(second + offset), tmIsdst: Number(isDst(info)), tmGmtoff: offset, tmZone: info.abbrev };
}

/**
 * C's `mktime`: the seconds since 1970 at which a zone's clocks show `tm`. Members out of range carry over.
 * As in C, a `tmIsdst` of 0 means standard time even in summer: pass -1 to let the zone decide.
 * A time that is skipped or repeated then takes the offset from before the change. `tm` is left as it is.
 */
export function mktime(tm: Partial<Tm>, zone: TimeZone | string = currentZone()): number {
  const { tmIsdst } = completeTm(tm);
  const [wall, timeZone, wantsDst] = [timegm(tm), zoneOf(zone), tmIsdst > 0];
  const { first, second } = timeZone.getInfo(localTime(seconds(wall)));
  const fitting = tmIsdst < 0 ? first : [first, second].find((info) => info && isDst(info) === wantsDst);
  if (fitting) return wall - fitting.offset.count();

  const guess = wall - first.offset.count();
  for (let weeks = 1; weeks <= SEARCH_WEEKS; weeks++) {
    for (const direction of [-1, 1]) {
      const nearby = infoAt(timeZone, guess + direction * weeks * WEEK);
      if (isDst(nearby) === wantsDst) return wall - nearby.offset.count();
    }
  }
  return guess + (wantsDst ? -USUAL_SAVE : USUAL_SAVE);
}

function zoneOf(zone: TimeZone | string): TimeZone {
  return zone instanceof TimeZone ? zone : locateZone(zone);
}

function infoAt(zone: TimeZone, second: number): SysInfo {
  return zone.getInfo(sysTime(seconds(second)));
}

function isDst({ save }: SysInfo): boolean {
  return save.count() !== 0;
}
