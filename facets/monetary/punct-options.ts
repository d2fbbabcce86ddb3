import type { CompactStep, Layout } from '../numeric/layout.js';
import type { PunctOptions } from '../numeric/punct-options.js';
import type { MoneyPattern } from './pattern.js';

/** How a locale writes one currency in the everyday API. What is absent comes from the facet's other members. */
export interface CurrencyStyle {
  /** Default: the ISO code. */
  readonly symbol?: string;
  /** Such as `$` for `CA$`. */
  readonly narrowSymbol?: string;
  /** Further names that are read but never written, such as `円`. */
  readonly nicknames?: readonly string[];
  /** Default: CLDR 48's. */
  readonly fractionDigits?: number;
  /** For this currency alone. */
  readonly decimalPoint?: string;
  /** For this currency alone. */
  readonly thousandsSep?: string;
  /** A finer form of `posFormat` and `negFormat`, with CLDR's bidi marks and spaces. */
  readonly standard?: Layout;
  /** The layout for `currencySign: 'accounting'`. */
  readonly accounting?: Layout;
  /** The forms of compact notation, with their `¤`. Default: those of `NumPunct`, inside the layout. */
  readonly compactSteps?: readonly CompactStep[];
  /** Marks that are read too, where `Intl` writes the currency with others than CLDR's. */
  readonly otherMarks?: readonly [decimalPoint: string, thousandsSep: string];
}

/** Plain values for a `MoneyPunct`. What is left out is as in the classic locale. */
export interface MoneyPunctOptions extends PunctOptions {
  /** Default empty. */
  readonly currSymbol?: string;
  /** Default empty. */
  readonly positiveSign?: string;
  /** Default `-` */
  readonly negativeSign?: string;
  /** Default 0. */
  readonly fracDigits?: number;
  /** Default `['symbol', 'sign', 'none', 'value']`. */
  readonly posFormat?: MoneyPattern;
  /** Default `['symbol', 'sign', 'none', 'value']`. */
  readonly negFormat?: MoneyPattern;
  /** Default empty. */
  readonly symbolSpace?: string;
  /** Default empty. */
  readonly currencySpacing?: string;
  /** Default none. */
  readonly currency?: string;
  /** Styles by ISO code. The entry `*` holds what is common to all. */
  readonly currencies?: Readonly<Record<string, CurrencyStyle>>;
  /** Default none. */
  readonly otherSystems?: Readonly<Record<string, MoneyPunctOptions>>;
}
