import test from 'ava';
import iconv from 'iconv-lite';
import { inChunks, read } from '../support.js';
import { readSource } from './support.js';

const linesOf = async (html) => (await readSource(html)).cells.map((cells) => cells.join('|'));

test('the cells of an HTML table are read as a browser shows them', async (t) => {
  const html = `<html><head><style>td { a: b }</style></head><body><h1>Not a row</h1>
    <TABLE><caption>March</caption><thead><tr><th>Name<th>Sum</thead>
    <tr><td> Tee &amp;\n <b>Co</b><br> Ltd<script>x()</script></td><td>1&nbsp;234,50&nbsp;&euro;</td><td>&nbsp;</td>
    </table><table><tr><td>next</table>`;
  for (const source of [
    html,
    inChunks(Buffer.from(html), 3),
    iconv.encode(html, 'utf-16', { addBOM: true }),
  ]) {
    t.deepEqual(await linesOf(source), [
      'March',
      'Name|Sum',
      'Tee & Co\nLtd|1\u00a0234,50\u00a0€',
      '',
      'next',
      '',
    ]);
  }
});

test('merged cells keep the others in their columns', async (t) => {
  const html = `<table><tr><td rowspan=2>Day<td colspan="2">Sum<td rowspan=3>Note<tr><td>In<td>Out
    <tr><td>1<td>2<td>3<td>4</table>`;
  t.deepEqual(await linesOf(html), ['Day|Sum||Note', '|In|Out', '1|2|3||4', '']);
});

test('a table within one that lays the page out is read', async (t) => {
  const html = '<div><table><tr><td><table><tr><td>a<td>b<tr><td>1<td>2</table></td></tr></table></div>';
  t.deepEqual((await linesOf(html)).filter(Boolean), ['a|b', '1|2']);
});

test('raised digits do not join a number, and hidden text is left out', async (t) => {
  for (const [cell, text] of [
    ['12<sup>50</sup>', '12^50'],
    ['<sup>1</sup>12.50', '1^12.50'],
    ['10<sup>&minus;3</sup>', '10^−3'],
    ['<sup>$</sup>12<sup>.50</sup>', '$12.50'],
    ['CO<sub>2</sub>', 'CO2'],
    ['<span style="display:none">1</span>7.00', '7.00'],
    ['<b hidden><i hidden>1</i>2<br></b>7<i style="color:red; VISIBILITY: hidden">0</i>', '7'],
    ['7<span hidden>never closed', '7'],
  ]) {
    t.is((await linesOf(`<table><tr><td>${cell}<td>x</table>`))[0], `${text}|x`);
  }
});

test('a table within a cell of a row is the text of that cell', async (t) => {
  const inner = (rows: string) => `<td><table>${rows}</table></td>`;
  const html = `<table><tr>${inner('<tr><td>Day<td>')}<td>Note<td>Sum
    <tr><td>1${inner('<tr><td>a<td>b<tr><td>1<td>234')}<td>5<tr><td>2<td>c${inner('<tr><td>$<td>6')}</table>`;
  t.deepEqual(await linesOf(html), ['Day|Note|Sum', '1|a b\n1 | 234|5', '2|c|$ 6', '']);
});

test('a table within a cell is its own if it is alone in its row, or long', async (t) => {
  const page = (cells: string, count: number) =>
    `<table><tr><td>Logo<td>Bank<tr>${cells}<table><tr><td>a<td>b${'<tr><td>1<td>2'.repeat(count)}</table></table>`;
  for (const [cells, count] of [
    ['<td>Menu', 2],
    ['<td>Menu<td>', 30],
  ] as const) {
    t.deepEqual((await linesOf(page(cells, count))).filter(Boolean), [
      'Logo|Bank',
      'Menu',
      'a|b',
      ...Array(count).fill('1|2'),
    ]);
  }
});

test('digits that a page shows apart are no number', async (t) => {
  const cells = [
    '1.50',
    '2.50',
    '3.50',
    '4.50',
    '5.50',
    '12<sup>50</sup>',
    '<table><tr><td>1<tr><td>234</table>',
  ];
  const { values, problems } = await read(
    `<table><tr><td>a<td>b${cells.map((cell) => `<tr><td>x<td>${cell}</td>`).join('')}</table>`,
  );
  t.deepEqual(
    [values.slice(-2), problems.length],
    [
      [
        ['x', null],
        ['x', null],
      ],
      2,
    ],
  );
});

test('the code page that the page names is used', async (t) => {
  const html = '<html><meta charset="iso-8859-2"><table><tr><td>ś</table>';
  t.is((await linesOf(iconv.encode(html, 'iso-8859-2')))[0], 'ś');
});

test('a CSV file that starts with a less-than sign is no HTML', async (t) => {
  t.deepEqual(await linesOf('<DATE>;<TIME>\n1;2\n'), ['<DATE>|<TIME>', '1|2']);
});

test('a page without a table, one that is cut off and one past a limit are refused', async (t) => {
  const long = 'x'.repeat(1_100_000);
  for (const [html, code, message] of [
    ['<!DOCTYPE html><p>Please log in', 'not-text', /HTML or XML that has no table/],
    ['<table><tr><td>1234<tr><td>12', 'not-text', /cut off within row 2/],
    ['<table><tr><td colspan=99999>a</table>', 'too-long', /16384 cells/],
    [`<table><tr><td>${long}`, 'too-long', /more than 1000000 characters/],
    [`<table><tr a="${long}`, 'too-long', /does not end/],
    [`<html>${'<div>'.repeat(600)}`, 'too-long', /512 elements/],
  ] as const) {
    const { error } = await readSource(html);
    t.is(error.code, code);
    t.regex(error.message, message);
  }
});
