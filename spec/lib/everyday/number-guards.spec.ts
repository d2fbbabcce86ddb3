// Each case fails if one condition of the readers is removed or turned round, as mutation testing showed.
import test from 'ava';
import { locale, moneyFormat, numberFormat } from 'imbue-js';

const COMPACT = { notation: 'compact' } as const;
const METRES = { style: 'unit', unit: 'meter' } as const;
const NAMED_YEN = { currency: 'JPY', currencyDisplay: 'name' } as const;

/** The rule, the locale, the options, and the exact value of each text, which is `null` where it is refused. */
// prettier-ignore
const NUMBERS = [
  ['compact words leave no room for an exponent', 'en', COMPACT, { '1e3': null }],
  ['nor does a unit', 'en', METRES, { '1e3': null }],
  ['unless the notation has one', 'en', { ...METRES, notation: 'scientific' }, { '1e3 m': '1000' }],
  ['E is an exponent in every locale', 'ar-EG', {}, { '1E-2': '0.01' }],
  ['infinity has no exact value', 'en', {}, { '-∞': null, '∞': null }],
  ['infinity takes no scale', 'es', COMPACT, { '∞ mil': null }],
  ['only a padded number may start with zeros', 'en', { minimumIntegerDigits: 5 }, { '01,234': '1234', '001,234': null }],
  ['a unit is not taken for a scale', 'en', { ...COMPACT, style: 'unit', unit: 'byte', unitDisplay: 'narrow' }, { '5B': '5', '5B ': '5', '5KB': '5000', '5K': null }],
  ['case tells units apart', 'en', METRES, { '12 m': '12', '12 M': null }],
  ['two scale words must be a pair', 'sw', COMPACT, { 'elfu 1.5 m': null, '5000 M': '5000000000' }],
  ['Arabic digits bring no other marks to a locale without them', 'en', {}, { '١,٥': null }],
  ['nor to one whose marks are not Arabic', 'ja', {}, { '١,٥': null }],
] as const;

// prettier-ignore
const AMOUNTS = [
  ['a closing dash may follow the group separator', 'en-US', {}, { '50,-': '50' }],
  ['three decimals may be a group', 'en-US', COMPACT, { '1.234': null }],
  ['an exponent is read under its notation', 'en-US', { notation: 'scientific' }, { '1e3': '1000' }],
  ['a noun stands in place of the symbol', 'en-US', {}, { '$50 dollars': null, '50 dollars USD': '50' }],
  // Intl writes these currencies in en-DE with English marks.
  ["Intl's marks are read where the locale's do not fit", 'en-DE', { currency: 'KWD' }, { '1,234.50': '1234.50', '0.500': '0.500' }],
  ["the locale's marks win unless the text is laid out as Intl's", 'en-DE', { currency: 'KWD' }, { '1,234': '1.234', '1.234': '1234', '1.234 KWD': '1234', 'KWD 1.234': null }],
  ['Intl writes no dollars without decimals', 'en-DE', { currency: 'USD' }, { 'USD 1,234': null }],
  ['unless it strips them', 'en-DE', { currency: 'USD', trailingZeroDisplay: 'stripIfInteger' }, { 'USD 1,234': '1234' }],
  ['yen have no decimals by either mark', 'en-DE', NAMED_YEN, { '1,234': '1234', '1.234': '1234', '0': '0' }],
] as const;

for (const [create, cases] of [
  [numberFormat, NUMBERS],
  [moneyFormat, AMOUNTS],
] as const) {
  for (const [rule, name, options, values] of cases) {
    test(rule, (t) => {
      const { tryParse, tryParseExact } = create(locale(name), options);
      for (const [text, value] of Object.entries(values)) {
        t.is(tryParseExact(text).value ?? null, value, text);
        if (!/^-?∞$/.test(text)) t.is(tryParse(text).ok, value !== null, text);
      }
    });
  }
}

test('minor units beyond what a double holds are exact', (t) => {
  const { parse } = moneyFormat(locale('en-US'));
  t.is(parse('999999999999999').minorUnits, 99_999_999_999_999_900n);
  t.is(parse('-$999,999,999,999,999').minorUnits, -99_999_999_999_999_900n);
});
