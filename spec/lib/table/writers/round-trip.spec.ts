// What is written reads back equal.
import test from 'ava';
import fc from 'fast-check';
import { locale } from '../../../../lib/index.js';
import { checkAsync, textOf } from '../../../support/property.js';
import { byValue, read } from '../support.js';
import { written } from './support.js';

const LOCALES = 'C en-US en-IN de-DE de-AT de-CH fr-FR sv-SE tr-TR he-IL ar-EG th-TH ja-JP ko-KR'.split(' ');
const PIECES = [
  'a',
  'ß',
  '😀',
  ' ',
  '"',
  ',',
  ';',
  '\n',
  '\r',
  '\x01',
  '<',
  '&amp;',
  '_x0041_',
  '=',
  '1',
  "'",
];

const decimal = fc
  .tuple(
    fc.oneof(fc.bigInt(-99_999n, 99_999n), fc.bigInt(-(10n ** 18n), 10n ** 18n)),
    fc.integer({ min: 1, max: 9999 }),
  )
  .map(([whole, fraction]) => `${whole}.${fraction}`);
const instant = fc
  .date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString());
const VALUES = {
  text: textOf(PIECES, 4).map((text) => `${text}x`),
  number: decimal,
  money: decimal,
  percent: decimal,
  date: instant.map((text) => text.slice(0, 10)),
  datetime: instant.map((text) => text.slice(0, 19)),
  time: instant.map((text) => text.slice(11, 23)),
};
const kinds = Object.keys(VALUES) as (keyof typeof VALUES)[];
const columns = kinds.map((kind) => ({ name: kind, kind, currency: kind === 'money' ? 'EUR' : undefined }));
const row = fc.tuple(...kinds.map((kind) => (kind === 'text' ? VALUES.text : fc.option(VALUES[kind]))));
const tables = fc.array(row, { minLength: 1, maxLength: 6 });
const comparable = (rows) => rows.map(([text, ...values]) => [text, ...values.map(byValue)]);

for (const format of ['csv', 'xlsx'] as const) {
  test(`${format} reads back equal, in any locale`, (t) =>
    checkAsync(
      fc.asyncProperty(tables, fc.constantFrom(...LOCALES), async (rows, name) => {
        const options = { locale: locale(name), ...(format === 'csv' && { escapeFormulas: false }) };
        const bytes = await written({ columns, rows }, { format, ...options });
        // A machine value has no percent sign.
        const isBare = (kind) => kind === 'percent' && format === 'csv' && name === 'C';
        const given = kinds.map((kind) => (isBare(kind) ? 'number' : kind));
        const back = await read(bytes, { locale: options.locale, columns: given });
        const [actual, expected] = [back.values, rows].map((each) => JSON.stringify(comparable(each)));
        if (actual !== expected)
          throw new Error(`${actual}\n${expected}\n${back.problems[0]?.error.message}`);
        t.deepEqual(back.names, kinds);
      }),
      60,
    ));
}

test('jsonl reads back equal', (t) =>
  checkAsync(
    fc.asyncProperty(tables, async (rows) => {
      const lines = String(await written({ columns, rows }, { format: 'jsonl' })).split('\n');
      t.deepEqual(
        lines.slice(0, -1).map((line) => Object.values(JSON.parse(line))),
        rows,
      );
    }),
    60,
  ));

test('each amount of a workbook keeps its currency', async (t) => {
  const currencies = ['EUR', 'USD', 'GBP', 'JPY', 'CAD', 'SEK'];
  const rows = currencies.map((currency) => [{ minorUnits: -1205n, currency, fractionDigits: 2 }]);
  const bytes = await written({ columns: [{ name: 'Sum', kind: 'money' }], rows }, { format: 'xlsx' });
  t.deepEqual(
    (await read(bytes)).rows.map(({ values, currencies }) => [values[0], currencies[0]]),
    currencies.map((currency) => ['-12.05', currency]),
  );
});
