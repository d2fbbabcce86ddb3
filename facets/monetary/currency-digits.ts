import { CURRENCIES_BY_DIGITS } from './generated/currency-digits.js';

/** How many decimals CLDR gives an ISO currency. */
export function currencyDigits(currency: string): number {
  const digits = CURRENCIES_BY_DIGITS.findIndex((codes) => codes.includes(currency));
  return digits < 0 ? 2 : digits;
}

/** The currencies, present and past, to which CLDR gives no decimals because none are in use, and ISO 4217 two. */
const TWO_IN_ISO = 'AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK MRO PKR SLL SOS STD SYP TMM YER ZMK ZWD';
/** Former currencies to which ISO 4217 gave none, and CLDR two. */
const NONE_IN_ISO = 'BEF BYB GRD PTE ROL TPE';

/** How many decimals ISO 4217 gives a currency. */
export function isoCurrencyDigits(currency: string): number {
  if (currency === 'IQD') return 3;
  return TWO_IN_ISO.includes(currency) ? 2 : NONE_IN_ISO.includes(currency) ? 0 : currencyDigits(currency);
}
