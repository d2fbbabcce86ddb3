import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LocaleError } from '../../facets/errors.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf } from '../../facets/support/option-values.js';
import { readLeapSecondList } from '../chrono/counts/leap-second-list.js';
import { wrongType } from '../chrono/checks.js';
import { currentVersion, installTzdb } from '../chrono/zones/current-tzdb.js';
import { versionOf } from '../chrono/zones/tzdata-reader.js';
import type { Tzdb } from '../chrono/zones/tzdb.js';
import { readAtMost } from './files/read-at-most.js';

const MAX_FILE_SIZE = 4_000_000;

/** The options of {@link reloadTzdb}. */
export interface ReloadTzdbOptions {
  /** The tzdata.zi file. By default it is the host's, in `$TZDIR` or /usr/share/zoneinfo. */
  readonly path?: string;
  /** Loads the file only if it states a later version than the one in use. */
  readonly onlyNewer?: boolean;
}

/**
 * `reload_tzdb`: replaces the time zone database with a tzdata.zi file, and the leap seconds with the
 * leap-seconds.list beside it if there is one. Zones that were located earlier keep their rules.
 * If a file is unreadable or malformed, this throws a `LocaleError` and changes nothing. Offsets must be
 * whole seconds, daylight saving whole minutes, and no field quoted.
 *
 * @returns The database that was loaded, or `undefined` if `onlyNewer` kept the one in use.
 * @example
 * reloadTzdb({ onlyNewer: true });
 */
export function reloadTzdb(options: ReloadTzdbOptions): Tzdb | undefined;
/** Loads a file of any version, even an older one. By default it is the host's. */
export function reloadTzdb(path?: string): Tzdb;
export function reloadTzdb(source?: string | ReloadTzdbOptions): Tzdb | undefined {
  const options = typeof source === 'object' ? source : { path: source };
  requireKnownOptions(options, ['path', 'onlyNewer']);
  const { path = join(process.env.TZDIR || '/usr/share/zoneinfo', 'tzdata.zi') } = options;
  if (typeof path !== 'string') throw wrongType('a path', path);
  const onlyNewer = oneOf('onlyNewer', options.onlyNewer, [false, true]);
  const text = read(path);
  if (onlyNewer && !isNewer(versionOf(text), currentVersion())) return undefined;
  const leapsPath = join(dirname(path), 'leap-seconds.list');
  return installTzdb(text, existsSync(leapsPath) ? readLeapSecondList(read(leapsPath)) : undefined);
}

/** A version is a year and letters, which run from `a` to `z` and go on with `za`: they sort as text. */
function isNewer(version: string, than: string): boolean {
  const [a, b] = [version, than].map((text) => /^\d{4}[a-z]+/.exec(text)?.[0]);
  return a !== undefined && b !== undefined && a > b;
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
