import { localTime, locateZone, seconds, sysTime } from 'imbue-js/chrono';
import type { SysTime } from 'imbue-js/chrono';

/** Looks up `seconds` in a zone, first as a system time and then as a local time. */
export default function answer(vector: { zone: string; seconds: number }): Record<string, string> {
  const zone = locateZone(vector.zone);
  const info = zone.getInfo(sysTime(seconds(vector.seconds)));
  const local = localTime(seconds(vector.seconds));
  const count = (time: SysTime): string => String(time.timeSinceEpoch().count());
  return {
    offset: String(info.offset.count()),
    abbrev: info.abbrev,
    begin: count(info.begin),
    end: count(info.end),
    local: zone.getInfo(local).result,
    earliest: count(zone.toSys(local, 'earliest')),
    latest: count(zone.toSys(local, 'latest')),
  };
}
