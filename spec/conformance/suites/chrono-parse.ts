import { IStringStream } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import type { DurationType, Unit } from 'imbue-js/chrono';

interface Vector {
  unit: 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';
  spec: string;
  input: string;
}

/** Parses a system time in the vector's unit. */
export default function answer({ unit, spec, input }: Vector): Record<string, string> {
  const type = chrono.timePoint(chrono.systemClock, chrono[unit] as DurationType<Unit>);
  const time = new IStringStream(input).extract(chrono.parse(spec, type));
  return time ? { count: String(time.timeSinceEpoch().count()) } : { error: 'fail' };
}
