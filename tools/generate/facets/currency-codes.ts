import { loadCldr } from '../cldr-loader.js';
import { writeGenerated } from '../write-generated.js';

type Use = Record<string, { _to?: string }>;
type CurrencyData = { supplemental: { currencyData: { region: Record<string, Use[]> } } };

/** Files hold amounts in currencies that the euro replaced, but hardly in older ones. */
const FIRST_YEAR = '1998';

/** Writes the codes of the currencies that some region has used since then. */
export function generate(): void {
  const { region } = (loadCldr('supplemental/currencyData') as CurrencyData).supplemental.currencyData;
  const uses = Object.values(region).flatMap((all) => all.flatMap((use) => Object.entries(use)));
  const codes = uses.filter(([, { _to }]) => _to === undefined || _to >= FIRST_YEAR).map(([code]) => code);
  const list = [...new Set(codes)]
    .filter((code) => code !== 'XXX' && code !== 'XTS')
    .sort()
    .join(' ');
  writeGenerated(
    'facets/monetary/generated/currency-codes.ts',
    `export const CURRENCY_CODES: string = '${list}';`,
  );
}
