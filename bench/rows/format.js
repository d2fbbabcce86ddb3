import { printf } from 'fast-printf';
import { float64, format, int32, locale, scan, translate, word } from 'imbue-js';
import { IcuMessages } from 'imbue-js/icu';
import { IntlMessageFormat } from 'intl-messageformat';
import { perValue } from '../contenders.js';
import { asRead, DATES, NUMBERS, RECORDS } from '../values.js';

/** With up to 17 digits, and none so small that C++ writes an exponent where JavaScript does not. */
const DOUBLES = NUMBERS.map((x) => x / 7);

const LINE = /^\s*([^\s:]+):\s*([-+]?\d+)\s*x\s*([-+]?\d+\.?\d*(?:e[-+]?\d+)?)\s*$/i;

function byRegExp(line) {
  const [, name, count, price] = LINE.exec(line);
  return [name, Number(count), Number(price)];
}

/** Both contenders have parsed the message before they are timed, and imbue looks it up in a catalog too. */
function messageRow(message, values) {
  const de = locale('de-DE').with(
    new IcuMessages({ catalogs: { shop: { de: { messages: { key: message } } } } }),
  );
  const theirs = new IntlMessageFormat(message, 'de-DE');
  return [
    ['imbue', perValue(values, (each) => translate(de, 'shop', 'key', { values: each }))],
    ['intl-messageformat', perValue(values, (each) => theirs.format(each)), 1],
  ];
}

export const ROWS = {
  format: () => [
    ['imbue', perValue(RECORDS, (row) => format('{:<10} {:6d} {:12.2f}', row[0], row[1], row[2]))],
    ['fast-printf', perValue(RECORDS, (row) => printf('%-10s %6d %12.2f', row[0], row[1], row[2])), 1.2],
  ],
  'format a double': () => [
    ['imbue', perValue(DOUBLES, (x) => format('{}', x))],
    ['String(x)', perValue(DOUBLES, (x) => String(x)), 1 / 2.5],
  ],
  'scan a line': () => {
    const lines = asRead(
      RECORDS.map(([name, count, price]) => `${name.replace(' ', '-')}: ${count} x ${price}`),
    );
    const byScan = (line) => scan(line, '{}: {} x {}', word, int32, float64).value;
    const contender = (read) => ({
      ...perValue(lines, (line) => read(line)[2]),
      results: () => lines.map(read),
    });
    return [
      ['imbue', contender(byScan)],
      ['RegExp and Number', contender(byRegExp)],
    ];
  },
  'an ICU plural': () =>
    messageRow(
      '{name} hat {count, plural, one {ein Buch} other {# Bücher}}',
      RECORDS.map(([name, count]) => ({ name, count })),
    ),
  'an ICU amount and date': () =>
    messageRow(
      '{total, number, ::currency/EUR} am {day, date, long}',
      NUMBERS.map((total, i) => ({ total, day: DATES[i] })),
    ),
};
