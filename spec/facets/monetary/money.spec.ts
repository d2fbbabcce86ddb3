import test from 'ava';
import {
  availableLocales,
  CType,
  formatMoney,
  getMoney,
  internal,
  IosBase,
  Locale,
  locale,
  MoneyGet,
} from 'imbue-js';
import { MoneyPunct, MoneyPunctByname, MoneyPunctIntl, MoneyPunctIntlByname, MoneyPut } from 'imbue-js';
import { parseMoney, putMoney, setfill, setw, showbase, useFacet } from 'imbue-js';
import type { IosFormat, MoneyPattern, MoneyPunctOptions } from 'imbue-js';
import { get, put } from '../numeric/support.js';

const us = locale('en-US');
const dollars = (options: MoneyPunctOptions): Locale =>
  Locale.classic.with(new MoneyPunct({ currSymbol: '$', fracDigits: 2, ...options }));

test('a space field is a space whatever the fill, and a zero stands before the point', (t) => {
  const loc = dollars({ posFormat: ['symbol', 'space', 'sign', 'value'] });
  t.is(put(loc, showbase, setfill('*'), putMoney(5)), '$ 0.05');
  t.is(put(loc, showbase, setfill('*'), internal, setw(8), putMoney(5), putMoney(5)), '$** 0.05$ 0.05');
});

test('units are a rounded number, a bigint or leading digits', (t) => {
  t.is(put(us, putMoney(2.5), ' ', putMoney(3.5), ' ', putMoney(-0.2)), '0.02 0.04 -0.00');
  t.is(put(us, putMoney(12345678901234567890n)), '123,456,789,012,345,678.90');
  t.is(put(us, putMoney('-123'), ' ', putMoney('12.34')), '-1.23 0.12');
  for (const units of [NaN, Infinity, null, {}])
    t.throws(() => putMoney(units as never), { instanceOf: RangeError });
});

test('the decimal point is optional, and once there needs all its digits', (t) => {
  t.deepEqual(get(us, '$8,210', getMoney()), ['8210', '']);
  t.deepEqual(get(us, '$8,210.00', getMoney()), ['821000', '']);
  t.deepEqual(get(us, '0.059', getMoney()), ['5', '9']);
  t.deepEqual(get(locale('ja'), '5.50', getMoney()), ['5', '.50']);
  for (const text of ['8.5', '8.', '$', '82,10.00', '8,210,', '1'.repeat(10_000)]) {
    t.is(get(us, text, getMoney())[0], undefined);
  }
});

test('no sign means the empty one, and is an error where neither is empty', (t) => {
  t.is(get(dollars({ positiveSign: '+', negativeSign: '' }), '1.00', getMoney())[0], '-100');
  t.is(get(dollars({ positiveSign: '+' }), '1.00', getMoney())[0], undefined);
  t.is(get(locale('sv'), '-1,00', getMoney())[0], '-100');
});

test('without showbase a symbol that ends the amount stays unread', (t) => {
  t.deepEqual(get(locale('de'), '1,00 €', getMoney()), ['100', '€']);
  t.deepEqual(get(locale('de'), '1,00 €', getMoney(), showbase), ['100', '']);
});

test('CLDR locales keep their spaces, which come and go with the symbol', (t) => {
  t.is(put(locale('de'), putMoney(-123456), '|', showbase, putMoney(-123456)), '-1.234,56|-1.234,56\u00a0€');
  t.is(put(us, showbase, putMoney(-123456), '|', putMoney(-123456, true)), '-$1,234.56|-USD\u00a01,234.56');
  t.is(put(us, showbase, internal, setfill('*'), setw(9), putMoney(-100)), '-$***1.00');
});

test('getMoney reads what putMoney writes in every locale', (t) => {
  const failures = availableLocales().filter((name) =>
    [false, true].some((intl) =>
      ['123456789', '-123456789', '5'].some((units) => {
        const loc = locale(name);
        const [shown, bare] = [put(loc, showbase, putMoney(units, intl)), put(loc, putMoney(units, intl))];
        return (
          get(loc, shown, getMoney(intl), showbase)[0] !== units ||
          get(loc, bare, getMoney(intl))[0] !== units
        );
      }),
    ),
  );
  t.deepEqual(failures, []);
});

test('the local and the international facet are separate', (t) => {
  const mixed = us.with(new MoneyPunctIntlByname('ja-JP'));
  t.deepEqual(
    [MoneyPunct, MoneyPunctIntl].map((kind) => useFacet(kind, mixed).currSymbol()),
    ['$', 'JPY'],
  );
  t.is(put(mixed, putMoney(100), ' ', putMoney(100, true)), '1.00 100');
});

test('overrides show in streams and the everyday API alike', (t) => {
  class Ledger extends MoneyPunctByname {
    protected override doNegativeSign(): string {
      return '()';
    }
    protected override doThousandsSep(): string {
      return "'";
    }
    protected override doCurrSymbol(): string {
      return 'Euro';
    }
  }
  class SignLast extends MoneyPunctByname {
    protected override doNegFormat(): MoneyPattern {
      return ['symbol', 'value', 'sign', 'none'];
    }
  }
  for (const [loc, text] of [
    [locale('de').with(new Ledger('de')), "(1'234,56\u00a0Euro)"],
    [us.with(new SignLast('en-US')), '$1,234.56-'],
  ] as const) {
    t.is(put(loc, showbase, putMoney(-123456)), text);
    t.is(formatMoney(-1234.56, loc), text);
    t.is(get(loc, text, getMoney())[0], '-123456');
    t.is(parseMoney(text, loc).minorUnits, -123456n);
  }
});

test('plain objects drive the facets', (t) => {
  const ios: IosFormat = {
    flags: () => IosBase.showbase,
    precision: () => 6,
    width: () => 0,
    getloc: () => us,
  };
  let text = '';
  new MoneyPut().put({ write: (part) => (text += part) }, false, ios, ' ', -150);
  t.is(text, '-$1.50');
  const cursor = {
    peek: (ahead: number) => text.codePointAt(ahead) ?? -1,
    skip: (count: number) => void (text = text.slice(count)),
  };
  t.deepEqual(new MoneyGet().get(cursor, false, ios), { value: '-150', state: IosBase.eofbit });
});

test('a malformed pattern or count of decimals is explained', (t) => {
  const write = (options: MoneyPunctOptions) => (): void => {
    const ios = { flags: () => 0, precision: () => 6, width: () => 0, getloc: () => dollars(options) };
    new MoneyPut().put({ write: () => t.fail() }, false, ios, ' ', 1);
  };
  t.throws(write({ posFormat: ['value', 'value', 'sign', 'none'] }), { message: /^A money pattern has/ });
  t.throws(write({ fracDigits: 2e9 }), { message: /^fracDigits must be/ });
});

test('internal fill never parts the symbol from its own space', (t) => {
  const padded = (...posFormat: MoneyPattern) =>
    put(
      dollars({ posFormat, positiveSign: '+', symbolSpace: ' ' }),
      showbase,
      internal,
      setfill('*'),
      setw(9),
      putMoney(100),
    );
  t.is(padded('sign', 'symbol', 'none', 'value'), '+$ **1.00');
  t.is(padded('symbol', 'none', 'sign', 'value'), '$ **+1.00');
  t.is(padded('sign', 'value', 'none', 'symbol'), '+1.00** $');
  t.is(padded('symbol', 'sign', 'space', 'value'), '$+** 1.00');
});

test('digits and the space go through widen, both ways, and the symbol and signs do not', (t) => {
  class Wide extends CType {
    protected override doWiden(byte: number) {
      return byte === 0x20 ? '␣' : String.fromCharCode(byte + 0xfee0);
    }
  }
  const negFormat: MoneyPattern = ['sign', 'symbol', 'space', 'value'];
  const options = { currSymbol: 'CAD', fracDigits: 2, grouping: [3], negFormat };
  const wide = Locale.classic
    .with(new Wide())
    .with(new MoneyPunct(options))
    .with(new MoneyPunctIntl(options));
  for (const intl of [false, true]) {
    t.is(put(wide, showbase, putMoney(-123456, intl)), '-CAD␣１,２３４.５６');
    t.deepEqual(get(wide, '-CAD␣１,２３４.５６!', getMoney(intl), showbase), ['-123456', '!']);
    t.is(get(wide, '-CAD␣1,234.56', getMoney(intl), showbase)[0], undefined);
  }
});
