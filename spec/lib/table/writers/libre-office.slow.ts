// What is written for a spreadsheet opens there as numbers and dates, and what it saves is read.
import test from 'ava';
import { locale } from '../../../../lib/index.js';
import { hasLibreOffice, openInLibreOffice } from '../libre-office.js';
import { readSource } from '../sources/support.js';
import { written } from './support.js';

/** Each locale with its Windows language id and its currency. */
const LOCALES = [
  ['en-US', 0x409, 'USD'],
  ['en-GB', 0x809, 'GBP'],
  ['de-DE', 0x407, 'EUR'],
  ['de-AT', 0xc07, 'EUR'],
  ['de-CH', 0x807, 'CHF'],
  ['fr-FR', 0x40c, 'EUR'],
  ['sv-SE', 0x41d, 'SEK'],
  ['nb-NO', 0x414, 'NOK'],
  ['fi-FI', 0x40b, 'EUR'],
  ['fr-CH', 0x100c, 'CHF'],
  ['da-DK', 0x406, 'DKK'],
  ['hu-HU', 0x40e, 'HUF'],
  ['tr-TR', 0x41f, 'TRY'],
  ['he-IL', 0x40d, 'ILS'],
  ['ar-EG', 0xc01, 'EGP'],
  ['ja-JP', 0x411, 'JPY'],
] as const;
const ROWS = [
  ['-1234567.5', '-1234.5', '-7.25', '-0.125', '2031-03-09', '2031-03-09T21:45', '18:00', '=1+1'],
  ['1234.125', '20.25', '1000.5', '0.5', '2031-12-24', '2031-12-04T03:00:00', '06:00:00', 'Süß & <Co>'],
];
// Days count from 1899-12-30.
const NUMBERS = [
  [-1234567.5, -1234.5, -7.25, -0.125, 47916, 47916.90625, 0.75],
  [1234.125, 20.25, 1000.5, 0.5, 48206, 48186.125, 0.25],
];
const SUMS = [-1233333.375, -1214.25, 993.25, 0.375, 96122, 96103.03125, 1, 0];

const tableIn = (currency: string) => ({
  columns: [
    { kind: 'number' },
    { kind: 'money', currency },
    { kind: 'money', currency: 'CAD' },
    ...(['percent', 'date', 'datetime', 'time', 'text'] as const).map((kind) => ({ kind })),
  ] as const,
  rows: ROWS,
});

(hasLibreOffice ? test : test.skip)(
  'LibreOffice has the right values and sums, and what it saves is read',
  async (t) => {
    const csv = LOCALES.map(async ([name, language, currency]) => ({
      name,
      language,
      formula: "'=1+1",
      bytes: await written(tableIn(currency), { locale: locale(name), delimiter: ';' }),
    }));
    const workbooks = ['C', 'de-DE', 'en-US'].map(async (name) => ({
      name: `${name}.xlsx`,
      formula: '=1+1',
      bytes: await written(tableIn('EUR'), { locale: locale(name), format: 'xlsx' }),
    }));
    const jobs = await Promise.all([...csv, ...workbooks]);
    for (const [i, { cells, sums, saved }] of openInLibreOffice(jobs).entries()) {
      const { name, formula } = jobs[i];
      t.deepEqual(
        cells,
        [
          [...NUMBERS[0], formula],
          [...NUMBERS[1], 'Süß & <Co>'],
        ],
        name,
      );
      t.deepEqual(sums, SUMS, name);
      const { records } = await readSource(saved);
      const withoutSeconds = (value) => value.replace(/(\d\d:\d\d):00$/, '$1');
      t.deepEqual(
        records.map(({ typed }) => typed!.map((cell) => withoutSeconds(cell!['value']))),
        ROWS.map((row) => row.slice(0, -1).map(withoutSeconds)),
        name,
      );
      t.is(records[1].cells.at(-1), 'Süß & <Co>');
    }
  },
);
