import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { onPage } from './playground-page.js';

onPage('it reads a picked or dropped file, whose text stays text', async (t, page) => {
  const status = (text: string) => page.locator('#file-result', { hasText: text }).waitFor();
  const lastRow = () => page.locator('#file-table tbody tr').last().locator('td').allTextContents();
  await status('sample.csv: 4 rows, 0 problems, 1 skipped line');
  t.deepEqual(await lastRow(), ['2031-03-31', 'Zinsen', '0.1', '0.0225', '1.1']);

  const buffer = Buffer.from('Tag;<i>Name</i>;Betrag\n01/02/2031;<b id=typed>Süß</b>;1.234,5\n', 'latin1');
  await page.check('#hint');
  await page.setInputFiles('#file', { name: '<u>.csv', mimeType: 'text/csv', buffer });
  await status('<u>.csv: 1 row, 0 problems, 0 skipped lines; windows-1252');
  t.deepEqual(await lastRow(), ['2031-02-01', '<b id=typed>Süß</b>', '1234.5']);

  await page.uncheck('#hint');
  const drop = async (content: string) => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.csv'));
      return transfer;
    }, content);
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  };
  await drop('Day,Item\n01/02/2031,tea\n');
  await status('dropped.csv: 1 row, 1 problem');
  t.regex(await page.textContent('#file-notes'), /Line 2, column 1: .*2031-0[12]-0[12].*2031-0[12]-0[12]/);
  await drop('PK\x03\x04\0\0\0\0');
  await page.locator('#file-result[data-state=error]:not(:has-text("row"))').waitFor();
  t.is(await page.locator('#file-table tr').count(), 0);
});

const pick = (page, name, buffer) => page.setInputFiles('#file', { name, mimeType: 'text/plain', buffer });
const statusOn = (page, text) => page.locator('#file-result', { hasText: text }).waitFor();

async function downloaded(page, format) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#download-${format}`)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

onPage("it takes a workbook's sheet, settles a column, and gives the clean file", async (t, page) => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Prices').addRows([
    ['Item', 'Price'],
    ['tea', 1.5],
    ['milk', 2.25],
  ]);
  workbook.addWorksheet('Days').addRows([
    ['Item', 'Day'],
    ['tea', '03/04/2031'],
    ['=milk', '05/04/2031'],
  ]);
  await pick(page, 'shop.xlsx', Buffer.from(await workbook.xlsx.writeBuffer()));
  await statusOn(page, '2 rows, 0 problems, 0 skipped lines; sheet Prices');

  await page.getByLabel('Sheet').selectOption('Days');
  await statusOn(page, '2 rows, 2 problems');
  await page.getByLabel('Day is ambiguous').selectOption('day, month, year');
  await statusOn(page, '2 rows, 0 problems, 0 skipped lines; sheet Days');
  t.regex(await page.textContent('#file-code'), /sheet: 2, columns: \[undefined, \{ .*order: 'dmy'/);

  const csv = await downloaded(page, 'csv');
  t.deepEqual(
    [csv.name, `${csv.bytes}`],
    ['shop-clean.csv', "Item,Day\ntea,2031-04-03\n'=milk,2031-04-05\n"],
  );
  const written = await new ExcelJS.Workbook().xlsx.load((await downloaded(page, 'xlsx')).bytes);
  t.deepEqual(written.worksheets[0].getCell('B2').value, new Date('2031-04-03'));
});

onPage('it lists every problem', async (t, page) => {
  const rows = Array.from({ length: 3000 }, (_, i) => `item,${i % 5 === 4 ? '#DIV/0!' : `${i}.25`}\n`);
  await pick(page, 'long.csv', Buffer.from(`Name,Price\n${rows.join('')}`));
  await statusOn(page, '3000 rows, 600 problems');
  await page.getByRole('button', { name: 'Show more of the other 100' }).click();
  t.is(await page.locator('#file-notes li').count(), 600);
  t.regex(await page.locator('#file-notes li').last().textContent(), /^Line 3001, column 2/);
});
