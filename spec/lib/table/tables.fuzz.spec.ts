// Tables in random locales and layouts, written by Intl, give back their values or refuse.
import test from 'ava';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { locale } from '../../../lib/index.js';
import { TableError } from '../../../lib/table/index.js';
import { checkAsync, textOf } from '../../support/property.js';
import { byValue, inChunks, read } from './support.js';

const LOCALES =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE nb-NO da-DK
  fi-FI pl-PL cs-CZ sk-SK hu-HU ro-RO bg-BG ru-RU uk-UA el-GR tr-TR lt-LT lv-LV et-EE hr-HR he-IL ar-EG hi-IN id-ID vi-VN ja-JP ko-KR
  zh-CN zh-TW`.split(/\s+/);
const DAY = 86_400_000;
const WORDS = ['Tea', 'Süß & Co', 'a;b, c', 'say "hi"', 'two\nlines', '見本', 'Total Wine', 'INV-1001'];

/** For each kind of column, a cell and its value, made from a whole number. */
function cellsIn(tag: string): Record<string, (n: number) => [string, string]> {
  const number = (options: Intl.NumberFormatOptions, divisor: number) => {
    const { format } = new Intl.NumberFormat(tag, options);
    return (n: number): [string, string] => [format(n / divisor), String(n / divisor)];
  };
  const date = (options: Intl.DateTimeFormatOptions) => {
    const { format } = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
    return (n: number): [string, string] => {
      const day = new Date((11_000 + (Math.abs(n) % 11_000)) * DAY);
      return [format(day), day.toISOString().slice(0, 10)];
    };
  };
  return {
    text: (n) => [WORDS.at(n % WORDS.length)!, WORDS.at(n % WORDS.length)!],
    code: (n) => [`0${Math.abs(n)}`, `0${Math.abs(n)}`],
    whole: number({}, 1),
    thousandths: number({ minimumFractionDigits: 3 }, 1000),
    ungrouped: number({ minimumFractionDigits: 2, useGrouping: false }, 100),
    money: number({ style: 'currency', currency: 'EUR' }, 100),
    accounting: number(
      { style: 'currency', currency: 'USD', currencyDisplay: 'code', currencySign: 'accounting' },
      100,
    ),
    percent: number({ style: 'percent', maximumFractionDigits: 2 }, 10_000),
    numericDate: date({ year: 'numeric', month: '2-digit', day: '2-digit' }),
    shortDate: date({ dateStyle: 'short' }),
    longDate: date({ dateStyle: 'long' }),
  };
}

const KINDS = Object.keys(cellsIn('en'));
const whole = fc.oneof(
  fc.integer({ min: -999, max: 9999 }),
  fc.integer({ min: -9_999_999, max: 99_999_999 }),
);
const tables = fc.record({
  tag: fc.constantFrom(...LOCALES),
  kinds: fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 5 }),
  numbers: fc.array(fc.array(whole, { minLength: 6, maxLength: 6 }), { minLength: 3, maxLength: 12 }),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
  titles: fc.subarray([['Statement'], ['Account:', '0012'], [], ['From 1 March 2031, all entries']]),
  footer: fc.subarray([[], ['Printed on 31.12.2031'], ['No advice, and no warranty']]),
  flags: fc.record({
    header: fc.boolean(),
    hint: fc.boolean(),
    quoted: fc.boolean(),
    trailing: fc.boolean(),
    mark: fc.boolean(),
  }),
  chunkSize: fc.integer({ min: 1, max: 500 }),
});

test('a table gives back its values, or refuses them', async (t) => {
  let [cellCount, refused] = [0, 0];
  await checkAsync(
    fc.asyncProperty(tables, async ({ tag, numbers, delimiter, titles, footer, flags, ...table }) => {
      const kinds = [...table.kinds, 'ungrouped'];
      const writers = cellsIn(tag);
      const rows = numbers.map((row) => kinds.map((kind, i) => writers[kind]!(row[i]!)));
      const quote = (cell: string) =>
        flags.quoted || /["\n]/.test(cell) || cell.includes(delimiter)
          ? `"${cell.replaceAll('"', '""')}"`
          : cell;
      const body = [...(flags.header ? [kinds] : []), ...rows.map((row) => row.map(([cell]) => cell))];
      const lines = [
        ...titles.map((cells) => cells.map(quote).join(delimiter)),
        ...body.map((cells) => cells.map(quote).join(delimiter) + (flags.trailing ? delimiter : '')),
        ...footer.map((cells) => cells.map(quote).join(delimiter)),
      ];
      const bytes = iconv.encode(lines.join(table.newline), table.encoding, { addBOM: flags.mark });

      const result = await read(inChunks(bytes, table.chunkSize), {
        locale: flags.hint ? locale(tag) : undefined,
      });
      const context = `${tag}\n${lines.join('\n')}\n${JSON.stringify(result.values)}`;
      if (result.rows.length !== rows.length || result.kinds.length !== kinds.length)
        throw new Error(context);
      result.rows.forEach(({ values, problems }, at) => {
        rows[at]!.forEach(([cell, expected], i) => {
          const isText = result.kinds[i] === 'text';
          const isRefused = problems.some(({ column }) => column === i + 1);
          const isRight = isText ? values[i] === cell : byValue(values[i]!) === (isRefused ? null : expected);
          if (!isRight) throw new Error(`${cell} became ${values[i]} in ${context}`);
          if (!flags.hint) return;
          cellCount++;
          if (isRefused || (isText && cell !== expected)) refused++;
        });
      });
    }),
    200,
  );
  t.true(refused < cellCount * 0.03, `with a hint, ${refused} of ${cellCount} cells were not read`);
});

test('every line of any text is in a row, the header, blank or skipped, however it is cut', async (t) => {
  const texts = textOf(
    [';', ';', ',', '\n', '\n', '\r\n', '"', '1', '2,5', '24.12.2031', 'Total', 'a', ' ', '----'],
    40,
  );
  await checkAsync(
    fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async (text, size) => {
      fc.pre(!/\r(?!\n)/.test(text));
      const attempt = (source) =>
        read(source).catch((error) => (error instanceof TableError ? undefined : Promise.reject(error)));
      const [result, cut] = [await attempt(text), await attempt(inChunks(text, size))];
      t.deepEqual([cut?.values, cut?.skipped], [result?.values, result?.skipped]);
      if (!result) return;
      const { table, rows, names } = result;
      const breaksIn = (cells: readonly unknown[]) => cells.join().split('\n').length - 1;
      const spans = [
        ...rows.map(({ line, cells }) => [line, breaksIn(cells)]),
        ...table.skipped.map(({ line }) => [line, 0]),
      ];
      // A name has lost the line breaks around it.
      const headerEnd = Math.min(...spans.map(([line]) => line!).filter((line) => line > table.headerLine!));
      if (names[0] !== null && table.headerLine)
        spans.push([table.headerLine, headerEnd - table.headerLine - 1]);
      text.split('\n').forEach((content, i) => {
        const owners = spans.filter(([line, breaks]) => i + 1 >= line! && i + 1 <= line! + breaks!).length;
        if (owners > 1 || (owners === 0 && /[^\s;,|"]/.test(content)))
          throw new Error(`Line ${i + 1} has ${owners} owners`);
      });
    }),
    400,
  );
});
