// CLDR's rule-based number formats (LDML, part 3), one rule or name to a line:
//   rule set     = '%' name ':' rule*              a name that starts with '%' is for other rules only
//   rule         = descriptor ':' body
//   descriptor   = base ('/' radix)? | '-x' | 'x.x' | 'x,x' | '0.x'
//   body         = (text | substitution | plural | '[' body ('|' body)? ']')*
//   substitution = '<' target? '<' '<'? | '>' target? '>' | '>>>' | '=' target '='
//   target       = '%' name | a decimal pattern
//   plural       = '$(' ('cardinal' | 'ordinal') ',' (category '{' text '}')+ ')$'
import type { PluralType } from '../../plurals/plurals.js';

/** Stands for a part of the number, or all of it, written by a rule set or in digits. */
export interface Substitution {
  readonly kind: 'quotient' | 'remainder' | 'whole';
  /** The rule set that writes it. There is none for digits. */
  readonly set: string | undefined;
  /** Whether those digits are in groups. */
  readonly isGrouped: boolean;
  /** `>>>` and `<<<`: zeros are spelled out, and decimals stand without spaces. */
  readonly isTripled: boolean;
}

/** A word that agrees with the quotient. */
export interface PluralChoice {
  readonly kind: 'plural';
  readonly type: PluralType;
  readonly forms: Readonly<Record<string, string>>;
}

/** One piece of a rule's body. */
export type Token = { readonly kind: 'text'; readonly text: string } | Substitution | PluralChoice;

/** Writes the numbers from its base up to the next rule's. */
export interface Rule {
  readonly base: bigint;
  /** The greatest power of the radix that is not above the base. */
  readonly divisor: bigint;
  readonly tokens: readonly Token[];
}

/** One way to write numbers, such as `spellout-cardinal-feminine`. */
export interface RuleSet {
  readonly name: string;
  /** In order of their bases. */
  readonly rules: readonly Rule[];
  /** The bodies for negative numbers and for fractions, by their descriptors. */
  readonly special: Readonly<Partial<Record<'-x' | 'x.x' | 'x,x' | '0.x', readonly Token[]>>>;
}

/** The rule sets that one format reads. */
export interface WordsGrammar {
  readonly language: string;
  /** The one that it writes. A text that this set reads needs no other. */
  readonly own: RuleSet;
  readonly all: readonly RuleSet[];
  readonly isCardinal: boolean;
}

/** The rule sets of one language. Each is parsed when it is first used. */
export class RuleSets {
  readonly #sets = new Map<string, string | RuleSet>();

  constructor(text: string) {
    const [, ...pieces] = text.split(/^%(.+):\n/m);
    for (let i = 0; i < pieces.length; i += 2) this.#sets.set(pieces[i]!, pieces[i + 1]!);
  }

  /** The names, in CLDR's order. */
  names(): string[] {
    return [...this.#sets.keys()];
  }

  /** The set of one of those names. */
  get(name: string): RuleSet {
    let set = this.#sets.get(name)!;
    if (typeof set === 'string') this.#sets.set(name, (set = parseRuleSet(name, set)));
    return set;
  }
}

function parseRuleSet(name: string, text: string): RuleSet {
  const rules: Rule[] = [];
  const special: Record<string, Token[]> = {};
  for (const [, descriptor, body] of text.matchAll(/^(.+?):(.*)$/gm)) {
    const [long, short] = ['$1', '$2'].map((kept) => body!.replace(/\[(.*?)(?:\|(.*?))?\]/, kept));
    const hasBrackets = long !== body;
    if (descriptor!.includes('x')) {
      special[descriptor!] = tokensOf(long!, name);
      if (hasBrackets) special['0.x'] = tokensOf(short!, name);
      continue;
    }
    const [base = 0n, radix = 10n] = descriptor!.split('/').map(BigInt);
    let divisor = 1n;
    while (divisor * radix <= base) divisor *= radix;
    // Brackets make two rules: one for the round number, and one for those above it.
    const isSplit = hasBrackets && base > 0n && base % divisor === 0n;
    if (isSplit) rules.push({ base, divisor, tokens: tokensOf(short!, name) });
    rules.push({ base: isSplit ? base + 1n : base, divisor, tokens: tokensOf(long!, name) });
  }
  return { name, rules, special };
}

function tokensOf(body: string, owner: string): Token[] {
  const pieces = body.split(/(<[^<]*<<?|>>>|>[^>]*>|=[^=]*=|\$\(.*?\)\$)/);
  return pieces.flatMap((piece, i): Token[] => {
    if (i % 2 === 0) return piece === '' ? [] : [{ kind: 'text', text: piece }];
    return [piece.startsWith('$') ? pluralChoiceOf(piece) : substitutionOf(piece, owner)];
  });
}

function pluralChoiceOf(piece: string): PluralChoice {
  const forms = [...piece.matchAll(/(\w+)\{(.*?)\}/g)].map(
    ([, category, text]) => [category!, text!] as const,
  );
  const type = piece.startsWith('$(ordinal') ? 'ordinal' : 'cardinal';
  return { kind: 'plural', type, forms: Object.fromEntries(forms) };
}

function substitutionOf(piece: string, owner: string): Substitution {
  const target = piece.replace(/[<>=]/g, '');
  return {
    kind: piece[0] === '<' ? 'quotient' : piece[0] === '>' ? 'remainder' : 'whole',
    set: target === '' ? owner : target.startsWith('%') ? target.slice(1) : undefined,
    isGrouped: target.includes(','),
    isTripled: piece.length - target.length === 3,
  };
}

/** The index of the rule that writes a whole number, or -1 if the set starts above it. */
export function ruleIndexFor({ rules }: RuleSet, value: bigint): number {
  const index = rules.findLastIndex(({ base }) => base <= value);
  const rule = rules[index];
  // So 200 is written by the rule for 100, and not by the one for 101, which would add "zero".
  const isRound = rule && value % rule.divisor === 0n && rule.base % rule.divisor !== 0n;
  return isRound && rule.tokens.some(({ kind }) => kind === 'remainder') ? index - 1 : index;
}
