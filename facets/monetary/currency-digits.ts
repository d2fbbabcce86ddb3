import { CURRENCIES_BY_DIGITS } from './generated/currency-digits.js';

/** How many decimals CLDR gives an ISO currency. */
export function currencyDigits(currency: string): number {
  const digits = CURRENCIES_BY_DIGITS.findIndex((codes) => codes.includes(currency));
  return digits < 0 ? 2 : digits;
}
