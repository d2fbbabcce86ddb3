import { NumberParser } from '@internationalized/number';
import {
  formatMoney,
  formatNumber,
  locale,
  moneyFormat,
  numberFormat,
  parseMoney,
  parseNumber,
} from 'imbue-js';
import { oneShot, perValue } from '../contenders.js';
import { readGerman, writeGerman } from '../floors.js';
import { germanGlobalize } from '../peers.js';
import { asRead, NUMBERS } from '../values.js';

const de = locale('de-DE');
const TWO_PLACES = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const EUROS = { style: 'currency', currency: 'EUR' };
const COMPACT = { notation: 'compact' };
const WORLD = 'en-US de-DE fr-FR es-ES hi-IN ja-JP ru-RU pt-BR pl-PL tr-TR ar-EG bn-BD'.split(' ');

const intl = (options, name = 'de-DE') => new Intl.NumberFormat(name, options).format;
const numberTexts = () => asRead(NUMBERS.map(intl(TWO_PLACES)));
const moneyTexts = () => asRead(NUMBERS.map(intl(EUROS)));

const majorUnits = (money) => Number(money.minorUnits) / 100;

/** One function that takes the locales in turn. */
function inTurn(make) {
  const calls = WORLD.map(make);
  return (input, i) => calls[i % calls.length](input);
}

function peerParser(options, name = 'de-DE') {
  const parser = new NumberParser(name, options);
  return (text) => parser.parse(text);
}

export const ROWS = {
  'write a number': () => [
    ['imbue', perValue(NUMBERS, numberFormat(de, TWO_PLACES).format)],
    ['Intl.NumberFormat', perValue(NUMBERS, intl(TWO_PLACES)), 3],
    ['Globalize', perValue(NUMBERS, germanGlobalize().numberFormatter(TWO_PLACES))],
    ['floor', perValue(NUMBERS, writeGerman), 1 / 1.5],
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
    ['floor', perValue(texts, readGerman), 1 / 1.8],
  ],
  'read money': (texts = moneyTexts()) => [
    ['imbue', perValue(texts, moneyFormat(de, EUROS).parse, majorUnits)],
    ['@internationalized/number', perValue(texts, peerParser(EUROS)), 80],
  ],
  'write compact numbers': () => [
    ['imbue', perValue(NUMBERS, numberFormat(locale('en-US'), COMPACT).format)],
    ['Intl.NumberFormat', perValue(NUMBERS, intl(COMPACT, 'en-US')), 2],
  ],
  'refuse a number': (texts = numberTexts()) => {
    const { tryParse } = numberFormat(de);
    const isRead = (text) => Number(tryParse(text).ok);
    const english = NUMBERS.map(intl(TWO_PLACES, 'en-US'));
    const refused = asRead(english.map((text, i) => (i % 2 ? text : `${texts[i]} kg`)));
    return [
      ['imbue', perValue(refused, isRead, (result) => result === 0)],
      ['imbue, accepting', perValue(texts, isRead, (result) => result === 1)],
    ];
  },
  'read Arabic-Indic digits': () => {
    const reading = (name) =>
      perValue(asRead(NUMBERS.map(intl(TWO_PLACES, name))), numberFormat(locale(name)).parse);
    return [
      ['imbue', reading('ar-EG')],
      ['imbue, ASCII digits', reading('en-US'), 1 / 2],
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
};
