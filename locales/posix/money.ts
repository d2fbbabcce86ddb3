import type { MoneyPunctOptions } from '../../facets/monetary/punct-options.js';
import { CLASSIC_PATTERN } from '../../facets/monetary/pattern.js';
import type { MoneyPart, MoneyPattern } from '../../facets/monetary/pattern.js';
import type { Definition } from './definition.js';

/** How the amounts of one sign are laid out. */
interface Placement {
  /** The symbol, the sign and the value, in their order. */
  readonly fields: readonly MoneyPart[];
  /** Before which of them the fourth field stands, at which `internal` pads. */
  readonly gap: number;
  readonly gapField: 'none' | 'space';
  /** Whether the gap holds a space that comes and goes with the symbol, as in libc++. */
  readonly hasSymbolSpace: boolean;
}

/** Reads LC_MONETARY's local or international form. */
export function readMoney(definition: Definition, intl: boolean): MoneyPunctOptions {
  // The fourth character of the international symbol is the space that goes with it.
  const code = definition.text('int_curr_symbol') ?? '';
  const setting = (keyword: string, max: number): number | undefined =>
    (intl ? definition.number(`int_${keyword}`, max) : undefined) ?? definition.number(keyword, max);
  const placementOf = (side: string): Placement | undefined => {
    const symbolFirst = setting(`${side}_cs_precedes`, 1);
    if (symbolFirst === undefined) return undefined;
    const spacing = setting(`${side}_sep_by_space`, 2) ?? 0;
    return place(symbolFirst === 1, spacing, setting(`${side}_sign_posn`, 4) ?? 1, intl && code.length > 3);
  };
  const [positive, negative] = [placementOf('p'), placementOf('n')];
  const hasSymbolSpace = Boolean(positive?.hasSymbolSpace || negative?.hasSymbolSpace);
  const signFor = (side: string, keyword: string): string | undefined =>
    setting(`${side}_sign_posn`, 4) === 0 ? '()' : definition.text(keyword) || undefined;

  const thousandsSep = definition.text('mon_thousands_sep') || undefined;
  return {
    decimalPoint: definition.text('mon_decimal_point') || undefined,
    thousandsSep,
    grouping: thousandsSep ? definition.numbers('mon_grouping') : [],
    currency: /^[A-Z]{3}/.exec(code)?.[0],
    currSymbol: intl ? code.slice(0, 3) : definition.text('currency_symbol'),
    symbolSpace: hasSymbolSpace ? (intl && code.slice(3)) || ' ' : '',
    positiveSign: signFor('p', 'positive_sign'),
    negativeSign: signFor('n', 'negative_sign'),
    fracDigits: setting('frac_digits', 100),
    posFormat: patternOf(positive, hasSymbolSpace),
    negFormat: patternOf(negative, hasSymbolSpace),
  };
}

/** Interprets C's `cs_precedes`, `sep_by_space` and `sign_posn`. */
function place(
  symbolFirst: boolean,
  spacing: number,
  signPosition: number,
  codeHasSpace: boolean,
): Placement {
  const fields: MoneyPart[] = symbolFirst ? ['symbol', 'value'] : ['value', 'symbol'];
  const symbolAt = fields.indexOf('symbol');
  // 0 is parentheses, which open first; 1 and 2 are the two ends; 3 and 4 the two sides of the symbol.
  fields.splice([0, 0, 2, symbolAt, symbolAt + 1][signPosition]!, 0, 'sign');
  const [value, symbol, sign] = [fields.indexOf('value'), fields.indexOf('symbol'), fields.indexOf('sign')];
  const besideSymbol = symbolFirst ? symbol + 1 : symbol;
  const besideValue = symbolFirst ? value : value + 1;
  if (spacing === 0 || (spacing === 2 && signPosition === 0)) {
    return {
      fields,
      gap: codeHasSpace ? besideSymbol : besideValue,
      gapField: 'none',
      hasSymbolSpace: codeHasSpace,
    };
  }

  // 1 parts the value from the symbol's side; 2 parts the sign from the symbol if they touch, else from the value.
  const neighbour = Math.abs(sign - symbol) === 1 ? symbol : value;
  const gap = spacing === 1 ? besideValue : Math.max(sign, neighbour);
  const hasSymbolSpace = gap === besideSymbol;
  return { fields, gap, gapField: hasSymbolSpace ? 'none' : 'space', hasSymbolSpace };
}

function patternOf(placement: Placement | undefined, facetHasSymbolSpace: boolean): MoneyPattern {
  if (!placement) return CLASSIC_PATTERN;
  const { fields, gap, gapField, hasSymbolSpace } = placement;
  // Both signs share one `symbolSpace`, which a `none` beside the symbol would write.
  const wouldGainSpace =
    facetHasSymbolSpace &&
    !hasSymbolSpace &&
    gapField === 'none' &&
    fields.slice(gap - 1, gap + 1).includes('symbol');
  return wouldGainSpace ? [...fields, 'none'] : [...fields.slice(0, gap), gapField, ...fields.slice(gap)];
}
