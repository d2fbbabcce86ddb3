import test from 'ava';
import { formatMoney, formatNumber, Locale, locale, moneyFormat, numberFormat } from 'imbue-js';
import type { DigitOptions, MoneyOptions } from 'imbue-js';
import { withSameCldr } from './number-support.js';

const en = locale('en');
const SIGN_DISPLAYS = ['auto', 'always', 'exceptZero', 'negative', 'never'] as const;
const VALUES = [
  0,
  -0,
  0.0001,
  -0.0001,
  0.5,
  1.005,
  -2.5,
  1234,
  -12345.675,
  1e21,
  123456789012345678901n,
  '-0.125',
];

const intl = (name: string, options: object) => (value: unknown) =>
  new Intl.NumberFormat(name, options).format(value as number);

test('every rounding mode rounds as Intl does', (t) => {
  const directions = ['Expand', 'Ceil', 'Floor', 'Trunc'];
  for (const roundingMode of [
    'halfEven',
    ...directions.flatMap((name) => [`half${name}`, name.toLowerCase()]),
  ]) {
    for (const maximumFractionDigits of [0, 2]) {
      const options = { roundingMode, maximumFractionDigits } as DigitOptions;
      t.deepEqual(VALUES.map(numberFormat(en, options).format), VALUES.map(intl('en', options)));
    }
  }
});

withSameCldr('signDisplay, useGrouping and percent equal Intl', (t) => {
  const values = [...VALUES, NaN, Infinity, -Infinity];
  for (const name of ['en', 'es', 'ee', 'hi', 'tr', 'eu', 'fa', 'he']) {
    for (const style of ['decimal', 'percent'] as const) {
      const groupings = ([true, false, 'auto', 'always', 'min2'] as const).map((useGrouping) => ({
        useGrouping,
      }));
      for (const setting of [...groupings, ...SIGN_DISPLAYS.map((signDisplay) => ({ signDisplay }))]) {
        const options = { style, ...setting };
        t.deepEqual(values.map(numberFormat(locale(name), options).format), values.map(intl(name, options)));
      }
    }
  }
});

withSameCldr('currencyDisplay, currencySign and signDisplay equal Intl in every mix', (t) => {
  for (const name of ['en', 'de-CH', 'nl', 'fy', 'ar', 'fa', 'bn']) {
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code'] as const) {
      for (const currencySign of ['standard', 'accounting'] as const) {
        for (const signDisplay of SIGN_DISPLAYS) {
          const options = {
            style: 'currency',
            currency: 'cad',
            currencyDisplay,
            currencySign,
            signDisplay,
          } as const;
          const expected = new Intl.NumberFormat(name, options);
          const { format } = moneyFormat(locale(name), options);
          t.deepEqual(
            VALUES.map(format),
            VALUES.map((value) => expected.format(value as number)),
          );
        }
      }
    }
  }
});

withSameCldr('every currency has Intl’s symbol and decimals', (t) => {
  for (const currency of [...Intl.supportedValuesOf('currency'), 'ABC']) {
    t.is(formatMoney(1.23456, en, { currency }), intl('en', { style: 'currency', currency })(1.23456));
  }
});

test('one bound on the decimals moves the other’s default', (t) => {
  for (const bound of ['minimumFractionDigits', 'maximumFractionDigits']) {
    for (const options of [0, 1, 4, 20].map((count) => ({ [bound]: count }))) {
      t.deepEqual(VALUES.map(numberFormat(en, options).format), VALUES.map(intl('en', options)));
      const money = { ...options, style: 'currency', currency: 'USD' } as const;
      t.deepEqual(VALUES.map(moneyFormat(en, money).format), VALUES.map(intl('en', money)));
    }
  }
  t.is(formatNumber(0.1, en, { minimumFractionDigits: 100 }), '0.1'.padEnd(102, '0'));
});

test('useGrouping: false still reads groups, and "always" groups in the classic locale', (t) => {
  t.is(numberFormat(en, { useGrouping: false }).parse('1,234'), 1234);
  t.is(formatNumber(1234, Locale.classic, { useGrouping: 'always' }), '1,234');
});

test('a Money is written in its own currency, unless another was asked for', (t) => {
  const yen = { minorUnits: -1234n, currency: 'JPY', fractionDigits: 0 };
  t.is(formatMoney(yen, en), '-¥1,234');
  t.is(moneyFormat(en, { currencySign: 'accounting' }).format(yen), '(¥1,234)');
  t.is(formatMoney({ minorUnits: 12345n, currency: 'USD', fractionDigits: 3 }, Locale.classic), 'USD 12.35');
  t.throws(() => formatMoney(yen, en, { currency: 'USD' }), {
    message: 'Expected an amount in USD, not in "JPY"',
  });
  for (const [member, value, instanceOf] of [
    ['fractionDigits', undefined, RangeError],
    ['currency', undefined, RangeError],
    ['minorUnits', 5, TypeError],
  ]) {
    t.throws(() => formatMoney({ ...yen, [member]: value } as never, en), {
      instanceOf,
      message: new RegExp(`^${member} must`),
    });
  }
});

test('options that an object inherits count too', (t) => {
  const yen = { minorUnits: -1n, currency: 'JPY', fractionDigits: 0 };
  class Ledger {
    get currencySign(): 'accounting' {
      return 'accounting';
    }
  }
  t.is(formatMoney(yen, en, new Ledger()), '(¥1)');
  t.is(moneyFormat(en, new Ledger()).format(yen), '(¥1)');
});

test('an unsupported option or value is an error', (t) => {
  for (const [options, message] of [
    [{ precision: 2 }, /^The option "precision" is not supported$/],
    [{ notaton: 'compact' }, /^The option "notaton" is not supported: use notation$/],
    [{ notation: 'short' }, /^notation must be one of/],
    [{ style: 'money' }, /^style must be one of/],
    [{ useGrouping: 'false' }, /^useGrouping must be one of/],
    [{ signDisplay: 'constructor' }, /^signDisplay must be one of/],
    [{ roundingMode: 'up' }, /^roundingMode must be one of/],
    [{ maximumFractionDigits: 2e9 }, /from 0 to 100, not 2000000000$/],
    [{ minimumFractionDigits: 1.5 }, /from 0 to 100, not 1.5$/],
    [{ minimumFractionDigits: 3, maximumFractionDigits: 2 }, /must not exceed/],
  ] as const) {
    for (const format of [formatNumber, formatMoney]) {
      t.throws(() => format(1, en, options as never), { instanceOf: RangeError, message });
    }
  }
  t.throws(() => formatMoney(1, en, { currencyDisplay: 'long' as never }), { instanceOf: RangeError });
  t.throws(() => formatNumber(1, en, { currency: 'USD' } as never), { instanceOf: RangeError });
  t.throws(() => formatMoney(1, Locale.classic), { message: /give the currency option/ });
  t.throws(() => formatNumber(1, 'en' as never), { instanceOf: TypeError, message: /Expected a Locale/ });
  t.throws(() => formatNumber(1, en, 2 as never), { instanceOf: TypeError });
});

test('what is no number is an error, where Intl writes NaN or 0', (t) => {
  for (const value of ['', ' 1', '1,5', '0x10', '1e999999999', '1'.repeat(2e7)]) {
    t.regex(t.throws(() => formatNumber(value, en), { instanceOf: RangeError }).message, /^.{1,200}$/);
  }
  for (const value of [null, undefined, true, [1]]) {
    for (const format of [formatNumber, formatMoney])
      t.throws(() => format(value as never, en), { instanceOf: TypeError });
  }
  for (const value of [NaN, Infinity]) t.throws(() => formatMoney(value, en), { instanceOf: RangeError });
  t.is(formatNumber('1e-999999999', en, { roundingMode: 'ceil' }), '0.001');
});

test('changing an options object changes later calls, and no format made before', (t) => {
  const options: MoneyOptions = { currency: 'USD' };
  const dollars = moneyFormat(en, options);
  t.is(formatMoney(1, en, options), '$1.00');
  Object.assign(options, { currency: 'EUR' });
  t.is(formatMoney(1, en, options), '€1.00');
  t.is(dollars.format(1), '$1.00');
});
