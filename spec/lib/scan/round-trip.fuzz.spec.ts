import { deepStrictEqual } from 'node:assert';
import test from 'ava';
import fc from 'fast-check';
import {
  asDate,
  asMoney,
  asNumber,
  bool,
  char,
  float32,
  float64,
  int16,
  int32,
  int64,
  locale,
} from 'imbue-js';
import { moneyFromMinorUnits, ParseError, pointer, scan, uint8, uint64, vformat, word } from 'imbue-js';
import { milliseconds, seconds, sysTime, systemClock, timePoint, YearMonthDay } from 'imbue-js/chrono';
import { check, textOf } from '../../support/property.js';

const NAMES = 'en-US de-DE de-CH fr-FR es-ES sv-SE en-IN ar-EG he-IL hi-IN bn-BD ja-JP ccp-BD'.split(' ');
const anyLocale = fc.constantFrom(...NAMES.map((name) => locale(name)));
const oneOf = (...parts) => fc.constantFrom(...parts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const align = oneOf('', '<', '>', '^', '*<', '*>', '_^', '🤡^');
const width = oneOf('', '1', '8', '30');
const L = oneOf('', 'L');
const padding = joined(align, width);
const numeric = (...types) =>
  joined(align, oneOf('', '+', ' '), oneOf('', '#'), oneOf('', '0'), width, oneOf(...types));
const integerSpec = numeric('', 'L', 'd', 'x', 'X', 'o', 'b', 'B', 'Lx', 'Lb');
// Only specs that keep every digit can give the value back.
const floatSpec = numeric('', 'L', 'a', 'LA', '.17g', '.17LG', '.16e', '.16LE');
const day = fc
  .record({
    year: fc.integer({ min: 1950, max: 2050 }),
    month: fc.integer({ min: 1, max: 12 }),
    day: fc.integer({ min: 1, max: 28 }),
  })
  .map((fields) => ({ ...fields }));

/** A field: its type and spec, its value, and the argument that makes `format` write that value. */
const field = (type, spec, value, wrap = (x) => x) =>
  fc.record({ type: fc.constant(type), spec, value, wrap: fc.constant(wrap) });
const anyField = fc.oneof(
  field(uint8, integerSpec, fc.nat(255), uint8),
  field(int16, integerSpec, fc.integer({ min: -32768, max: 32767 }), int16),
  field(int32, integerSpec, fc.integer()),
  field(int64, integerSpec, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  field(uint64, integerSpec, fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })),
  field(pointer, joined(padding, oneOf('', 'P')), fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), pointer),
  field(float64, floatSpec, fc.double(), float64),
  field(float32, floatSpec, fc.float(), float32),
  field(
    float64,
    numeric('.2f', '.2Lf'),
    fc.integer().map((cents) => cents / 100),
  ),
  field(bool, joined(padding, oneOf('', 'L', 's', 'd')), fc.boolean()),
  field(word, padding, fc.stringMatching(/^[a-zé日本]{1,9}$/)),
  field(word, joined(padding, oneOf('?')), fc.string({ unit: 'binary' })),
  field(char, joined(padding, oneOf('', '?', 'x')), oneOf(...'aé日😀'), char),
  field(
    asNumber,
    padding,
    fc.integer().map((n) => n / 1000),
    (x) => asNumber(x),
  ),
  field(asDate, padding, day, (x) => asDate(x, { dateStyle: 'long' })),
  field(seconds, joined(padding, L, oneOf('', '%T')), fc.integer({ min: -86_399, max: 86_399 }).map(seconds)),
  field(
    YearMonthDay,
    joined(padding, L, oneOf('', '%d.%m.%Y', '%B %d, %Y')),
    day.map((d) => new YearMonthDay(d.year, d.month, d.day)),
  ),
  field(
    timePoint(systemClock, milliseconds),
    joined(padding, L, oneOf('', '%FT%TZ')),
    fc.nat().map((n) => sysTime(milliseconds(n * 997))),
  ),
);
const separator = oneOf(' ', '\t', '|', '; ', ' = ', ' and ');

test('scan(format(x)) = x, over types, specs and locales', (t) => {
  const line = fc.array(fc.tuple(anyField, separator), { minLength: 1, maxLength: 4 });
  check(
    fc.property(anyLocale, line, (loc, pairs) => {
      const fields = pairs.map(([each]) => each);
      // Where only a space parts them, a format may take the next field for more of its own value.
      const after = ({ type }, text) => (type.formatIn && text === ' ' ? '\t' : text);
      const pattern = pairs.map(([each, text]) => `{:${each.spec}}${after(each, text)}`).join('');
      const text = vformat(
        loc,
        pattern,
        fields.map(({ value, wrap }) => wrap(value)),
      );
      const result = scan(loc, text, pattern, ...fields.map(({ type }) => type));
      const expected = fields.map(({ value }) => value);
      deepStrictEqual(
        result.value,
        expected,
        `${loc.name()} ${pattern} ${text}: ${result.value ?? result.error}`,
      );
    }),
    300,
  );
  t.pass();
});

test('amounts come back exactly, beside each other', (t) => {
  const units = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n });
  check(
    fc.property(anyLocale, padding, separator, units, units, (loc, spec, between, ...both) => {
      const { currency } = asMoney.formatIn(loc).resolvedOptions();
      const amounts = both.map((minorUnits) => moneyFromMinorUnits(minorUnits, currency));
      const pattern = `{:${spec}}${between === ' ' ? '\t' : between}{:${spec}}`;
      const text = vformat(
        loc,
        pattern,
        amounts.map((amount) => asMoney(amount)),
      );
      deepStrictEqual(scan(loc, text, pattern, asMoney, asMoney), { ok: true, value: amounts });
    }),
    60,
  );
  t.pass();
});

test('any text gives values, or a ParseError within the text', (t) => {
  const text = textOf([...'019.,-+eExa *|;"\\€', ' and ', 'inf', '\t']);
  check(
    fc.property(
      anyLocale,
      text,
      anyField,
      oneOf('', ' ', ',', ' and '),
      anyField,
      (loc, input, a, between, b) => {
        const result = scan(loc, input, `{:${a.spec}}${between}{:${b.spec}}`, a.type, b.type);
        if (result.ok) return result.value.length === 2 && !result.value.includes(undefined);
        return (
          result.error instanceof ParseError && result.error.index >= 0 && result.error.index <= input.length
        );
      },
    ),
  );
  t.pass();
});
