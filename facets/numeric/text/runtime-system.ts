// A numbering system that the locale has no data for is learnt from the runtime, so that no bundle holds them all.
import { BoundedCache } from '../../support/bounded-cache.js';
import { differences } from '../../support/differences.js';
import { describe } from '../../support/excerpt.js';
import { foldText } from '../../support/fold.js';
import {
  missingInRuntime,
  runtimeHasLanguage,
  runtimeHasNumberParts,
} from '../../support/runtime-language.js';
import type { Layout } from '../layout.js';
import type { NumPunctOptions } from '../punct-options.js';

/** What a numbering system changes in the options of the two facets. */
export interface SystemChanges {
  readonly numeric: NumPunctOptions;
  /** Of money's layouts, by `currencySign`. */
  readonly layouts: Partial<Record<'standard' | 'accounting', Layout>>;
}

const MAX_SYSTEMS = 128;
const systems = /* @__PURE__ */ new BoundedCache<string, SystemChanges>(MAX_SYSTEMS);

/** What a numbering system changes in a language's Latin symbols. */
export function runtimeSystem(language: string | undefined, system: string): SystemChanges {
  if (typeof system !== 'string' || !/^[a-z]{3,8}$/.test(system)) throw unknownSystem(system);
  return systems.get(`${system} ${language}`, () => {
    if (!runtimeHasNumberParts()) {
      throw missingInRuntime(
        'NumberFormat.formatToParts, which numberingSystem needs,',
        language,
        'doDigits',
      );
    }
    const tag = runtimeHasLanguage(language) && isReadable(symbolsOf(language, system)) ? language : 'en';
    const [latin, own] = [symbolsOf(tag, 'latn'), symbolsOf(tag, system)];
    const numeric = { ...differences(own.numeric, latin.numeric), digits: own.numeric.digits };
    return { numeric, layouts: differences(own.layouts, latin.layouts) };
  });
}

/** Not all of ICU's data is: it has words in Azerbaijani's Persian digits, and two commas for Urdu's Arabic marks. */
function isReadable({
  numeric: { digits = '', decimalPoint = '', thousandsSep = '' },
}: SystemChanges): boolean {
  return [...digits].length === 10 && foldText(decimalPoint) !== foldText(thousandsSep);
}

function unknownSystem(system: unknown): RangeError {
  return new RangeError(`numberingSystem must be a system of ten digits, not ${describe(system)}`);
}

function symbolsOf(language: string, numberingSystem: string): SystemChanges {
  const formatOf = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(language, { ...options, numberingSystem });
  const plain = formatOf();
  if (plain.resolvedOptions().numberingSystem !== numberingSystem) throw unknownSystem(numberingSystem);
  const partOf = (format: Intl.NumberFormat, type: string): string =>
    format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? '';
  const digits = Array.from({ length: 10 }, (_, digit) => plain.format(digit));
  const minusSign = plain.format(-1).replace(digits[1]!, '');

  const layoutOf = (options: Intl.NumberFormatOptions, unit: string, field: string): Layout => {
    const format = formatOf({ ...options, maximumFractionDigits: 0 });
    const templateOf = (zero: number): string =>
      format.format(zero).replace(minusSign, '-').replace(unit, field).replace(digits[0]!, '#');
    const sizes = format
      .formatToParts(1e9)
      .flatMap(({ type, value }) => (type === 'integer' ? [...value].length : []));
    return {
      positive: templateOf(0),
      negative: templateOf(-0),
      grouping: sizes.slice(1).reverse().slice(0, 2),
    };
  };
  const percentSign = partOf(formatOf({ style: 'percent' }), 'percentSign');
  // A symbol without letters, next to which Intl adds no space.
  const pounds = { style: 'currency', currency: 'GBP', currencyDisplay: 'narrowSymbol' } as const;
  const pound = partOf(formatOf(pounds), 'currency');
  const numeric = {
    digits: digits.join(''),
    decimalPoint: partOf(plain, 'decimal'),
    thousandsSep: partOf(plain, 'group'),
    minusSign,
    plusSign: formatOf({ signDisplay: 'always' }).format(1).replace(digits[1]!, ''),
    exponentSign: partOf(formatOf({ notation: 'scientific' }), 'exponentSeparator'),
    percentSign,
    percentLayout: layoutOf({ style: 'percent' }, percentSign, '%'),
  };
  const accounting = layoutOf({ ...pounds, currencySign: 'accounting' }, pound, '¤');
  return { numeric, layouts: { standard: layoutOf(pounds, pound, '¤'), accounting } };
}
