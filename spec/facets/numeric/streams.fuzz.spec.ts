import test from 'ava';
import fc from 'fast-check';
import { availableLocales, defaultfloat, fixed, float32, float64, getMoney, hexfloat, int8 } from 'imbue-js';
import { dec, hex, int64, locale, oct, scientific, setprecision, showbase, showpos, uint64 } from 'imbue-js';
import { check, textOf } from '../../support/property.js';
import { get, put } from './support.js';

const locales = fc.constantFrom(...availableLocales()).map((name) => locale(name));

test('a double reads back in every locale and notation', (t) => {
  const notations = fc.constantFrom([defaultfloat, 17], [scientific, 16], [hexfloat, 0], [
    fixed,
    340,
  ] as const);
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  check(
    fc.property(locales, doubles, notations, (loc, value, [notation, precision]) => {
      const text = put(loc, showpos, notation, setprecision(precision), float64(value));
      t.deepEqual(get(loc, `${text};`, float64), [value, ';']);
    }),
    1000,
  );
});

test('a 64-bit integer reads back in every locale and base', (t) => {
  check(
    fc.property(
      locales,
      fc.bigInt(0n, 2n ** 64n - 1n),
      fc.constantFrom(dec, hex, oct),
      (loc, value, base) => {
        t.deepEqual(get(loc, put(loc, showbase, base, uint64(value)), uint64, base), [value, '']);
        const signed = BigInt.asIntN(64, value);
        t.deepEqual(get(loc, put(loc, int64(signed)), int64), [signed, '']);
      },
    ),
  );
});

test('any text gives a value or failbit, and leaves a tail of itself', (t) => {
  const texts = textOf([...'0189af-+.,ep $€()', '0x', '\u00a0', '999999999999']);
  const types = fc.constantFrom(int8, uint64, float32, float64, getMoney(), getMoney(true));
  check(
    fc.property(locales, texts, types, fc.constantFrom(dec, hex, oct), (loc, text, type, base) => {
      const [value, rest] = get(loc, text, type, base);
      t.true(text.endsWith(rest));
      t.true(value === undefined || Number.isFinite(Number(value)));
    }),
    2000,
  );
});
