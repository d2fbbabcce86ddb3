import type { NumberInput } from '../../facets/numeric/text/value.js';
import { requireDecimal, toNumber } from '../../facets/numeric/text/read/to-number.js';
import { valueOrThrow } from '../../facets/parse-error.js';
import type { ParseResult } from '../../facets/parse-error.js';
import { WordsText } from '../../facets/phrases/words/words-text.js';
import type { ResolvedWordsOptions, WordsPart, WordsStyle } from '../../facets/phrases/words/words-text.js';
import { withExample } from '../../facets/text/example.js';
import { createFormat } from '../../facets/text/format.js';
import type { Format } from '../../facets/text/format.js';
import { plainInput } from '../everyday/input.js';
import type { DecimalObject } from '../everyday/input.js';
import { ORIGIN } from '../everyday/origin.js';

/** Writes and reads numbers in words, or ordinals in digits, in one locale and form. */
export interface WordsFormat extends Format<number, NumberInput | DecimalObject, WordsPart> {
  /** Reads the whole text into a decimal string such as `-6.25`, with nothing rounded. */
  readonly parseExact: (text: string) => string;
  /** Like `parseExact`, but gives a refusal in place of throwing it. */
  readonly tryParseExact: (text: string) => ParseResult<string>;
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedWordsOptions;
}

const SAMPLE = 21;

/** The format that asks a locale's `WordsText` with a style. */
export function ruleBasedFormat(style: WordsStyle): WordsFormat {
  const facet = style.locale.use(WordsText);
  const format: WordsFormat['format'] = (value) => facet.format(plainInput(value), style);
  const tryParseExact = withExample(
    (text) => {
      const result = facet.parse(text, style);
      if (result.ok) requireDecimal(result.value);
      return result;
    },
    () => format(SAMPLE),
  );
  return {
    ...createFormat({
      format,
      formatToParts: (value) => facet.formatToParts(plainInput(value), style),
      tryParse: (text) => toNumber(tryParseExact(text), text),
    }),
    parseExact: (text) => valueOrThrow(tryParseExact(text)),
    tryParseExact,
    resolvedOptions: () => ({ ...style.options }),
    ...{ [ORIGIN]: { kind: 'phrase', locale: style.locale } },
  };
}
