import { FormatError } from '../../../facets/errors.js';
import { describe, excerpt } from '../../../facets/support/excerpt.js';
import type { Locale } from '../../../locales/locale.js';
import type { FormatContext, ParseContext } from '../protocol.js';

/** The text that a spec is part of. It numbers the arguments and places the errors. */
export interface SpecSource {
  nextArgId(offset: number): number;
  checkArgId(id: number, offset: number): void;
  error(problem: string, offset: number): FormatError;
}

function errorIn(text: string, problem: string, index: number): FormatError {
  return new FormatError(`${problem}, in ${excerpt(text, index)}`, index);
}

/** A whole format string, whose arguments are all numbered automatically or all by hand. */
export class FormatSource implements SpecSource {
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
  readonly #start: number;

  constructor(
    readonly spec: string,
    source: SpecSource,
    start = 0,
  ) {
    this.#source = source;
    this.#start = start;
  }

  nextArgId(): number {
    return this.#source.nextArgId(this.#start);
  }

  checkArgId(id: number): void {
    this.#source.checkArgId(id, this.#start);
  }

  error(problem: string, offset = 0): FormatError {
    return this.#source.error(problem, this.#start + offset);
  }

  slice(start: number, end?: number): ParseContext {
    const skipped = this.spec.slice(0, start).length;
    return new SpecContext(this.spec.slice(start, end), this.#source, this.#start + skipped);
  }
}

/** One field in one call of `format`. */
export class CallContext implements FormatContext {
  constructor(
    readonly locale: Locale,
    private readonly text: string,
    private readonly args: readonly unknown[],
    /** Where the field opens. */
    private readonly fieldIndex: number,
  ) {}

  arg(id: number): unknown {
    const { length } = this.args;
    if (Number.isInteger(id) && id >= 0 && id < length) return this.args[id];
    throw this.error(`Argument ${describe(id)} is missing: ${length} ${length === 1 ? 'was' : 'were'} given`);
  }

  error(problem: string): FormatError {
    return errorIn(this.text, problem, this.fieldIndex);
  }
}
