// Reads a German ledger with extract and scan, and reports on it with ICU messages and a house style.
//   npx tsx examples/ledger.ts examples/ledger.txt [en-US]
import { asDate, asFormatted, asMoney, int32, locale, MoneyText, scan, translate, word, ws } from 'imbue-js';
import type { DateFields, Money, MoneyStyle, NumberInput } from 'imbue-js';
import { IcuMessages } from 'imbue-js/icu';
import { IFStream, println } from 'imbue-js/node';
import { listFormat } from 'imbue-js/phrases';

/** The house style: every amount names its currency by code, and shows its sign. */
class HouseMoney extends MoneyText {
  protected override doFormat(value: Money | NumberInput, style: MoneyStyle): string {
    return super.doFormat(value, style.with({ currencyDisplay: 'code', signDisplay: 'exceptZero' }));
  }
}

const messages = new IcuMessages({
  catalogs: {
    report: {
      en: {
        messages: {
          title: '{name}, from {start, date, long}',
          entry: '{day, date, ::MMMd}: {account}, {count, plural, one {one item} other {# items}}, {amount}',
          total:
            '{count, plural, =0 {No entries} one {One entry} other {# entries for {accounts}}}. Balance: {balance}',
        },
      },
      de: {
        messages: {
          title: '{name}, ab {start, date, long}',
          entry: '{day, date, ::MMMd}: {account}, {count, plural, one {ein Stück} other {# Stück}}, {amount}',
          total:
            '{count, plural, =0 {Keine Buchung} one {Eine Buchung} other {# Buchungen für {accounts}}}. Saldo: {balance}',
        },
      },
    },
  },
});

interface Entry {
  readonly day: DateFields;
  readonly account: string;
  readonly count: number;
  readonly amount: Money;
}

const german = locale('de-DE');

function readEntry(line: string): Entry {
  const result = scan(german, line, '{} {} {:L} × {} {}', asDate, word, int32, asMoney, asMoney);
  if (!result.ok) throw result.error;
  const [day, account, count, price, amount] = result.value;
  const total = price.minorUnits * BigInt(count);
  if (amount.minorUnits !== total && amount.minorUnits !== -total)
    throw new Error(`The amount is wrong: ${line}`);
  return { day, account, count, amount };
}

const [path = 'examples/ledger.txt', language = 'en-US'] = process.argv.slice(2);
const file = new IFStream(path);
if (file.fail()) throw file.cause();
file.imbue(german);

const heading = scan(german, file.getline() ?? '', 'Kassenbuch: {}, ab {}', word, asDate);
if (!heading.ok) throw heading.error;
const [name, start] = heading.value;

const carried = file.extract(word, asMoney)?.[1];
if (!carried) throw file.cause() ?? new Error('The ledger has no opening balance');

const entries: Entry[] = [];
for (let line; (line = file.extract(ws).getline()) !== undefined;) entries.push(readEntry(line));
file.close();

const reader = locale(language).with(messages).with(new HouseMoney());
const balance = {
  ...carried,
  minorUnits: entries.reduce((sum, { amount }) => sum + amount.minorUnits, carried.minorUnits),
};
const accounts = asFormatted([...new Set(entries.map(({ account }) => account))], listFormat);

println('{}', translate(reader, 'report', 'title', { values: { name, start } }));
for (const entry of entries) println('  {}', translate(reader, 'report', 'entry', { values: entry }));
println('{}', translate(reader, 'report', 'total', { count: entries.length, values: { accounts, balance } }));
