import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import {
  FormatError,
  getTime,
  gmtime,
  Locale,
  locale,
  localeFromPosix,
  putTime,
  StringStream,
} from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const ja = localeFromPosix(
  readFileSync(new URL('../../conformance/posix/ja_JP.txt', import.meta.url), 'utf8'),
);
const where = fc.constantFrom(Locale.classic, ja, locale('fa'), locale('th'));
const pattern = textOf(
  [...'aAbBcCdDeFgGHIjklmMnpPrRsStTuUVwWxXyYzZ% :']
    .flatMap((c) => [c, `%${c}`])
    .concat('%E', '%O', '%-', '%^9'),
);
const member = fc.oneof(fc.integer({ min: -2, max: 62 }), fc.integer());
const anyTm = fc.record(
  Object.fromEntries(
    Object.keys(gmtime(0))
      .filter((name) => name !== 'tmZone')
      .map((name) => [name, member]),
  ),
);

test('any pattern writes any Tm and reads any text, or is a FormatError', (t) => {
  const text = textOf(['0', '1', '31', '2031', ' ', ':', '/', '-', 'Mar', 'PM', '令和', '元年', '二十']);
  const property = fc.property(where, pattern, anyTm, text, (where, pattern, tm, text) => {
    for (const [input, writes] of [
      ['', true],
      [text, false],
    ]) {
      const stream = new StringStream(input);
      stream.imbue(where);
      stream.exceptions(StringStream.badbit);
      try {
        if (writes) assert.doesNotMatch(stream.insert(putTime(tm, pattern)).str(), /undefined|NaN/);
        const { tmZone, ...numbers } = stream.extract(getTime(pattern)) ?? gmtime(0);
        assert.ok(typeof tmZone === 'string' && Object.values(numbers).every(Number.isInteger));
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }
  });
  t.notThrows(() => check(property, 2000));
});

test('gmtime agrees with Date', (t) => {
  const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
    const { tmYear, tmMon, tmMday, tmWday, tmHour, tmMin, tmSec } = gmtime(date);
    const getters = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'];
    assert.deepEqual(
      [tmYear + 1900, tmMon, tmMday, tmWday, tmHour, tmMin, tmSec],
      getters.map((name) => date[`getUTC${name}`]()),
    );
  });
  t.notThrows(() => check(property));
});
