// Compiles a pattern for one locale into a flat list of nodes, which the writer and the scanner walk.
import { FormatError } from '../errors.js';
import { ASCII_DIGITS, DigitSet } from '../numeric/digit-set.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { excerpt } from '../support/excerpt.js';
import { MAX_TEXT_LENGTH, MAX_WIDTH } from '../support/limits.js';
import { memoize } from '../support/memoize.js';
import { Has } from './moment.js';
import { nameSetOf } from './name-sets.js';
import type { NameSet } from './name-sets.js';
import { Field, Kind, specifierOf } from './specifiers.js';
import type { Dialect, Specifier } from './specifiers.js';
import type { Calendar, Era, PatternName, TimePunct } from './time-punct.js';
import { tokenize } from './tokens.js';
import type { Token } from './tokens.js';

/** A literal, or a specifier with its flags and its locale's names. */
export class TimeNode {
  readonly kind: Kind;
  /** A literal's text, or the pattern around a GMT offset. */
  text: string;
  /** The least number of digits, and what makes them up. */
  digitCount: number;
  pad: string;
  casing: 'upper' | 'lower' | undefined = undefined;
  /** The locale's digits. They are always read, and written if `localDigits` is set. */
  digits: DigitSet | undefined = undefined;
  localDigits = false;
  /** Whether a moment's fraction of a second follows it. */
  showsFraction = false;
  /** A name's list, or a number's alternative digits. */
  names: NameSet | undefined = undefined;
  calendar: Calendar['id'] = 'gregory';
  eras: readonly Era[] = [];
  /** An alias's nodes; or an era specifier's for dates outside all eras, then for each era. */
  children: readonly (readonly TimeNode[])[] = [];
  /** The neighbours, which decide where a field ends when reading. */
  previous: TimeNode | undefined = undefined;
  next: TimeNode | undefined = undefined;
  /** Whether it is a Gregorian year, month, day, hour, minute or second in its usual number of digits. */
  isPlainNumber = false;
  /** The writer's table of this field's texts, by value. */
  readonly texts: string[] = [];

  constructor(
    readonly specifier: Specifier,
    readonly token: Token,
    /** The specifier in the caller's own pattern that this comes from. */
    readonly origin: Token,
  ) {
    this.kind = specifier.kind;
    this.text = specifier.text;
    this.digitCount = specifier.width;
    this.pad = specifier.pad;
  }
}

/** A compiled pattern. */
export interface TimePattern {
  readonly nodes: readonly TimeNode[];
  /** The parts of a moment that it writes, as {@link Has} bits. */
  readonly needs: number;
  /** The calendar of any of the locale's own patterns in it. */
  readonly calendar: Calendar['id'];
}

/** Where a pattern stands. */
interface Scope {
  /** Whether it is the locale's own, and so uses its calendar and digits. */
  readonly native: boolean;
  readonly depth: number;
  /** The specifier that stands for it, and the outermost one. */
  readonly parent?: Token;
  readonly origin?: Token;
  readonly upper?: boolean;
}

const MAX_DEPTH = 6;

class Compiler {
  needs = 0;
  calendar: Calendar['id'] = 'gregory';
  #nodeCount = 0;
  #totalWidth = 0;
  readonly #digits: DigitSet | undefined;

  constructor(
    private readonly punct: TimePunct,
    private readonly dialect: Dialect,
  ) {
    this.#digits = punct.digits() === ASCII_DIGITS ? undefined : new DigitSet(punct.digits());
  }

  compile(pattern: string, scope: Scope): TimeNode[] {
    const nodes = tokenize(pattern).flatMap((token) => this.#nodesOf(token, scope));
    nodes.forEach((node, i) => ([node.previous, node.next] = [nodes[i - 1], nodes[i + 1]]));
    return nodes;
  }

  #nodesOf(token: Token, scope: Scope): readonly TimeNode[] {
    const origin = scope.origin ?? token;
    this.#checkLimits(token, scope.depth, origin);
    const key = this.#keyOf(token, scope.native);
    const node = new TimeNode(specifierOf(`${this.dialect} ${key}`) ?? specifierOf(key)!, token, origin);
    if (token.letter === undefined || node.kind === Kind.invalid) node.text = token.text;
    if (node.kind === Kind.invalid && this.dialect !== 'c') {
      throw new FormatError(`${excerpt(token.text)} is not a time specifier`, origin.index);
    }
    this.#applyFlags(node, scope);
    this.#applyLocale(node, key, scope.native);
    this.needs |= needsOf(node);
    node.isPlainNumber = /^[YmdHMS]$/.test(key) && !token.width && !node.names && node.calendar === 'gregory';

    const upper = node.casing === 'upper';
    const inner = { native: scope.native, depth: scope.depth + 1, parent: token, origin, upper };
    if (node.kind === Kind.alias) node.children = [this.compile(node.text, inner)];
    else if (node.kind === Kind.localePattern) {
      const pattern = this.punct.pattern(node.text as PatternName);
      node.children = [this.compile(pattern, { ...inner, native: true })];
    } else if (node.eras.length > 0) {
      const patterns = node.kind === Kind.eraPattern ? node.eras.map((era) => era.pattern) : [];
      const fallback = `%${token.flags}${token.width || ''}${token.letter}`;
      node.children = [fallback, ...patterns].map((each) => this.compile(each, { ...inner, native: false }));
      return [node];
    }
    // Only a width needs the parts of an alias kept together.
    return token.width === 0 ? (node.children[0] ?? [node]) : [node];
  }

  #checkLimits(token: Token, depth: number, origin: Token): void {
    if (depth > MAX_DEPTH || ++this.#nodeCount > MAX_TEXT_LENGTH) {
      const problem = `expands without end, or to over ${MAX_TEXT_LENGTH} fields`;
      throw new FormatError(`The time pattern ${problem} at ${excerpt(origin.text)}`, origin.index);
    }
    if ((this.#totalWidth += token.width) > MAX_WIDTH) {
      throw new FormatError(`The widths of a time pattern are over the limit of ${MAX_WIDTH}`, origin.index);
    }
  }

  /** The row of the table that a token means. */
  #keyOf({ modifier, letter }: Token, native: boolean): string {
    if (letter === undefined) return '%';
    const isUsable = (key: string): boolean =>
      specifierOf(key)?.dialects.some((dialect) => native || dialect === this.dialect) === true &&
      (!/^E[CyY]$/.test(key) || this.punct.eras().length > 0);
    if (isUsable(modifier + letter)) return modifier + letter;
    return isUsable(letter) && specifierOf(letter)!.modifiers.includes(modifier) ? letter : '';
  }

  #applyFlags(node: TimeNode, { parent, upper }: Scope): void {
    const { token, specifier } = node;
    const isYear = specifier.field === Field.year || specifier.field === Field.isoYear;
    // strftime leaves a year unpadded, and such a year would not read back anywhere else.
    if (isYear && this.dialect === 'c') node.digitCount = 1;
    const flags = (node.kind === Kind.eraYear ? (parent?.flags ?? '') : '') + token.flags;
    const padFlag = flags.match(/[-_0]/g)?.pop();
    if (padFlag) node.pad = padFlag === '0' ? '0' : padFlag === '_' ? ' ' : '';

    const swapsToLower = specifier.field === Field.dayPart || node.kind === Kind.zone;
    const swaps = token.flags.includes('#') && (swapsToLower || node.kind === Kind.name);
    if (token.letter === 'P' || (swaps && swapsToLower)) node.casing = 'lower';
    else if (upper || swaps || token.flags.includes('^')) node.casing = 'upper';
  }

  #applyLocale(node: TimeNode, key: string, native: boolean): void {
    const { punct } = this;
    const alternative = node.token.modifier === 'O';
    if (native && node.specifier.field <= Field.day) node.calendar = this.calendar = punct.calendar().id;
    node.showsFraction = node.specifier.field === Field.second && !(native && this.dialect === 'chrono');
    node.digits = this.#digits;
    node.localDigits = this.#digits !== undefined && (native || (alternative && node.kind === Kind.number));
    if (/^E[CyY]$/.test(key)) node.eras = punct.eras();
    if (node.kind === Kind.gmtOffset || node.kind === Kind.zone) node.text = punct.gmtFormat();
    if (node.kind === Kind.name || node.kind === Kind.eraName) {
      node.names = nameSetOf(punct, key, node.calendar !== 'gregory');
    } else if (node.kind === Kind.number && alternative && punct.altDigits().length > 0) {
      node.names = nameSetOf(punct, 'digits', false);
    }
  }
}

const PATTERNS_PER_LOCALE = 128;
const cacheOf = /* @__PURE__ */ memoize(
  (_punct: TimePunct) => new BoundedCache<string, TimePattern>(PATTERNS_PER_LOCALE),
);

/**
 * Compiles a pattern, or finds it compiled. A `native` one is the locale's own. Throws a `FormatError`
 * for an unknown specifier, except in the `c` dialect.
 */
export function compilePattern(
  pattern: string,
  punct: TimePunct,
  dialect: Dialect,
  native = false,
): TimePattern {
  return cacheOf(punct).get(`${dialect} ${native} ${pattern}`, () => {
    const compiler = new Compiler(punct, dialect);
    const nodes = compiler.compile(pattern, { native, depth: 0 });
    return { nodes, needs: compiler.needs, calendar: compiler.calendar };
  });
}

/** The first specifier of a pattern that needs a part which is not among `has`. */
export function findUnmet(nodes: readonly TimeNode[], has: number): TimeNode | undefined {
  return nodes.find(
    (node) => (needsOf(node) & ~has) !== 0 || node.children.some((inner) => findUnmet(inner, has)),
  );
}

function needsOf({ specifier, calendar }: TimeNode): number {
  return specifier.needs | (calendar === 'persian' ? Has.date : 0);
}
