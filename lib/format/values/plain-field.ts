// The fast path for the specs of a table's cells: at most a side, a width, and `s`, `d` or `.2f`.
import { isNegative } from '../../../facets/numeric/digits/binary.js';
import { nearestScaled } from '../../../facets/numeric/digits/round.js';
import { plainDecimal } from '../../../facets/numeric/plain-decimal.js';
import { isBareInteger } from '../../../facets/value-types.js';
import { spaces } from './padding.js';
import { displayWidth } from '../unicode/width.js';

const PLAIN_SPEC = /^([<>]?)([1-9]\d?)?(?:([sd])|\.(\d)f)?$/;

/** A plain spec, resolved into flags and counts, which engines compare much faster than optional strings. */
export class PlainField {
  readonly #width: number;
  readonly #takesText: boolean;
  readonly #takesInteger: boolean;
  readonly #takesFloat: boolean;
  /** -1 unless the type is `f`. */
  readonly #places: number;
  readonly #textOnLeft: boolean;
  readonly #numberOnLeft: boolean;

  private constructor([, align, width = '0', type, places]: RegExpExecArray) {
    this.#width = Number(width);
    this.#takesText = places === undefined && type !== 'd';
    this.#takesInteger = places === undefined && type !== 's';
    this.#takesFloat = places === undefined && type === undefined;
    this.#places = Number(places ?? -1);
    this.#textOnLeft = align !== '>';
    this.#numberOnLeft = align === '<';
  }

  /** The field for a spec, if that is plain. */
  static of(spec: string): PlainField | undefined {
    const match = PLAIN_SPEC.exec(spec);
    return match ? new PlainField(match) : undefined;
  }

  /** The text of a value, or `undefined` if that needs the full rules. */
  write(value: unknown): string | undefined {
    if (typeof value === 'string') {
      if (!this.#takesText) return undefined;
      return pad(value, this.#width > 0 ? this.#width - displayWidth(value) : 0, this.#textOnLeft);
    }
    if (typeof value !== 'number') return undefined;
    let text: string | undefined;
    if (this.#places >= 0) text = fixed(value, this.#places);
    else if (this.#takesInteger && isBareInteger(value)) text = `${value}`;
    else if (this.#takesFloat) text = shortest(value);
    return text === undefined ? text : pad(text, this.#width - text.length, this.#numberOnLeft);
  }
}

function pad(text: string, missing: number, onLeft: boolean): string {
  if (missing <= 0) return text;
  return onLeft ? text + spaces(missing) : spaces(missing) + text;
}

/** A double with a fraction, in the range where JavaScript's shortest form is also C++'s. */
function shortest(value: number): string | undefined {
  const size = Math.abs(value);
  return size >= 1e-3 && size <= Number.MAX_SAFE_INTEGER ? `${value}` : undefined;
}

function fixed(value: number, places: number): string | undefined {
  const scaled = nearestScaled(Math.abs(value), places);
  return scaled < 0 ? undefined : plainDecimal(isNegative(value), scaled, places);
}
