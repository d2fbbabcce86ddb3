import test from 'ava';
import fc from 'fast-check';
import { getTzdb, seconds, sysTime } from 'imbue-js/chrono';
import { LocaleError } from '../../../facets/errors.js';
import { readLeapSecondList } from '../../../lib/chrono/counts/leap-second-list.js';
import { Tzdb } from '../../../lib/chrono/zones/tzdb.js';
import { check, textOf } from '../../support/property.js';

const VALID = `R r 1980 ma - Mar lastSu 1u 1 S
R r 1980 1995 - S Su>=24 2s 0 -
R r 1996 ma - O Su<=31 3 0 -
Z A 0:53:28 - LMT 1893 Ap
1 r CE%sT 1990 May 6 2
2 r %z
L A B`.split(/( |\n)/);

// prettier-ignore
const FIELDS = [
  'R', 'Z', 'L', 'r', 'A', '-', '0', '-1', '26', '-26', '999', '1990', '9999', 'o', 'ma', 'F', 'D', '29', 'lastSa',
  'M<=1', 'F>=31', '24u', '0:30d', '%s', 'X/Y', '__proto__', '#', '\n', '',
];

const field = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...FIELDS) }, textOf(FIELDS, 2));
const mutated = fc.array(fc.tuple(fc.nat(VALID.length >> 1), field), { maxLength: 3 }).map((edits) => {
  const parts = [...VALID];
  for (const [index, text] of edits) parts[index * 2] = text;
  return parts.join('');
});
const instant = fc
  .oneof(fc.integer(), fc.integer({ min: -1e13, max: 1e13 }))
  .map((count) => sysTime(seconds(count)));

function unlessBadData<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof LocaleError && error.code === 'bad-data') return undefined;
    throw error;
  }
}

test('changed tzdata is refused, or gives periods that fit together', (t) => {
  check(
    fc.property(mutated, instant, (text, time) => {
      for (const zone of unlessBadData(() => Tzdb.read(text, []))?.zones ?? []) {
        const info = unlessBadData(() => zone.getInfo(time));
        if (!info) continue;
        t.true(info.begin.compare(time) <= 0 && time.compare(info.end) < 0);
        t.deepEqual(zone.getInfo(info.begin), info);
        t.deepEqual(zone.getInfo(info.end.minus(seconds(1))), info);
      }
    }),
    1000,
  );
});

test('a list of leap seconds is refused, or read in order', (t) => {
  const lines = ['2287785600 11\n', '2303683200 12\n', '2303683200 10\n', '2287785601 11\n', '#', '\n', '9'];
  check(
    fc.property(textOf(lines, 4), (text) => {
      const leaps = unlessBadData(() => readLeapSecondList(`2272060800 10\n${text}`)) ?? [];
      t.true(
        leaps.every(([midnight, step], i) => Math.abs(step) === 1 && midnight > (leaps[i - 1]?.[0] ?? 0)),
      );
    }),
  );
});

test('an instant is the earliest or the latest reading of its local time', (t) => {
  const nearChange = fc.integer({ min: -7200, max: 7200 });
  check(
    fc.property(fc.constantFrom(...getTzdb().zones), instant, nearChange, (zone, around, distance) => {
      const { begin } = zone.getInfo(around);
      const time = begin.equals(sysTime(seconds.min())) ? around : begin.plus(seconds(distance));
      const local = zone.toLocal(time);
      t.not(zone.getInfo(local).result, 'nonexistent');
      t.true(zone.toSys(local, 'earliest').equals(time) || zone.toSys(local, 'latest').equals(time));
    }),
    1000,
  );
});
