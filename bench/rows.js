// Each row lists [name, contender, target], imbue first. A target is how many times as fast imbue should be.
import { NumberParser } from '@internationalized/number';
import { printf } from 'fast-printf';
import * as imbue from 'imbue-js';
import strftime from 'strftime';
import { inCpp, inOnePass, perValue } from './contenders.js';
import { readGerman, writeGerman } from './floors.js';
import { germanD3, germanGlobalize } from './peers.js';
import { asRead, DATES, NUMBERS, RECORDS } from './values.js';

const { dateFormat, format, locale, moneyFormat, numberFormat } = imbue;
const { formatDate, formatMoney, formatNumber, parseDate, parseMoney, parseNumber } = imbue;
const { fixed, float64, IStringStream, OStringStream, setprecision } = imbue;

const de = locale('de-DE');
const TWO_PLACES = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const EUROS = { style: 'currency', currency: 'EUR' };
const PATTERN = '%d. %B %Y %H:%M:%S';
const BY_PATTERN = { pattern: PATTERN, timeZone: 'UTC' };
const WORLD = 'en-US de-DE fr-FR es-ES hi-IN ja-JP ru-RU pt-BR pl-PL tr-TR ar-EG bn-BD'.split(' ');

const intl = (options, name = 'de-DE') => new Intl.NumberFormat(name, options).format;
const germanStrftime = strftime.localizeByIdentifier('de_DE').utc();
const numberTexts = () => asRead(NUMBERS.map(intl(TWO_PLACES)));
const moneyTexts = () => asRead(NUMBERS.map(intl(EUROS)));
const dateTexts = () => asRead(DATES.map((date) => germanStrftime(PATTERN, date)));

const majorUnits = (money) => Number(money.minorUnits) / 100;
const instant = ({ year, month, day, hour, minute, second }) =>
  Date.UTC(year, month - 1, day, hour, minute, second);

/** One function that takes the locales in turn. */
function inTurn(make) {
  const calls = WORLD.map(make);
  return (input, i) => calls[i % calls.length](input);
}

function peerParser(options, name = 'de-DE') {
  const parser = new NumberParser(name, options);
  return (text) => parser.parse(text);
}

/** A one-shot call may take twice as long as a reused formatter. */
const oneShot = (inputs, call, reused) => [
  ['imbue', perValue(inputs, call)],
  ['imbue, reused', perValue(inputs, reused), 0.5],
];

export const ROWS = {
  'write a number': () => [
    ['imbue', perValue(NUMBERS, numberFormat(de, TWO_PLACES).format)],
    ['Intl.NumberFormat', perValue(NUMBERS, intl(TWO_PLACES)), 3],
    ['Globalize', perValue(NUMBERS, germanGlobalize().numberFormatter(TWO_PLACES))],
    ['floor', perValue(NUMBERS, writeGerman)],
  ],
  'write money': () => [
    ['imbue', perValue(NUMBERS, moneyFormat(de, EUROS).format)],
    ['Intl.NumberFormat', perValue(NUMBERS, intl(EUROS)), 3],
    ['Globalize', perValue(NUMBERS, germanGlobalize().currencyFormatter('EUR'))],
  ],
  'read a number': (texts = numberTexts()) => [
    ['imbue', perValue(texts, numberFormat(de, TWO_PLACES).parse)],
    ['Number(replaceAll)', perValue(texts, (text) => Number(text.replaceAll('.', '').replace(',', '.'))), 2],
    ['Globalize', perValue(texts, germanGlobalize().numberParser(TWO_PLACES))],
    ['floor', perValue(texts, readGerman)],
  ],
  'read money': (texts = moneyTexts()) => [
    ['imbue', perValue(texts, moneyFormat(de, EUROS).parse, majorUnits)],
    ['@internationalized/number', perValue(texts, peerParser(EUROS)), 80],
  ],
  'write a date': () => [
    ['imbue', perValue(DATES, dateFormat(de, BY_PATTERN).format)],
    ['strftime', perValue(DATES, (date) => germanStrftime(PATTERN, date)), 1.5],
  ],
  'read a date': (texts = dateTexts()) => [
    ['imbue', perValue(texts, dateFormat(de, BY_PATTERN).parse, instant)],
    ['d3-time-format', perValue(texts, germanD3().utcParse(PATTERN), Number), 2],
  ],
  format: () => [
    ['imbue', perValue(RECORDS, (row) => format('{:<10} {:6d} {:12.2f}', row[0], row[1], row[2]))],
    ['fast-printf', perValue(RECORDS, (row) => printf('%-10s %6d %12.2f', row[0], row[1], row[2])), 1.2],
  ],
  insert() {
    const pass = () => {
      const out = new OStringStream();
      out.imbue(de);
      out.insert(fixed, setprecision(2));
      for (let i = 0; i < NUMBERS.length; i++) out.insert(NUMBERS[i], '\n');
      return out.str();
    };
    return [
      ['imbue', inOnePass(pass, () => pass().trimEnd().split('\n'))],
      ['C++ ostringstream', inCpp('insert', NUMBERS), 2],
    ];
  },
  extract(texts = numberTexts()) {
    const text = texts.join('\n');
    const open = () => {
      const input = new IStringStream(text);
      input.imbue(de);
      return input;
    };
    const pass = () => {
      const input = open();
      let sum = 0;
      for (let value; (value = input.extract(float64)) !== undefined;) sum += value;
      return sum;
    };
    return [
      ['imbue', inOnePass(pass, () => [...open().values(float64)])],
      ['C++ istringstream', inCpp('extract', texts, Number), 1.5],
    ];
  },

  'write in 12 locales': () => [
    [
      'imbue',
      perValue(
        NUMBERS,
        inTurn((name) => numberFormat(locale(name), TWO_PLACES).format),
      ),
    ],
    [
      'Intl.NumberFormat',
      perValue(
        NUMBERS,
        inTurn((name) => intl(TWO_PLACES, name)),
      ),
    ],
  ],
  'read in 12 locales': (texts = asRead(NUMBERS.map(inTurn((name) => intl(TWO_PLACES, name))))) => [
    [
      'imbue',
      perValue(
        texts,
        inTurn((name) => numberFormat(locale(name), TWO_PLACES).parse),
      ),
    ],
    [
      '@internationalized/number',
      perValue(
        texts,
        inTurn((name) => peerParser(TWO_PLACES, name)),
      ),
    ],
  ],

  'one-shot formatNumber': () => oneShot(NUMBERS, (x) => formatNumber(x, de), numberFormat(de).format),
  'one-shot with options': () =>
    oneShot(
      NUMBERS,
      (x) => formatNumber(x, de, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
      numberFormat(de, TWO_PLACES).format,
    ),
  'one-shot parseNumber': () =>
    oneShot(numberTexts(), (text) => parseNumber(text, de), numberFormat(de).parse),
  'one-shot formatMoney': () =>
    oneShot(NUMBERS, (x) => formatMoney(x, de, EUROS), moneyFormat(de, EUROS).format),
  'one-shot parseMoney': () =>
    oneShot(moneyTexts(), (text) => parseMoney(text, de, EUROS), moneyFormat(de, EUROS).parse),
  'one-shot formatDate': () =>
    oneShot(DATES, (date) => formatDate(date, de, BY_PATTERN), dateFormat(de, BY_PATTERN).format),
  'one-shot parseDate': () =>
    oneShot(dateTexts(), (text) => parseDate(text, de, BY_PATTERN), dateFormat(de, BY_PATTERN).parse),
};
