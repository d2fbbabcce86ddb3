import test from 'ava';
import { moneyFormat, numberFormat } from 'imbue-js';
import { localeFromGlobalize } from 'imbue-js/globalize';
import { globalizeWith, MONEY, NUMBERS } from './support.js';

const NAMES = ['de', 'ru', 'ja', 'hi-u-nu-native'];
const Globalize = globalizeWith(['de', 'ru', 'ja', 'hi'], MONEY);

for (const name of NAMES) {
  const theirs = new Globalize(name);
  const ours = localeFromGlobalize(theirs);

  test(`${name}: each of Globalize's number options has one here`, (t) => {
    const significant = { minimumSignificantDigits: 3, maximumSignificantDigits: 5 };
    for (const [theirOptions, options] of [
      [{ compact: 'short' }, { notation: 'compact' }],
      [{ compact: 'long' }, { notation: 'compact', compactDisplay: 'long' }],
      [significant, significant],
      [{ minimumIntegerDigits: 3 }, { minimumIntegerDigits: 3 }],
    ] as const) {
      const { format, parse } = numberFormat(ours, options);
      for (const value of [7, -3_000_000, 2_000_000, 5_000_000]) {
        const text = theirs.formatNumber(value, theirOptions);
        t.deepEqual([format(value), parse(text)], [text, value]);
      }
    }
    t.deepEqual(numberFormat(ours).formatToParts(-1234.5), theirs.formatNumberToParts(-1234.5));
  });

  test(`${name}: currency names are Globalize's`, (t) => {
    const { format, parse } = moneyFormat(ours, { currency: 'USD', currencyDisplay: 'name' });
    const text = theirs.formatCurrency(1234.5, 'USD', { style: 'name' });
    t.deepEqual([format(1234.5), parse(text).minorUnits], [text, 123450n]);
  });
}

test("an application's edit to a compact pattern takes effect", (t) => {
  const Edited = globalizeWith(['de'], NUMBERS);
  const decimalFormat = { '1000000-count-other': '0 Mill' };
  Edited.load({
    main: { de: { numbers: { 'decimalFormats-numberSystem-latn': { short: { decimalFormat } } } } },
  });
  const { format, parse } = numberFormat(localeFromGlobalize(new Edited('de')), { notation: 'compact' });
  t.deepEqual([format(4_800_000), parse('4,8 Mill')], ['4,8 Mill', 4_800_000]);
});

test("units and other digits are Intl's", (t) => {
  for (const name of NAMES) {
    for (const options of [
      { style: 'unit', unit: 'liter', numberingSystem: 'latn' },
      { numberingSystem: 'thai' },
    ] as const) {
      const { format } = numberFormat(localeFromGlobalize(new Globalize(name)), options);
      t.is(format(1234.5), new Intl.NumberFormat(name, options).format(1234.5));
    }
  }
});
