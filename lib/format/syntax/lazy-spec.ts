import { memoize } from '../../../facets/support/memoize.js';
import { SpecContext } from './contexts.js';
import { checkSpec } from './spec-rules.js';
import type { SpecRules } from './spec-rules.js';
import type { Formatter, ParseContext } from '../protocol.js';
import { leftoverError, namedArgIdIn, parseFormatSpec, parseSpecStart } from './spec.js';
import type { FormatSpec } from './spec.js';

/** The spec of a range or a tuple. */
export interface SequenceSpec {
  /** Fill, alignment and width. */
  readonly padding: FormatSpec;
  /** `n` */
  readonly bare: boolean;
  readonly type: 'm' | 's' | '?s' | undefined;
  readonly element: LazySpec;
}

/** A spec whose grammar depends on the value that it meets. It is parsed once for each grammar. */
export class LazySpec {
  readonly #source: ParseContext;
  readonly #argIds: number[] = [];
  #standard: FormatSpec | undefined;
  #checkedRules: SpecRules | undefined;
  #sequence: SequenceSpec | undefined;
  #custom: ((formatter: Formatter<unknown>) => { spec: unknown }) | undefined;

  /** Numbers the nested arguments now, so that later fields' numbers do not depend on any value. */
  constructor(
    source: ParseContext,
    /** Whether this stands in for an element spec that was left out, so that text is quoted. */
    readonly debug = false,
  ) {
    this.#source = source;
    if (!source.spec.includes('{')) return;
    for (const [, id] of source.spec.matchAll(/\{(0|[1-9]\d*)?\}/g)) {
      if (id === undefined) this.#argIds.push(source.nextArgId());
      else source.checkArgId(Number(id));
    }
  }

  /** As the spec of a number, a string or the like. */
  standard(rules: SpecRules): FormatSpec {
    const spec = (this.#standard ??= parseFormatSpec(this.#replay()));
    if (rules !== this.#checkedRules) {
      checkSpec(spec, rules, this.#source);
      this.#checkedRules = rules;
    }
    return spec;
  }

  /** As the spec of a range or a tuple. */
  sequence(): SequenceSpec {
    return (this.#sequence ??= parseSequenceSpec(this.#replay()));
  }

  /** As a user's formatter reads it. */
  custom(formatter: Formatter<unknown>): unknown {
    this.#custom ??= memoize((parser) => ({ spec: parser.parse(this.#replay()) }));
    return this.#custom(formatter).spec;
  }

  /** A context that hands out the nested arguments from the first one again. */
  #replay(): ParseContext {
    const source = this.#source;
    const argIds = this.#argIds.values();
    return new SpecContext(source.spec, {
      nextArgId(offset) {
        const id = argIds.next().value;
        if (id !== undefined) return id;
        throw source.error('The formatter asks for more arguments than its spec has "{}"', offset);
      },
      checkArgId: (id) => source.checkArgId(id),
      namedArgId: (name) => namedArgIdIn(source, name),
      error: (problem, offset) => source.error(problem, offset),
    });
  }
}

// [format.range.formatter]: [[fill] align] [width] ["n"] ["m" | "s" | "?s"] [":" element-spec]
function parseSequenceSpec(context: ParseContext): SequenceSpec {
  // A colon is never a fill here.
  const colon = context.spec.indexOf(':');
  const { spec: padding, rest } = parseSpecStart(colon < 0 ? context : context.slice(0, colon), []);
  const [options, bare, type] = /^(n)?(m|s|\?s)?/.exec(rest.spec)!;
  if (options !== rest.spec) throw leftoverError(rest.slice(options.length));
  if (type?.endsWith('s') && (bare || colon >= 0)) {
    throw rest.error(`The type "${type}" takes neither "n" nor an element spec`);
  }
  const element = new LazySpec(context.slice(colon < 0 ? context.spec.length : colon + 1), colon < 0);
  return { padding, bare: bare !== undefined, type: type as SequenceSpec['type'], element };
}
