// Intl.NumberFormat's options, with Intl as the oracle.
import test from 'ava';
import fc from 'fast-check';
import {
  formatMoney,
  formatNumber,
  locale,
  LocaleError,
  moneyFormat,
  numberFormat,
  NumText,
  parseMoney,
  parseNumber,
} from 'imbue-js';
import { ROUNDING_MODES } from '../../../facets/numeric/digits/round.js';
import { magnitudes } from '../../facets/numeric/oracle.js';
import { check } from '../../support/property.js';
import { withSameCldr } from './number-support.js';

const en = locale('en-US');
const COMPACT = { notation: 'compact' } as const;
const between = (min: number, max: number) => fc.integer({ min, max });

const digitOptions = fc.record(
  {
    minimumIntegerDigits: between(1, 4),
    minimumFractionDigits: between(0, 2),
    maximumFractionDigits: between(2, 6),
    minimumSignificantDigits: between(1, 3),
    maximumSignificantDigits: between(3, 9),
    roundingPriority: fc.constantFrom('auto', 'morePrecision', 'lessPrecision'),
    roundingMode: fc.constantFrom(...ROUNDING_MODES),
    trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
    notation: fc.constantFrom('standard', 'compact', 'scientific', 'engineering'),
    compactDisplay: fc.constantFrom('short', 'long'),
    signDisplay: fc.constantFrom('auto', 'always', 'exceptZero', 'negative'),
  },
  { requiredKeys: [] },
);
const styles = fc.constantFrom(
  {},
  { style: 'currency', currency: 'EUR' },
  { style: 'unit', unit: 'meter', unitDisplay: 'long' },
);
const cases = fc.tuple(fc.constantFrom('en-US', 'de-DE', 'ja-JP', 'hi-IN', 'ru-RU'), digitOptions, styles);
const values = fc
  .tuple(
    fc.oneof(
      magnitudes.filter((size) => size > 1e-9 && size < 1e15),
      between(0, 2e7).map((n) => n / 200),
      fc.constantFrom(999.5, 999_999.5, 9.9995),
    ),
    fc.boolean(),
  )
  .map(([size, negative]) => (negative ? -size : size));

test('the fast path to a string gives the text of the parts, for every type of value', (t) => {
  check(
    fc.property(cases, values, ([name, digits, style], value) => {
      const { format, formatToParts } = numberFormat(locale(name), { ...digits, ...style });
      for (const input of [value, `${value}`, BigInt(Math.trunc(value))]) {
        t.is(
          format(input),
          formatToParts(input)
            .map((part) => part.value)
            .join(''),
        );
      }
    }),
    1000,
  );
});

withSameCldr('any mix of options gives the parts that Intl gives', (t) => {
  check(
    fc.property(cases, values, ([name, digits, style], value) => {
      // ICU takes the plural of a power from its mantissa in some notations, and from the whole in others.
      fc.pre(name !== 'ru-RU' || style.style !== 'unit' || !digits.notation);
      // It misjudges the size of a double just below a power of ten, and then keeps a digit too few.
      fc.pre(!/9{14}/.test(value.toExponential()));
      const options = { ...digits, ...style };
      t.deepEqual(
        numberFormat(locale(name), options).formatToParts(value),
        new Intl.NumberFormat(name, options).formatToParts(value),
        JSON.stringify([name, options, value]),
      );
    }),
    600,
  );
});

test('resolvedOptions are those of Intl', (t) => {
  for (const options of [
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'JPY' },
    { maximumSignificantDigits: 3 },
    { style: 'unit', unit: 'liter' },
    { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
  ]) {
    t.deepEqual(
      numberFormat(en, options).resolvedOptions(),
      new Intl.NumberFormat('en-US', options).resolvedOptions(),
    );
  }
});

test('what Intl refuses is refused with the same kind of error', (t) => {
  for (const options of [
    { minimumIntegerDigits: 0 },
    { maximumSignificantDigits: 22 },
    { minimumSignificantDigits: 4, maximumSignificantDigits: 3 },
    { roundingIncrement: 3 },
    { roundingIncrement: 5, maximumFractionDigits: 2 },
    { roundingIncrement: 5, maximumSignificantDigits: 2 },
    { style: 'unit' },
    { style: 'unit', unit: 'parsec' },
    { numberingSystem: 'no such' },
  ]) {
    const { name } = t.throws(() => new Intl.NumberFormat('en', options), { instanceOf: Error });
    t.throws(() => numberFormat(en, options), { name }, JSON.stringify(options));
  }
  t.throws(() => numberFormat(en, { numberingSystem: 'roman' }), { message: /ten digits/ });
});

test('compact text is read exactly, and only with the option', (t) => {
  for (const [name, text, value] of [
    ['de', '4,8 Mio.', 4800000],
    ['ja', '1.2万', 12000],
    ['en-IN', '28L', 2800000],
    ['en', '-1.005k', -1005],
    ['sw', 'elfu 3', 3000],
  ]) {
    t.is(parseNumber(text, locale(name), COMPACT), value);
    t.false(numberFormat(locale(name)).tryParse(text).ok);
  }
  t.is(parseMoney('$2.7M', en, COMPACT).minorUnits, 270_000_000n);
  t.false(numberFormat(en, COMPACT).tryParse('5KM').ok);
});

test('names are read in each plural form, and those of units only with the option', (t) => {
  const metres = numberFormat(locale('ru'), { style: 'unit', unit: 'meter', unitDisplay: 'long' });
  t.deepEqual(['1 метр', '2 метра', '5 метров'].map(metres.parse), [1, 2, 5]);
  t.false(metres.tryParse('5 литров').ok);
  const named = moneyFormat(en, { currencyDisplay: 'name' });
  t.deepEqual(['1 US dollar', '7.00 US dollars'].map(named.parseExact), ['1', '7.00']);
});

test('a form without the number is not used where it would lose a sign', (t) => {
  const metres = numberFormat(locale('ar'), { style: 'unit', unit: 'meter', unitDisplay: 'long' });
  t.deepEqual([1, -1].map(metres.format).map(metres.parse), [1, -1]);
});

test('an amount without its symbol leaves no space behind', (t) => {
  const never = { currencyDisplay: 'never' } as const;
  t.is(formatMoney(-4821.5, locale('de'), never), '-4.821,50');
  t.is(formatMoney(4821.5, locale('pt-BR'), never), '4.821,50');
  t.is(formatMoney(-5, en, { ...never, currencySign: 'accounting' }), '(5.00)');
});

test('plural categories are those of Intl, for numbers of any length', (t) => {
  const digits = fc.oneof(
    fc.nat(130),
    fc.nat(9999).map((n) => n * 1000),
    fc.nat(2e9),
  );
  check(
    fc.property(
      fc.constantFrom('ru', 'ar', 'fr', 'br', 'lv', 'cy', 'sl', 'kw', 'is', 'lt'),
      digits,
      fc.stringMatching(/^[0125]{0,3}$/),
      (language, whole, fraction) => {
        const number = fraction ? `${whole}.${fraction}` : `${whole}`;
        const rules = new Intl.PluralRules(language, { minimumFractionDigits: fraction.length });
        t.is(
          new NumText().pluralCategory(number, language),
          rules.select(Number(number)),
          `${language} ${number}`,
        );
      },
    ),
    1000,
  );
});

const absent = ['aa', 'ssy', 'tig'].find((name) => Intl.NumberFormat.supportedLocalesOf(name).length === 0);

(absent ? test : test.skip)("a language that the runtime lacks never gets another's names", (t) => {
  const metres = { style: 'unit', unit: 'meter', unitDisplay: 'long' } as const;
  t.throws(() => formatNumber(5, locale(absent), metres), {
    instanceOf: LocaleError,
    message: /NumText\.doUnitNames/,
  });
  t.throws(() => formatMoney(5, locale(absent), { currencyDisplay: 'name' }), {
    message: /MoneyText\.doCurrencyNames/,
  });
  class Names extends NumText {
    doUnitNames = () => ({ other: '# mitir' });
    doPluralCategory = () => 'other';
  }
  t.is(formatNumber(5, locale(absent).with(new Names()), metres), '5 mitir');
});

test('numbering systems for which ICU has unreadable data still write and read', (t) => {
  for (const [name, numberingSystem] of [
    ['az', 'arabext'],
    ['ur', 'arab'],
  ]) {
    const { format, parse } = numberFormat(locale(name), { numberingSystem });
    t.is(parse(format(1234.5)), 1234.5);
  }
});

withSameCldr('a compact percent has the name that Intl gives it', (t) => {
  for (const name of ['da', 'sw', 'de-CH', 'fr']) {
    const options = { style: 'percent', ...COMPACT } as const;
    t.is(formatNumber(1500, locale(name), options), new Intl.NumberFormat(name, options).format(1500));
  }
});

test('faults in the data make no wrong value', (t) => {
  t.is(formatNumber(1000, locale('vec'), COMPACT), '1\u00a0mila');
  const dinars = moneyFormat(locale('ur'), { currency: 'KWD', numberingSystem: 'arab' });
  t.false(dinars.tryParse('١,٠٠٠،٠٠٠ KWD').ok);
});
