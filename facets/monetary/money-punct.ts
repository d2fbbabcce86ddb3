import { StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { Layout } from '../numeric/layout.js';
import { derived } from '../numeric/overridden.js';
import { changedAnswers, Punct, PUNCT_MEMBERS, sameItems } from '../numeric/punct.js';
import { requireKnownOptions } from '../support/known-options.js';
import { currencyDigits } from './currency-digits.js';
import { CLASSIC_PATTERN } from './pattern.js';
import type { MoneyPattern } from './pattern.js';
import type { CurrencyStyle, MoneyPunctOptions } from './punct-options.js';

const MEMBERS = [
  'currSymbol',
  'positiveSign',
  'negativeSign',
  'fracDigits',
  'posFormat',
  'negFormat',
  'symbolSpace',
  'currencySpacing',
  'currency',
  'otherSystems',
] as const;

/** The members that a {@link CurrencyStyle} refines. */
const REFINED = [
  'decimalPoint',
  'thousandsSep',
  'grouping',
  'posFormat',
  'negFormat',
  'symbolSpace',
] as const;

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
  /** The facet that {@link MoneyPunct.from} changed, which still has the styles of the currencies. */
  #base: MoneyPunct | undefined;

  constructor(options: MoneyPunctOptions = {}) {
    super(options, [...MEMBERS, 'currencies']);
    this.#options = { ...options };
  }

  /**
   * A locale's `MoneyPunct` with some answers changed, and all others as they are there. A new `currency`
   * brings its symbol and decimals.
   *
   * @example
   * formatMoney(-5, en.with(MoneyPunct.from(en, { negativeSign: '()' }))); // '($5.00)'
   */
  static from(locale: FacetSource, changes: MoneyPunctOptions = {}): MoneyPunct {
    const members = [...PUNCT_MEMBERS, ...MEMBERS];
    requireKnownOptions(changes, [...members, 'currencies']);
    const Kind = this.id === MoneyPunct.id ? MoneyPunct : MoneyPunctIntl;
    const base = locale.use(Kind);
    let answers = changedAnswers(base, members, changes);
    const { currency = base.currency() } = changes;
    if (currency !== undefined && currency !== base.currency()) {
      const { symbol = currency, fractionDigits = currencyDigits(currency) } = base.currencyStyle(currency);
      const { currSymbol = Kind === MoneyPunct ? symbol : currency, fracDigits = fractionDigits } = changes;
      answers = { ...answers, currSymbol, fracDigits };
    }
    const punct = new Kind(answers);
    punct.#base = base;
    return derived(punct, base, changes);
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

  /** What changes under the option `numberingSystem`, for each system that the locale has data for. */
  otherSystems(): Readonly<Record<string, MoneyPunctOptions>> {
    return this.doOtherSystems();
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
    const codes = [...(this.#base?.currencies() ?? []), ...Object.keys(this.#options.currencies ?? {})];
    return [...new Set(codes)].filter((code) => code !== '*');
  }
  protected doOtherSystems(): Readonly<Record<string, MoneyPunctOptions>> {
    return this.#options.otherSystems ?? {};
  }

  /** The given style, less whatever refines a standard member that has since been changed. */
  protected doCurrencyStyle(currency: string): CurrencyStyle {
    const base = this.#base;
    const given = this.#options;
    const inherited =
      base && this.#stillValid(base.currencyStyle(currency), changedAnswers(base, REFINED, {}));
    return this.#stillValid(
      { ...inherited, ...given.currencies?.['*'], ...given.currencies?.[currency] },
      given,
    );
  }

  /** A style is a finer form of the answers that it was `written` for, so it yields to any others. */
  #stillValid(style: CurrencyStyle, written: MoneyPunctOptions): CurrencyStyle {
    const keepsMarks =
      this.decimalPoint() === written.decimalPoint && this.thousandsSep() === written.thousandsSep;
    const keepsLayout =
      sameItems(this.posFormat(), written.posFormat ?? CLASSIC_PATTERN) &&
      sameItems(this.negFormat(), written.negFormat ?? CLASSIC_PATTERN) &&
      this.positiveSign() === '' &&
      this.symbolSpace() === (written.symbolSpace ?? '');
    const refine = (layout: Layout | undefined): Layout | undefined => {
      if (!layout || !keepsLayout) return undefined;
      return sameItems(this.grouping(), written.grouping) ? layout : { ...layout, grouping: undefined };
    };
    return {
      ...style,
      ...(!keepsMarks && { decimalPoint: undefined, thousandsSep: undefined, otherMarks: undefined }),
      ...(!keepsLayout && { compactSteps: undefined }),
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
