import test from 'ava';
import { toDate } from 'imbue-js';
import { locateZone } from 'imbue-js/chrono';
import { offsetsOfLocal } from '../../../facets/time/zones/local-time.js';
import { zoneOf } from '../../../facets/time/zones/zone-of.js';

const at = (iso) => Date.parse(`${iso}Z`) / 1000;
const SOURCES = { runtime: (name) => name, chrono: locateZone };

// From zdump: the instant of a change, and the offsets around it.
const CHANGES = [
  ['America/New_York', '2016-03-13T07:00:00', -18_000, -14_400],
  ['America/New_York', '2016-11-06T06:00:00', -14_400, -18_000],
  ['America/New_York', '1883-11-18T17:00:00', -17_762, -18_000],
  ['Australia/Lord_Howe', '2019-10-05T15:30:00', 37_800, 39_600],
  ['Pacific/Apia', '2011-12-30T10:00:00', -36_000, 50_400],
  ['America/Boa_Vista', '2000-10-15T03:00:00', -10_800, -14_400],
];

for (const [source, option] of Object.entries(SOURCES)) {
  test(`${source}: a change is found to the second, from both sides`, (t) => {
    for (const [name, iso, before, after] of CHANGES) {
      const [zone, change] = [zoneOf(option(name)), at(iso)];
      t.deepEqual([zone.offsetAt(change - 1), zone.offsetAt(change)], [before, after], name);
      const [first, end] = [change + Math.min(before, after), change + Math.max(before, after)];
      const doubtful = { result: after > before ? 'nonexistent' : 'ambiguous', change, before, after };
      t.deepEqual(
        [first - 1, first, end - 1, end].map((local) => offsetsOfLocal(zone, local)),
        [{ result: 'unique', offset: before }, doubtful, doubtful, { result: 'unique', offset: after }],
        name,
      );
    }
  });

  test(`${source}: toDate settles a skipped and a repeated time as Temporal does`, (t) => {
    const timeZone = option('America/New_York');
    const skipped = { year: 2016, month: 3, day: 13, hour: 2, minute: 30 };
    const repeated = { year: 2016, month: 11, day: 6, hour: 1, minute: 30 };
    const times = (fields) =>
      ['earlier', 'later', 'compatible'].map((disambiguation) =>
        toDate(fields, { timeZone, disambiguation }).toISOString().slice(11, 16),
      );
    t.deepEqual(times(skipped), ['06:30', '07:30', '07:30']);
    t.deepEqual(times(repeated), ['05:30', '06:30', '05:30']);
    t.throws(() => toDate(skipped, { timeZone }), {
      message: /^2016-03-13 02:30:00 is skipped in America\/New_York/,
    });
    t.throws(() => toDate(repeated, { timeZone }), { message: /^2016-11-06 01:30:00 happens twice/ });
  });

  test(`${source}: UTC has one name`, (t) => {
    t.is(zoneOf(option('Etc/UTC')).name, 'UTC');
  });
}

test('an object that is no chrono zone is refused', (t) => {
  for (const timeZone of [null, {}, { name: () => 'UTC' }, 1]) {
    t.throws(() => zoneOf(timeZone), { instanceOf: RangeError, message: /^timeZone must be/ });
  }
});
