// Compiles a pattern for one locale into a flat list of nodes, which the writer and the scanner walk.
import { FormatError } from '../../errors.js';
import { ASCII_DIGITS, DigitSet } from '../../numeric/digit-set.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { excerpt } from '../../support/excerpt.js';
import { MAX_TEXT_LENGTH, MAX_WIDTH } from '../../support/limits.js';
import { memoize } from '../../support/memoize.js';
import { BUDDHIST } from '../calendars/buddhist.js';
import type { CalendarSystem } from '../calendars/calendar.js';
import { PERSIAN } from '../calendars/persian.js';
import { Has } from '../moment.js';
import type { PatternName } from '../time-data.js';
import type { TimePunct } from '../time-punct.js';
import { nameSetOf } from './name-sets.js';
import type { NameSet } from './name-sets.js';
import { TimeNode } from './node.js';
import { Field, Kind, specifierOf } from './specifiers.js';
import type { Dialect } from './specifiers.js';
import { tokenize } from './tokens.js';
import type { Token } from './tokens.js';

/** A compiled pattern. */
export interface TimePattern {
  readonly nodes: readonly TimeNode[];
  /** The parts of a moment that it writes, as {@link Has} bits. */
  readonly needs: number;
  /** The calendar of any of the locale's own patterns in it. */
  readonly calendar: CalendarSystem | undefined;
}

/** What a pattern is compiled for. */
export interface Conventions {
  readonly punct: TimePunct;
  readonly dialect: Dialect;
  /** The calendar and the digits of the locale's own patterns. */
  readonly calendar: CalendarSystem | undefined;
  readonly digits: string;
  /** Whether the caller's own pattern takes them too. */
  readonly calendarEverywhere?: boolean;
  readonly digitsEverywhere?: boolean;
  /** Gives the names that `punct` lacks. */
  readonly otherNames?: (key: string, calendar: CalendarSystem | undefined) => NameSet | undefined;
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
  calendar: CalendarSystem | undefined = undefined;
  #nodeCount = 0;
  #totalWidth = 0;
  readonly #digits: DigitSet | undefined;
  private readonly punct: TimePunct;
  private readonly dialect: Dialect;

  constructor(private readonly conventions: Conventions) {
    this.punct = conventions.punct;
    this.dialect = conventions.dialect;
    this.#digits = conventions.digits === ASCII_DIGITS ? undefined : new DigitSet(conventions.digits);
  }

  compile(pattern: string | readonly Token[], scope: Scope): TimeNode[] {
    const nodes: TimeNode[] = [];
    for (const token of typeof pattern === 'string' ? tokenize(pattern) : pattern) {
      for (const node of this.#nodesOf(token, scope)) nodes.push(node);
    }
    nodes.forEach((node, i) => {
      node.previous = nodes[i - 1];
      node.next = nodes[i + 1];
    });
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
    node.isPlainNumber =
      /^[YymdHMS]$/.test(key) && !token.width && !node.names && !node.calendar && node.pad !== ' ';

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
    this.#totalWidth += token.width;
    if (this.#totalWidth > MAX_WIDTH) {
      throw new FormatError(`The widths of a time pattern are over the limit of ${MAX_WIDTH}`, origin.index);
    }
  }

  /** The row of the table that a token means. */
  #keyOf({ modifier, letter }: Token, native: boolean): string {
    if (letter === undefined) return '%';
    // Only LDML's fields have long names, and no caller's pattern can spell those.
    if (specifierOf(letter)?.dialects.length === 0) return letter;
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
    const { punct, calendar, calendarEverywhere, digitsEverywhere } = this.conventions;
    const { field } = node.specifier;
    if (calendar && (native || calendarEverywhere) && (field <= Field.day || field === Field.calendarEra)) {
      node.calendar = calendar;
      this.calendar = calendar;
    }
    const isAlternative = node.token.modifier === 'O' && node.kind === Kind.number;
    node.showsFraction = field === Field.second && !(native && this.dialect === 'chrono');
    node.digits = this.#digits;
    node.localDigits = this.#digits !== undefined && (native || isAlternative || digitsEverywhere === true);
    if (/^E[CyY]$/.test(key)) node.eras = punct.eras();
    if (node.kind === Kind.gmtOffset || node.kind === Kind.zone) node.text = punct.gmtFormat();
    node.names = this.conventions.otherNames?.(key, node.calendar);
    if (node.kind === Kind.name || node.kind === Kind.eraName) {
      node.names ??= nameSetOf(punct, key, node.calendar?.hasOwnMonths === true);
    } else if (isAlternative && punct.altDigits().length > 0) {
      node.names = nameSetOf(punct, 'digits', false);
    }
  }
}

/** Compiles tokens of either notation. A `native` pattern is the locale's own. */
export function compileTokens(
  tokens: readonly Token[],
  conventions: Conventions,
  native: boolean,
): TimePattern {
  const compiler = new Compiler(conventions);
  const nodes = compiler.compile(tokens, { native, depth: 0 });
  return { nodes, needs: compiler.needs, calendar: compiler.calendar };
}

/** The calendar of a locale's own patterns, unless it is the Gregorian. */
export function ownCalendarOf(punct: TimePunct): CalendarSystem | undefined {
  return { gregory: undefined, buddhist: BUDDHIST, persian: PERSIAN }[punct.calendar().id];
}

const PATTERNS_PER_LOCALE = 128;
const PATTERN_BYTES = 4000;

const cacheOf = /* @__PURE__ */ memoize(
  (_punct: TimePunct) => new BoundedCache<string, TimePattern>(PATTERNS_PER_LOCALE, PATTERN_BYTES),
);

/**
 * Compiles a caller's `strftime` pattern, or finds it compiled. Throws a `FormatError` for an unknown
 * specifier, except in the `c` dialect.
 */
export function compilePattern(pattern: string, punct: TimePunct, dialect: Dialect): TimePattern {
  return cacheOf(punct).get(`${dialect} ${pattern}`, () => {
    const calendar = ownCalendarOf(punct);
    return compileTokens(tokenize(pattern), { punct, dialect, calendar, digits: punct.digits() }, false);
  });
}

/** The first specifier of a pattern that needs a part which is not among `has`. */
export function findUnmet(nodes: readonly TimeNode[], has: number): TimeNode | undefined {
  return nodes.find(
    (node) => (needsOf(node) & ~has) !== 0 || node.children.some((inner) => findUnmet(inner, has)),
  );
}

function needsOf({ specifier, calendar }: TimeNode): number {
  return specifier.needs | (calendar?.hasOwnMonths ? Has.date : 0);
}
