// The server's invoices. Each function words its problems in the user's language.
import { dateToISO, moneyFromJSON, moneyToJSON } from 'imbue-js';
import { errorMessage } from 'imbue-js/errors';
import { readRecords, TableError, writeTable } from 'imbue-js/table';
import { LABELS } from './labels.js';
import { LOCALES, rulesFor } from './rules.js';
import type { Invoice, Language } from './rules.js';

export const invoices: Invoice[] = [];

/** Adds an invoice from the texts of the form, or gives its problems. */
export function add(texts: Record<'customer' | 'date' | 'amount', string>, language: Language): string[] {
  const locale = LOCALES[language];
  const rules = rulesFor(locale);
  const date = rules.date.tryParse(texts.date);
  const amount = rules.amount.tryParse(texts.amount);
  if (!date.ok || !amount.ok) {
    return [date, amount].flatMap((result) => (result.ok ? [] : errorMessage(result.error, locale)));
  }
  invoices.push({ customer: texts.customer, date: dateToISO(date.value), amount: moneyToJSON(amount.value) });
  return [];
}

const headers = (name: 'customer' | 'date' | 'amount') => [
  ...new Set(Object.values(LABELS).map((labels) => labels[name])),
];

const FIELDS = {
  customer: { kind: 'text', from: headers('customer') },
  date: { kind: 'date', from: headers('date') },
  amount: { kind: 'money', currency: 'EUR', from: headers('amount') },
} as const;

/** Adds each valid line of a file in any of the languages, and gives the problems of the others. */
export async function importFile(file: Uint8Array, language: Language): Promise<string[]> {
  const locale = LOCALES[language];
  const { date, amount } = rulesFor(locale);
  const report: string[] = [];
  try {
    for await (const { line, record, problems } of readRecords(file, FIELDS, { locale })) {
      const messages = record
        ? add({ ...record, date: date.format(record.date), amount: amount.format(record.amount) }, language)
        : problems.map(({ error }) => errorMessage(error, locale));
      report.push(...messages.map((message) => `${LABELS[language].line} ${line}: ${message}`));
    }
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    report.push(errorMessage(error, locale));
  }
  return report;
}

/** The invoices as CSV for the spreadsheets of a language. */
export function exportFile(language: Language): AsyncIterable<Uint8Array> {
  const labels = LABELS[language];
  const columns = [
    { name: labels.customer, kind: 'text' },
    { name: labels.date, kind: 'date' },
    { name: labels.amount, kind: 'money' },
  ] as const;
  const rows = invoices.map(({ customer, date, amount }) => [customer, date, moneyFromJSON(amount)]);
  return writeTable({ columns, rows }, { locale: LOCALES[language], bom: true });
}
