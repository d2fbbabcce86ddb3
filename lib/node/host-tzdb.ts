import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LocaleError } from '../../facets/errors.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { readLeapSecondList } from '../chrono/counts/leap-second-list.js';
import { wrongType } from '../chrono/checks.js';
import { installTzdb } from '../chrono/zones/current-tzdb.js';
import type { Tzdb } from '../chrono/zones/tzdb.js';
import { readAtMost } from './read-at-most.js';

const MAX_FILE_SIZE = 4_000_000;

/**
 * `reload_tzdb`: replaces the time zone database with a tzdata.zi file, and the leap seconds with the
 * leap-seconds.list beside it if there is one. Zones that were located earlier keep their rules.
 * If a file is unreadable or malformed, this throws a `LocaleError` and changes nothing.
 *
 * @param path By default the host's, in `$TZDIR` or /usr/share/zoneinfo.
 */
export function reloadTzdb(
  path: string = join(process.env.TZDIR || '/usr/share/zoneinfo', 'tzdata.zi'),
): Tzdb {
  if (typeof path !== 'string') throw wrongType('a path', path);
  const text = read(path);
  const leapsPath = join(dirname(path), 'leap-seconds.list');
  return installTzdb(text, existsSync(leapsPath) ? readLeapSecondList(read(leapsPath)) : undefined);
}

function read(path: string): string {
  const problem = `Cannot read time zone data from ${excerpt(path, path.length)}`;
  let bytes: Buffer | undefined;
  try {
    bytes = readAtMost(path, MAX_FILE_SIZE);
  } catch (cause) {
    throw new LocaleError('bad-data', problem, { cause });
  }
  if (!bytes) throw new LocaleError('bad-data', `${problem}: it has over ${MAX_FILE_SIZE} bytes`);
  return bytes.toString();
}
