import type { MoneyPunctOptions } from '../../facets/monetary/money-punct.js';
import type { MoneyPart, MoneyPattern } from '../../facets/monetary/pattern.js';
import type { Definition } from './definition.js';

/** Reads LC_MONETARY's local or international form. */
export function readMoney(definition: Definition, intl: boolean): MoneyPunctOptions {
  // The fourth character of the international symbol is the space that goes with it.
  const code = definition.text('int_curr_symbol') ?? '';
  const setting = (keyword: string, max: number): number | undefined =>
    (intl ? definition.number(`int_${keyword}`, max) : undefined) ?? definition.number(keyword, max);
  const patternFor = (side: string): MoneyPattern | undefined => {
    const symbolFirst = setting(`${side}_cs_precedes`, 1);
    if (symbolFirst === undefined) return undefined;
    return patternOf(
      symbolFirst === 1,
      setting(`${side}_sep_by_space`, 2) ?? 0,
      setting(`${side}_sign_posn`, 4) ?? 1,
      intl && code.length > 3,
    );
  };
  const signFor = (side: string, keyword: string): string | undefined =>
    setting(`${side}_sign_posn`, 4) === 0 ? '()' : definition.text(keyword) || undefined;

  const thousandsSep = definition.text('mon_thousands_sep') || undefined;
  return {
    decimalPoint: definition.text('mon_decimal_point') || undefined,
    thousandsSep,
    grouping: thousandsSep ? definition.numbers('mon_grouping') : [],
    currency: /^[A-Z]{3}/.exec(code)?.[0],
    currSymbol: intl ? code.slice(0, 3) : definition.text('currency_symbol'),
    symbolSpace: (intl && code.slice(3)) || ' ',
    positiveSign: signFor('p', 'positive_sign'),
    negativeSign: signFor('n', 'negative_sign'),
    fracDigits: setting('frac_digits', 100),
    posFormat: patternFor('p') ?? ['symbol', 'sign', 'value', 'none'],
    negFormat: patternFor('n') ?? ['symbol', 'sign', 'value', 'none'],
  };
}

/** C's `cs_precedes`, `sep_by_space` and `sign_posn` as a C++ pattern. */
function patternOf(
  symbolFirst: boolean,
  spacing: number,
  signPosition: number,
  symbolHasSpace: boolean,
): MoneyPattern {
  const fields: MoneyPart[] = symbolFirst ? ['symbol', 'value'] : ['value', 'symbol'];
  const symbolAt = fields.indexOf('symbol');
  fields.splice([0, 0, 2, symbolAt, symbolAt + 1][signPosition]!, 0, 'sign');
  const [value, symbol, sign] = [fields.indexOf('value'), fields.indexOf('symbol'), fields.indexOf('sign')];
  const innerSide = symbol + Number(symbolFirst);
  if (spacing === 0 || (spacing === 2 && signPosition === 0)) {
    fields.splice(symbolHasSpace ? innerSide : fields.length, 0, 'none');
    return fields;
  }

  // 1 parts the value from the symbol's side; 2 parts the sign from the symbol if they touch, else from the value.
  const neighbour = Math.abs(sign - symbol) === 1 ? symbol : value;
  const gap = spacing === 1 ? value + Number(symbol > value) : Math.max(sign, neighbour);
  // As in libc++, a space on the symbol's inner side comes and goes with the symbol.
  fields.splice(gap, 0, gap === innerSide ? 'none' : 'space');
  return fields;
}
