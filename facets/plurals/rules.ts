// LDML's plural rules, in the spelling of the generated tables:
//   rules     = rule (';' rule)*                   rule     = category ':' condition
//   condition = clause ('|' clause)*               clause   = relation ('&' relation)*
//   relation  = operand ('%' number)? ('=' | '!=') range (',' range)*
//   range     = number ('..' number)?
import type { PluralOperands } from './operands.js';

/** CLDR's names for the plural forms of a language. */
export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

/** A category, and the test for the numbers that have it. */
export interface PluralRule {
  readonly category: PluralCategory;
  readonly applies: Test;
}

type Test = (operands: PluralOperands) => boolean;

/** Parses the rules of one language. A number that none applies to is `other`. */
export function parseRules(text: string): PluralRule[] {
  if (text === '') return [];
  return text.split(';').map((rule) => {
    const [category, condition] = rule.split(':') as [PluralCategory, string];
    const clauses = condition.split('|').map((clause) => clause.split('&').map(parseRelation));
    return { category, applies: (operands) => clauses.some((all) => all.every((test) => test(operands))) };
  });
}

function parseRelation(relation: string): Test {
  const [, operand, modulus, not, list] = /^(\w)(?:%(\d+))?(!?)=(.*)$/.exec(relation)!;
  const divisor = Number(modulus ?? Infinity);
  const ranges = list!.split(',').map((range) => range.split('..').map(Number));
  return (operands) => {
    const number = operands[operand as keyof PluralOperands] % divisor;
    return ranges.some((range) => number >= range[0]! && number <= range.at(-1)!) === (not === '');
  };
}
