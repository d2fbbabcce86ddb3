import { currencyDigits } from '../../facets/monetary/currency-digits.js';
import type { CurrencyStyle, MoneyPunctOptions } from '../../facets/monetary/punct-options.js';
import type { MoneyPart, MoneyPattern } from '../../facets/monetary/pattern.js';
import { templateOf } from '../../facets/numeric/layout.js';
import type { Layout, ShownSign } from '../../facets/numeric/layout.js';
import type { NumPunctOptions } from '../../facets/numeric/punct-options.js';
import { needsSpace } from '../../facets/numeric/text/write/affixes.js';
import { differences } from '../../facets/support/differences.js';
import { homeSpellings } from './home-spellings.js';
import type { Choices, CldrRecord, CompactRecord, NumbersRecord } from './record.js';

/** CLDR has the same currency spacing in every locale. */
const NO_BREAK_SPACE = '\u00a0';

function compactOf({ compact }: NumbersRecord, system: string): CompactRecord {
  return { ...compact?.['*'], ...compact?.[system] };
}

function numberSymbols(numbers: NumbersRecord, system: string): NumPunctOptions {
  const { short, long } = compactOf(numbers, system);
  return { ...numbers.systems[system]!.numeric, compactSteps: short && { short, long } };
}

function moneySymbols(numbers: NumbersRecord, system: string): MoneyPunctOptions {
  const { numeric, money } = numbers.systems[system]!;
  const { decimalPoint, thousandsSep, minimumGroupingDigits, plusSign, minusSign } = numeric;
  const { standard, accounting, ...separators } = money;
  const marks = { decimalPoint, thousandsSep, minimumGroupingDigits, plusSign, ...separators };
  const common = { standard, accounting, compactSteps: compactOf(numbers, system).money };
  return { ...marks, negativeSign: minusSign, currencies: { '*': common } };
}

/** What each other numbering system changes. One that only has other digits needs no entry. */
function otherSystemsOf<Options extends object>(
  numbers: NumbersRecord,
  own: string,
  symbolsOf: (numbers: NumbersRecord, system: string) => Options,
): Record<string, Partial<Options>> | undefined {
  const others = Object.keys(numbers.systems).filter((name) => name !== own);
  const entries = others.flatMap((name) => {
    const changes = differences(symbolsOf(numbers, name), symbolsOf(numbers, own));
    // The Arabic systems have marks of their own unless a locale says otherwise, so "no change" is news.
    const isImplied = Object.keys(changes).length === 0 && own === 'latn' && !name.startsWith('arab');
    return isImplied ? [] : [[name, changes] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The options of a CLDR locale's `NumPunct`. */
export function numericOptions({ numbers }: CldrRecord, { system, digits }: Choices): NumPunctOptions {
  return {
    ...numberSymbols(numbers, system),
    digits,
    numberingSystem: system === 'latn' ? undefined : system,
    otherSystems: otherSystemsOf(numbers, system, numberSymbols),
  };
}

/** The options of a CLDR locale's `MoneyPunct`, or of its international one. */
export function moneyOptions(record: CldrRecord, choices: Choices, intl: boolean): MoneyPunctOptions {
  const { system, digits, currency } = choices;
  const currencies = currencyStyles(record, choices);
  const { symbols, exceptions } = record.currencies;
  const currSymbol = currency === undefined ? '' : intl ? currency : (symbols[currency] ?? currency);
  const layout = currencies[currency ?? '*']?.standard ?? currencies['*']!.standard!;
  const positive = outlineOf(layout, 'none', currSymbol);
  return {
    ...moneySymbols(record.numbers, system),
    digits,
    numberingSystem: system === 'latn' ? undefined : system,
    otherSystems: otherSystemsOf(record.numbers, system, moneySymbols),
    currency,
    currencies,
    currSymbol,
    fracDigits:
      currency === undefined ? 2 : (exceptions[currency]?.fractionDigits ?? currencyDigits(currency)),
    posFormat: patternOf(positive),
    negFormat: patternOf(outlineOf(layout, 'minus', currSymbol)),
    symbolSpace: /\s/.exec(positive)?.[0],
    currencySpacing: NO_BREAK_SPACE,
  };
}

function currencyStyles(
  record: CldrRecord,
  { name, system, currency }: Choices,
): Record<string, CurrencyStyle> {
  const { numeric, money } = record.numbers.systems[system]!;
  const { symbols, narrowSymbols, exceptions } = record.currencies;
  const thousandsSep = money.thousandsSep ?? numeric.thousandsSep!;

  // ICU gives a currency with a pattern of its own the marks of the locale's language, and it applies the
  // marks of the region's currency to every other. Its text is read too.
  const icuMarks = (code: string | undefined): CurrencyStyle['otherMarks'] => {
    const { standard, decimalPoint } = exceptions[code ?? ''] ?? {};
    if (standard && name.startsWith('en-'))
      return numeric.decimalPoint + thousandsSep === '.,' ? undefined : ['.', ','];
    return code === currency && decimalPoint === '$' ? [decimalPoint, thousandsSep] : undefined;
  };

  const common = moneySymbols(record.numbers, system).currencies!['*'];
  const styles: Record<string, CurrencyStyle> = { '*': { ...common, otherMarks: icuMarks(currency) } };
  for (const code of Object.keys({ ...symbols, ...narrowSymbols, ...exceptions })) {
    const otherMarks = code === currency ? undefined : icuMarks(code);
    styles[code] = {
      symbol: symbols[code],
      narrowSymbol: narrowSymbols[code],
      ...exceptions[code],
      ...(otherMarks && { otherMarks }),
    };
  }
  const nicknames = homeSpellings(currency ?? '');
  if (nicknames) styles[currency!] = { ...styles[currency!], nicknames };
  return styles;
}

/** A layout's sign, symbol, number and spaces, in order, as in `-¤ #`. */
function outlineOf(layout: Layout, shown: ShownSign, symbol: string): string {
  let template = templateOf(layout, shown);
  if (needsSpace(symbol, 'before')) template = template.replace('¤#', `¤${NO_BREAK_SPACE}#`);
  if (needsSpace(symbol, 'after')) template = template.replace('#¤', `#${NO_BREAK_SPACE}¤`);
  return `${shown === 'none' ? '-' : ''}${template}`.replace(/[^-#¤\s]/g, '');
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
