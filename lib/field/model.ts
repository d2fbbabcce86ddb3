import { ParseError, refuse } from '../../facets/parse-error.js';
import type { ParseResult } from '../../facets/parse-error.js';
import type { Spelling } from './draft.js';

/** A value as the format gives it, and in an `Exact` form that loses nothing of the text. */
export interface Reading<Exact> {
  readonly value: unknown;
  readonly exact: Exact;
}

interface Writer<Exact> {
  format(exact: Exact): string;
}

/** All that a field knows of one kind of value. It has no DOM in it. */
export interface Model<Exact = unknown> {
  /** What the values count, such as a currency. Models of one subject can exchange their exact values. */
  readonly subject: string;
  /** A sample of what to type. */
  readonly placeholder: string;
  /** Without one, as for dates, what is typed stays as it is until the user leaves the field. */
  readonly spelling?: Spelling;
  read(text: string): ParseResult<Reading<Exact>>;
  /** The exact form of anything that the format writes. */
  exactOf(input: unknown): Exact;
  /** The same for `min` or `max`, which may be finer than the field. */
  boundOf(input: unknown): Exact;
  /** The best first. Any of them may lose something. */
  readonly writers: readonly Writer<Exact>[];
  /** The same text for equal values, and only for those. */
  keyOf(exact: Exact): string;
  /** Negative, zero or positive, as a value is below, at or above a bound. */
  compare(exact: Exact, bound: Exact): number;
  /** Whether more typing could bring a value within the bound that it is beyond. */
  canReach(exact: Exact, side: 'min' | 'max'): boolean;
  /** The most that it takes to type a valid value. */
  keysNeeded(min: Exact | undefined): 'digits' | 'minus' | 'letters';
}

/** The bounds of a field. */
export interface Bounds<Exact = unknown> {
  readonly min: Exact | undefined;
  readonly max: Exact | undefined;
}

/** Nothing if the writer has no form for the value, as a date style has none for a time alone. */
function tryWrite<Exact>(writer: Writer<Exact>, exact: Exact): string | undefined {
  try {
    return writer.format(exact);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

function means<Exact>(model: Model<Exact>, text: string, exact: Exact): boolean {
  const result = model.read(text);
  return result.ok && model.keyOf(result.value.exact) === model.keyOf(exact);
}

/** The best text that reads back as exactly this value, if there is one. */
export function faithfulText<Exact>(model: Model<Exact>, exact: Exact): string | undefined {
  for (const writer of model.writers) {
    const text = tryWrite(writer, exact);
    if (text !== undefined && means(model, text, exact)) return text;
  }
  return undefined;
}

/** The text for a value that a program gives. */
export function textFor<Exact>(model: Model<Exact>, input: unknown): string {
  if (input === null || input === undefined) return '';
  const exact = model.exactOf(input);
  const text = faithfulText(model, exact);
  if (text !== undefined) return text;
  throw new RangeError(`The field cannot hold ${model.keyOf(exact)} without changing it`);
}

/** Rewrites a text for another model, where it would not mean the same there. */
export function translate(text: string, from: Model, to: Model): string {
  const result = from.read(text);
  if (!result.ok || from.subject !== to.subject || means(to, text, result.value.exact)) return text;
  // A text that is refused can stay for the user to mend, but not one that means something else.
  return faithfulText(to, result.value.exact) ?? (to.read(text).ok ? '' : text);
}

/** Checks the options `min` and `max`. */
export function boundsOf<Exact>(model: Model<Exact>, options: Partial<Bounds>): Bounds<Exact> {
  const min = options.min === undefined || options.min === -Infinity ? undefined : model.boundOf(options.min);
  const max = options.max === undefined || options.max === Infinity ? undefined : model.boundOf(options.max);
  if (min !== undefined && max !== undefined && model.compare(min, max) > 0) {
    throw new RangeError('min must not be above max');
  }
  return { min, max };
}

/** Reads a text, and refuses a value that is out of bounds. */
export function readWithin<Exact>(
  model: Model<Exact>,
  bounds: Bounds<Exact>,
  text: string,
): ParseResult<Reading<Exact>> {
  const result = model.read(text);
  if (!result.ok) return result;
  const { exact } = result.value;
  const beyond = (side: 'min' | 'max', bound: Exact): ParseResult<never> =>
    refuse(() => {
      const expected = faithfulText(model, bound) ?? model.writers.at(-1)!.format(bound);
      const [reason, word] = side === 'min' ? ['below-min', 'below'] : ['above-max', 'above'];
      const details = { reason, expected, found: text };
      const message = `Expected a value that is not ${word} ${expected}`;
      return new ParseError('out-of-range', message, 0, model.canReach(exact, side), details);
    });
  const { min, max } = bounds;
  if (min !== undefined && model.compare(exact, min) < 0) return beyond('min', min);
  if (max !== undefined && model.compare(exact, max) > 0) return beyond('max', max);
  return result;
}
