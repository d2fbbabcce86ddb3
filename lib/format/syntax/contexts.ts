import { FormatError } from '../../../facets/errors.js';
import { describe, excerpt } from '../../../facets/support/excerpt.js';
import type { Locale } from '../../../locales/locale.js';
import type { FormatContext, ParseContext } from '../protocol.js';

/** The text that a spec is part of. It numbers the arguments and places the errors. */
export interface SpecSource {
  nextArgId(offset: number): number;
  checkArgId(id: number, offset: number): void;
  namedArgId(name: string): number;
  error(problem: string, offset: number): FormatError;
}

/** The call has no argument for a field. */
export class MissingArgumentError extends FormatError {
  constructor(
    problem: string,
    index: number,
    readonly isNamed: boolean,
  ) {
    super(problem, index);
  }
}

/** The name that a text starts with, or nothing. */
export function nameAtStart(text: string): string {
  return /^(?:[\p{ID_Start}_$][\p{ID_Continue}$]*)?/u.exec(text)![0];
}

function errorIn(text: string, problem: string, index: number): FormatError {
  return new FormatError(`${problem}, in ${excerpt(text, index)}`, index);
}

/** A whole format string, whose arguments are all numbered automatically or all by hand. */
export class FormatSource implements SpecSource {
  /** The names that it uses. They have the ids -1, -2 and so on, which leaves the others to the indexes. */
  readonly names: string[] = [];
  readonly #idsByName = new Map<string, number>();
  #automatic: boolean | undefined;
  #nextId = 0;

  constructor(readonly text: string) {}

  nextArgId(offset: number): number {
    this.#useIndexing(true, offset);
    return this.#nextId++;
  }

  checkArgId(_id: number, offset: number): void {
    this.#useIndexing(false, offset);
  }

  namedArgId(name: string): number {
    if (!this.#idsByName.has(name)) this.#idsByName.set(name, -this.names.push(name));
    return this.#idsByName.get(name)!;
  }

  error(problem: string, offset: number): FormatError {
    return errorIn(this.text, problem, offset);
  }

  #useIndexing(automatic: boolean, offset: number): void {
    if ((this.#automatic ??= automatic) === automatic) return;
    throw this.error('Automatic and manual argument indexing cannot be mixed', offset);
  }
}

/** The spec that stands at `start` in a source. */
export class SpecContext implements ParseContext {
  readonly #source: SpecSource;

  constructor(
    readonly spec: string,
    source: SpecSource,
    readonly start = 0,
  ) {
    this.#source = source;
  }

  nextArgId(): number {
    return this.#source.nextArgId(this.start);
  }

  checkArgId(id: number): void {
    this.#source.checkArgId(id, this.start);
  }

  namedArgId(name: string): number {
    return this.#source.namedArgId(name);
  }

  error(problem: string, offset = 0): FormatError {
    return this.#source.error(problem, this.start + offset);
  }

  slice(start: number, end?: number): ParseContext {
    const skipped = this.spec.slice(0, start).length;
    return new SpecContext(this.spec.slice(start, end), this.#source, this.start + skipped);
  }
}

/** One field in one call of `format`. */
export class CallContext implements FormatContext {
  constructor(
    readonly locale: Locale,
    private readonly source: FormatSource,
    private readonly args: readonly unknown[],
    /** The object whose members the named fields take. */
    private readonly named: unknown,
    /** Where the field opens. */
    private readonly fieldIndex: number,
  ) {}

  arg(id: number): unknown {
    const { length } = this.args;
    if (Number.isInteger(id) && id >= 0 && id < length) return this.args[id];
    const name = this.source.names[-id - 1];
    if (name !== undefined) return this.#member(name);
    throw this.#missing(
      `Argument ${describe(id)} is missing: ${length} ${length === 1 ? 'was' : 'were'} given`,
      false,
    );
  }

  error(problem: string): FormatError {
    return errorIn(this.source.text, problem, this.fieldIndex);
  }

  // Only own members count, or a translator's `{constructor}` would reach into the prototype.
  #member(name: string): unknown {
    const { named } = this;
    if (typeof named !== 'object' || named === null) {
      throw this.#missing(
        `The value ${excerpt(name)} is missing: the last argument must be an object that has it`,
        true,
      );
    }
    const value = Object.hasOwn(named, name) ? (named as Record<string, unknown>)[name] : undefined;
    if (value === undefined) throw this.#missing(`The value ${excerpt(name)} is missing`, true);
    return value;
  }

  #missing(problem: string, isNamed: boolean): FormatError {
    return new MissingArgumentError(this.error(problem).problem, this.fieldIndex, isNamed);
  }
}
