// Each fast path against the full one, which the same value reaches in another guise.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {
  fixed,
  float64,
  format,
  IStringStream,
  Locale,
  moneyFormat,
  MoneyPunct,
  numberFormat,
} from 'imbue-js';
import { NumPunct, NumPut, OStringStream, setprecision } from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const punct = fc.record({
  decimalPoint: fc.constantFrom(',', ',', ',', '<>', ' '),
  thousandsSep: fc.constantFrom('.', '.', '.', '\u202f', '..', ''),
  grouping: fc.constantFrom([3], [3], [3, 2], [], [1], [4], [2, 127], [3, 0], [1, 2, 3]),
  minimumGroupingDigits: fc.integer({ min: 0, max: 3 }),
  digits: fc.constantFrom('0123456789', '٠١٢٣٤٥٦٧٨٩', '𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙', '〇一二三四五六七八九', '01234𞥕𞥖𞥗𞥘𞥙'),
});
const anyLocale = punct
  .filter(({ decimalPoint, thousandsSep }) => decimalPoint + thousandsSep !== ' \u202f')
  .map((options) => Locale.classic.with(new NumPunct(options), new MoneyPunct(options)));
const value = fc
  .tuple(fc.maxSafeInteger(), fc.nat(18), fc.nat(15))
  .map(([n, places, cut]) => Math.trunc(n / 10 ** cut) / 10 ** places);
const text = textOf(
  [
    '0',
    '1',
    '12',
    '123',
    '123',
    '.123',
    '.123',
    '.12',
    '.1234',
    '\u202f123',
    '\u00a0123',
    '．123',
    '.',
    ',',
    ',5',
    ' ',
    '-',
    'e',
    '99999999',
  ],
  6,
);

test('writing a number or its decimal string equals joining its parts', (t) => {
  const property = fc.property(anyLocale, value, fc.nat(8), fc.nat(8), (where, value, least, more) => {
    const { format, formatToParts } = numberFormat(where, {
      minimumFractionDigits: least,
      maximumFractionDigits: least + more,
    });
    const joined = formatToParts(value + 0)
      .map((part) => part.value)
      .join('');
    assert.equal(format(value + 0), joined);
    assert.equal(format(`${value + 0}`), joined);
  });
  t.notThrows(() => check(property, 2000));
});

test('inserting a number equals formatting it with L, and inserting it as a bigint', (t) => {
  const property = fc.property(anyLocale, value, fc.nat(24), (where, value, places) => {
    const insert = (...values) => {
      const out = new OStringStream();
      out.imbue(where);
      return out.insert(...values).str();
    };
    assert.equal(insert(fixed, setprecision(places), value), format(where, '{:.{}Lf}', value, places));
    assert.equal(insert(Math.trunc(value) + 0), insert(BigInt(Math.trunc(value))));
  });
  t.notThrows(() => check(property, 2000));
});

test("inserting a number equals inserting it through a user's NumPut", (t) => {
  class Unchanged extends NumPut {
    protected override doPut(...args: Parameters<NumPut['put']>) {
      super.doPut(...args);
    }
  }
  const property = fc.property(anyLocale, value, fc.nat(0x3fff), fc.nat(30), (where, value, flags, width) => {
    const [plain, full] = [where, where.with(new Unchanged())].map((each) => {
      const out = new OStringStream();
      out.imbue(each);
      out.flags(flags);
      out.width(width);
      return [out.insert(value).str(), out.width(), out.rdstate()];
    });
    assert.deepEqual(plain, full);
  });
  t.notThrows(() => check(property, 1000));
});

test('a plain format field equals one whose width is an argument', (t) => {
  const argument = fc.oneof(
    value,
    fc.double(),
    fc.integer(),
    fc.constantFrom(-0, 2.5, '', 'tea', '日本', 'e\u0301', true, 5n),
  );
  const type = fc.constantFrom('', 's', 'd', '.0f', '.2f', '.9f');
  const property = fc.property(
    fc.constantFrom('', '<', '>'),
    fc.nat(20),
    type,
    argument,
    (align, width, type, x) => {
      const [plain, full] = [width || '', '{}'].map((size) => {
        try {
          return format(`{:${align}${size}${type}}`, x, width);
        } catch (error) {
          return error.name;
        }
      });
      assert.equal(plain, full);
    },
  );
  t.notThrows(() => check(property, 3000));
});

test('reading plain text equals reading it with a bidi mark after each digit', (t) => {
  const property = fc.property(anyLocale, text, fc.constantFrom('', ' ', ' EUR'), (where, number, suffix) => {
    for (const { tryParse } of [numberFormat(where), moneyFormat(where, { currency: 'EUR' })]) {
      const [plain, marked] = [number, number.replace(/\d/g, '$&\u200e')].map((each) =>
        tryParse(each + suffix),
      );
      assert.deepEqual([plain.value, plain.error?.code], [marked.value, marked.error?.code]);
    }
  });
  t.notThrows(() => check(property, 3000));
});

test('extracting before a newline equals extracting before a semicolon', (t) => {
  const property = fc.property(anyLocale, text, (where, text) => {
    const [plain, other] = ['\n', ';'].map((end) => {
      const input = new IStringStream(`1${text.replaceAll(' ', '')}${end}`);
      input.imbue(where);
      return [input.extract(float64), input.rdstate(), input.rdbuf().inAvail()];
    });
    assert.deepEqual(plain, other);
  });
  t.notThrows(() => check(property, 3000));
});
