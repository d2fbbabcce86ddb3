// Imports a German bank's statement as exact money and dates, from its CSV export and from a workbook.
//   npx tsx examples/bank-statement.ts [FILE...]
import { createReadStream } from 'node:fs';
import { format, formatMoney } from 'imbue-js';
import de from 'imbue-js/locales/de';
import { readRecords } from 'imbue-js/table';

const fields = {
  day: { kind: 'date', from: 'Buchungstag' },
  payee: { kind: 'text', from: 'Empfänger' },
  amount: { kind: 'money', currency: 'EUR', from: 'Betrag' },
} as const;

const files =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['examples/bank-statement.csv', 'examples/bank-statement.xlsx'];
for (const file of files) {
  for await (const { line, record, problems } of readRecords(createReadStream(file), fields, {
    locale: de,
  })) {
    if (!record) throw new Error(`${file}, line ${line}: ${problems[0]!.error.message}`);
    console.log(format('{}  {:<24}{:>12}', record.day, record.payee, formatMoney(record.amount, de)));
  }
}
