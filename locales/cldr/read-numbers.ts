import type { CurrencyStyle } from '../../facets/monetary/punct-options.js';
import type { Grouping } from '../../facets/numeric/grouping.js';
import type { Layout } from '../../facets/numeric/layout.js';
import { sameItems } from '../../facets/numeric/punct.js';
import { differences } from '../../facets/support/differences.js';
import type { Json } from './json.js';
import { readCompactSteps } from './read-compact.js';
import type { CompactRecord, CurrenciesRecord, NumbersRecord, SystemRecord } from './record.js';

const NUMBER = /[#0][#0,.]*/;
const SYMBOLS = 'symbols-numberSystem-';

// pattern = subpattern [';' subpattern]; subpattern = prefix number suffix; number = such as #,##,##0.00
function groupingOf(pattern: Json): Grouping {
  const number = NUMBER.exec(pattern.text())?.[0];
  if (number === undefined) throw pattern.problem('is not a number pattern');
  const [, ...groups] = number.split('.')[0]!.split(',');
  const [primary, secondary = primary] = groups.map((group) => group.length).reverse();
  return primary === undefined ? [] : secondary === primary ? [primary] : [primary, secondary!];
}

function layoutOf(pattern: Json, usualGrouping?: Grouping): Layout {
  const [positive = '', negative] = pattern
    .text()
    .split(';')
    .map((subpattern) => subpattern.replace(NUMBER, '#').replaceAll("'", ''));
  const grouping = groupingOf(pattern);
  return { positive, negative, grouping: sameItems(grouping, usualGrouping) ? undefined : grouping };
}

function readSystem(numbers: Json, system: string): SystemRecord {
  const symbols = numbers.at(SYMBOLS + system);
  const pattern = (kind: string, style: string): Json =>
    numbers.at(`${kind}Formats-numberSystem-${system}`, style);
  const grouping = groupingOf(pattern('decimal', 'standard'));
  const moneyGrouping = groupingOf(pattern('currency', 'standard'));
  return {
    numeric: {
      decimalPoint: symbols.text('decimal'),
      thousandsSep: symbols.text('group'),
      grouping,
      minimumGroupingDigits: Number(numbers.optionalText('minimumGroupingDigits') ?? 1),
      minusSign: symbols.text('minusSign'),
      plusSign: symbols.text('plusSign'),
      percentSign: symbols.text('percentSign'),
      percentLayout: layoutOf(pattern('percent', 'standard'), grouping),
      exponentSign: symbols.text('exponential'),
      infinity: symbols.text('infinity'),
      nan: symbols.text('nan'),
    },
    money: {
      ...present({
        decimalPoint: symbols.optionalText('currencyDecimal'),
        thousandsSep: symbols.optionalText('currencyGroup'),
      }),
      grouping: moneyGrouping,
      standard: layoutOf(pattern('currency', 'standard'), moneyGrouping),
      accounting: layoutOf(pattern('currency', 'accounting'), moneyGrouping),
    },
  };
}

/** Drops absent members, which would hide the defaults that they are spread over. */
function present<T extends object>(members: T): T {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as T;
}

/** Reads the `numbers` member of `numbers.json`. */
export function readNumbers(numbers: Json): NumbersRecord {
  const defaultSystem = numbers.text('defaultNumberingSystem');
  const listed = numbers.keys().flatMap((key) => (key.startsWith(SYMBOLS) ? key.slice(SYMBOLS.length) : []));
  const systems = [...new Set([defaultSystem, ...listed])].map(
    (name) => [name, readSystem(numbers, name)] as const,
  );
  const usual = readCompact(numbers, defaultSystem);
  const departures = listed
    .map((name) => [name, differences(readCompact(numbers, name), usual)] as const)
    .filter(([, changes]) => Object.keys(changes).length > 0);
  return {
    defaultSystem,
    systems: Object.fromEntries(systems),
    compact: { '*': usual, ...Object.fromEntries(departures) },
  };
}

function readCompact(numbers: Json, system: string): CompactRecord {
  const decimal = numbers.at(`decimalFormats-numberSystem-${system}`);
  const short = readCompactSteps(decimal.at('short', 'decimalFormat'));
  const long = readCompactSteps(decimal.at('long', 'decimalFormat'));
  return present({
    short,
    long: JSON.stringify(long) === JSON.stringify(short) ? undefined : long,
    money: readCompactSteps(numbers.at(`currencyFormats-numberSystem-${system}`, 'short', 'standard')),
  });
}

/** Reads the `currencies` member of `currencies.json`. */
export function readCurrencies(currencies: Json): CurrenciesRecord {
  const symbols: Record<string, string> = {};
  const narrowSymbols: Record<string, string> = {};
  const exceptions: Record<string, CurrencyStyle> = {};
  for (const code of currencies.keys().filter((key) => /^[A-Z]{3}$/.test(key))) {
    const currency = currencies.at(code);
    const symbol = currency.optionalText('symbol') ?? code;
    const narrow = currency.optionalText('symbol-alt-narrow');
    if (symbol !== code) symbols[code] = symbol;
    if (narrow !== undefined) narrowSymbols[code] = narrow;

    const pattern = currency.at('pattern');
    const layout = pattern.exists ? layoutOf(pattern, groupingOf(pattern)) : undefined;
    const exception = present({
      decimalPoint: currency.optionalText('decimal'),
      thousandsSep: currency.optionalText('group'),
      standard: layout,
      accounting: layout,
    });
    if (Object.keys(exception).length > 0) exceptions[code] = exception;
  }
  return { symbols, narrowSymbols, exceptions };
}
