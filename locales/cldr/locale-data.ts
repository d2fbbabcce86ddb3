import type { LocaleData } from '../../facets/locale-data.js';
import { currencyDigits } from '../../facets/monetary/currency-digits.js';
import type { CurrencyStyle, MoneyPunctOptions } from '../../facets/monetary/money-punct.js';
import type { MoneyPart, MoneyPattern } from '../../facets/monetary/pattern.js';
import { affixesOf } from '../../facets/numeric/layout.js';
import type { Layout, ShownSign } from '../../facets/numeric/layout.js';
import { spaceCurrency } from '../../facets/monetary/spacing.js';
import type { NumPunctOptions } from '../../facets/numeric/num-punct.js';
import type { TimePunctOptions } from '../../facets/time/time-punct.js';
import { Locale } from '../locale.js';
import type { Choices, CldrRecord } from './record.js';

/** CLDR has the same currency spacing in every locale. */
const NO_BREAK_SPACE = '\u00a0';

/** The options of a CLDR locale's facets. Each is worked out when a facet asks for it. */
export function cldrLocaleData(record: CldrRecord, choices: Choices): LocaleData {
  return {
    language: choices.name,
    fallbacks: choices.fallbacks,
    get numeric(): NumPunctOptions {
      return { ...record.numbers.systems[choices.system]!.numeric, digits: choices.digits };
    },
    get monetary(): MoneyPunctOptions {
      return moneyOptions(record, choices, false);
    },
    get monetaryIntl(): MoneyPunctOptions {
      return moneyOptions(record, choices, true);
    },
    get time(): TimePunctOptions {
      return { ...record.gregorian, ...(choices.gregorian ? {} : record.calendar), digits: choices.digits };
    },
  };
}

/** The locale of one `imbue-js/locales/NAME` module. */
export function builtInLocale(record: CldrRecord, choices: Choices): Locale {
  return Locale.of({ name: choices.name, builtIn: true, data: () => cldrLocaleData(record, choices) });
}

function moneyOptions(
  record: CldrRecord,
  { system, digits, currency }: Choices,
  intl: boolean,
): MoneyPunctOptions {
  const { numeric, money } = record.numbers.systems[system]!;
  const { standard, accounting, ...separators } = money;
  const { symbols, narrowSymbols, exceptions } = record.currencies;
  const currencies: Record<string, CurrencyStyle> = { '*': { standard, accounting } };
  for (const code of Object.keys({ ...symbols, ...narrowSymbols, ...exceptions })) {
    currencies[code] = { symbol: symbols[code], narrowSymbol: narrowSymbols[code], ...exceptions[code] };
  }
  const currSymbol = currency === undefined ? '' : intl ? currency : (symbols[currency] ?? currency);
  const layout = currencies[currency ?? '*']?.standard ?? standard;
  return {
    ...numeric,
    ...separators,
    digits,
    currency,
    currencies,
    currSymbol,
    fracDigits: currency === undefined ? 2 : currencyDigits(currency),
    negativeSign: numeric.minusSign,
    posFormat: patternOf(layout, 'none', currSymbol),
    negFormat: patternOf(layout, 'minus', currSymbol),
    symbolSpace: /\s/.exec(layout.positive)?.[0] ?? NO_BREAK_SPACE,
    currencySpacing: NO_BREAK_SPACE,
  };
}

/** The four C++ fields that come closest to a layout. */
function patternOf(layout: Layout, shown: ShownSign, symbol: string): MoneyPattern {
  const { prefix, suffix } = spaceCurrency(affixesOf(layout, shown, '-', '¤'), '¤', symbol, ' ');
  const order = `${shown === 'none' ? '-' : ''}${prefix}#${suffix}`.replace(/[^-#¤\s]/g, '');
  const space = order.search(/\s/);
  const fields = [...order.replace(/\s/g, '')].map((field): MoneyPart => {
    return field === '#' ? 'value' : field === '¤' ? 'symbol' : 'sign';
  });
  const besideSymbol = order[space - 1] === '¤' || order[space + 1] === '¤';
  fields.splice(space < 0 ? 3 : space, 0, space < 0 || besideSymbol ? 'none' : 'space');
  return fields;
}
