// A locale's own module holds its facets' options ready made, so that a bundle needs no code to derive them.
import type { LocaleData } from '../../facets/locale-data.js';
import { MoneyPunct } from '../../facets/monetary/money-punct.js';
import type { CurrencyStyle } from '../../facets/monetary/punct-options.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { TimePunct } from '../../facets/time/time-punct.js';

/** The two arguments of `withSymbols` that give these styles. */
function packSymbols(currencies: Readonly<Record<string, CurrencyStyle>>): string {
  const rest: Record<string, CurrencyStyle> = {};
  const entries: string[] = [];
  for (const [code, { symbol, narrowSymbol = '', ...style }] of Object.entries(currencies)) {
    if (JSON.stringify(style) !== '{}') rest[code] = style;
    if (/[,|]/.test(`${symbol}${narrowSymbol}`)) throw new Error(`A symbol of ${code} cannot be packed`);
    const wide = symbol === undefined ? '' : `|${symbol === narrowSymbol ? '' : symbol}`;
    if (code !== '*') entries.push(code + narrowSymbol + wide);
  }
  return `${JSON.stringify(rest)}, ${JSON.stringify(entries.sort().join())}`;
}

/** The members of `options` that `base` lacks or has otherwise, as JSON. */
function changes(options: object, base: object): string {
  const differs = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify((base as Record<string, unknown>)[key]);
  const members = Object.entries(options).filter(differs);
  return members.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(', ');
}

/** A classic facet's answers, which options need not repeat. */
function answersOf<Name extends string>(
  facet: Record<NoInfer<Name>, () => unknown>,
  names: readonly Name[],
): object {
  return Object.fromEntries(names.map((name) => [name, facet[name]()]));
}

/** The source of `imbue-js/locales/NAME`. */
export function localeModule(
  name: string,
  { numeric = {}, monetary = {}, monetaryIntl = {}, time = {}, ...rest }: LocaleData,
): string {
  const { currencies = {}, ...money } = monetary;
  const shared = ['minimumGroupingDigits', 'digits', 'plusSign'] as const;
  const classicNumeric = answersOf(new NumPunct(), [...shared, 'minusSign', 'percentSign']);
  const classicMoney = answersOf(new MoneyPunct(), [...shared, 'negativeSign']);
  const classicTime = answersOf(new TimePunct(), ['amPm', 'digits', 'gmtFormat']);
  return `import { withSymbols } from '../../cldr/packed-symbols.js';
import { Locale } from '../../locale.js';
import type { LocaleData } from '../../../facets/locale-data.js';
export default /* @__PURE__ */ Locale.of({ name: ${JSON.stringify(name)}, builtIn: true, data(): LocaleData {
  const monetary: LocaleData['monetary'] = { ${changes(money, classicMoney)}, currencies: withSymbols(${packSymbols(currencies)}) };
  return {
    numeric: { ${changes(numeric, classicNumeric)} },
    monetary,
    monetaryIntl: { ...monetary, ${changes(monetaryIntl, monetary)} },
    time: { ${changes(time, classicTime)} },
    ${changes(rest, {})}
  };
} });`;
}

/** Whether two locales differ in nothing but what their names settle. */
export function haveSameFacets(one: LocaleData, other: LocaleData): boolean {
  const facetsOf = (data: LocaleData): string => JSON.stringify({ ...data, language: '', fallbacks: [] });
  return facetsOf(one) === facetsOf(other);
}

/** The source of a module such as `de-DE`, which is another module's data under its own name. */
export function renamedModule(name: string, source: string, { language, fallbacks }: LocaleData): string {
  return `import { Locale } from '../../locale.js';
import source from './${source}.js';
export default /* @__PURE__ */ Locale.of({ name: ${JSON.stringify(name)}, builtIn: true, data: () => ({
  ...source.dataOf('numeric'), ${changes({ language, fallbacks }, {})}
}) });`;
}
