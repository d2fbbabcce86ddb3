import type { Money } from '../../facets/monetary/money.js';
import { moneyToJSON } from '../everyday/money-json.js';
import { tryWrite } from '../everyday/rule/model.js';
import type { Rule } from '../everyday/rule/rule.js';

/** A primitive as it is, or the digits and the currency of a `Money`. It throws for any other object. */
function plainText(value: unknown): string {
  if (typeof value !== 'object') return `${value as string | number | bigint}`;
  const { amount, currency } = moneyToJSON(value as Money);
  return `${amount} ${currency}`;
}

/**
 * The text to show for a program's value. A value that the field cannot hold, such as 1.005 euros, gets a text
 * that the field refuses, so that it is seen with a warning and never submitted as another value.
 */
export function textOfValue(rule: Rule, value: unknown): string {
  const exactText = tryWrite((input) => rule.textFor(input), value);
  if (exactText !== undefined) return exactText;
  const { model } = rule;
  const writers = [(input: unknown) => model.writers.at(-1)!(model.exactOf(input)), plainText];
  const texts = writers.map((write) => tryWrite(write, value));
  return texts.find((text) => text && !rule.read(text).ok) ?? '?';
}
