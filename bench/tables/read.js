// Reads the German file once, and prints what that took as JSON.
// usage: node [--cpu-prof] bench/tables/read.js rows|batches|papa FILE
import { createReadStream } from 'node:fs';
import de from 'imbue-js/locales/de-DE';
import { readTable } from 'imbue-js/table';
import Papa from 'papaparse';

const [reader, path] = process.argv.slice(2);
let rows = 0;
let checksum = 0;
let last;

/** Reading a character of each value makes V8 join it, as any real use would. */
function use(values) {
  rows++;
  for (let i = 0; i < values.length; i++) checksum += values[i].charCodeAt(values[i].length - 1);
  last = values;
}

const naiveDate = (text) => `${text.slice(6)}-${text.slice(3, 5)}-${text.slice(0, 2)}`;
const naiveAmount = (text) => text.replaceAll('.', '').replace(',', '.');

const READERS = {
  async rows() {
    const table = await readTable(createReadStream(path), { locale: de });
    for await (const { values } of table.rows()) use(values);
  },
  async batches() {
    const table = await readTable(createReadStream(path), { locale: de });
    for await (const batch of table.batches()) for (const { values } of batch) use(values);
  },
  papa: () =>
    new Promise((complete, error) => {
      let first = 1;
      const chunk = ({ data }) => {
        for (let i = first; i < data.length; i++) {
          const [date, name, count, amount, balance] = data[i];
          use([naiveDate(date), name, count, naiveAmount(amount), naiveAmount(balance)]);
        }
        first = 0;
      };
      Papa.parse(createReadStream(path, 'utf8'), { delimiter: ';', chunk, complete, error });
    }),
};

const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
await READERS[reader]();
const { user, system } = process.cpuUsage(cpuAtStart);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(
  JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6, megabytes, result: { rows, checksum, last } }),
);
