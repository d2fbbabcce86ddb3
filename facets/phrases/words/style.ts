import { LocaleError } from '../../errors.js';
import type { FacetSource } from '../../facet.js';
import { NumPunct } from '../../numeric/num-punct.js';
import type { NumberInput } from '../../numeric/text/value.js';
import { refuseUnreadable } from '../../parse-error.js';
import type { ParseResult } from '../../parse-error.js';
import { pluralsOf } from '../../plurals/plurals.js';
import { describe } from '../../support/excerpt.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { memoize } from '../../support/memoize.js';
import { oneOf } from '../../support/option-values.js';
import { fillPatternParts, parsePlaceholders } from '../../text/placeholder-pattern.js';
import type { PhraseContext, PhraseNumbers } from '../context.js';
import { chooseSet, GENDERS, setsToRead } from './choose-set.js';
import type { WordsType } from './choose-set.js';
import { readDigits } from './read-digits.js';
import { RuleSets } from './rules.js';
import type { RuleSet, WordsGrammar } from './rules.js';
import type { ResolvedWordsOptions, WordsOptions, WordsPart, WordsStyle } from './words-text.js';
import { joinNumber, splitNumber, writeNumber } from './write.js';
import type { RuleContext, SplitNumber } from './write.js';

/** A language's rules for words, or for ordinals in digits. */
export interface RulesData {
  readonly rules: string;
}

/** Reads a text of words by the rules. An ordinal in digits has no need of it, and so does not carry it. */
export type WordsReader = (context: RuleContext, grammar: WordsGrammar, text: string) => ParseResult<string>;

/** The most decimals that a number format shows. */
const MAX_DECIMALS = 100;

const ruleSetsOf = /* @__PURE__ */ memoize(({ rules }: RulesData) => new RuleSets(rules));

function resolve(name: string, given: WordsOptions, isSpelled: boolean): ResolvedWordsOptions {
  requireKnownOptions(given, ['gender', 'case', 'variant', ...(isSpelled ? ['type'] : [])]);
  for (const option of ['case', 'variant'] as const) {
    if (given[option] === undefined || typeof given[option] === 'string') continue;
    throw new TypeError(`${option} must be a string, not ${describe(given[option])}`);
  }
  return Object.freeze({
    locale: name,
    spelling: isSpelled ? 'words' : 'digits',
    type: isSpelled ? oneOf<WordsType>('type', given.type, ['cardinal', 'ordinal', 'year']) : 'ordinal',
    ...(given.gender !== undefined && { gender: oneOf('gender', given.gender, GENDERS) }),
    ...(given.case !== undefined && { case: given.case }),
    ...(given.variant !== undefined && { variant: given.variant }),
  });
}

function nameOfSet(names: readonly string[], options: ResolvedWordsOptions): string {
  const { type, spelling, locale } = options;
  const isPlain = !options.gender && !options.case && !options.variant;
  if (type === 'cardinal' && isPlain) return 'spellout-numbering';
  const stem =
    spelling === 'digits' ? 'digits-ordinal' : `spellout-${type === 'year' ? 'numbering-year' : type}`;
  if (names.some((name) => name.startsWith(stem))) return chooseSet(names, stem, options);
  throw new LocaleError('unsupported', `CLDR has no rules for ${type} numbers in words in "${locale}"`);
}

/** How numbers are written and read by a language's rules under one set of options. */
export class RuleBasedStyle implements WordsStyle {
  readonly locale: FacetSource;
  readonly options: ResolvedWordsOptions;
  readonly #rules: RuleContext;
  readonly #set: RuleSet;
  readonly #numbers: { grouped?: PhraseNumbers; plain?: PhraseNumbers } = {};
  #grammar: WordsGrammar | undefined;

  /** Without `readWords`, it is the style of ordinals in digits. */
  constructor(
    private readonly context: PhraseContext,
    private readonly data: RulesData,
    given: WordsOptions,
    private readonly readWords?: WordsReader,
  ) {
    this.locale = context.locale;
    this.options = resolve(context.name, given, readWords !== undefined);
    const sets = ruleSetsOf(data);
    this.#set = sets.get(nameOfSet(sets.names(), this.options));
    this.#rules = {
      sets,
      plurals: pluralsOf(context.locale, context.language),
      hasDecimalComma: context.locale.use(NumPunct).decimalPoint() === ',',
      digits: (value, isGrouped) => this.#digits(isGrouped).format(value),
    };
  }

  with(changes: WordsOptions): RuleBasedStyle {
    const { spelling, type, gender, variant } = this.options;
    const inflection = { gender, case: this.options.case, variant };
    const options = { ...(spelling === 'words' && { type }), ...inflection, ...changes };
    return new RuleBasedStyle(this.context, this.data, options, this.readWords);
  }

  write(value: NumberInput): string {
    return writeNumber(this.#rules, this.#set, this.#split(value));
  }

  parts(value: NumberInput): WordsPart[] {
    const nested: WordsPart[][] = [];
    const digits = (number: string, isGrouped: boolean): string =>
      `{${nested.push(this.#digits(isGrouped).formatToParts(number)) - 1}}`;
    const text = writeNumber({ ...this.#rules, digits }, this.#set, this.#split(value));
    return nested.length === 0
      ? [{ type: 'words', value: text }]
      : fillPatternParts(parsePlaceholders(text), nested);
  }

  read(text: string): ParseResult<string> {
    const refusal = refuseUnreadable(text);
    if (refusal) return refusal;
    const { sets } = this.#rules;
    const grammar = (this.#grammar ??= {
      language: this.context.language!.split('-')[0]!,
      own: this.#set,
      all: setsToRead(sets.names(), this.options.type).map((name) => sets.get(name)),
      isCardinal: this.options.type === 'cardinal',
    });
    // Where the rules for words end, they go on in digits.
    if (this.readWords && !/\p{Nd}/u.test(text)) return this.readWords(this.#rules, grammar, text);
    return readDigits(this.#rules, grammar, text, this.#digits(true).tryParseExact);
  }

  #digits(isGrouped: boolean): PhraseNumbers {
    const options = { maximumFractionDigits: MAX_DECIMALS, ...(!isGrouped && { useGrouping: false }) };
    return (this.#numbers[isGrouped ? 'grouped' : 'plain'] ??= this.context.numbers(options));
  }

  #split(value: NumberInput): SplitNumber {
    const number = splitNumber(value);
    const { type, spelling } = this.options;
    if (type === 'cardinal' || (number.fraction === '' && (!number.negative || spelling === 'digits')))
      return number;
    const sign = spelling === 'digits' ? '' : ' that is not negative';
    throw new RangeError(
      `An ordinal or a year must be a whole number${sign}, not ${describe(joinNumber(number))}`,
    );
  }
}
