// Reads the German file once, and prints what that took as JSON.
// usage: node [--cpu-prof] bench/tables/read.js rows|batches|papa|udsv|duckdb FILE
import { createReadStream } from 'node:fs';
import de from 'imbue-js/locales/de-DE';
import { readTable } from 'imbue-js/table';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';

const [reader, path] = process.argv.slice(2);
const duckdb = reader === 'duckdb' ? await import('@duckdb/node-api') : undefined;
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
  async udsv() {
    const useRow = ([date, name, count, amount, balance]) =>
      use([naiveDate(date), name, count, naiveAmount(amount), naiveAmount(balance)]);
    let parser;
    for await (const text of createReadStream(path, 'utf8')) {
      parser ??= initParser(inferSchema(text, { col: ';' }));
      parser.chunk(text, parser.stringArrs, useRow);
    }
    parser.end();
  },
  // It is told the formats, and checks each value. No row becomes a JavaScript value, which would take longer.
  async duckdb() {
    const connection = await (await duckdb.DuckDBInstance.create(':memory:', { threads: '1' })).connect();
    const columns = "{ a: 'DATE', b: 'VARCHAR', c: 'INTEGER', d: 'DECIMAL(18,2)', e: 'DECIMAL(18,2)' }";
    const options = `delim = ';', header = true, dateformat = '%d.%m.%Y', decimal_separator = ',', thousands = '.'`;
    const query = `SELECT count(*), max(a), max(b), sum(c), sum(d), sum(e) FROM read_csv($1, ${options}, columns = ${columns})`;
    rows = Number((await connection.runAndReadAll(query, [path])).getRows()[0][0]);
  },
};

const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
await READERS[reader]();
const { user, system } = process.cpuUsage(cpuAtStart);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(
  JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6, megabytes, result: { rows, checksum, last } }),
);
