// Durations and relative times are ordered by their lengths, with the mean year and month that chrono has.

const SECONDS: Readonly<Record<string, number>> = {
  years: 31_556_952,
  quarters: 7_889_238,
  months: 2_629_746,
  weeks: 604_800,
  days: 86_400,
  hours: 3600,
  minutes: 60,
  seconds: 1,
  milliseconds: 1e-3,
  microseconds: 1e-6,
  nanoseconds: 1e-9,
};

/** The seconds in amounts of units such as `{ hours: 1, minutes: 30 }`. */
export function secondsIn(amounts: Readonly<Partial<Record<string, number>>>): number {
  return Object.entries(SECONDS).reduce((sum, [unit, seconds]) => sum + (amounts[unit] ?? 0) * seconds, 0);
}
