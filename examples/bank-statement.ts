// Imports a German bank's CSV export into exact money and dates: a title row, semicolons, Windows-1252.
//   npx tsx examples/bank-statement.ts examples/bank-statement.csv
import { parse } from 'csv-parse/sync';
import { dateFormat, formatDate, formatMoney, Locale, moneyFormat, ParseError } from 'imbue-js';
import { println } from 'imbue-js';
import de from 'imbue-js/locales/de';
import { cerr, cout, IFStream, LegacyCodeCvt } from 'imbue-js/node';

interface Row {
  readonly info: { readonly lines: number };
  readonly record: Readonly<Record<string, string>>;
}

function readText(path: string): string {
  const file = new IFStream(path);
  try {
    // A byte-order mark still wins, so the same file saved as Unicode reads the same.
    file.imbue(de.with(new LegacyCodeCvt('windows-1252')));
    const text = file.read(Infinity);
    if (file.cause()) throw file.cause();
    return text;
  } finally {
    file.close();
  }
}

const dates = dateFormat(de);
const euros = moneyFormat(de, { currency: 'EUR' });
const rows = parse(readText(process.argv[2] ?? 'examples/bank-statement.csv'), {
  delimiter: ';',
  from_line: 2,
  columns: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
  info: true,
}) as unknown as Row[];

let total = 0n;
for (const { info, record } of rows) {
  try {
    const day = dates.parse(record['Buchungstag'] ?? '');
    const amount = euros.parse(record['Betrag'] ?? '');
    total += amount.minorUnits;
    const payee = record['Empfänger'] ?? '';
    println(cout, '{}  {:<24}{:>10}', formatDate(day, Locale.classic), payee, amount.minorUnits);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    println(cerr, 'Line {}: {}', info.lines, error.message);
    process.exit(1);
  }
}
println(cout, 'Total: {}', formatMoney({ minorUnits: total, currency: 'EUR', fractionDigits: 2 }, de));
