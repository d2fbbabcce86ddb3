import { decimalOfMoney, isMoney } from '../../../facets/monetary/money.js';
import type { Money } from '../../../facets/monetary/money.js';
import { compareMagnitudes, decimalString } from '../../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../../facets/numeric/digits/decimal.js';
import { decimalOf, shortNumberOf } from '../../../facets/numeric/text/value.js';
import type { NumberInput } from '../../../facets/numeric/text/value.js';
import type { ParseResult } from '../../../facets/parse-error.js';
import { plainInput } from '../input.js';
import type { FormatOrigin } from '../origin.js';
import { tryWrite } from './model.js';
import type { NumberSymbols, Parsed, ValueModel } from './model.js';

/** What number and money formats have in common. */
export interface AmountFormat {
  readonly format: (value: unknown) => string;
  formatToParts(value: unknown): readonly { type: string; value: string }[];
  tryParse(text: string): ParseResult<number | Money>;
  tryParseExact(text: string): ParseResult<string>;
  resolvedOptions(): {
    style?: string;
    notation?: string;
    currency?: string;
    unit?: string;
    signDisplay?: string;
  };
}

/** Cancels every option that rounds, pads or shortens. */
const ALL_DIGITS = {
  notation: undefined,
  compactDisplay: undefined,
  minimumIntegerDigits: undefined,
  maximumFractionDigits: 100,
  minimumSignificantDigits: undefined,
  maximumSignificantDigits: undefined,
  roundingPriority: undefined,
  roundingIncrement: undefined,
};

function decimalOfAmount(amount: NumberInput | Money): Decimal {
  return isMoney(amount) ? decimalOfMoney(amount) : decimalOf(amount);
}

function signOf({ digits, negative }: Decimal): number {
  if (digits === '') return 0;
  return negative ? -1 : 1;
}

function compareDecimals(a: Decimal, b: Decimal): number {
  return signOf(a) - signOf(b) || signOf(a) * compareMagnitudes(a, b);
}

/** Orders amounts of one currency exactly. */
export function compareAmounts(a: Money, b: Money): number {
  return compareDecimals(decimalOfMoney(a), decimalOfMoney(b));
}

function keyOf(decimal: Decimal): string {
  return decimalString({ ...decimal, negative: signOf(decimal) < 0 }, 0);
}

/** A number where that loses nothing, since a custom facet may look for `value === 12`. */
function inputOf(decimal: Decimal): NumberInput {
  const text = keyOf(decimal);
  const number = shortNumberOf(text);
  return Number.isNaN(number) ? text : number;
}

function readAmount(format: AmountFormat, text: string): ParseResult<Parsed<Decimal>> {
  const result = format.tryParse(text);
  if (!result.ok) return result;
  // A double may be only the nearest to what the text says.
  const exact = typeof result.value === 'number' ? format.tryParseExact(text) : result;
  return exact.ok ? { ok: true, value: { value: result.value, exact: decimalOfAmount(exact.value) } } : exact;
}

/** Finds the marks and groups in what a format writes. A percent shows two more digits than it is given. */
function symbolsOf(allDigits: AmountFormat, isPercent: boolean): NumberSymbols | undefined {
  const partsOf = (shown: string, type: string): string[] =>
    allDigits
      .formatToParts(isPercent ? `${shown}e-2` : shown)
      .flatMap((part) => (part.type === type ? [part.value] : []));
  const [decimalMark] = partsOf('0.5', 'decimal');
  // A custom facet's own text has no labelled parts.
  if (decimalMark === undefined) return undefined;
  return {
    decimalMark,
    separator: partsOf('1000000000', 'group')[0] ?? '',
    groupSizes: (digitCount) => partsOf('1'.repeat(digitCount), 'integer').map((group) => [...group].length),
  };
}

/** The model of a number or money format. */
export function numberModel(format: AmountFormat, origin: FormatOrigin<AmountFormat>): ValueModel<Decimal> {
  const { style, notation, currency, unit, signDisplay } = format.resolvedOptions();
  const allDigits = origin.create(origin.locale, {
    ...origin.options,
    ...ALL_DIGITS,
    signDisplay: signDisplay === 'never' ? 'auto' : signDisplay,
    // With its currency named, a format refuses a Money in another.
    currency,
  });
  const exactOf = (input: unknown): Decimal => {
    // Throws the format's own error for a malformed value.
    allDigits.format(input);
    return decimalOfAmount(plainInput(input as NumberInput | Money));
  };
  return {
    locale: origin.locale,
    quantity: currency ?? unit ?? 'number',
    example: tryWrite(format.format, style === 'percent' ? '0.125' : '1234.5') ?? '',
    symbols: symbolsOf(allDigits, style === 'percent'),
    parse: (text) => readAmount(format, text),
    exactOf,
    boundOf: exactOf,
    writers: [format, allDigits].map((writer) => (exact) => writer.format(inputOf(exact))),
    keyOf,
    compare: compareDecimals,
    // Another digit only leads away from zero.
    canReach: (exact, side) => exact.negative === (side === 'max'),
    keysNeeded(bounds) {
      if (notation === 'compact') return 'letters';
      return bounds.some(({ side, exact }) => side === 'min' && signOf(exact) >= 0) ? 'digits' : 'minus';
    },
  };
}
