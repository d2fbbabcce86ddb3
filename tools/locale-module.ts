// A locale's own module holds its facets' options ready made, so that a bundle needs no code to derive them.
import type { LocaleData } from '../facets/locale-data.js';
import { MoneyPunct } from '../facets/monetary/money-punct.js';
import type { CurrencyStyle } from '../facets/monetary/money-punct.js';
import { NumPunct } from '../facets/numeric/num-punct.js';

/** The two arguments of `withSymbols` that give these styles. */
function packSymbols(currencies: Readonly<Record<string, CurrencyStyle>>): string {
  const rest: Record<string, CurrencyStyle> = {};
  const entries: string[] = [];
  for (const [code, { symbol, narrowSymbol = '', ...style }] of Object.entries(currencies)) {
    if (JSON.stringify(style) !== '{}') rest[code] = style;
    if (/[;|]/.test(`${symbol}${narrowSymbol}`)) throw new Error(`A symbol of ${code} cannot be packed`);
    if (code !== '*') entries.push(code + narrowSymbol + (symbol === undefined ? '' : `|${symbol}`));
  }
  return `${JSON.stringify(rest)}, ${JSON.stringify(entries.sort().join(';'))}`;
}

/** The members of `options` that `base` lacks or has otherwise, as JSON. */
function changes(options: object, base: object): string {
  const differs = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify((base as Record<string, unknown>)[key]);
  const members = Object.entries(options).filter(differs);
  return members.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(', ');
}

/** The options that need not be given where they are as in the classic locale. */
function classicNumeric(): object {
  const names = ['minimumGroupingDigits', 'digits', 'minusSign', 'plusSign', 'percentSign'] as const;
  return Object.fromEntries(names.map((name) => [name, new NumPunct()[name]()]));
}

/** The source of `imbue-js/locales/NAME`. */
export function localeModule(
  name: string,
  { numeric = {}, monetary = {}, monetaryIntl = {}, ...rest }: LocaleData,
): string {
  const { currencies = {}, ...money } = monetary;
  return `import { withSymbols } from '../../cldr/packed-symbols.js';
import { Locale } from '../../locale.js';
import type { LocaleData } from '../../../facets/locale-data.js';
export default /* @__PURE__ */ Locale.of({ name: ${JSON.stringify(name)}, builtIn: true, data(): LocaleData {
  const numeric = { ${changes(numeric, classicNumeric())} };
  const monetary: LocaleData['monetary'] = { ...numeric, ${changes(money, { ...numeric, negativeSign: new MoneyPunct().negativeSign() })}, currencies: withSymbols(${packSymbols(currencies)}) };
  return { numeric, monetary, monetaryIntl: { ...monetary, ${changes(monetaryIntl, monetary)} }, ${changes(rest, {})} };
} });`;
}
