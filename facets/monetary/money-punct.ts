import { StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import type { Layout } from '../numeric/layout.js';
import { Punct, sameItems } from '../numeric/punct.js';
import type { PunctOptions } from '../numeric/punct.js';
import { CLASSIC_PATTERN } from './pattern.js';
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
}

/** Plain values for a {@link MoneyPunct}. What is left out is as in the classic locale. */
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
}

/**
 * `std::moneypunct<charT, false>`: the punctuation of money, with the local symbol.
 *
 * @example
 * new MoneyPunct({ currency: 'USD', currSymbol: '$', fracDigits: 2, negativeSign: '()' })
 */
export class MoneyPunct extends Punct {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyPunct',
    'monetary',
    (data) => new MoneyPunct(data.monetary),
  );

  readonly #options: MoneyPunctOptions;

  constructor(options: MoneyPunctOptions = {}) {
    super(options, [
      'currSymbol',
      'positiveSign',
      'negativeSign',
      'fracDigits',
      'posFormat',
      'negFormat',
      'symbolSpace',
      'currencySpacing',
      'currency',
      'currencies',
    ]);
    this.#options = { ...options };
  }

  /** The symbol of the facet's own currency. */
  currSymbol(): string {
    return this.doCurrSymbol();
  }
  /** The sign of an amount that is not negative. */
  positiveSign(): string {
    return this.doPositiveSign();
  }
  /** The sign of a negative amount. Characters after the first end the amount, as in `()`. */
  negativeSign(): string {
    return this.doNegativeSign();
  }
  /** How many decimals the facet's own currency has. */
  fracDigits(): number {
    return this.doFracDigits();
  }
  /** The order of the fields of an amount that is not negative. */
  posFormat(): MoneyPattern {
    return this.doPosFormat();
  }
  /** The order of the fields of a negative amount. */
  negFormat(): MoneyPattern {
    return this.doNegFormat();
  }
  /** The space that a `none` field beside the symbol stands for, whenever the symbol is shown. */
  symbolSpace(): string {
    return this.doSymbolSpace();
  }
  /** What the everyday API puts between a symbol's letter and a digit that would touch it. */
  currencySpacing(): string {
    return this.doCurrencySpacing();
  }
  /** The ISO code of the facet's own currency, if it has one. */
  currency(): string | undefined {
    return this.doCurrency();
  }
  /** The ISO codes that have a style of their own. */
  currencies(): readonly string[] {
    return this.doCurrencies();
  }
  /** How the everyday API writes a currency. */
  currencyStyle(currency: string): CurrencyStyle {
    return this.doCurrencyStyle(currency);
  }

  protected doCurrSymbol(): string {
    return this.#options.currSymbol ?? '';
  }
  protected doPositiveSign(): string {
    return this.#options.positiveSign ?? '';
  }
  protected doNegativeSign(): string {
    return this.#options.negativeSign ?? '-';
  }
  protected doFracDigits(): number {
    return this.#options.fracDigits ?? 0;
  }
  protected doPosFormat(): MoneyPattern {
    return this.#options.posFormat ?? CLASSIC_PATTERN;
  }
  protected doNegFormat(): MoneyPattern {
    return this.#options.negFormat ?? CLASSIC_PATTERN;
  }
  protected doSymbolSpace(): string {
    return this.#options.symbolSpace ?? '';
  }
  protected doCurrencySpacing(): string {
    return this.#options.currencySpacing ?? '';
  }
  protected doCurrency(): string | undefined {
    return this.#options.currency;
  }
  protected doCurrencies(): readonly string[] {
    return Object.keys(this.#options.currencies ?? {}).filter((code) => code !== '*');
  }

  /** The given style, less whatever would hide a subclass's override of a standard member. */
  protected doCurrencyStyle(currency: string): CurrencyStyle {
    const given = this.#options;
    const style = { ...given.currencies?.['*'], ...given.currencies?.[currency] };
    const keepsSeparators =
      this.decimalPoint() === given.decimalPoint && this.thousandsSep() === given.thousandsSep;
    const keepsLayout =
      sameItems(this.posFormat(), given.posFormat ?? CLASSIC_PATTERN) &&
      sameItems(this.negFormat(), given.negFormat ?? CLASSIC_PATTERN) &&
      this.positiveSign() === '' &&
      this.symbolSpace() === (given.symbolSpace ?? '');
    const refine = (layout: Layout | undefined): Layout | undefined => {
      if (!layout || !keepsLayout) return undefined;
      return sameItems(this.grouping(), given.grouping) ? layout : { ...layout, grouping: undefined };
    };
    return {
      ...style,
      ...(keepsSeparators ? {} : { decimalPoint: undefined, thousandsSep: undefined }),
      standard: refine(style.standard),
      accounting: refine(style.accounting),
    };
  }
}

/** `std::moneypunct<charT, true>`: the punctuation of money, with the ISO code as its symbol. */
export class MoneyPunctIntl extends MoneyPunct {
  /** This kind's identity. */
  static override readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyPunctIntl',
    'monetary',
    (data) => new MoneyPunctIntl(data.monetaryIntl),
  );
}
