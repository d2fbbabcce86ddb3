import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { NumPunct } from 'imbue-js';
import { Numerals } from '../../../facets/numeric/numerals.js';
import { Stencils } from '../../../facets/numeric/stencils.js';
import { check } from '../../support/property.js';

const numerals = fc
  .record({
    decimalPoint: fc.constantFrom(',', '<>', '𞥞', '1'),
    thousandsSep: fc.constantFrom('.', '\u202f', '..', '', '2'),
    grouping: fc.constantFrom([3], [3, 2], [], [1], [2, 127], [3, 0], [1, 2, 3]),
    minimumGroupingDigits: fc.integer({ min: 0, max: 3 }),
    digits: fc.constantFrom('0123456789', '𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙', '〇一二三四五六七八九', '01234𞥕𞥖𞥗𞥘𞥙', '0113456789'),
  })
  .map((options) => new Numerals(new NumPunct(), options));
const scaled = fc
  .tuple(fc.oneof(fc.maxSafeNat(), fc.constantFrom(1e15, 1e15 - 1, 9e15 - 1)), fc.nat(16))
  .map(([integer, cut]) => Math.trunc(integer / 10 ** cut));
const affix = fc.constantFrom('', '-', '\u00a0€', '12', '𞥑');

test('a stencil gives what the exact path does, whatever it wrote before', (t) => {
  const values = fc.array(fc.tuple(scaled, fc.oneof(fc.nat(2), fc.nat(22))), { minLength: 8 });
  const property = fc.property(numerals, affix, affix, values, (numerals, prefix, suffix, values) => {
    const stencils = new Stencils(numerals, prefix, suffix);
    for (const [integer, places] of values) {
      const digits = `${integer}`.padStart(places + 1, '0');
      const point = digits.length - places;
      const exact = numerals.write({ whole: digits.slice(0, point), fraction: digits.slice(point) });
      assert.equal(stencils.write(integer, places), prefix + exact + suffix);
    }
  });
  t.notThrows(() => check(property, 500));
});

test('a symbol may be longer than a call may have arguments', (t) => {
  const symbol = 'x'.repeat(1_000_000);
  t.true(new Stencils(new Numerals(new NumPunct()), symbol).write(1250, 2) === `${symbol}12.50`);
});
