import { MoneyText } from '../../../facets/monetary/money-text.js';
import { EverydayMoneyStyle } from '../../../facets/monetary/text/everyday-style.js';
import type { MoneyOptions } from '../../../facets/monetary/text/options.js';
import { parseDecimal } from '../../../facets/numeric/digits/decimal.js';
import { NumText } from '../../../facets/numeric/num-text.js';
import { EverydayNumberStyle } from '../../../facets/numeric/text/everyday-style.js';
import type { NumberOptions } from '../../../facets/numeric/text/options.js';
import type { Locale } from '../../../locales/locale.js';
import { contextOf } from '../../everyday/locale-context.js';

type Options = NumberOptions | (MoneyOptions & { readonly style: 'currency' });
type Style = EverydayNumberStyle | EverydayMoneyStyle;

const PERCENT_PLACES = 2;
/** With more decimals a value is no double, and a style of its own would not be faster. */
const MAX_FAST_PLACES = 15;

/** From a plain decimal to the locale's text, with every digit and at least the decimals that it has. */
export function unroundedWriter(locale: Locale, options: Options): (decimal: string) => string {
  const usual = styleOf(locale, options);
  const least = usual.options.minimumFractionDigits ?? 0;
  const scale = options.style === 'percent' ? PERCENT_PLACES : 0;
  const byDigits: Style[] = [];
  return (decimal) => {
    const point = decimal.indexOf('.');
    const places = point < 0 ? 0 : decimal.length - point - 1;
    if (places > MAX_FAST_PLACES) return usual.writer.writeUnrounded(parseDecimal(decimal)!, places);
    const digits = Math.max(places - scale, least);
    byDigits[digits] ??= styleOf(locale, {
      ...options,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    return byDigits[digits].write(decimal);
  };
}

function styleOf(locale: Locale, options: Options): Style {
  return options.style === 'currency'
    ? new EverydayMoneyStyle(contextOf(locale, 'monetary'), locale.use(MoneyText), options)
    : new EverydayNumberStyle(contextOf(locale, 'numeric'), locale.use(NumText), options);
}
