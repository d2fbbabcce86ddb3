// Currency symbols as a locale's own module holds them, in a form that gzips well:
//   symbols = entry {"," entry}; entry = code [narrowSymbol] ["|" [symbol]], where a bare "|" repeats the narrow one
import type { CurrencyStyle } from '../../facets/monetary/punct-options.js';

/** Adds packed symbols to styles by ISO code. */
export function withSymbols(
  styles: Record<string, CurrencyStyle>,
  symbols: string,
): Record<string, CurrencyStyle> {
  for (const entry of symbols.split(',')) {
    const code = entry.slice(0, 3);
    const [narrowSymbol, symbol] = entry.slice(3).split('|');
    styles[code] = {
      symbol: symbol === '' ? narrowSymbol : symbol,
      narrowSymbol: narrowSymbol || undefined,
      ...styles[code],
    };
  }
  return styles;
}
