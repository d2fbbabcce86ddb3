// What a column's name says of its cells.
import type { DateOrder } from '../column.js';

/** What a column is for. */
export type NameRole = 'date' | 'code' | 'amount';

/** The first that fits holds, since an "order date" is no code and an "account balance" no account. */
const ROLES: readonly (readonly [NameRole, RegExp])[] = [
  [
    'date',
    /(?<!\p{L})(?:dat[aeo]|day|tag|month|monat|mois|fecha|tarih|tanggal|дата)(?!\p{L})|datum|ngstag|日付|日期|年月|일자/u,
  ],
  [
    'amount',
    /(?<!\p{L})(?:amount|d[eé]bit|cr[eé]dit|balance|price|cost|vol(?:ume)?|soll|haben|saldo|solde|umsatz|montant|import[eo]|valor|bedrag|belopp|kwota|сумма)(?!\p{L})(?! card)|betrag|preis|金額|金额/u,
  ],
  [
    'code',
    /(?<!\p{L})(?:id|no|nr|code|ref(?:erence)?|account|invoice|order|serial|phone|zip|version|sku)(?!\p{L})|nummer|konto|номер|番号/u,
  ],
];

/** The role that a name suggests, if any. */
export function roleOfName(name: string): NameRole | undefined {
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The order that a name such as `Date (DD/MM/YYYY)` or `Datum (TT.MM.JJ)` states. */
export function orderInName(name: string): DateOrder | undefined {
  if (/(?:yy|jj|aa)\W?mm\W?(?:dd|tt|jj)(?!j)/i.test(name) && !/jj\Wmm\Wjj/i.test(name)) return 'ymd';
  if (/(?:dd|tt|jj|gg)\W?mm\W?(?:yy|jj|aa)/i.test(name)) return 'dmy';
  return /mm\W?dd\W?yy/i.test(name) ? 'mdy' : undefined;
}
