import test from 'ava';
import { formatDate, formatMoney, formatNumber, parseDate, parseMoney, parseNumber } from 'imbue-js';
import { localeFromGlobalize } from 'imbue-js/globalize';
import { EVERYTHING, globalizeWith } from './support.js';

const BUNDLES = ['de', 'en', 'fr', 'ar', 'ar-SA', 'hi', 'ru', 'ja', 'th', 'fa', 'de-CH'];
const Globalize = globalizeWith([...BUNDLES, 'es', 'de-AT'], EVERYTHING);

const DAYS = Array.from({ length: 12 }, (_, i) => ({ year: 2031, month: i + 1, day: 2 * i + 5 }));

for (const name of [...BUNDLES, 'en-US', 'hi-u-nu-native', 'ar-SA-u-nu-latn']) {
  const theirs = new Globalize(name);
  const ours = localeFromGlobalize(theirs);

  test(`${name}: numbers are written as Globalize writes them, and read back`, (t) => {
    for (const value of [0, 7, -0.25, 1234.5, -1234567.891, 123456789012]) {
      for (const options of [{}, { minimumFractionDigits: 3 }, { useGrouping: false }]) {
        const text = theirs.formatNumber(value, options);
        t.is(formatNumber(value, ours, options), text);
        t.is(parseNumber(text, ours), value);
      }
    }
    for (const value of [0.5, -123.45]) {
      const text = theirs.formatNumber(value, { style: 'percent' });
      t.is(formatNumber(value, ours, { style: 'percent' }), text);
      t.is(parseNumber(text, ours, { style: 'percent' }), value);
    }
  });

  test(`${name}: so is money`, (t) => {
    const amounts = [
      ['USD', 1234567.5, 123456750n],
      ['EUR', -1234.56, -123456n],
      ['JPY', -98765, -98765n],
    ] as const;
    const styles = [
      ['symbol', {}],
      ['accounting', { currencySign: 'accounting' }],
      ['code', { currencyDisplay: 'code' }],
    ] as const;
    for (const [currency, amount, minorUnits] of amounts) {
      for (const [style, options] of styles) {
        const text = theirs.formatCurrency(amount, currency, { style });
        t.is(formatMoney(amount, ours, { currency, ...options }), text);
        t.is(parseMoney(text, ours, { currency }).minorUnits, minorUnits);
      }
    }
  });

  test(`${name}: so are dates and times`, (t) => {
    for (const day of DAYS) {
      const time = { hour: 2 * day.month - 2, minute: 40, second: 5 };
      const date = new Date(day.year, day.month - 1, day.day, time.hour, time.minute, time.second);
      for (const dateStyle of ['short', 'medium', 'long', 'full'] as const) {
        const text = theirs.formatDate(date, { date: dateStyle });
        t.is(formatDate(date, ours, { dateStyle }), text);
        t.like(parseDate(text, ours, { dateStyle }), day);
      }
      for (const timeStyle of ['short', 'medium'] as const) {
        t.is(formatDate(date, ours, { timeStyle }), theirs.formatDate(date, { time: timeStyle }));
      }
      t.deepEqual(
        parseDate(theirs.formatDate(date, { time: 'medium' }), ours, { timeStyle: 'medium' }),
        time,
      );
    }
  });
}

test('where the two differ, the bridge writes what Intl writes', (t) => {
  const cases = [
    ['es', 1234, undefined],
    ['en', 1e21, undefined],
    ['de-AT', 1234.5, 'EUR'],
    ['en', -1.005, 'USD'],
  ] as const;
  for (const [name, value, currency] of cases) {
    const theirs = new Globalize(name);
    const ours = localeFromGlobalize(theirs);
    const intl = new Intl.NumberFormat(name, currency && { style: 'currency', currency });
    t.is(currency ? formatMoney(value, ours, { currency }) : formatNumber(value, ours), intl.format(value));
    t.not(currency ? theirs.formatCurrency(value, currency) : theirs.formatNumber(value), intl.format(value));
  }
});
