// From what a wall clock shows to an instant, for the everyday API and for chrono alike.

import { MissingOptionError } from '../missing-option.js';
import { Has, SECONDS_PER_DAY } from '../moment.js';
import type { Moment } from '../moment.js';
import type { Zone } from './zone.js';

/** Which instant a skipped or repeated local time stands for. The meanings are Temporal's. */
export type Disambiguation = 'reject' | 'earlier' | 'later' | 'compatible';

/** The offset under which a zone's clocks show a local time, or the change that skips or repeats it. */
export type LocalOffsets =
  | { readonly result: 'unique'; readonly offset: number }
  | {
      readonly result: 'nonexistent' | 'ambiguous';
      readonly change: number;
      readonly before: number;
      readonly after: number;
    };

/** No offset is larger: zic allows 26 hours of standard time, and as much again of daylight saving. */
const MAX_OFFSET = 187_200;

/** Finds a local time, in whole seconds since 1970 on the wall clock, among a zone's changes. */
export function offsetsOfLocal(zone: Zone, local: number): LocalOffsets {
  const until = local + MAX_OFFSET;
  let from = local - MAX_OFFSET;
  let before = zone.offsetAt(from);
  for (;;) {
    const change = zone.nextChange(from, until);
    if (change === undefined) break;
    const after = zone.offsetAt(change);
    const oldHasEnded = local >= change + before;
    const newHasBegun = local >= change + after;
    if (oldHasEnded !== newHasBegun) {
      return { result: oldHasEnded ? 'nonexistent' : 'ambiguous', change, before, after };
    }
    if (!oldHasEnded) break;
    from = change;
    before = after;
  }
  return { result: 'unique', offset: before };
}

/** The instant of a local time. Both are whole seconds since 1970. */
export function instantOfLocal(zone: Zone, local: number, choice: Disambiguation): number {
  const offsets = offsetsOfLocal(zone, local);
  if (offsets.result === 'unique') return local - offsets.offset;
  const { result, before, after } = offsets;
  if (choice === 'compatible') return local - before;
  if (choice === 'earlier') return local - Math.max(before, after);
  if (choice === 'later') return local - Math.min(before, after);
  const time = new Date(local * 1000).toISOString().replace('T', ' ').replace('.000Z', '');
  const problem = `${time} ${result === 'nonexistent' ? 'is skipped' : 'happens twice'} in ${zone.name}`;
  throw new MissingOptionError(
    `${problem}: set disambiguation to "earlier" or "later"`,
    'disambiguation',
    problem,
  );
}

/** The first instant of the day whose midnight is `local`, unless the zone skips that whole day. */
function startOfDay(zone: Zone, local: number): number | undefined {
  const offsets = offsetsOfLocal(zone, local);
  if (offsets.result === 'unique') return local - offsets.offset;
  if (offsets.result === 'ambiguous') return local - offsets.before;
  return offsets.change + offsets.after < local + SECONDS_PER_DAY ? offsets.change : undefined;
}

/** The seconds since 1970 of a date and time, or of a day's first instant. Its own offset decides, if it has one. */
export function instantOf(moment: Moment, zone: Zone, choice: Disambiguation): number {
  if ((moment.has & Has.date) !== Has.date || (moment.has & Has.second && !(moment.has & Has.hour))) {
    throw new RangeError('Expected a year, a month and a day, and an hour with any smaller unit');
  }
  const local = moment.seconds();
  if (moment.has & Has.offset) return local - moment.offset;
  return (moment.has & Has.hour ? undefined : startOfDay(zone, local)) ?? instantOfLocal(zone, local, choice);
}
