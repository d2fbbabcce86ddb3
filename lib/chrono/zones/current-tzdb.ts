import { currentLeaps, installLeaps } from '../counts/leap-seconds.js';
import type { Leap } from '../counts/leap-second-list.js';
import { TZDATA, VERSION } from '../generated/tzdb.js';
import type { TimeZone } from './time-zone.js';
import { checkTzdata } from './tzdata-reader.js';
import { Tzdb } from './tzdb.js';

let current: Tzdb | undefined;

/** The database in use: the embedded one, until `reloadTzdb` of `imbue-js/node` replaces it. */
export function getTzdb(): Tzdb {
  return (current ??= Tzdb.read(TZDATA, currentLeaps()));
}

/** The version in use. Unlike `getTzdb`, this neither reads the embedded database nor brings it into a bundle. */
export function currentVersion(): string {
  return current?.version ?? VERSION;
}

/** Replaces the database and the leap seconds, or neither if the text is malformed. */
export function installTzdb(text: string, leaps: readonly Leap[] = currentLeaps()): Tzdb {
  checkTzdata(text);
  current = Tzdb.read(text, leaps);
  installLeaps(leaps);
  return current;
}

/**
 * The zone that has this IANA name, which is case-sensitive. Throws a `LocaleError` if there is none.
 *
 * @example
 * locateZone('US/Eastern').name(); // 'America/New_York'
 */
export function locateZone(name: string): TimeZone {
  return getTzdb().locateZone(name);
}

/**
 * The zone that the variable `TZ` gives as a name, a file or a POSIX rule, and without it the runtime's.
 * An empty `TZ` is UTC, and a file needs `process.getBuiltinModule`. Throws a `LocaleError`: `bad-name` if that is
 * no zone, `bad-data` for a damaged file, and `unsupported` for a file that counts leap seconds.
 *
 * @example
 * currentZone().getInfo(systemClock.now()).abbrev; // 'JST', under TZ=JST-9
 */
export function currentZone(): TimeZone {
  return getTzdb().currentZone();
}
