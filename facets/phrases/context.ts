import type { LocaleContext } from '../locale-context.js';
import type { NumberOptions, ResolvedNumberOptions } from '../numeric/text/options.js';
import type { NumberPart } from '../numeric/text/parts.js';
import type { NumberInput } from '../numeric/text/value.js';
import type { ParseResult } from '../parse-error.js';

/** Writes and reads the numbers in a phrase, through the locale's `NumText`. */
export interface PhraseNumbers {
  readonly format: (value: NumberInput) => string;
  readonly formatToParts: (value: NumberInput) => NumberPart[];
  readonly tryParseExact: (text: string) => ParseResult<string>;
  readonly resolvedOptions: () => ResolvedNumberOptions;
}

/** The same numbers without the plus sign that an override may add, for where something else gives the sign. */
export function withoutPlus(numbers: PhraseNumbers): PhraseNumbers {
  return {
    ...numbers,
    format: (value) => numbers.format(value).replace('+', ''),
    formatToParts: (value) =>
      numbers
        .formatToParts(value)
        .map((part) => ({ ...part, value: part.value.replace('+', '') }))
        .filter((part) => part.value !== ''),
  };
}

/** A locale as the style of a phrase with numbers needs it. */
export interface PhraseContext extends LocaleContext {
  readonly numbers: (options: NumberOptions) => PhraseNumbers;
}
