import { FormatError, vformat } from 'imbue-js';
import type { Formattable, Locale } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import type { Duration } from 'imbue-js/chrono';
import { localeOf } from '../setup.js';

interface Vector {
  kind: keyof typeof KINDS;
  unit: 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';
  count: string;
  spec: string;
  zone: string;
}

const KINDS = {
  duration: (count) => count,
  sys: chrono.sysTime,
  local: chrono.localTime,
  utc: chrono.utcTime,
  tai: (count) => chrono.taiClock.fromUtc(chrono.utcTime(count)),
  gps: (count) => chrono.gpsClock.fromUtc(chrono.utcTime(count)),
  zoned: (count, zone) => new chrono.ZonedTime(zone, chrono.sysTime(count)),
} satisfies Record<string, (count: Duration, zone: string) => Formattable>;

/** Formats a duration, or the time that lies so long after an epoch. */
export default function answer(vector: Vector, posix: (name: string) => Locale): Record<string, string> {
  const value = KINDS[vector.kind](chrono[vector.unit](BigInt(vector.count)), vector.zone);
  try {
    return { out: vformat(localeOf(vector, posix), `{:L${vector.spec}}`, [value]) };
  } catch (error) {
    if (error instanceof FormatError) return { error: error.name };
    throw error;
  }
}
