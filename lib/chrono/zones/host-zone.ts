// The host's zone, by POSIX's TZ where there is one. Like glibc, this drops a leading colon, looks for a zone
// or a file of that name, and then reads the text as a rule. Where glibc would go on in UTC, this throws.

import { LocaleError } from '../../../facets/errors.js';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { wrongType } from '../checks.js';
import { readPosixRule } from './posix-rule.js';
import { TimeZone } from './time-zone.js';
import { badData } from './tzdata-fields.js';
import { readZoneFile } from './zone-file.js';

/** The largest real file has 4 KB. */
const MAX_FILE_SIZE = 100_000;
const DEFAULT_FILE = '/etc/localtime';

/** What Node, Deno and Bun offer. It is asked for and not imported, so that chrono also loads in a browser. */
interface HostProcess {
  readonly env?: Readonly<Record<string, string | undefined>>;
  getBuiltinModule?(name: 'fs'): {
    statSync(path: string): { size: number; isFile(): boolean };
    realpathSync(path: string): string;
    readFileSync(path: string): Uint8Array;
  };
}

/** Zones from files and rules. As in C, a file is not read again while `TZ` stays the same. */
const described = /* @__PURE__ */ new BoundedCache<string, TimeZone>(1);

/** The host's zone. `find` looks a name up in the database. */
export function hostZone(find: (name: string) => TimeZone | undefined): TimeZone {
  const host = (globalThis as { process?: HostProcess }).process;
  const setting = host?.env?.TZ?.replace(/^:/, '');
  if (setting === undefined) {
    const name = runtimeName();
    const zone = find(name) ?? zoneInFile(DEFAULT_FILE, host);
    if (zone) return zone;
    if (name === '') throw new LocaleError('unsupported', "The runtime's time zone has no IANA name");
    throw new LocaleError('bad-name', `Unknown time zone ${excerpt(name)}`);
  }
  const path = setting.startsWith('/') ? setting : `${host?.env?.TZDIR || '/usr/share/zoneinfo'}/${setting}`;
  return (
    find(setting || 'UTC') ??
    described.get(`${setting}\0${path}`, () => {
      const zone = zoneInFile(path, host) ?? zoneOfRule(setting);
      // Some runtimes know abbreviations such as JST. For any other text they may give the default zone.
      const known = zone ?? (/^[A-Z]{3}$/.test(setting) ? find(runtimeName()) : undefined);
      if (known) return known;
      throw new LocaleError('bad-name', `TZ is no time zone, zone file or POSIX rule: ${excerpt(setting)}`);
    })
  );
}

/**
 * The zone that a rule of POSIX's `TZ` describes. Its offsets count westwards. It needs no database.
 * A rule with a summer name and no dates changes when the United States do.
 * Throws a `LocaleError` if the text is no rule.
 *
 * @example
 * posixZone('CET-1CEST,M3.5.0,M10.5.0/3');
 * posixZone('<+0530>-5:30'); // a fixed offset
 */
export function posixZone(rule: string): TimeZone {
  if (typeof rule !== 'string') throw wrongType('a POSIX time zone rule', rule);
  const zone = zoneOfRule(rule);
  if (zone) return zone;
  throw new LocaleError('bad-name', `Expected a POSIX time zone rule such as "JST-9", not ${excerpt(rule)}`);
}

/** Empty if the runtime's zone has no name. */
function runtimeName(): string {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  // What ICU reports for an empty TZ, which means UTC.
  return name === 'Etc/Unknown' ? 'UTC' : (name ?? '');
}

function zoneOfRule(text: string): TimeZone | undefined {
  const rule = readPosixRule(text);
  return rule && TimeZone.of(text, () => rule);
}

/** The zone is named after the file's place in a zoneinfo folder, or else by its path. */
function zoneInFile(path: string, host: HostProcess | undefined): TimeZone | undefined {
  const file = readFile(path, host);
  if (!file) return undefined;
  const history = readZoneFile(file.bytes, path);
  return TimeZone.of(/\/zoneinfo[^/]*\/(?:posix\/)?(.+)/.exec(file.realPath)?.[1] ?? path, () => history);
}

function readFile(
  path: string,
  host: HostProcess | undefined,
): { bytes: Uint8Array; realPath: string } | undefined {
  const fs = host?.getBuiltinModule?.('fs');
  try {
    const stats = fs?.statSync(path);
    if (!fs || !stats?.isFile()) return undefined;
    if (stats.size <= MAX_FILE_SIZE) return { bytes: fs.readFileSync(path), realPath: fs.realpathSync(path) };
  } catch {
    // No such file, or no permission to look: the text may still be a rule.
    return undefined;
  }
  throw badData(`A file of over ${MAX_FILE_SIZE} bytes`, path);
}
