import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { LocaleError } from 'imbue-js';
import { currentZone, localtime, mktime, sysDays } from 'imbue-js/chrono';
import { Timeline } from '../../../lib/chrono/zones/timeline.js';
import { readZoneFile } from '../../../lib/chrono/zones/zone-file.js';
import { check } from '../../support/property.js';
import { differencesFromDate, withHostTools, ZONEINFO } from './host-zone-support.js';

const folder = mkdtempSync(join(tmpdir(), 'imbue-tz-'));
test.after.always(() => rmSync(folder, { recursive: true }));
test.afterEach.always(() => delete process.env.TZDIR);

function zoneUnder(setting) {
  process.env.TZ = setting;
  return currentZone();
}

const RULES = [
  'UTC0',
  'JST-9',
  ':JST-9',
  'GMT+3',
  'UTC-5:45',
  'LMT+0:25:21',
  'AAA-24',
  '<+0330>-3:30',
  'CET-1CEST,M3.5.0,M10.5.0/3',
  'NZST-12NZDT,M9.5.0,M4.1.0/3',
  'IST-1GMT0,M10.5.0,M3.5.0/1',
  '<+1030>-10:30<+11>-11,M10.1.0,M4.1.0',
  '<-02>2<-01>,M3.5.0/-1,M10.5.0/0',
  'EET-2EEST,M3.4.4/50,M10.4.4/167:30:15',
  'AAA3BBB,J59,J300/0',
  'AAA3BBB,J60,J300/0',
  'AAA3BBB1,59,299/24',
];

for (const setting of RULES) {
  withHostTools(`TZ=${setting} agrees with date`, (t) => t.deepEqual(differencesFromDate(setting), []));
}

withHostTools('a zone file agrees with date, however TZ names it', (t) => {
  copyFileSync(`${ZONEINFO}/Australia/Lord_Howe`, join(folder, 'copy'));
  symlinkSync(`${ZONEINFO}/Europe/Berlin`, join(folder, 'localtime'));
  for (const [setting, name] of [
    [`${ZONEINFO}/Europe/Dublin`, 'Europe/Dublin'],
    [`:${ZONEINFO}/Asia/Tokyo`, 'Asia/Tokyo'],
    [`:${folder}/localtime`, 'Europe/Berlin'],
    [`${folder}/copy`, `${folder}/copy`],
    ['Asia/../Asia/Kathmandu', 'Asia/Kathmandu'],
    [':Europe/Paris', 'Europe/Paris'],
  ]) {
    t.deepEqual(differencesFromDate(setting), [], setting);
    t.is(currentZone().name(), name);
  }
  process.env.TZDIR = folder;
  t.deepEqual(differencesFromDate('copy'), []);
});

(existsSync('/etc/localtime') ? withHostTools : test.skip)('TZ=:/etc/localtime agrees with date', (t) => {
  t.deepEqual(differencesFromDate(':/etc/localtime'), []);
});

(spawnSync('zic', ['--version']).status === 0 ? withHostTools : test.skip)('so does a slim file', (t) => {
  writeFileSync(
    join(folder, 'in.zi'),
    'R X 1990 ma - Mar lastSu 2 1 D\nR X 1990 ma - O lastSu 2 0 S\nZ slim 1 X A%sT\n',
  );
  spawnSync('zic', ['-b', 'slim', '-d', folder, join(folder, 'in.zi')]);
  t.deepEqual(differencesFromDate(join(folder, 'slim')), []);
});

test.serial('localtime and mktime follow a rule', (t) => {
  const { save, abbrev } = zoneUnder('CET-1CEST,M3.5.0,M10.5.0/3').getInfo(sysDays(2031, 7, 1));
  t.deepEqual([save.count(), abbrev], [60, 'CEST']);
  const noon = Date.UTC(2031, 6, 1, 10) / 1000;
  t.like(localtime(noon), { tmHour: 12, tmIsdst: 1, tmGmtoff: 7200, tmZone: 'CEST' });
  t.is(mktime({ tmYear: 131, tmMon: 6, tmMday: 1, tmHour: 12, tmIsdst: -1 }), noon);
});

test.serial('a rule without dates changes as the United States do, and one that meets itself never', (t) => {
  const { begin, end } = zoneUnder('AAA5BBB').getInfo(sysDays(2016, 7, 1));
  t.deepEqual([begin, end].map(String), ['2016-03-13 07:00:00', '2016-11-06 06:00:00']);
  // RFC 9636, 3.3.1
  const allYear = zoneUnder('EST5EDT,0/0,J365/25');
  for (const year of [1900, 1970, 2031, 2377, 9000]) t.is(allYear.getInfo(sysDays(year, 1, 1)).abbrev, 'EDT');
});

test.serial('a TZ that is no zone throws, and never means UTC', (t) => {
  const changes = [
    'M3.5.0',
    'M13.5.0,M10.5.0',
    'M0.5.0,M10.5.0',
    'M3.6.0,M10.5.0',
    'M3.5.7,M10.5.0',
    'J0,J9',
    '366,9',
    '1/168,9',
  ];
  const others = ['Mars/Olympus', 'XYZ', 'AB1', 'AAA25', 'AAA1BBB25', 'AAA1:60', '/no/such/file', folder];
  for (const setting of [...others, ...changes.map((text) => `CET-1CEST,${text}`)]) {
    t.throws(() => zoneUnder(setting), { instanceOf: LocaleError, code: 'bad-name' }, setting);
  }
});

withHostTools('a file that is no zone throws', (t) => {
  const berlin = readFileSync(`${ZONEINFO}/Europe/Berlin`);
  for (const [name, bytes, message] of [
    ['text', 'Europe/Berlin\n'.repeat(9), /No TZif header/],
    ['short', berlin.subarray(0, berlin.length - 200), /cut short/],
    ['rule', berlin.subarray(0, berlin.length - 5), /bad last rule/],
    ['large', Buffer.concat([berlin, Buffer.alloc(100_000)]), /over 100000 bytes/],
  ]) {
    writeFileSync(join(folder, name), bytes);
    t.throws(() => zoneUnder(join(folder, name)), { code: 'bad-data', message });
  }
});

/** A file of version 1 with one type. */
function zoneFile({ times = [], type = 0, offset = 3600, leaps = 0 }) {
  const int32s = (values) => Buffer.from(Int32Array.from(values).buffer).swap32();
  return Buffer.concat([
    Buffer.from('TZif'.padEnd(20, '\0')),
    int32s([0, 0, leaps, times.length, 1, 4, ...times]),
    Buffer.alloc(times.length, type),
    int32s([offset]),
    Buffer.from('\0\0ABC\0'),
  ]);
}

test('each field of a zone file is checked', (t) => {
  const read = (fields) => readZoneFile(zoneFile(fields), 'file');
  t.deepEqual(read({ times: [1, 2] }).transitionsTo(2000), [
    { begin: -Infinity, setting: { offset: 3600, save: 0, abbrev: 'ABC' } },
  ]);
  t.throws(() => read({ times: [2, 1] }), { message: /bad time of change/ });
  t.throws(() => read({ times: [1], type: 1 }), { message: /bad time type/ });
  t.throws(() => read({ offset: 93_601 }), { message: /bad time type/ });
  t.throws(() => read({ leaps: 1 }), { code: 'unsupported' });
});

withHostTools('a damaged zone file gives a zone or a LocaleError', (t) => {
  const tokyo = readFileSync(`${ZONEINFO}/Asia/Tokyo`);
  check(
    fc.property(fc.noBias(fc.nat(tokyo.length - 1)), fc.nat(255), (index, byte) => {
      try {
        t.true(
          Number.isInteger(
            new Timeline('', readZoneFile(Uint8Array.from(tokyo).with(index, byte), '')).offsetAt(0),
          ),
        );
      } catch (error) {
        t.true(error instanceof LocaleError, String(error));
      }
    }),
  );
});
