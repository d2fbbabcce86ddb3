import { decimalOf } from '../../numeric/text/value.js';
import type { NumberInput } from '../../numeric/text/value.js';
import type { Plurals } from '../../plurals/plurals.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { ruleIndexFor } from './rules.js';
import type { RuleSet, RuleSets, Substitution, Token } from './rules.js';

/** What rules need from a locale. */
export interface RuleContext {
  readonly sets: RuleSets;
  readonly plurals: Plurals;
  /** Whether the locale has a decimal comma, for which some languages have a word of its own. */
  readonly hasDecimalComma: boolean;
  /** Writes a decimal string in digits. */
  digits(value: string, isGrouped: boolean): string;
}

/** A number as rules take it apart. */
export interface SplitNumber {
  readonly negative: boolean;
  readonly whole: bigint;
  /** The decimals, without trailing zeros. */
  readonly fraction: string;
}

/** Takes a number apart. Zero has no sign. */
export function splitNumber(value: NumberInput): SplitNumber {
  const { negative, digits, point } = decimalOf(value);
  if (point < -MAX_TEXT_LENGTH) throw new RangeError(`Expected at most ${MAX_TEXT_LENGTH} decimals`);
  const whole = BigInt(digits.slice(0, Math.max(point, 0)).padEnd(point, '0'));
  const fraction = '0'.repeat(Math.max(-point, 0)) + digits.slice(Math.max(point, 0));
  return { negative: negative && digits !== '', whole, fraction };
}

/** The decimal string of a number. */
export function joinNumber({ negative, whole, fraction }: SplitNumber): string {
  return `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

/** Writes any number by a rule set. Throws a `RangeError` if the set has no rule for it. */
export function writeNumber(context: RuleContext, set: RuleSet, number: SplitNumber): string {
  const { negative, whole, fraction } = number;
  if (!negative && fraction === '') return writeWhole(context, set, whole);
  const tokens =
    (negative ? set.special['-x'] : fractionTokens(context, set, whole)) ?? passingOn(set, number);
  return writeTokens(context, tokens, whole, (token) => {
    if (negative)
      return substitute(context, token, token.kind === 'whole' ? number : { ...number, negative: false });
    if (token.kind === 'remainder') return writeDecimals(context, set, token, fraction);
    return substitute(context, token, token.kind === 'whole' ? number : { ...number, fraction: '' });
  });
}

function fractionTokens(
  context: RuleContext,
  { special }: RuleSet,
  whole: bigint,
): readonly Token[] | undefined {
  if (whole === 0n && special['0.x']) return special['0.x'];
  return (context.hasDecimalComma && special['x,x']) || special['x.x'];
}

/** A set without a rule for signs or decimals may still hand the whole number to another. */
function passingOn(set: RuleSet, number: SplitNumber): readonly Token[] {
  const tokens = set.rules[ruleIndexFor(set, number.whole)]?.tokens;
  if (tokens?.some(({ kind }) => kind === 'whole')) return tokens;
  throw noRule(set, joinNumber(number));
}

function noRule(set: RuleSet, number: string): RangeError {
  return new RangeError(`CLDR's rule set ${set.name} cannot write ${number} in this language`);
}

/** Writes a whole number that is not negative, by the rule at `index` or else by its own. */
export function writeWhole(
  context: RuleContext,
  set: RuleSet,
  value: bigint,
  index = ruleIndexFor(set, value),
): string {
  const rule = set.rules[index];
  if (!rule) throw noRule(set, `${value}`);
  const { tokens, divisor } = rule;
  return writeTokens(context, tokens, value / divisor, (token) => {
    const part =
      token.kind === 'whole' ? value : token.kind === 'quotient' ? value / divisor : value % divisor;
    // `>>>` goes on with the rule before, so that no zero is left out of a year.
    if (token.isTripled) return writeWhole(context, set, part, index - 1);
    return substitute(context, token, { negative: false, whole: part, fraction: '' });
  });
}

function writeTokens(
  { plurals }: RuleContext,
  tokens: readonly Token[],
  count: bigint,
  writeSubstitution: (token: Substitution) => string,
): string {
  let text = '';
  for (const token of tokens) {
    if (token.kind === 'text') text += token.text;
    else if (token.kind === 'plural')
      text += token.forms[plurals.select(count, token.type)] ?? token.forms.other!;
    else text += writeSubstitution(token);
  }
  return text;
}

function substitute(context: RuleContext, { set, isGrouped }: Substitution, number: SplitNumber): string {
  if (set === undefined) return context.digits(joinNumber(number), isGrouped);
  return writeNumber(context, context.sets.get(set), number);
}

/** Digit by digit, or by a set whose bases are denominators: "twenty-five hundredths". */
function writeDecimals(context: RuleContext, owner: RuleSet, token: Substitution, fraction: string): string {
  const set = context.sets.get(token.set!);
  if (set === owner) {
    const words = [...fraction].map((digit) => writeWhole(context, set, BigInt(digit)));
    return words.join(token.isTripled ? '' : ' ');
  }
  const rule = set.rules.find(({ base }) => base === 10n ** BigInt(fraction.length));
  if (!rule) throw noRule(owner, `${fraction.length} decimals`);
  const numerator = BigInt(fraction);
  return writeTokens(context, rule.tokens, numerator, ({ set: name, isTripled }) => {
    const numerals = context.sets.get(name!);
    const zeros = isTripled ? fraction.length - `${numerator}`.length : 0;
    return `${writeWhole(context, numerals, 0n)} `.repeat(zeros) + writeWhole(context, numerals, numerator);
  });
}
