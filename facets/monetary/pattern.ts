import { describe } from '../support/excerpt.js';

/** A field of a {@link MoneyPattern}. */
export type MoneyPart = 'none' | 'space' | 'symbol' | 'sign' | 'value';

/** `money_base::pattern`: `symbol`, `sign`, `value`, and either `space` or `none`, in any order. */
export type MoneyPattern = readonly MoneyPart[];

/** The pattern of the classic locale. */
export const CLASSIC_PATTERN: MoneyPattern = ['symbol', 'sign', 'none', 'value'];

const TEMPLATE_FIELDS = { value: '#', sign: '-', symbol: '¤', space: ' ' };

/** Returns a pattern, or explains what is wrong with it. */
export function requirePattern(pattern: MoneyPattern): MoneyPattern {
  const sorted = String([...pattern].sort());
  if (sorted === 'none,sign,symbol,value' || sorted === 'sign,space,symbol,value') return pattern;
  throw new RangeError(`A money pattern has symbol, sign, value, and space or none, not ${describe(sorted)}`);
}

/**
 * Splits a sign such as `()` into its first character, which stands at the pattern's `sign`, and the
 * rest, which ends the amount. Bidi marks stay with the character that they surround.
 */
export function splitSign(sign: string): [head: string, tail: string] {
  const head = /^\p{Cf}*.?\p{Cf}*/su.exec(sign)![0];
  return [head, sign.slice(head.length)];
}

/**
 * Turns a pattern into a layout's template, field by field. An inner `none` beside the symbol stands for
 * `symbolSpace`.
 */
export function templateFields(pattern: MoneyPattern, symbolSpace: string): string[] {
  return pattern.map((part, index) => {
    if (part !== 'none') return TEMPLATE_FIELDS[part];
    const isInner = index > 0 && index < 3;
    return isInner && (pattern[index - 1] === 'symbol' || pattern[index + 1] === 'symbol') ? symbolSpace : '';
  });
}
