// Reads a workbook once, and prints what that took as JSON.
// usage: node [--cpu-prof] bench/workbooks/read.js imbue|read-excel-file|exceljs FILE
import { createReadStream } from 'node:fs';

const [reader, path] = process.argv.slice(2);
const result = { rows: 0, cents: 0, letters: 0 };

function use(name, amount) {
  result.rows++;
  result.cents += Math.round(Number(amount) * 100);
  result.letters += name.length;
}

/** Each loads its library, and gives the work that is timed. */
const READERS = {
  async imbue() {
    const { readTable } = await import('imbue-js/table');
    return async () => {
      const table = await readTable(createReadStream(path));
      for await (const { values } of table.rows()) use(values[1], values[3]);
    };
  },
  async 'read-excel-file'() {
    const { readSheet } = await import('read-excel-file/node');
    return async () => {
      for (const row of (await readSheet(path)).slice(1)) use(row[1], row[3]);
    };
  },
  async exceljs() {
    const { default: ExcelJS } = await import('exceljs');
    return async () => {
      for await (const sheet of new ExcelJS.stream.xlsx.WorkbookReader(path, { styles: 'cache' })) {
        for await (const { number, values } of sheet) if (number > 1) use(values[2], values[4]);
      }
    };
  },
};

const read = await READERS[reader]();
const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
await read();
const { user, system } = process.cpuUsage(cpuAtStart);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6, megabytes, result }));
