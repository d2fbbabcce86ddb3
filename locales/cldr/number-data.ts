import { currencyDigits } from '../../facets/monetary/currency-digits.js';
import type { CurrencyStyle, MoneyPunctOptions } from '../../facets/monetary/money-punct.js';
import type { MoneyPart, MoneyPattern } from '../../facets/monetary/pattern.js';
import { affixesOf } from '../../facets/numeric/layout.js';
import type { Layout, ShownSign } from '../../facets/numeric/layout.js';
import { spaceCurrency } from '../../facets/monetary/spacing.js';
import type { NumPunctOptions } from '../../facets/numeric/num-punct.js';
import type { Choices, CldrRecord } from './record.js';

/** CLDR has the same currency spacing in every locale. */
const NO_BREAK_SPACE = '\u00a0';

/** What people write at home for their own currency, beside CLDR's symbols. */
const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  AUD: ['A$'],
  CAD: ['C$'],
  CNY: ['元'],
  IRR: ['﷼', 'ريال'],
  JPY: ['円'],
  KRW: ['원'],
  SGD: ['S$'],
  TWD: ['NT$', '元'],
};

/** The options of a CLDR locale's `NumPunct`. */
export function numericOptions(record: CldrRecord, { system, digits }: Choices): NumPunctOptions {
  return { ...record.numbers.systems[system]!.numeric, digits };
}

/** The options of a CLDR locale's `MoneyPunct`, or of its international one. */
export function moneyOptions(
  record: CldrRecord,
  { system, digits, currency }: Choices,
  intl: boolean,
): MoneyPunctOptions {
  const { numeric, money } = record.numbers.systems[system]!;
  const { decimalPoint, thousandsSep, minimumGroupingDigits, plusSign } = numeric;
  const { standard, accounting, ...separators } = money;
  const { symbols, narrowSymbols, exceptions } = record.currencies;
  const currencies: Record<string, CurrencyStyle> = { '*': { standard, accounting } };
  for (const code of Object.keys({ ...symbols, ...narrowSymbols, ...exceptions })) {
    currencies[code] = { symbol: symbols[code], narrowSymbol: narrowSymbols[code], ...exceptions[code] };
  }
  if (currency !== undefined && currency in NICKNAMES) {
    currencies[currency] = { ...currencies[currency], nicknames: NICKNAMES[currency] };
  }
  const currSymbol = currency === undefined ? '' : intl ? currency : (symbols[currency] ?? currency);
  const layout = currencies[currency ?? '*']?.standard ?? standard;
  const positive = outlineOf(layout, 'none', currSymbol);
  return {
    decimalPoint,
    thousandsSep,
    minimumGroupingDigits,
    plusSign,
    ...separators,
    digits,
    currency,
    currencies,
    currSymbol,
    fracDigits:
      currency === undefined ? 2 : (exceptions[currency]?.fractionDigits ?? currencyDigits(currency)),
    negativeSign: numeric.minusSign,
    posFormat: patternOf(positive),
    negFormat: patternOf(outlineOf(layout, 'minus', currSymbol)),
    symbolSpace: /\s/.exec(positive)?.[0],
    currencySpacing: NO_BREAK_SPACE,
  };
}

/** A layout's sign, symbol, number and spaces, in order, as in `-¤ #`. */
function outlineOf(layout: Layout, shown: ShownSign, symbol: string): string {
  const { prefix, suffix } = spaceCurrency(affixesOf(layout, shown, '-', '¤'), '¤', symbol, NO_BREAK_SPACE);
  return `${shown === 'none' ? '-' : ''}${prefix}#${suffix}`.replace(/[^-#¤\s]/g, '');
}

/** The four C++ fields that come closest to an outline. */
function patternOf(outline: string): MoneyPattern {
  const fields = [...outline.replace(/\s/g, '')].map((field): MoneyPart => {
    return field === '#' ? 'value' : field === '¤' ? 'symbol' : 'sign';
  });
  // Without a space, `none` still goes between symbol and value: padding belongs there, and `MoneyGet`,
  // which knows only the negative pattern, must pass the space of `CHF 5` as well as read `CHF-5`.
  const space = outline.search(/\s/);
  fields.splice(space < 0 ? 2 : space, 0, 'none');
  return fields;
}
