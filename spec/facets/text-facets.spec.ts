import { execFileSync } from 'node:child_process';
import test from 'ava';
import {
  asMoney,
  asNumber,
  CType,
  fixed,
  float64,
  format,
  formatMoney,
  formatNumber,
  hex,
  internal,
  left,
  locale,
  moneyFormat,
  MoneyPunct,
  MoneyPunctIntl,
  MoneyText,
  numberFormat,
  NumPunct,
  NumText,
  parseMoney,
  parseNumber,
  putMoney,
  setfill,
  setprecision,
  setw,
  showbase,
  int32,
} from 'imbue-js';
import { program } from '../support/programs.js';
import { get, put } from './numeric/support.js';

const [de, en] = [locale('de-DE'), locale('en-US')];

class Dozen extends NumText {
  doFormat(value, style) {
    return value === 12 ? 'Dutzend' : super.doFormat(value, style);
  }
  doParse(text, style) {
    return text === 'Dutzend' ? { ok: true, value: '12' } : super.doParse(text, style);
  }
}
const mine = de.with(new Dozen());

test('one override reaches all three surfaces, which pad what it gives', (t) => {
  t.is(formatNumber(12, mine), 'Dutzend');
  t.is(format(mine, '{0:L}|{0:*>9L}|{0:09L}|{0:.2Lf}', 12), 'Dutzend|**Dutzend|  Dutzend|Dutzend');
  t.is(put(mine, setw(9), 12, left, setfill('.'), setw(8), int32(12), fixed, 12), '  DutzendDutzend.Dutzend');
  t.deepEqual(numberFormat(mine).formatToParts(12), [{ type: 'literal', value: 'Dutzend' }]);
  t.is(parseNumber('Dutzend', mine), 12);
  t.is(numberFormat(mine).parseExact('Dutzend'), '12');
});

test('it does not reach what C++ writes without a locale, or in another base', (t) => {
  t.is(format(mine, '{0} {0:Lx}', 12), '12 c');
  t.is(put(mine, hex, 12), 'c');
});

test('super gives what each caller would have written', (t) => {
  t.is(formatNumber(1234567.8915, mine), '1.234.567,892');
  t.is(format(mine, '{:L} {:+09.1Lf}', 1234567.8915, 1234.56), '1.234.567,8915 +01.234,6');
  t.is(
    put(mine, 1234567.8915, ' ', fixed, setprecision(1), internal, setw(9), -1234.56),
    '1,23457e+06 - 1.234,6',
  );
});

test('a member set on an instance, or behind a Proxy, is called too', (t) => {
  const hooks = { doFormat: () => 'x', doParse: () => ({ ok: true, value: '7' }) };
  const proxy = new Proxy(new NumText(), {
    get: (target, name) => (Object.hasOwn(hooks, name) ? hooks : target)[name],
  });
  for (const facet of [Object.assign(new NumText(), hooks), proxy]) {
    const loc = de.with(facet);
    t.deepEqual(
      [formatNumber(1, loc), format(loc, '{:L}', 1), put(loc, 1), parseNumber('1', loc)],
      ['x', 'x', 'x', 7],
    );
  }
});

test('a hook may call back into the same format', (t) => {
  class Sums extends NumText {
    doFormat(value, style) {
      return value > 1000
        ? `${sums.format(1000)}+${sums.format(value - 1000)}`
        : super.doFormat(value, style);
    }
    doParse(text, style) {
      const results = text.includes('+') ? text.split('+').map(sums.tryParse) : undefined;
      if (!results) return super.doParse(text, style);
      return results.find(({ ok }) => !ok) ?? { ok: true, value: `${results[0].value + results[1].value}` };
    }
  }
  const sums = numberFormat(de.with(new Sums()));
  t.is(sums.format(1250.5), '1.000+250,5');
  t.is(sums.parse('1.000+250,5'), 1250.5);
  t.regex(sums.tryParse('1x+2').error.message, /found "x" in "1x"$/);
});

test('a doParse that gives no decimal string is an error, not a value', (t) => {
  const loc = de.with(Object.assign(new NumText(), { doParse: () => ({ ok: true, value: '1,5' }) }));
  t.throws(() => parseNumber('1', loc), { instanceOf: TypeError });
  t.throws(() => numberFormat(loc).parseExact('1'), { instanceOf: TypeError });
});

test('MoneyText writes and reads amounts, and leaves putMoney alone', (t) => {
  class Free extends MoneyText {
    doFormat(value, style) {
      return value === 0 ? 'free' : super.doFormat(value, style);
    }
    doParse(text, style) {
      return super.doParse(text === 'free' ? '0.00' : text, style);
    }
  }
  const shop = en.with(new Free());
  t.deepEqual(
    [formatMoney(0, shop), formatMoney(5, shop), put(shop, asMoney(0), ' ', putMoney(0))],
    ['free', '$5.00', 'free 0.00'],
  );
  t.is(parseMoney('free', shop).minorUnits, 0n);
  t.deepEqual(['free', '1.759'].map(moneyFormat(shop, { maximumFractionDigits: 3 }).parseExact), [
    '0.00',
    '1.759',
  ]);
});

test("asNumber and asMoney take their host's locale, width and fill", (t) => {
  t.is(
    put(de, setfill('*'), setw(12), asMoney(1234.5), asNumber(0.25, { style: 'percent' })),
    '**1.234,50\u00a0€25\u00a0%',
  );
  t.is(format(en, '{:7}|{:_<7}', asNumber(1234), asMoney(5)), '  1,234|$5.00__');
  t.throws(() => format(en, '{:.2}', asNumber(1234)), { message: /give the rest as its options/ });
});

test('from changes one answer and keeps the others, overrides too', (t) => {
  const house = de.with(NumPunct.from(de, { thousandsSep: "'" }));
  t.deepEqual(
    [formatNumber(1234.5, house), format(house, '{:L}', 1234.5), put(house, 1234.5)],
    Array(3).fill("1'234,5"),
  );
  t.is(formatNumber(4.8e6, house, { notation: 'compact' }), '4,8\u00a0Mio.');
  t.is(formatNumber(-1234.5, house.with(NumPunct.from(house, { minusSign: '−' }))), "−1'234,5");
  t.throws(() => NumPunct.from(de, { separator: "'" }), { instanceOf: RangeError });
});

test('so it does for money, in every currency', (t) => {
  const house = de.with(MoneyPunct.from(de, { thousandsSep: "'" }));
  t.is(formatMoney(1234.5, house), "1'234,50\u00a0€");
  t.is(formatMoney(1234.5, house, { currency: 'USD' }), "1'234,50\u00a0$");
  t.is(put(house, showbase, putMoney(123450)), "1'234,50\u00a0€");
  t.is(formatMoney(-5, en.with(MoneyPunct.from(en, { negativeSign: '()' }))), '($5.00)');
  t.is(formatMoney(5, en.with(MoneyPunct.from(en, { currency: 'JPY' }))), '¥5');
  t.true(MoneyPunctIntl.from(de, { thousandsSep: "'" }) instanceof MoneyPunctIntl);
});

test("a stream's numbers go through widen, both ways", (t) => {
  class FullWidth extends CType {
    doWiden(byte) {
      return String.fromCharCode(byte > 0x20 ? byte + 0xfee0 : byte);
    }
  }
  const wide = locale('C').with(new FullWidth());
  t.is(put(wide, -1.5e30, ' ', hex, showbase, 255), '－１.５ｅ＋３０ ０ｘｆｆ');
  t.deepEqual(get(wide, '－１.５ｅ＋３!', float64), [-1500, '!']);
  t.is(format(wide, '{:L}', 15), '15');
});

test('the Roman example shows on all three surfaces', (t) => {
  const lines = execFileSync(process.execPath, program('examples/roman.ts'), { encoding: 'utf8' }).split(
    '\n',
  );
  t.deepEqual(lines, ['MCMXCIX', '***MCMXCIX', '   MCMXCIX', '12.345,5', '2031', '']);
});
