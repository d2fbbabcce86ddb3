import { dateFormat, formatDate, locale, parseDate } from 'imbue-js';
import strftime from 'strftime';
import { oneShot, perValue } from '../contenders.js';
import { germanD3 } from '../peers.js';
import { asRead, DATES } from '../values.js';

const de = locale('de-DE');
const PATTERN = '%d. %B %Y %H:%M:%S';
const BY_PATTERN = { pattern: PATTERN, timeZone: 'UTC' };
const germanStrftime = strftime.localizeByIdentifier('de_DE').utc();
const dateTexts = () => asRead(DATES.map((date) => germanStrftime(PATTERN, date)));
const instant = ({ year, month, day, hour, minute, second }) =>
  Date.UTC(year, month - 1, day, hour, minute, second);
const DAY = { day: '2-digit', month: '2-digit', year: 'numeric', timeZone: 'UTC' };
const COMPONENTS = { weekday: 'short', year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' };
const LONG = { dateStyle: 'long', timeStyle: 'medium', timeZone: 'UTC' };
const intl = (options) => new Intl.DateTimeFormat('de-DE', options).format;
const textsBy = (options) => asRead(DATES.map(intl(options)));
const midnight = ({ year, month, day }) => Date.UTC(year, month - 1, day);

/** Another order, a day that no month has, and a word after the date, in turn. */
function refusing(options) {
  const { tryParse } = dateFormat(de, options);
  const isRead = (text) => Number(tryParse(text).ok);
  const texts = textsBy(DAY);
  const spoil = [
    (text) => text.replaceAll('.', '/'),
    (text) => `32${text.slice(2)}`,
    (text) => `${text} ca.`,
  ];
  const refused = asRead(texts.map((text, i) => spoil[i % spoil.length](text)));
  return [
    ['imbue', perValue(refused, isRead, (read) => read === 0)],
    ['imbue, accepting', perValue(texts, isRead, (read) => read === 1)],
  ];
}

export const ROWS = {
  'write a date': () => [
    ['imbue', perValue(DATES, dateFormat(de, BY_PATTERN).format)],
    ['strftime', perValue(DATES, (date) => germanStrftime(PATTERN, date)), 1.5],
  ],
  'read a date': (texts = dateTexts()) => [
    ['imbue', perValue(texts, dateFormat(de, BY_PATTERN).parse, instant)],
    ['d3-time-format', perValue(texts, germanD3().utcParse(PATTERN), Number), 2],
  ],
  'write date components': () => [
    ['imbue', perValue(DATES, dateFormat(de, COMPONENTS).format)],
    ['Intl.DateTimeFormat', perValue(DATES, intl(COMPONENTS)), 2],
  ],
  'build and write a date': () => [
    ['imbue', perValue(DATES, (date) => dateFormat(de, COMPONENTS).format(date))],
    ['Intl.DateTimeFormat', perValue(DATES, (date) => intl(COMPONENTS)(date)), 1],
  ],
  'read a numeric date': (texts = textsBy(DAY)) => [
    ['imbue', perValue(texts, dateFormat(de, { pattern: '%d.%m.%Y' }).parse, midnight)],
    ['d3-time-format', perValue(texts, germanD3().utcParse('%d.%m.%Y'), Number), 2],
  ],
  'read a date, no style': (texts = textsBy(LONG)) => [
    ['imbue', perValue(texts, dateFormat(de).parse)],
    ['imbue, style named', perValue(texts, dateFormat(de, LONG).parse), 0.5],
  ],
  'refuse a date': () => refusing({ dateStyle: 'medium' }),
  'refuse a date, no style': () => refusing({}),
  'one-shot formatDate': () =>
    oneShot(DATES, (date) => formatDate(date, de, BY_PATTERN), dateFormat(de, BY_PATTERN).format),
  'one-shot parseDate': () =>
    oneShot(dateTexts(), (text) => parseDate(text, de, BY_PATTERN), dateFormat(de, BY_PATTERN).parse),
};
