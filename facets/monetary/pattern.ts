import { describe } from '../support/excerpt.js';

/** A field of a {@link MoneyPattern}. */
export type MoneyPart = 'none' | 'space' | 'symbol' | 'sign' | 'value';

/** `money_base::pattern`: `symbol`, `sign`, `value`, and either `space` or `none`, in any order. */
export type MoneyPattern = readonly MoneyPart[];

/** The pattern of the classic locale. */
export const CLASSIC_PATTERN: MoneyPattern = ['symbol', 'sign', 'none', 'value'];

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

/** Whether the field at `index` is a `none` between the symbol and another field: where `symbolSpace` goes. */
function isSymbolGap(pattern: MoneyPattern, index: number): boolean {
  const isInner = pattern[index] === 'none' && index > 0 && index < 3;
  return isInner && (pattern[index - 1] === 'symbol' || pattern[index + 1] === 'symbol');
}

/** The text of a pattern around its value, and where `internal` padding goes. */
export interface PatternText {
  readonly prefix: string;
  readonly suffix: string;
  /** Counted from the start of `prefix`; if negative, its complement counts from the start of `suffix`. */
  readonly padAt: number;
}

/** Fills in a pattern. */
export function patternText(
  pattern: MoneyPattern,
  sign: string,
  symbol: string,
  symbolSpace: string,
): PatternText {
  const [head, tail] = splitSign(sign);
  let prefix: string | undefined;
  let text = '';
  let padAt = 0;
  pattern.forEach((part, index) => {
    if (part === 'value') [prefix, text] = [text, ''];
    else if (part === 'sign') text += head;
    else if (part === 'symbol') text += symbol;
    else {
      padAt = prefix === undefined ? text.length : ~text.length;
      if (part === 'space') text += ' ';
      else if (symbol !== '' && isSymbolGap(pattern, index)) text += symbolSpace;
    }
  });
  return { prefix: prefix ?? '', suffix: text + tail, padAt };
}
