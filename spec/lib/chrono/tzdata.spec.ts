import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import type { ExecutionContext } from 'ava';
import {
  clockCast,
  getLeapSecondInfo,
  getTzdb,
  hours,
  locateZone,
  seconds,
  sysDays,
  utcClock,
} from 'imbue-js/chrono';
import { TZDATA as EMBEDDED } from '../../../lib/chrono/generated/tzdb.js';
import { Tzdb } from '../../../lib/chrono/zones/tzdb.js';
import { reloadTzdb } from '../../../lib/node/host-tzdb.js';

const BAD_DATA = { name: 'LocaleError', code: 'bad-data' };
const ISLAND = `# version 2099z
Zone Test/Island 0:20:30 - LMT 1990 Feb lastSun 24:00u  # the rules come later
                 2 Isle I%sT 2010
                 3 0:30 %z
Rule Isle 2000 max - March Sun<=1 2:00s 1:00 D
Rule Isle 2000 max - Oct Fri>=30 25:00 0 S
Link Test/Alias Test/Nickname
Link Test/Island Test/Alias
`;

function directoryWith(t: ExecutionContext, files: Record<string, string | undefined>): string {
  const directory = mkdtempSync(join(tmpdir(), 'imbue-tz-'));
  t.teardown(() => rmSync(directory, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text!);
  return directory;
}

test('the reader follows zic(8)', (t) => {
  const zone = Tzdb.read(ISLAND, []).locateZone('Test/Nickname');
  const winter = zone.getInfo(sysDays(1995, 1, 1));
  const summer = zone.getInfo(winter.end);
  const final = zone.getInfo(sysDays(2020, 1, 1));
  t.deepEqual([winter.abbrev, summer.abbrev, final.abbrev], ['IST', 'IDT', '+0330']);
  t.true(winter.begin.equals(sysDays(1990, 2, 26)));
  t.true(summer.begin.equals(sysDays(2000, 2, 27)));
  t.true(summer.end.equals(sysDays(2000, 11, 3).plus(hours(22))));
  t.true(final.begin.equals(sysDays(2009, 12, 31).plus(hours(22))));
  t.deepEqual(zone.getInfo(sysDays(1980, 1, 1)).offset, seconds(1230));
});

test('malformed data is refused', (t) => {
  for (const text of [
    '',
    'TZif2',
    'Z A 1 - X 2000',
    'Z A 1 Missing X',
    'Z A 1:60 - X',
    'Z A 27 - X',
    'Z A 1 - %d',
    'Z A 1 - "X"',
    'Z A 1 0:0:1 X',
    'Z A 1 - X\nZ A 2 - Y',
    'Z A 1 - X\nL B C\nL C B',
    'Z A 1 - X 2000 Ju\n2 - Y',
    'Z A 1 - X 2000 Ap 31\n2 - Y',
    'Z A 1 - X 2000 Ap S>=1\n2 - Y',
    'Z A 1 - X 2001 F 29\n2 - Y',
    'Z A 1 - X 2000\n2 - Y 1999\n3 - Z',
    'Z A 1 r X\nR r 2000 1999 - Ja 1 0 1 -',
    'Z A 1 r X\n' + 'R r 1 9999 - Ja 1 0 1 -\n'.repeat(11),
    'Z A 1 - '.padEnd(201, 'X'),
  ]) {
    t.throws(
      () =>
        Tzdb.read(text, [])
          .locateZone('A')
          .getInfo(sysDays(2000, 1, 1)),
      BAD_DATA,
      text.slice(0, 60),
    );
  }
});

test.serial('a failed reload changes nothing', (t) => {
  const before = getTzdb();
  const directories = [
    {},
    { 'tzdata.zi': 'nonsense' },
    { 'tzdata.zi': ISLAND.replace('March', 'Smarch') },
    { 'tzdata.zi': ISLAND.padEnd(4_000_001) },
    { 'tzdata.zi': ISLAND, 'leap-seconds.list': '2272060800 10'.padEnd(4_000_001) },
    { 'tzdata.zi': ISLAND, 'leap-seconds.list': '' },
    { 'tzdata.zi': ISLAND, 'leap-seconds.list': '2272060800 10\n2287785600 12' },
  ].map((files) => directoryWith(t, files));
  for (const directory of directories) t.throws(() => reloadTzdb(join(directory, 'tzdata.zi')), BAD_DATA);
  t.is(getTzdb(), before);
});

test.serial('onlyNewer keeps the database unless the file states a later version', (t) => {
  const load = (version) => {
    const directory = directoryWith(t, { 'tzdata.zi': EMBEDDED.replace(/^.*/, `# version ${version}`) });
    return reloadTzdb({ path: join(directory, 'tzdata.zi'), onlyNewer: true })?.version;
  };
  const embedded = getTzdb();
  for (const version of ['2025b', embedded.version, 'unknown']) t.is(load(version), undefined);
  t.is(getTzdb(), embedded);
  t.deepEqual(['2098z', '2098b', '2098za', '2098za-dirty'].map(load), [
    '2098z',
    undefined,
    '2098za',
    undefined,
  ]);
  t.is(getTzdb().version, '2098za');
  t.throws(() => reloadTzdb({ onlyNewer: 'yes' }), { instanceOf: RangeError });
  t.throws(() => reloadTzdb({ newer: true }), { instanceOf: RangeError });
});

test.serial('a reload replaces the database, and earlier zones keep working', (t) => {
  const berlin = locateZone('Europe/Berlin');
  const { length } = getTzdb().leapSeconds;
  process.env.TZDIR = directoryWith(t, { 'tzdata.zi': ISLAND });
  t.is(reloadTzdb(), getTzdb());
  t.is(getTzdb().version, '2099z');
  t.is(getTzdb().leapSeconds.length, length);
  t.is(locateZone('Test/Alias').name(), 'Test/Island');
  t.throws(() => locateZone('Europe/Berlin'), { code: 'bad-name' });
  t.is(berlin.getInfo(sysDays(2020, 7, 1)).abbrev, 'CEST');
});

test.serial('a reload brings its leap seconds, even a negative one', (t) => {
  const list = '#@ 0\n2272060800 10 # 1972\n2287785600 11 # July 1972\n2303683200 10 # 1973\n';
  reloadTzdb(join(directoryWith(t, { 'tzdata.zi': ISLAND, 'leap-seconds.list': list }), 'tzdata.zi'));
  const midnight = clockCast(utcClock, sysDays(1973, 1, 1));
  t.deepEqual(getLeapSecondInfo(midnight), { isLeapSecond: false, elapsed: seconds(0) });
  t.true(utcClock.toSys(midnight.minus(seconds(1))).equals(sysDays(1973, 1, 1).minus(seconds(2))));
});
