// The paths beside the usual one: many currencies, new formats, and exact values.
import { formatMoney, locale, moneyFormat, numberFormat } from 'imbue-js';
import { perValue } from '../contenders.js';
import { asRead, NUMBERS } from '../values.js';

const de = locale('de-DE');
const EUROS = { style: 'currency', currency: 'EUR' };
const CURRENCIES = [
  ...'USD EUR JPY GBP CNY AUD CAD CHF HKD SGD SEK KRW NOK NZD INR MXN TWD ZAR BRL DKK'.split(' '),
  ...'PLN THB ILS IDR CZK AED TRY HUF CLP SAR PHP MYR COP RUB RON PEN BHD BGN ARS KWD'.split(' '),
];
const inTurn = (i) => ({ style: 'currency', currency: CURRENCIES[i % CURRENCIES.length] });
const places = (i) => ({ maximumFractionDigits: i % 4 });
const CENTS = NUMBERS.map((value) => BigInt(Math.round(value * 100)));

/** Intl takes `theirs`, since it has no type for an amount. */
const exactRow = (ours, theirs = ours) => [
  ['imbue', perValue(ours, moneyFormat(de, EUROS).format)],
  ['Intl.NumberFormat', perValue(theirs, new Intl.NumberFormat('de-DE', EUROS).format), 2.5],
];
const decimalStrings = () => asRead(CENTS.map((cents) => (Number(cents) / 100).toFixed(2)));

export const ROWS = {
  '40 currencies in turn': () => [
    ['imbue', perValue(NUMBERS, (x, i) => formatMoney(x, de, inTurn(i)))],
    ['toLocaleString', perValue(NUMBERS, (x, i) => x.toLocaleString('de-DE', inTurn(i))), 5],
  ],
  'build a money format': () => [
    ['imbue', perValue(NUMBERS, (x, i) => moneyFormat(de, inTurn(i)).format(x))],
    [
      'Intl.NumberFormat',
      perValue(NUMBERS, (x, i) => new Intl.NumberFormat('de-DE', inTurn(i)).format(x)),
      1,
    ],
  ],
  'build a number format': () => [
    ['imbue', perValue(NUMBERS, (x, i) => numberFormat(de, places(i)).format(x))],
    [
      'Intl.NumberFormat',
      perValue(NUMBERS, (x, i) => new Intl.NumberFormat('de-DE', places(i)).format(x)),
      1,
    ],
  ],
  'write a Money': () =>
    exactRow(
      CENTS.map((minorUnits) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 })),
      decimalStrings(),
    ),
  'write a decimal string': () => exactRow(decimalStrings()),
  'write a bigint': () => exactRow(CENTS),
};
