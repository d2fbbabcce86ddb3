import { loadCldr } from './cldr-loader.js';
import { writeGenerated } from './write-generated.js';

type CurrencyData = { supplemental: { currencyData: { fractions: Record<string, { _digits: string }> } } };

/** Writes the currencies that have 0, 1, 3 or 4 decimals. */
export function generateCurrencyDigits(): void {
  const { fractions } = (loadCldr('supplemental/currencyData') as CurrencyData).supplemental.currencyData;
  const lists = ['0', '1', '2', '3', '4'].map((digits) =>
    Object.keys(fractions)
      .filter((code) => digits !== '2' && fractions[code]!._digits === digits)
      .join(' '),
  );
  const source = `export const CURRENCIES_BY_DIGITS: readonly string[] = ${JSON.stringify(lists)};`;
  writeGenerated('facets/monetary/generated/currency-digits.ts', source);
}
