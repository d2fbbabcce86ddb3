import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import test from 'ava';
import { readSheet } from 'read-excel-file/node';
import { fileOf, printed, table } from '../support.js';
import { CLEAN, FAULTY, MIXED, rowsOf, STATEMENT } from './samples.js';

test('csv writes machine values, and says what it skipped', async (t) => {
  t.deepEqual(await table('csv -', STATEMENT), {
    ...CLEAN,
    err: 'imbue: <stdin>: Skipped 1 line: 1 (title)\n',
  });
  t.deepEqual(await table(`csv -q ${fileOf(STATEMENT)}`), CLEAN);
  t.deepEqual(await table('csv', ''), printed());
});

test('a code page is read by --from or --encoding, and a guess is told', async (t) => {
  const bytes = Buffer.from('Name;Menge\nMüller;1,5\n', 'latin1');
  const clean = printed('Name,Menge', 'Müller,1.5');
  t.deepEqual(await table('csv --encoding windows-1252', bytes), clean);
  const { out, err } = await table('csv --from de-DE', bytes);
  t.is(out, clean.out);
  t.regex(err, /^imbue: <stdin>: Not UTF-8, so read as windows-1252\. .*give --encoding\n$/);
  t.regex((await table('csv', bytes)).err, /give --from or --encoding\n$/);
});

test("--to writes a locale's forms with every digit, and they read back", async (t) => {
  t.deepEqual(
    await table('csv -q --to de-DE', STATEMENT),
    printed(
      'Tag;Text;Betrag;Anteil;Nr',
      '24.12.2031;"Müller; ""Co""";-1.234,50\u00a0€;12,50\u00a0%;2031',
      '09.03.2031;a,b;12.345.678.901.234.567.890,10\u00a0€;5\u00a0%;17',
      '10.03.2031;;;0,5\u00a0%;18',
    ),
  );
  for (const name of ['en-US', 'en-IN', 'fr-FR', 'de-CH', 'sv-SE', 'ja-JP', 'ar-EG', 'he-IL', 'th-TH']) {
    const { out } = await table(`csv --to ${name}`, STATEMENT);
    t.deepEqual(await table(`csv --from ${name}`, out), CLEAN, name);
  }
});

test('--to rounds no number, however fine', async (t) => {
  const digits = '123'.repeat(50);
  t.deepEqual(await table('csv --to de-DE', `a\n0.5\n0.${digits}\n`), printed('a', '0,5', `0,${digits}`));
});

test('--to keeps every field of a date', async (t) => {
  for (const [value, text] of [
    ['1931-03-09T21:40', '09.03.1931 21:40'],
    ['21:40:05', '21:40:05'],
    ['22/03', '22.03.'],
    ['22/03 10:00', '--03-22T10:00'],
    ['2031-03-09T21:40:05.123456', '09.03.2031 21:40:05,123456'],
    ['2031-03-09T21:40:05+01:00', '09.03.2031, 21:40:05 GMT+1'],
    [
      '2031-03',
      new Intl.DateTimeFormat('de', { year: 'numeric', month: '2-digit' }).format(new Date(2031, 2)),
    ],
  ]) {
    t.deepEqual(await table('csv --to de-DE --no-header', value), printed(text));
  }
  t.deepEqual(await table('csv --to fa-IR --no-header', '0001-01-01'), printed('0001-01-01'));
  t.deepEqual(await table('csv --to th-TH --no-header', '1450-03-09'), printed('1450-03-09'));
});

test("the output's delimiter, grouping and mark can be set", async (t) => {
  const input = 'a,b\nx,1234.5\n';
  t.deepEqual(await table('csv --to en-US', input), printed('a,b', 'x,"1,234.5"'));
  t.deepEqual(await table('csv --to de-CH --no-grouping', input), printed('a;b', 'x;1234.5'));
  t.deepEqual(await table('csv --to-delimiter tab --bom', input), printed('\ufeffa\tb', 'x\t1234.5'));
  t.deepEqual(await table('csv', 'a\n1.5\nn/a\n2.5\n'), printed('a', '1.5', '""', '2.5'));
});

test('a column of several currencies keeps each code', async (t) => {
  const clean = printed('Item,Price', 'a,EUR 1.50', 'b,SEK -2.25', 'c,3.00');
  t.deepEqual(await table('csv', MIXED), clean);
  t.deepEqual(await table('csv', clean.out), clean);
  t.is((await table('csv --to de-DE', MIXED)).out, 'Item;Price\na;EUR 1,50\nb;SEK -2,25\nc;3,00\n');
  t.deepEqual(JSON.parse((await table('csv --json', MIXED)).out.split('\n')[1]), {
    Item: 'b',
    Price: { amount: '-2.25', currency: 'SEK' },
  });
  t.is((await table('csv', 'Price\n€1.50\n2.50 kr\n')).out, 'Price\nEUR 1.50\nkr 2.50\n');
  t.is((await table('csv', 'Price\n€1.50\n0.00\n')).out, 'Price\n1.50\n0.00\n');
});

test('--to leaves out a currency that would make text of the amounts, and says so', async (t) => {
  const input = 'Price\n1.50 kr\n-2.50 kr\n';
  const { out, err } = await table('csv --to de-DE', input);
  t.is(out, 'Price\n1,50\n-2,50\n');
  t.regex(err, /^imbue: <stdin>: Column 1 \("Price"\) is written without its currency, kr, /);
  t.deepEqual(await table('csv -q --to de-DE', input), printed('Price', '1,50', '-2,50'));
});

test('--to-xlsx writes a workbook, to a file or to standard output but to no terminal', async (t) => {
  const input = 'Tag;Betrag\n24.12.2031;-1.234,50 €\n';
  const path = fileOf('');
  t.deepEqual(await table(`csv --to-xlsx --output ${path}`, input), printed());
  const piped = Buffer.from((await table('csv --to-xlsx', input)).out, 'latin1');
  for (const bytes of [readFileSync(path), piped]) {
    t.deepEqual(await readSheet(bytes), [
      ['Tag', 'Betrag'],
      [new Date('2031-12-24'), -1234.5],
    ]);
  }
  const { status, err } = await table('csv --to-xlsx', input, { isOutputTerminal: true });
  t.deepEqual(
    [status, err],
    [2, 'imbue: A workbook is not written to a terminal. Give --output FILE.xlsx\n'],
  );
  t.regex((await table(`csv -o ${path}/x`, input)).err, /^imbue: Cannot write .*: not a directory\n$/);
  t.regex((await table('csv --to-xlsx', `a\n${'x'.repeat(40_000)}`)).err, /^<stdin>: .*at most 32767/);
});

test('a second currency past the sample keeps its code, and the first is named', async (t) => {
  const { status, out, err } = await table('csv -q --sample 5', [
    'Price\n',
    rowsOf(2000, '€1.50'),
    '2.50 SEK\n3.50 SEK',
  ]);
  t.true(status === 0 && out.endsWith('\n1.50\nSEK 2.50\nSEK 3.50\n'));
  t.regex(err, /^imbue: .*"Price"\) has a second currency at line 2002\. .* are in EUR\n$/);
});

test('text that a spreadsheet would run stays text', async (t) => {
  const texts = ['=1+1', '+49 170', '-x', '@a', ' =a', '\ta', '＝a'];
  const input = `=Name;Sum\n${[...texts, '--', 'a=b'].map((text) => `"${text}";-1,5\n`).join('')}`;
  const firstCells = async (flags: string) =>
    parse((await table(`csv --header 1 ${flags}`, input)).out).map(([cell]) => cell);
  t.deepEqual(await firstCells(''), [...['=Name', ...texts].map((text) => `'${text}`), '--', 'a=b']);
  t.deepEqual(await firstCells('--no-escape-formulas'), ['=Name', ...texts, '--', 'a=b']);
  t.regex((await table('csv --header 1 --json', input)).out, /^{"=Name":"=1\+1","Sum":"-1.5"}\n/);
  t.is((await table('csv --to en-US', 'a\nCHF -5.50\nEUR 5.50')).out, 'a\nCHF -5.50\nEUR 5.50\n');
});

test('JSON Lines has a key for each column, in their order', async (t) => {
  t.deepEqual(
    await table('csv --json --header 1', 'a,a,,2031,__proto__,a 2\nx,1.50,y,,z,w\n'),
    printed('{"a":"x","a 3":"1.50","Column 3":"y","2031":"","__proto__":"z","a 2":"w"}'),
  );
  t.deepEqual(await table('csv --json', '1.5\nn/a\n'), printed('{"Column 1":"1.5"}', '{"Column 1":null}'));
});

test('a bad cell stops the run, after the good rows', async (t) => {
  const { status, out, err } = await table('csv', FAULTY);
  t.deepEqual([status, out], [1, `Name,Sum\n${rowsOf(20, 'a,1.5')}`]);
  t.regex(err, /^<stdin>:22:2: .*"=oops".*\n$/);
});

test('--keep-going lists every bad cell and leaves its text', async (t) => {
  const { status, out, err } = await table('csv --keep-going', FAULTY);
  t.deepEqual(
    [status, out],
    [1, `Name,Sum\n${rowsOf(20, 'a,1.5')}b,'=oops\nc,"2,5",x\n${rowsOf(20, 'd,3.5')}`],
  );
  t.regex(err, /^<stdin>:22:2: .*\n<stdin>:23:\d: .*\nimbue: .*2 problems.*\n$/);
  t.deepEqual((await table('csv --keep-going --json', FAULTY)).out.split('\n').slice(20, 22), [
    '{"Name":"b","Sum":"=oops"}',
    '{"Name":"c","Sum":"2,5","Column 3":"x"}',
  ]);
});
