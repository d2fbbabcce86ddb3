import { ParseError, refuse } from '../../../facets/parse-error.js';
import type { ParseResult } from '../../../facets/parse-error.js';
import { withExample } from '../../../facets/text/example.js';
import { tryWrite } from './model.js';
import type { Bound, Parsed, ValueModel } from './model.js';

const BOUND_ERRORS = {
  min: { reason: 'below-min', word: 'below' },
  max: { reason: 'above-max', word: 'above' },
} as const;

/** Which texts are valid, and what they mean: a format's model with its bounds. Fields and `bounded` share it. */
export class Rule {
  constructor(
    readonly model: ValueModel,
    readonly bounds: readonly Bound[] = [],
  ) {}

  /** Reads a text, and refuses a value that is out of bounds. */
  readonly check: (text: string) => ParseResult<Parsed> = withExample(
    (text) => this.#check(text),
    () => this.#example(),
  );

  /** The same rule with further bounds. */
  within({ min, max }: { readonly min?: unknown; readonly max?: unknown }): Rule {
    const { model } = this;
    const bounds = [...this.bounds];
    if (min !== undefined && min !== null && min !== -Infinity)
      bounds.push({ side: 'min', exact: model.boundOf(min) });
    if (max !== undefined && max !== null && max !== Infinity)
      bounds.push({ side: 'max', exact: model.boundOf(max) });
    return new Rule(model, bounds);
  }

  /** This rule, unless its bounds leave no valid value. */
  requireSatisfiable(): this {
    if (!this.bounds.some(({ side, exact }) => side === 'min' && this.#brokenBound(exact, 'max')))
      return this;
    throw new RangeError('min must not be above max');
  }

  /** What a text means, even if that is out of bounds. Its usual reading yields only to a single valid one. */
  read(text: string): ParseResult<Parsed> {
    const result = this.model.parse(text);
    if (result.ok && !this.#brokenBound(result.value.exact)) return result;
    const others = this.model.otherReadings?.(text, this.bounds) ?? [];
    const valid = others.filter(({ exact }) => !this.#brokenBound(exact));
    return valid.length === 1 ? { ok: true, value: valid[0]! } : result;
  }

  /** The key of what a text means, or `undefined` if it is not read. */
  keyOfText(text: string): string | undefined {
    const result = this.read(text);
    return result.ok ? this.model.keyOf(result.value.exact) : undefined;
  }

  /** The best text that reads back as exactly this value, if there is one. */
  exactText(exact: unknown): string | undefined {
    for (const write of this.model.writers) {
      const text = tryWrite(write, exact);
      if (text !== undefined && this.keyOfText(text) === this.model.keyOf(exact)) return text;
    }
    return undefined;
  }

  /** The text for a value that a program gives. It throws if every text would change the value. */
  textFor(input: unknown): string {
    if (input === null || input === undefined) return '';
    const exact = this.model.exactOf(input);
    const text = this.exactText(exact);
    if (text !== undefined) return text;
    throw new RangeError(`The field cannot hold ${this.model.keyOf(exact)} without changing it`);
  }

  #brokenBound(value: unknown, onlySide?: Bound['side']): Bound | undefined {
    return this.bounds.find(({ side, exact }) => {
      const order = this.model.compare(value, exact);
      return (onlySide ?? side) === side && (side === 'min' ? order < 0 : order > 0);
    });
  }

  #check(text: string): ParseResult<Parsed> {
    const { model } = this;
    const result = this.read(text);
    const bound = result.ok && this.#brokenBound(result.value.exact);
    if (!bound) return result;
    return refuse(() => {
      const shown = model.shownBound?.(bound.exact) ?? bound.exact;
      const expected = this.exactText(shown) ?? model.writers.at(-1)!(shown);
      const { reason, word } = BOUND_ERRORS[bound.side];
      const details = { reason, expected, found: text, ...(model.quantity === 'date' && { field: 'date' }) };
      const incomplete = model.canReach(result.value.exact, bound.side);
      return new ParseError(
        'out-of-range',
        `Expected a value that is not ${word} ${expected}`,
        0,
        incomplete,
        details,
      );
    });
  }

  /** The format's own example if it is within the bounds, or else a value at one of them. */
  #example(): string {
    const { model } = this;
    const atBounds = this.bounds.map(({ exact }) =>
      tryWrite(model.writers[0]!, model.valueAt?.(exact) ?? exact),
    );
    return [model.example, ...atBounds].find((text) => text !== undefined && this.#check(text).ok) ?? '';
  }
}
