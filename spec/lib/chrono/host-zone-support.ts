import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import test from 'ava';
import { format } from 'imbue-js';
import { currentZone, seconds, sysTime, ZonedTime } from 'imbue-js/chrono';

export const ZONEINFO = '/usr/share/zoneinfo';
const hasGnuDate = /GNU/.test(spawnSync('date', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** A test that needs GNU date and the host's zone files. */
export const withHostTools = hasGnuDate && existsSync(`${ZONEINFO}/Europe/Berlin`) ? test.serial : test.skip;

const PATTERN = '%F %T %Z';
const YEARS = [1900, 1945, 1969, 1970, 1996, 2000, 2024, 2037, 2038, 2100, 2500];

/** Sets TZ, and compares with `date` in winter and summer, and on both sides of the changes around those. */
export function differencesFromDate(setting) {
  process.env.TZ = setting;
  const zone = currentZone();
  const instants = YEARS.flatMap((year) => [
    Date.UTC(year, 0, 15) / 1000,
    Date.UTC(year, 6, 15) / 1000,
  ]).flatMap((second) => {
    const end = zone
      .getInfo(sysTime(seconds(second)))
      .end.timeSinceEpoch()
      .count();
    return end < 1e11 ? [second, end - 1, end] : [second];
  });
  const input = instants.map((second) => `@${second}\n`).join('');
  const expected = execFileSync('date', ['-f', '-', `+${PATTERN}`], { input, encoding: 'utf8' }).split('\n');
  return instants.flatMap((second, i) => {
    const actual = format(`{:${PATTERN}}`, new ZonedTime(zone, sysTime(seconds(second))));
    return actual === expected[i] ? [] : [`${setting} @${second}: ${actual}, not ${expected[i]}`];
  });
}
