import test from 'ava';
import writeExcelFile from 'write-excel-file/node';
import { printed, table } from '../support.js';
import { AMBIGUOUS } from './samples.js';

const FIRST = 'Item,Sum\nTea,1.5\nBun,2.25\n';
const SECOND = 'Day,Visits,Share\n2031-03-09,17,0.5\n2031-03-10,19,0.6\n';
const cellsOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => Number(cell) || cell));
const workbook = () =>
  writeExcelFile([
    { sheet: 'Items', data: cellsOf(FIRST) },
    { sheet: '2031', data: cellsOf(SECOND) },
  ]).toBuffer();

test('a file with more tables says so, and --table chooses one', async (t) => {
  const text = `${FIRST}\n${SECOND}`;
  t.regex((await table('csv', text)).err, /more tables\. Choose one with --table/);
  t.regex((await table('inspect', text)).out, /more tables\. Choose one with --table/);
  t.deepEqual(await table('csv --table 1', text), printed(FIRST.trim()));
  t.deepEqual(await table('csv --table 2', text), printed(SECOND.trim()));
  t.like(await table('csv --table 3', text), {
    status: 2,
    err: 'imbue: --table: There is no table 3, only 2 tables\n',
  });
  t.like(await table('csv --table 0', text), {
    status: 2,
    err: 'imbue: --table: Tables are counted from 1\n',
  });
  t.deepEqual(await table('csv', FIRST), printed(FIRST.trim()));
});

test('a workbook gives its first sheet, or the one that --sheet names', async (t) => {
  const book = await workbook();
  const { out, err } = await table('csv', book);
  t.is(out, FIRST);
  t.regex(err, /more tables.* "Items"\. Choose one with --sheet/);
  for (const flags of ['--sheet 2', '--sheet 2031', '--table 2'])
    t.deepEqual(await table(`csv ${flags}`, book), printed(SECOND.trim()));
  t.regex((await table('csv --sheet Nope', book)).err, /no sheet "Nope".*"Items", "2031"/);
  t.regex((await table('inspect', book)).out, /^Sheet +"Items"\nAll sheets +1 "Items", 2 "2031"\n/);
});

test('inspect lists the flags that settle an ambiguous column, and each of them does', async (t) => {
  const { out } = await table('inspect', AMBIGUOUS);
  const flags = Array.from(out.matchAll(/^ +--column '?(1=.*?)'?$/gm), ([, flag]) => flag);
  const days = flags.map(
    async (flag) => (await table(['csv', '--column', flag, '--column', '2=text'], AMBIGUOUS)).out,
  );
  t.deepEqual((await Promise.all(days)).map((text) => /\n(.{10})/.exec(text)![1]).sort(), [
    '2031-01-02',
    '2031-02-01',
  ]);
});

test('inspect --scores shows the candidates of each column', async (t) => {
  const heading = /Column 2 \("Sum"\), scores:\n +score +cells .* format\n +\d+ .*number/;
  t.regex((await table('inspect --scores', FIRST)).out, heading);
  t.notRegex((await table('inspect', FIRST)).out, heading);
});

test('a doubtful code page is told, with the others that it may be', async (t) => {
  const bytes = Buffer.from('Tutar\xfd;b\n1;2\n', 'latin1');
  t.regex((await table('csv', bytes)).err, /read as windows-1252, though it may be .*windows-1254/);
  t.regex((await table('inspect', bytes)).out, /^Encoding .* it may be .*windows-1254/);
});
