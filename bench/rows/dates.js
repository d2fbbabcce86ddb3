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

export const ROWS = {
  'write a date': () => [
    ['imbue', perValue(DATES, dateFormat(de, BY_PATTERN).format)],
    ['strftime', perValue(DATES, (date) => germanStrftime(PATTERN, date)), 1.5],
  ],
  'read a date': (texts = dateTexts()) => [
    ['imbue', perValue(texts, dateFormat(de, BY_PATTERN).parse, instant)],
    ['d3-time-format', perValue(texts, germanD3().utcParse(PATTERN), Number), 2],
  ],
  'one-shot formatDate': () =>
    oneShot(DATES, (date) => formatDate(date, de, BY_PATTERN), dateFormat(de, BY_PATTERN).format),
  'one-shot parseDate': () =>
    oneShot(dateTexts(), (text) => parseDate(text, de, BY_PATTERN), dateFormat(de, BY_PATTERN).parse),
};
