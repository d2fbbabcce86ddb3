import test from 'ava';
import { dateFormat, moneyFormat, numberFormat } from 'imbue-js';
import { localeFromGlobalize } from 'imbue-js/globalize';
import { DATES, EVERYTHING, globalizeWith, NUMBERS } from './support.js';

const NAMES = ['de', 'ru', 'ja', 'hi-u-nu-native'];
const Globalize = globalizeWith(['de', 'ru', 'ja', 'hi'], EVERYTHING);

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

  test(`${name}: components give what Globalize's skeletons give`, (t) => {
    const date = new Date(2031, 2, 9, 21, 40);
    for (const [skeleton, options, fields] of [
      ['yMMMM', { year: 'numeric', month: 'long' }, { year: 2031, month: 3 }],
      ['MMMd', { month: 'short', day: 'numeric' }, { month: 3, day: 9 }],
      ['Hm', { hour: 'numeric', minute: 'numeric', hour12: false }, { hour: 21, minute: 40 }],
    ] as const) {
      const { format, parse } = dateFormat(ours, options);
      const text = theirs.formatDate(date, { skeleton });
      t.deepEqual([format(date), parse(text)], [text, fields]);
    }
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

test("an application's edit to a skeleton takes effect", (t) => {
  const Edited = globalizeWith(['de'], DATES);
  const gregorian = { dateTimeFormats: { availableFormats: { yM: 'y/MM' } } };
  Edited.load({ main: { de: { dates: { calendars: { gregorian } } } } });
  const { format } = dateFormat(localeFromGlobalize(new Edited('de')), { year: 'numeric', month: 'numeric' });
  t.is(format({ year: 2031, month: 3 }), '2031/03');
});

test('another calendar may be named, by an option or in the locale', (t) => {
  const day = { year: 2031, month: 3, day: 9 };
  for (const [name, calendar] of [
    ['ja', 'japanese'],
    ['ja-u-ca-japanese', undefined],
    ['de-u-ca-buddhist', undefined],
  ] as const) {
    const options = { dateStyle: 'long', calendar } as const;
    const { format, parse } = dateFormat(localeFromGlobalize(new Globalize(name)), options);
    const text = new Intl.DateTimeFormat(name, options).format(new Date(2031, 2, 9));
    t.deepEqual([format(day), parse(text)], [text, day]);
  }
});
