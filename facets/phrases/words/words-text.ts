import { StandardFacetId } from '../../facet.js';
import type { FacetId, FacetSource } from '../../facet.js';
import type { NumberPart } from '../../numeric/text/parts.js';
import type { NumberInput } from '../../numeric/text/value.js';
import type { ParseResult } from '../../parse-error.js';
import { TextFacet } from '../../text/text-facet.js';
import type { InflectionOptions, WordsType } from './choose-set.js';

/** The options of `wordsFormat`. Any other is an error. */
export interface WordsOptions extends InflectionOptions {
  /** `twenty-one`, `twenty-first`, or a year as it is spoken. Default `cardinal`. */
  readonly type?: WordsType;
}

/** The options of `wordsFormat` or `ordinalFormat`, with their defaults filled in. */
export interface ResolvedWordsOptions extends InflectionOptions {
  /** The locale's tag. */
  readonly locale: string;
  /** What the number is used for. */
  readonly type: WordsType;
  /** `digits` for `ordinalFormat`, and `words` for `wordsFormat`. */
  readonly spelling: 'words' | 'digits';
}

/** A labelled piece of the text: the parts of its digits and literals around them, or else its words. */
export type WordsPart = NumberPart | { readonly type: 'words'; readonly value: string };

/** What a caller of {@link WordsText} resolved once. Hand it on to `super`. */
export interface WordsStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The options with their defaults filled in. */
  readonly options: ResolvedWordsOptions;
  /** The same style with some options changed. */
  with(changes: WordsOptions): WordsStyle;
  /** @internal */
  read(text: string): ParseResult<string>;
}

/**
 * Writes and reads numbers in words and ordinals in digits, for `wordsFormat` and `ordinalFormat`.
 *
 * @example
 * class British extends WordsText {
 *   protected override doFormat(value: NumberInput, style: WordsStyle): string {
 *     const isSpelled = style.options.spelling === 'words';
 *     return super.doFormat(value, isSpelled ? style.with({ variant: 'verbose' }) : style);
 *   }
 * }
 */
export class WordsText extends TextFacet<NumberInput, WordsStyle, WordsPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'WordsText',
    'numeric',
    () => new WordsText(),
  );

  /** Reads a whole text into an exact decimal such as `-6.25`. */
  parse(text: string, style: WordsStyle): ParseResult<string> {
    return this.doParse(text, style);
  }

  protected doParse(text: string, style: WordsStyle): ParseResult<string> {
    return style.read(text);
  }
}
