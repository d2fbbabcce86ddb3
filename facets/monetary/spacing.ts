import type { Affixes } from '../numeric/layout.js';

/**
 * CLDR's currency spacing: where `unit` touches the number and `symbol` has neither a sign character nor
 * a space on that side, as in `USD5`, `space` goes between.
 */
export function spaceCurrency(
  { prefix, suffix }: Affixes,
  unit: string,
  symbol: string,
  space: string,
): Affixes {
  return {
    prefix: prefix.endsWith(unit) && /[^\p{S}\p{Z}]$/u.test(symbol) ? prefix + space : prefix,
    suffix: suffix.startsWith(unit) && /^[^\p{S}\p{Z}]/u.test(symbol) ? space + suffix : suffix,
  };
}
