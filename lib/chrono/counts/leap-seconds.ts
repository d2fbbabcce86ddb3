// Kept apart from the time zone database, so that the UTC clock does not bring that into a bundle.

import { LEAPS } from '../generated/leap-seconds.js';
import type { Leap } from './leap-second-list.js';

let reloaded: readonly Leap[] | undefined;

/** The leap seconds in force, oldest first. */
export function currentLeaps(): readonly Leap[] {
  return reloaded ?? LEAPS;
}

/** Replaces the embedded leap seconds. */
export function installLeaps(leaps: readonly Leap[]): void {
  reloaded = leaps;
}

/** The sum of the leap seconds up to a second of system time. */
export function leapsAtSys(second: number): number {
  let elapsed = 0;
  for (const [midnight, step] of currentLeaps()) if (midnight <= second) elapsed += step;
  return elapsed;
}

/** The sum of the leap seconds up to and including a second of UTC time, and whether it is one itself. */
export function leapsAtUtc(second: number): { isLeapSecond: boolean; elapsed: number } {
  let elapsed = 0;
  for (const [midnight, step] of currentLeaps()) {
    const utcMidnight = midnight + elapsed + step;
    if (step > 0 && second === utcMidnight - 1) return { isLeapSecond: true, elapsed: elapsed + step };
    if (second < utcMidnight) break;
    elapsed += step;
  }
  return { isLeapSecond: false, elapsed };
}
