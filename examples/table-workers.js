// Reads the parts of a data set in worker threads, and adds up their last column. The first part makes the
// plan, so a later one that would be ambiguous alone is read in the same way.
//   node examples/table-workers.js examples/sales/*.csv
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { Locale, moneyFormat, moneyToJSON } from 'imbue-js';
import { readTable } from 'imbue-js/table';

const euros = moneyFormat(Locale.classic, { currency: 'EUR' });

async function summarize({ path, plan }) {
  const table = await readTable(createReadStream(path), { plan });
  let minorUnits = 0n;
  let firstDay;
  for await (const batch of table.batches()) {
    for (const { line, values, problems } of batch) {
      if (problems[0]) throw new Error(`${path}:${line}: ${problems[0].error.message}`);
      firstDay ??= values[0];
      minorUnits += euros.parse(values.at(-1) ?? '0').minorUnits;
    }
  }
  const { amount } = moneyToJSON({ minorUnits, currency: 'EUR', fractionDigits: 2 });
  return `${basename(path)}: ${amount} from ${firstDay}`;
}

if (isMainThread) {
  const paths = process.argv.slice(2);
  const first = await readTable(createReadStream(paths[0]));
  await first.close();
  const inWorker = (path) =>
    once(new Worker(import.meta.filename, { workerData: { path, plan: first.plan } }), 'message');
  for (const [summary] of await Promise.all(paths.map(inWorker))) console.log(summary);
} else {
  parentPort.postMessage(await summarize(workerData));
}
