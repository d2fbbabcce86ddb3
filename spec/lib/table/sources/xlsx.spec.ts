import test from 'ava';
import ExcelJS from 'exceljs';
import writeExcelFile from 'write-excel-file/node';
import { inChunks } from '../support.js';
import { readSource } from './support.js';
import { described, partsOf, readRows, zipOf } from './workbook-support.js';

async function checkCells(t, cases: (string | number)[][], settings = '') {
  const cells = cases.map(([, stored], i) => `<c s="${i + 1}"><v>${stored}</v></c>`);
  const { records } = await readRows(`<row>${cells.join('')}</row>`, {
    formats: cases.map(([format]) => format),
    settings,
  });
  t.deepEqual(
    described(records[0]),
    cases.map(([, , expected]) => expected),
  );
}

test('a number has the 15 digits that a spreadsheet shows', (t) =>
  checkCells(t, [
    [0, '0.30000000000000004', 'number 0.3'],
    [0, '1234.5599999999999', 'number 1234.56'],
    [4, '-1234.5', 'number -1234.5'],
    [1, '2.75', 'number 2.75'],
    [0, '1.250', 'number 1.25'],
    [0, '-0', 'number 0'],
    ['0.00E+00', '1.5E-7', 'number 0.00000015'],
    ['General', '1E+21', 'number 1000000000000000000000'],
    [0, '1234567890123456', 'number 1234567890123460'],
    [0, '1,5', 'error 1,5'],
    [0, '0x10', 'error 0x10'],
    [0, '1E999', 'error 1E999'],
  ]));

test('the format tells percents, amounts and codes', (t) =>
  checkCells(t, [
    [10, '0.125', 'percent 0.125'],
    ['0.0"%"', '12.5', 'number 12.5'],
    ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', '-5', 'money -5 €'],
    ['[$$-1009]#,##0.00', '5', 'money 5 CAD'],
    ['[$CHF]\\ #,##0.00', '5', 'money 5 CHF'],
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', '5', 'money 5 $'],
    ['#,##0.00 "SEK"', '5', 'money 5 SEK'],
    ['#,##0.00 zł', '5', 'money 5 zł'],
    ['#,##0.00 USD', '5', 'money 5 USD'],
    ['#,##0.00\\ _€', '5', 'number 5'],
    ['0 "PCS"', '5', 'number 5'],
    ['0 "days"', '5', 'number 5'],
    ['[Red]0.0', '5', 'number 5'],
    [44, '5', 'money 5'],
    ['00000', '1067', '01067'],
    ['000\\-0000', '600001', '060-0001'],
    ['00000', '-1.5', 'number -1.5'],
  ]));

test('a number that its format shows as a debit or with a minus is negative', (t) =>
  checkCells(t, [
    ['0.00" DR"', '15', 'number -15'],
    ['0.00" CR"', '15', 'number 15'],
    ['"$"0.00" Dr"', '15', 'money -15 $'],
    ['-0.00', '15', 'number -15'],
    ['-0.00', '0', 'number 0'],
    ['0.00\\-', '15', 'number -15'],
    ['\\(0.00\\)', '15', 'number -15'],
    ['-0%', '0.15', 'percent -0.15'],
    ['0.00" DR";0.00" CR"', '-15', 'number 15'],
    ['-0.00;-0.00', '-15', 'number -15'],
    ['-0.00', '-15', 'error -15'],
    ['[>100]-0;0', '15', 'error 15'],
    ['[<0]\\(0\\);0', '15', 'number 15'],
    ['0.00;[Red]0.00', '-15', 'number -15'],
    ['0.00;0.00" CR"', '-15', 'number -15'],
    ['0" dB"', '15', 'number 15'],
    ['0",-"', '15', 'number 15'],
    ['"INV-"0', '15', 'number 15'],
    ['\\(000\\) 000\\-0000', '15', 'number 15'],
  ]));

test('dates and times are read by their format', (t) =>
  checkCells(t, [
    [14, '47916', 'date 2031-03-09'],
    ['[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', '47916.75', 'date 2031-03-09'],
    ['[$-411]ggge"年"m"月"d"日";@', '47916', 'date 2031-03-09'],
    [22, '47916.902777777781', 'datetime 2031-03-09T21:40'],
    [22, '47916.902835648151', 'datetime 2031-03-09T21:40:05'],
    ['YYYY\\-MM\\-DD HH:MM:SS', '47916.999999999', 'datetime 2031-03-10T00:00:00'],
    ['h:mm AM/PM', '0.5', 'time 12:00'],
    ['hh:mm:ss.000', '0.500001423611111', 'time 12:00:00.123'],
    [46, '1.5', '36:00:00'],
    ['[h]:mm', '-0.0625', '-01:30'],
    [14, '59', 'date 1900-02-28'],
    [14, '60', 'error 60'],
    [14, '61', 'date 1900-03-01'],
    [14, '0', 'error 0'],
    [20, '-0.5', 'error -0.5'],
    [14, '2958465', 'date 9999-12-31'],
    [14, '2958466', 'error 2958466'],
  ]));

test('a workbook may count its days from 1904', (t) =>
  checkCells(
    t,
    [
      [14, '0', 'date 1904-01-01'],
      [14, '46454', 'date 2031-03-09'],
    ],
    '<workbookPr date1904="true"/>',
  ));

test('formulas give their stored results, and other types their values', async (t) => {
  const cells = [
    ['<c><f>1+1</f><v>2</v></c>', 'number 2'],
    ['<c t="str"><f>"a"&amp;"b"</f><v>ab</v></c>', 'ab'],
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'error #DIV/0!'],
    ['<c><f>SUM(A1)</f><v/></c>', 'error =SUM(A1)'],
    ['<c t="b"><v>0</v></c>', 'FALSE'],
    ['<c t="d" s="1"><v>2031-03-09T00:00:00Z</v></c>', 'date 2031-03-09'],
    ['<c t="d"><v>2031-03-09T21:40:05</v></c>', 'datetime 2031-03-09T21:40:05'],
    ['<c t="d"><v>2031-02-30</v></c>', 'error 2031-02-30'],
  ];
  const { records } = await readRows(`<row>${cells.map(([xml]) => xml).join('\n ')}</row>`, {
    formats: [14],
  });
  t.deepEqual(
    described(records[0]),
    cells.map(([, expected]) => expected),
  );
});

test('strings may be shared, inline, rich and escaped, and names may have a prefix', async (t) => {
  const rich = '<r><rPr><b/></rPr><t>東</t></r> <r><t xml:space="preserve">京 </t></r><rPh><t>トウ</t></rPh>';
  const { cells } = await readRows(
    `<x:row><x:c t="s"><x:v>1</x:v></x:c><c t="inlineStr"><is>${rich}</is></c><c t="s"><v>2</v></c></x:row>`,
    { strings: `<si/><si>${rich}</si><si><t>a&lt;&#x1F600;\r\n_x000D__x005F_x0041_<![CDATA[<&>]]></t></si>` },
  );
  t.deepEqual(cells, [['東京 ', '東京 ', 'a<😀\n\r_x0041_<&>']]);
});

test('gaps keep the rows and columns in their places', async (t) => {
  const { records } = await readRows(
    '<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c><c r="F2"/></row><row r="3"/><row r="900"><c r="AA900"><v>3</v></c></row>',
  );
  t.deepEqual(
    records.map(({ line, lineCount, cells }) => [line, lineCount, cells.join()]),
    [
      [1, 1, ''],
      [2, 1, ',1,2'],
      [3, 897, ''],
      [900, 1, `${','.repeat(26)}3`],
    ],
  );
});

test('a long sheet is read whole, packed or stored, in chunks of any size', async (t) => {
  const texts = Array.from({ length: 9000 }, (_, i) => `Süß & € ${i}`);
  const parts = partsOf(texts.map((_, i) => `<row><c t="s"><v>${i}</v></c></row>`).join(''), {
    strings: texts.map((text) => `<si><t>${text.replace('&', '&amp;')}</t></si>`).join(''),
  });
  for (const bytes of [zipOf(parts, 0), inChunks(zipOf(parts), 333)]) {
    t.is((await readSource(bytes)).cells.join(), texts.join());
  }
});

const DAY = new Date('2031-03-09');
const ROW = ['date 2031-03-09', 'Tee & Co', 'money -1234.5 €', 'percent 0.19', '1.250,50'];

test('a workbook of exceljs is read, with its hidden sheet, rich text and merged cells', async (t) => {
  for (const date1904 of [false, true]) {
    const book = new ExcelJS.Workbook();
    book.properties.date1904 = date1904;
    book.addWorksheet('Lists', { state: 'hidden' }).addRow(['x']);
    const sheet = book.addWorksheet('Umsätze');
    sheet.addRow(['Title']);
    sheet.mergeCells('A1:C1');
    const richText = [{ text: 'Tee', font: { bold: true } }, { text: ' & Co' }];
    const row = sheet.addRow([DAY, { richText }, { formula: '-2469/2', result: -1234.5 }, 0.19, '1.250,50']);
    [row.getCell(3).numFmt, row.getCell(4).numFmt] = ['#,##0.00 "€"', '0%'];
    const { source, sheets } = await readSource(new Uint8Array(await book.xlsx.writeBuffer()));
    t.like(source.sheets, [
      { name: 'Lists', hidden: true },
      { name: 'Umsätze', hidden: false },
    ]);
    t.deepEqual(sheets[1].map(described), [['Title'], ROW]);
  }
});

test('a workbook of write-excel-file is read', async (t) => {
  const row = [
    { value: DAY, type: Date, format: 'dd/mm/yyyy' },
    'Tee & Co',
    { value: -1234.5, format: '#,##0.00 €' },
    { value: 0.19, format: '0%' },
    '1.250,50',
  ];
  const { records } = await readSource(new Blob([new Uint8Array(await writeExcelFile([row]).toBuffer())]));
  t.deepEqual(records.map(described), [ROW]);
});
