import { DIGIT_OPTIONS } from '../../numeric/text/options.js';
import type { DigitOptions, ResolvedDigitOptions } from '../../numeric/text/options.js';
import type { CurrencyDigits } from '../money.js';

/** The options of `moneyFormat`. Any other is an error. */
export interface MoneyOptions extends DigitOptions {
  /** An ISO code. Default: that of the locale's region. */
  readonly currency?: string;
  /** Default `symbol`. With `never`, an amount is written without any. */
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name' | 'never';
  /** Default `standard`. */
  readonly currencySign?: 'standard' | 'accounting';
  /** The decimals of `minorUnits`, and those written by default. Default `cldr`, as in `Intl`. */
  readonly currencyDigits?: CurrencyDigits;
  /** Implied; allowed so that `Intl`'s options can be passed as they are. */
  readonly style?: 'currency';
}

/** The names of {@link MoneyOptions}. */
export const MONEY_OPTIONS = /* @__PURE__ */ DIGIT_OPTIONS.concat(
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'currencyDigits',
);

/** {@link MoneyOptions} with their defaults filled in. */
export interface ResolvedMoneyOptions extends ResolvedDigitOptions {
  /** Always the same. */
  readonly style: 'currency';
  /** The ISO code. */
  readonly currency: string;
  /** As given, or `symbol`. */
  readonly currencyDisplay: NonNullable<MoneyOptions['currencyDisplay']>;
  /** As given, or `standard`. */
  readonly currencySign: 'standard' | 'accounting';
  /** Only where it is set. */
  readonly currencyDigits?: CurrencyDigits;
}
