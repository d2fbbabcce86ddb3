// What the page and the server share.
import { bounded, dateFormat, moneyFormat } from 'imbue-js';
import type { Locale, MoneyJSON } from 'imbue-js';
import de from 'imbue-js/locales/de-DE';
import en from 'imbue-js/locales/en-US';
import fr from 'imbue-js/locales/fr-FR';

export const LOCALES = { en, de, fr };
export type Language = keyof typeof LOCALES;

export interface Invoice {
  readonly customer: string;
  /** ISO 8601. */
  readonly date: string;
  readonly amount: MoneyJSON;
}

/** What the server answers to every request but the export. */
export interface Answer {
  readonly invoices: readonly Invoice[];
  readonly problems: readonly string[];
}

export function rulesFor(locale: Locale) {
  return {
    date: bounded(dateFormat(locale, { dateStyle: 'medium' }), { min: '1960-01-01', max: new Date() }),
    amount: bounded(moneyFormat(locale, { currency: 'EUR' }), { min: 1, max: 50_000 }),
  };
}
