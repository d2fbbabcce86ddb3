import test from 'ava';
import iconv from 'iconv-lite';
import { inChunks } from '../support.js';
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
