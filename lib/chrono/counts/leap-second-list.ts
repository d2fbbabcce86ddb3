import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { SECONDS_PER_DAY } from '../../../facets/time/moment.js';

/** The system time, in seconds, of the midnight that follows a leap second, and whether it adds or drops one. */
export type Leap = readonly [midnight: number, step: number];

const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;
const TAI_MINUS_UTC_IN_1972 = 10;

/**
 * Reads the IERS file leap-seconds.list. Each line holds a midnight in seconds since 1900 and TAI - UTC
 * from then on. The first line is the start of 1972, which is not a leap second.
 */
export function readLeapSecondList(text: string): Leap[] {
  const leaps: Leap[] = [];
  let previous: { midnight: number; difference: number } | undefined;
  for (const line of text.split('\n')) {
    const content = line.split('#', 1)[0]!.trim();
    if (content === '') continue;
    const match = /^(\d{10,12})\s+(\d{1,4})$/.exec(content);
    const midnight = Number(match?.[1]) - SECONDS_FROM_1900_TO_1970;
    const difference = Number(match?.[2]);
    const follows = previous
      ? midnight > previous.midnight && Math.abs(difference - previous.difference) === 1
      : difference === TAI_MINUS_UTC_IN_1972;
    if (!follows || midnight % SECONDS_PER_DAY !== 0) {
      throw new LocaleError('bad-data', `Bad line in the list of leap seconds: ${excerpt(line)}`);
    }
    if (previous) leaps.push([midnight, difference - previous.difference]);
    previous = { midnight, difference };
  }
  if (!previous) throw new LocaleError('bad-data', 'The list of leap seconds is empty');
  return leaps;
}
