import test from 'ava';
import { getTzdb, seconds, sysTime } from 'imbue-js/chrono';
import type { TimeZone } from 'imbue-js/chrono';

const END = Date.UTC(2025, 0, 1) / 1000;
const STEP = 9_000_017; // About 104 days, so that the samples drift through the year and the day.

/** The runtime's database against which the list below is complete. */
const LISTED_FOR = '2025c';

/** The first and last year in which a zone differs. */
const DIFFERENCES = new Map([
  // Corrected by IANA since then.
  ['America/Bogota', [1992, 1992]],
  ['Asia/Tehran', [1979, 1979]],
  ['Europe/Chisinau', [2022, 2024]],
  // Zones of their own in IANA's backzone file, where ICU has links to Athens and Lisbon.
  ['EET', [1975, 1980]],
  ['WET', [1970, 1996]],
]);

/** Evenly spread instants, and the seconds on both sides of each change. */
function* samples(zone: TimeZone): Generator<number> {
  for (let second = 0; second < END; second += STEP) yield second;
  const nextChange = (second: number): number =>
    zone
      .getInfo(sysTime(seconds(second)))
      .end.timeSinceEpoch()
      .count();
  for (let change = nextChange(0); change < END; change = nextChange(change)) yield* [change - 1, change];
}

function intlOffset(format: Intl.DateTimeFormat, date: Date): number {
  const [, sign, hours = 0, minutes = 0, rest = 0] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(
    format.format(date),
  )!;
  return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
}

function unlistedDifference(zone: TimeZone): string | undefined {
  let format;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone.name(), timeZoneName: 'longOffset' });
  } catch {
    return zone.name() === 'Factory' ? undefined : `${zone.name()} is unknown to Intl`;
  }
  const [from = Infinity, to = 0] = DIFFERENCES.get(zone.name()) ?? [];
  for (const second of samples(zone)) {
    const date = new Date(second * 1000);
    if (date.getUTCFullYear() >= from && date.getUTCFullYear() <= to) continue;
    const offset = zone.getInfo(sysTime(seconds(second))).offset.count();
    if (offset !== intlOffset(format, date)) return `${zone.name()} at ${date.toISOString()}`;
  }
  return undefined;
}

test('offsets agree with Intl for every zone from 1970 to 2024', (t) => {
  const { zones } = getTzdb();
  const unlisted = zones.flatMap((zone) => unlistedDifference(zone) ?? []);
  // A release corrects the past of a few zones, whereas a fault in reading rules would touch very many.
  const allowed = process.versions.tz === LISTED_FOR ? 0 : zones.length / 20;
  t.true(unlisted.length <= allowed, unlisted.join('\n'));
});
