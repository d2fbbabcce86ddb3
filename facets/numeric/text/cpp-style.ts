import type { FacetSource } from '../../facet.js';
import { describe } from '../../support/excerpt.js';
import { oneOf } from '../../support/option-values.js';
import { isBareInteger } from '../../value-types.js';
import { ASCII_DIGITS } from '../digit-set.js';
import { isNegative } from '../digits/binary.js';
import type { FloatDigits } from '../digits/float-digits.js';
import { nearestScaled } from '../digits/round.js';
import type { NumberStyle } from '../num-text.js';
import type { NumberSymbols } from '../number-symbols.js';
import { NumPunct } from '../num-punct.js';
import { numeralsOf } from '../numerals.js';
import { stencilsBetween } from '../stencils.js';
import type { Stencils } from '../stencils.js';
import { cppParts } from './cpp-parts.js';
import { resolveGrouping } from './options.js';
import type { NumberOptions } from './options.js';
import type { NumberPart } from './parts.js';
import { canonicalNumber, decimalOf } from './value.js';
import type { NumberInput } from './value.js';

/** What a stream's flags, or a format spec, ask of a decimal number. */
export interface Conversion {
  /** Whether a whole `number` is written as a float too. */
  readonly asFloat: boolean;
  /** The digits of a finite magnitude. */
  digitsOf(magnitude: number): FloatDigits;
  /** The number of decimals, where that is fixed and more than none; else 0. */
  readonly fixedPlaces: number;
  readonly showPoint: boolean;
  readonly upperCase: boolean;
  /** What stands before a value that is not negative. */
  readonly positiveSign: string;
  /** Whether a negative value is written without its sign. */
  readonly isUnsigned?: boolean;
}

/** How C++ writes a decimal number in a locale, before any padding. */
export class CppNumberStyle implements NumberStyle {
  readonly options = undefined;
  readonly #positive: Stencils;
  readonly #negative: Stencils;
  /** What stands before and after a negative number. */
  readonly #minus: readonly [string, string];

  constructor(
    readonly surface: 'stream' | 'format',
    readonly locale: FacetSource,
    private readonly symbols: NumberSymbols,
    private readonly conversion: Conversion,
  ) {
    this.#positive = stencilsBetween(conversion.positiveSign, '', symbols.numerals);
    this.#minus = conversion.isUnsigned ? ['', ''] : (symbols.brackets ?? [symbols.minus, '']);
    this.#negative = stencilsBetween(...this.#minus, symbols.numerals);
  }

  with(options: NumberOptions): NumberStyle {
    const { signDisplay, useGrouping } = options;
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined || name === 'signDisplay' || name === 'useGrouping') continue;
      throw new RangeError(`The option ${describe(name)} has no meaning on the surface "${this.surface}"`);
    }
    let { symbols, conversion } = this;
    if (useGrouping !== undefined) {
      const digits = symbols.numerals.digits.localize(ASCII_DIGITS);
      const numerals = numeralsOf(this.locale.use(NumPunct), { digits }, resolveGrouping(useGrouping));
      symbols = { ...symbols, numerals };
    }
    if (signDisplay !== undefined) {
      const display = oneOf(`signDisplay on the surface "${this.surface}"`, signDisplay, [
        'auto',
        'always',
        'never',
      ]);
      conversion = {
        ...conversion,
        positiveSign: display === 'always' ? symbols.plus : '',
        isUnsigned: display === 'never',
      };
    }
    return new CppNumberStyle(this.surface, this.locale, symbols, conversion);
  }

  decimalOf(value: NumberInput): string {
    return canonicalNumber(value);
  }

  write(value: NumberInput): string {
    if (typeof value !== 'number') return this.#writeOther(value);
    const { asFloat, fixedPlaces } = this.conversion;
    const size = Math.abs(value);
    const isInteger = !asFloat && isBareInteger(value);
    const scaled = isInteger ? size : fixedPlaces > 0 ? nearestScaled(size, fixedPlaces) : -1;
    if (scaled < 0) return this.#writeOther(value);
    return (isNegative(value) ? this.#negative : this.#positive).write(scaled, isInteger ? 0 : fixedPlaces);
  }

  parts(value: NumberInput): NumberPart[] {
    return cppParts(this.write(value), this.symbols, Number.isNaN(value));
  }

  #writeOther(value: NumberInput): string {
    const { positiveSign, asFloat } = this.conversion;
    const signed = (negative: boolean, text: string): string =>
      negative ? this.#minus[0] + text + this.#minus[1] : positiveSign + text;
    if (typeof value === 'number') return signed(isNegative(value), this.#float(Math.abs(value)));
    if (typeof value === 'bigint') {
      const whole = `${value < 0 ? -value : value}`;
      return signed(value < 0, this.symbols.numerals.write({ whole, fraction: '' }));
    }
    // C++ has no decimal type, so an override's decimal string is taken as the literal would be.
    decimalOf(value);
    return this.write(!asFloat && /^-?\d+$/.test(value) ? BigInt(value) : Number(value));
  }

  /** How much of a text is its sign, after which `internal` padding and zeros go. */
  signLength(text: string): number {
    const { brackets, minus, plus } = this.symbols;
    return (
      [brackets?.[0] ?? minus, plus, this.conversion.positiveSign].find((sign) => text.startsWith(sign))
        ?.length ?? 0
    );
  }

  /** Whether zeros can pad a text at `index`, as they cannot an override's word. */
  hasDigitAt(text: string, index: number): boolean {
    return this.symbols.numerals.digits.valueOf(text.codePointAt(index) ?? 0) >= 0;
  }

  #float(size: number): string {
    const { numerals, widen } = this.symbols;
    const { showPoint, upperCase } = this.conversion;
    const cased = (letters: string): string => widen(upperCase ? letters.toUpperCase() : letters);
    if (!Number.isFinite(size)) return cased(Number.isNaN(size) ? 'nan' : 'inf');
    const digits = this.conversion.digitsOf(size);
    const text = numerals.write(digits, showPoint);
    return digits.exponent === undefined ? text : text + cased(numerals.digits.localize(digits.exponent));
  }
}
