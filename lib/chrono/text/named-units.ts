import type { NamedUnit } from '../../../facets/time/duration-punct.js';
import { ratio } from '../counts/ratio.js';
import type { Ratio } from '../counts/ratio.js';

// prettier-ignore
const SECONDS_IN: Readonly<Record<NamedUnit, readonly [num: number, den?: number]>> = {
  seconds: [1], milliseconds: [1, 1e3], microseconds: [1, 1e6], nanoseconds: [1, 1e9],
  minutes: [60], hours: [3600], days: [86_400], weeks: [604_800], months: [2_629_746], years: [31_556_952],
  attoseconds: [1, 1e18], femtoseconds: [1, 1e15], picoseconds: [1, 1e12], centiseconds: [1, 100],
  deciseconds: [1, 10], decaseconds: [10], hectoseconds: [100], kiloseconds: [1e3], megaseconds: [1e6],
  gigaseconds: [1e9], teraseconds: [1e12], petaseconds: [1e15], exaseconds: [1e18],
};

/** A unit that `DurationPunct` has words for. */
export interface NamedPeriod extends Ratio {
  readonly unit: NamedUnit;
}

let periods: readonly NamedPeriod[] | undefined;

/** Every such unit, the commonest first. */
export function namedPeriods(): readonly NamedPeriod[] {
  return (periods ??= Object.entries(SECONDS_IN).map(([unit, [num, den = 1]]) => ({
    unit: unit as NamedUnit,
    ...ratio(BigInt(num), BigInt(den)),
  })));
}
