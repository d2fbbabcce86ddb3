// The fast path for the specs of a table's cells: at most a side, a width, and `s`, `d` or `.2f`.
import { isNegative } from '../../../facets/numeric/digits/binary.js';
import { nearestScaled } from '../../../facets/numeric/digits/round.js';
import { plainDecimal } from '../../../facets/numeric/plain-decimal.js';
import { join } from '../../../facets/support/text.js';
import { isBareInteger } from '../../../facets/value-types.js';
import { spaces } from './padding.js';
import { displayWidth } from '../unicode/width.js';

const PLAIN_SPEC = /^([<>]?)([1-9]\d?)?(?:([sd])|\.(\d)f)?$/;

/** A plain spec, resolved into flags and counts, which engines compare much faster than optional strings. */
export class PlainField {
  readonly #before: string;
  /** The literal before the field, with each number of spaces after it. */
  readonly #leads: string[] = [];
  readonly #width: number;
  readonly #takesText: boolean;
  readonly #takesInteger: boolean;
  readonly #takesFloat: boolean;
  /** -1 unless the type is `f`. */
  readonly #places: number;
  readonly #textOnLeft: boolean;
  readonly #numberOnLeft: boolean;

  private constructor(before: string, [, align, width = '0', type, places]: RegExpExecArray) {
    this.#before = before;
    this.#width = Number(width);
    this.#takesText = places === undefined && type !== 'd';
    this.#takesInteger = places === undefined && type !== 's';
    this.#takesFloat = places === undefined && type === undefined;
    this.#places = Number(places ?? -1);
    this.#textOnLeft = align !== '>';
    this.#numberOnLeft = align === '<';
  }

  /** The field for a spec, if that is plain. */
  static of(before: string, spec: string): PlainField | undefined {
    const match = PLAIN_SPEC.exec(spec);
    return match ? new PlainField(before, match) : undefined;
  }

  /** The literal before the field and the text of a value, or `undefined` if that needs the full rules. */
  write(value: unknown): string | undefined {
    if (typeof value === 'string') {
      if (!this.#takesText) return undefined;
      return this.#pad(value, this.#width > 0 ? this.#width - displayWidth(value) : 0, this.#textOnLeft);
    }
    if (typeof value !== 'number') return undefined;
    let text: string | undefined;
    if (this.#places >= 0) text = fixed(value, this.#places);
    else if (this.#takesInteger && isBareInteger(value)) text = `${value}`;
    else if (this.#takesFloat) text = shortest(value);
    return text === undefined ? text : this.#pad(text, this.#width - text.length, this.#numberOnLeft);
  }

  #pad(text: string, missing: number, onLeft: boolean): string {
    if (missing <= 0) return join(this.#before, text);
    if (onLeft) return join(this.#before, text) + spaces(missing);
    return (this.#leads[missing] ??= this.#before + spaces(missing)) + text;
  }
}

/** A double that is no safe integer, where JavaScript has a way to write what C++ does. */
function shortest(value: number): string | undefined {
  const size = Math.abs(value);
  // C++ takes the shorter of the fixed and the scientific form, and the fixed one in a tie.
  if (size >= 1e-3 && size <= Number.MAX_SAFE_INTEGER) return `${value}`;
  if (size >= 1e-4 && size < 1e-3) {
    const text = `${value}`;
    // Here the forms tie, except that one digit needs no point: 0.00012, but 1e-04.
    return text.endsWith('.000', text.length - 1) ? undefined : text;
  }
  if (size > 0 && size < 1e-4) {
    const text = value.toExponential();
    // C++ gives an exponent at least two digits.
    return size < 1e-9 ? text : `${text.slice(0, -1)}0${text.at(-1)}`;
  }
  if (size === 0 || !Number.isFinite(size)) return undefined;
  const scientific = value.toExponential();
  // From 23 digits on the fixed form is always longer. Below, it has the exact digits where JavaScript writes zeros.
  if (size >= 1e22) return scientific;
  const exact = `${BigInt(value)}`;
  return scientific.length < exact.length ? scientific : exact;
}

function fixed(value: number, places: number): string | undefined {
  const scaled = nearestScaled(Math.abs(value), places);
  return scaled < 0 ? undefined : plainDecimal(isNegative(value), scaled, places);
}
