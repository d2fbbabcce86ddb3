import type { ColumnFormat } from '../column.js';
import type { Row } from '../table.js';

/** Says which amounts of a column must name their currency, since the column as a whole does not. */
export class CurrencyTags {
  /** The one currency that the column's cells name, if that is all they name. */
  readonly common: string | undefined;
  readonly #index: number;
  readonly #sharedSymbols: readonly string[];

  /** @param sample The first rows, which decide whether the column has one currency. */
  constructor(format: ColumnFormat, index: number, sample: readonly Row[]) {
    const symbols = ('symbols' in format && format.symbols) || {};
    this.#index = index;
    this.#sharedSymbols = Object.keys(symbols)
      .filter((symbol) => symbols[symbol] === null)
      .sort((a, b) => b.length - a.length);
    // Exports often leave the symbol off a zero. Any other bare amount may be in another currency.
    const telling = sample.filter((row) => this.currencyOf(row) ?? /[1-9]/.test(row.values[index] ?? ''));
    const named = new Set(telling.map((row) => this.currencyOf(row)));
    this.common = named.size === 1 ? [...named][0] : undefined;
  }

  /** The currency of a row's amount, unless that is the common one. */
  tagOf(row: Row): string | undefined {
    const currency = this.currencyOf(row);
    return currency === this.common ? undefined : currency;
  }

  /** An ISO code, or else a symbol that several currencies share. */
  currencyOf({ currencies, cells }: Row): string | undefined {
    return currencies[this.#index] ?? this.#sharedSymbols.find((each) => cells[this.#index]?.includes(each));
  }
}
