import { LocaleError } from '../errors.js';
import { excerpt } from '../support/excerpt.js';

/** Gives the index of the plural form for a count. */
export type PluralRule = (count: bigint) => number;

type Expression = (n: bigint) => bigint;
type Operator = (left: bigint, right: () => bigint) => bigint | boolean;

const MAX_LENGTH = 1000;
const MAX_DEPTH = 32;
/** What may follow a rule. The empty token is the end of the header. */
const RULE_ENDS = [';', ',', 'nplurals', ''];

/** C's binary operators, from the loosest to the tightest. The right side is lazy for `||` and `&&`. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => a !== 0n || b() !== 0n },
  { '&&': (a, b) => a !== 0n && b() !== 0n },
  { '==': (a, b) => a === b(), '!=': (a, b) => a !== b() },
  { '<': (a, b) => a < b(), '<=': (a, b) => a <= b(), '>': (a, b) => a > b(), '>=': (a, b) => a >= b() },
  { '+': (a, b) => a + b(), '-': (a, b) => a - b() },
  { '*': (a, b) => a * b(), '/': (a, b) => a / b(), '%': (a, b) => a % b() },
];

/**
 * Compiles a gettext `Plural-Forms` header, which computes in 64-bit `unsigned long`. As in gettext, its two
 * settings may stand anywhere, in either order. Gives `undefined` for a header that only counts the forms.
 *
 *     count       = "nplurals" "=" number
 *     rule        = "plural" "=" conditional ( ";" | "," | count | end )
 *     conditional = binary [ "?" conditional ":" conditional ]
 *     binary      = operand { operator operand }
 *     operand     = "n" | number | "!" operand | "(" conditional ")"
 */
export function parsePluralForms(header: string): PluralRule | undefined {
  const { forms, expression } = new Parser(header).header();
  if (!expression) return forms === 1n ? () => 0 : undefined;
  return (count) => {
    let index: bigint;
    try {
      index = expression(count);
    } catch {
      throw fault(header, `divides by zero for ${count}`);
    }
    if (forms === undefined || index < forms) return Number(index);
    throw fault(header, `gives form ${index} for ${count}, but nplurals is ${forms}`);
  };
}

class Parser {
  readonly #text: string;
  readonly #tokens: readonly RegExpMatchArray[];
  #position = 0;

  constructor(text: string) {
    if (text.length > MAX_LENGTH) throw fault(text, `is longer than ${MAX_LENGTH} characters`);
    this.#text = text;
    this.#tokens = [...text.matchAll(/\d+|[a-z]+|[=!<>]=|&&|\|\||\S/g)];
  }

  header(): { forms?: bigint; expression?: Expression } {
    const forms = this.#seek('nplurals') ? this.#number('a number') : undefined;
    if (forms === 0n) throw fault(this.#text, 'has no forms');
    if (!this.#seek('plural')) {
      if (forms === undefined) throw fault(this.#text, 'needs "nplurals=" and "plural="');
      return { forms };
    }
    const expression = this.#conditional(0);
    if (!RULE_ENDS.includes(this.#next)) throw this.#needs('";"');
    return { forms, expression };
  }

  /** Moves behind the first `name =`, if there is one. */
  #seek(name: string): boolean {
    const at = this.#tokens.findIndex(([token]) => token === name);
    if (at < 0) return false;
    this.#position = at + 1;
    this.#expect('=');
    return true;
  }

  #conditional(depth: number): Expression {
    const condition = this.#binary(0, depth);
    if (!this.#accept('?')) return condition;
    const whenTrue = this.#conditional(depth + 1);
    this.#expect(':');
    const whenFalse = this.#conditional(depth + 1);
    return (n) => (condition(n) !== 0n ? whenTrue(n) : whenFalse(n));
  }

  #binary(level: number, depth: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.#operand(depth);
    let expression = this.#binary(level + 1, depth);
    while (Object.hasOwn(operators, this.#next)) {
      const operator = operators[this.#next]!;
      this.#position++;
      const [left, right] = [expression, this.#binary(level + 1, depth)];
      expression = (n) => unsignedLong(operator(left(n), () => right(n)));
    }
    return expression;
  }

  #operand(depth: number): Expression {
    if (depth > MAX_DEPTH) throw fault(this.#text, `nests deeper than ${MAX_DEPTH} levels`);
    if (this.#accept('n')) return (n) => n;
    if (this.#accept('!')) {
      const operand = this.#operand(depth + 1);
      return (n) => unsignedLong(operand(n) === 0n);
    }
    if (this.#accept('(')) {
      const inner = this.#conditional(depth + 1);
      this.#expect(')');
      return inner;
    }
    const value = this.#number('n, a number, "!" or "("');
    return () => value;
  }

  #number(wanted: string): bigint {
    if (!/^\d/.test(this.#next)) throw this.#needs(wanted);
    return unsignedLong(BigInt(this.#tokens[this.#position++]![0]));
  }

  get #next(): string {
    return this.#tokens[this.#position]?.[0] ?? '';
  }

  #accept(token: string): boolean {
    if (this.#next !== token) return false;
    this.#position++;
    return true;
  }

  #expect(token: string): void {
    if (!this.#accept(token)) throw this.#needs(`"${token}"`);
  }

  #needs(wanted: string): LocaleError {
    const index = this.#tokens[this.#position]?.index ?? this.#text.length;
    return fault(this.#text, `needs ${wanted} at index ${index}`, index);
  }
}

function unsignedLong(value: bigint | boolean): bigint {
  return BigInt.asUintN(64, BigInt(value));
}

function fault(header: string, problem: string, index = 0): LocaleError {
  return new LocaleError('bad-data', `Plural-Forms ${excerpt(header, index)} ${problem}`);
}
