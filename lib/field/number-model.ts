import { decimalOfMoney, isMoney } from '../../facets/monetary/money.js';
import type { Money } from '../../facets/monetary/money.js';
import { compareMagnitudes, decimalString } from '../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../facets/numeric/digits/decimal.js';
import { decimalOf, shortNumberOf } from '../../facets/numeric/text/value.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import type { ParseResult } from '../../facets/parse-error.js';
import { plainInput } from '../everyday/input.js';
import type { FormatOrigin } from '../everyday/origin.js';
import type { Spelling } from './draft.js';
import type { Model, Reading } from './model.js';

/** What number and money formats have in common. */
export interface AmountFormat {
  format(value: unknown): string;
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

/** Takes back every option that rounds, pads or shortens. */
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

function keyOf(decimal: Decimal): string {
  return decimalString({ ...decimal, negative: signOf(decimal) < 0 }, 0);
}

/** A number where that loses nothing, since a custom facet may look for `value === 12`. */
function inputOf(decimal: Decimal): NumberInput {
  const text = keyOf(decimal);
  const number = shortNumberOf(text);
  return Number.isNaN(number) ? text : number;
}

function readAmount(format: AmountFormat, text: string): ParseResult<Reading<Decimal>> {
  const result = format.tryParse(text);
  if (!result.ok) return result;
  // A double may be only the nearest to what the text says.
  const exact = typeof result.value === 'number' ? format.tryParseExact(text) : result;
  return exact.ok ? { ok: true, value: { value: result.value, exact: decimalOfAmount(exact.value) } } : exact;
}

/** Learns the marks and groups from what a format writes. A percent shows two more digits than it is given. */
function spellingOf(format: AmountFormat, allDigits: AmountFormat, isPercent: boolean): Spelling | undefined {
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
    meaning(text) {
      const result = readAmount(format, text);
      return result.ok ? keyOf(result.value.exact) : undefined;
    },
  };
}

/** The model of a number or money field. */
export function numberModel(format: AmountFormat, origin: FormatOrigin<AmountFormat>): Model<Decimal> {
  const { style, notation, currency, unit, signDisplay } = format.resolvedOptions();
  const allDigits = origin.create(origin.locale, {
    ...origin.options,
    ...ALL_DIGITS,
    signDisplay: signDisplay === 'never' ? 'auto' : signDisplay,
    // With its currency named, a format refuses a Money in another.
    currency,
  });
  const exactOf = (input: unknown): Decimal => {
    // The format knows best what is wrong with a malformed value.
    allDigits.format(input);
    return decimalOfAmount(plainInput(input as NumberInput | Money));
  };
  return {
    subject: currency ?? unit ?? 'number',
    placeholder: format.format(style === 'percent' ? '0.125' : '1234.5'),
    spelling: spellingOf(format, allDigits, style === 'percent'),
    read: (text) => readAmount(format, text),
    exactOf,
    boundOf: exactOf,
    writers: [format, allDigits].map((writer) => ({ format: (exact) => writer.format(inputOf(exact)) })),
    keyOf,
    compare: (a, b) => signOf(a) - signOf(b) || signOf(a) * compareMagnitudes(a, b),
    // Another digit only leads away from zero.
    canReach: (exact, side) => exact.negative === (side === 'max'),
    keysNeeded(min) {
      if (notation === 'compact') return 'letters';
      return min && signOf(min) >= 0 ? 'digits' : 'minus';
    },
  };
}
