// Imports a German bank's CSV export, with its title row, semicolons and Windows-1252, as exact money and dates.
//   npx tsx examples/bank-statement.ts examples/bank-statement.csv
import { createReadStream } from 'node:fs';
import { format, formatMoney, Locale, parseMoney } from 'imbue-js';
import de from 'imbue-js/locales/de';
import { readTable } from 'imbue-js/table';

const table = await readTable(createReadStream(process.argv[2] ?? 'examples/bank-statement.csv'), {
  locale: de,
});
let total = 0n;
for await (const { line, values, problems } of table.rows()) {
  if (problems[0]) throw new Error(`Line ${line}: ${problems[0].error.message}`);
  const [day, payee, , amount] = values.map((value) => value ?? '');
  const { minorUnits } = parseMoney(amount!, Locale.classic, { currency: 'EUR' });
  console.log(format('{}  {:<24}{:>10}', day!, payee!, minorUnits));
  total += minorUnits;
}
console.log('Total:', formatMoney({ minorUnits: total, currency: 'EUR', fractionDigits: 2 }, de));
