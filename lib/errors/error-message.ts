import { FallbackChain, Messages } from '../../facets/messages/messages.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { ParseError } from '../../facets/parse-error.js';
import type { ParseErrorDetails } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { Locale, requireLocale } from '../../locales/locale.js';
import type { ErrorLanguage } from './language.js';
import en from './languages/en.js';
import { sentenceOfReason } from './reasons.js';
import type { SentenceId } from './reasons.js';

/** A `ParseError` or a `TableError`, or the JSON of a `ParseError`, as a server or a Standard Schema gives it. */
export interface ErrorData {
  /** The kind of error. */
  readonly name?: string;
  /** Its cause. */
  readonly code: string;
  /** The finer cause, and the facts behind it. */
  readonly details?: Partial<ParseErrorDetails> | undefined;
  /** A text that would have been read. */
  readonly example?: string | undefined;
}

/** Words an error in the language of a locale, by default the global one. */
export type ErrorMessage = (error: ErrorData, locale?: Locale) => string;

/** The catalog of the `Messages` facet in which an application rewords the sentences, or adds its own. */
const CATALOG = 'imbue';

/** What stands before a bound where there are no words. */
const BOUND_SIGNS: Readonly<Record<string, string>> = { 'below-min': '≥', 'above-max': '≤' };

/** The reasons that only a number or an amount can have. */
const NUMBER_REASONS = ['no-number', 'no-digit', 'extra-text', 'group-size', 'second-sign', 'wrong-currency'];

function reasonOf({ name, code, details }: ErrorData): string {
  return details?.reason ?? (name === 'TableError' ? `table-${code}` : code);
}

function sentenceOf(error: ErrorData): SentenceId {
  const { code, details = {} } = error;
  // Whoever is told to remove the point of French `12.50` would enter 1250.
  if (details.reason === 'extra-text' && /^[.,]$/.test(details.found ?? '')) return 'separators';
  const id = sentenceOfReason(reasonOf(error)) ?? sentenceOfReason(reasonOf({ name: error.name, code }));
  if (id === 'too-many-decimals' && details.max === 0) return 'no-decimals';
  if (id === 'below-min' && details.field === 'date') return 'too-early';
  if (id === 'above-max' && details.field === 'date') return 'too-late';
  if (details.option === 'twoDigitYearStart') return 'short-year';
  return id ?? 'invalid';
}

/** JSON has lost the format's example, so it gets the date that was expected or a plain number. */
function exampleOf(error: ErrorData, locale: Locale): string | undefined {
  if (error.example !== undefined || error instanceof ParseError) return error.example;
  if (NUMBER_REASONS.includes(reasonOf(error))) return `1234${locale.use(NumPunct).decimalPoint()}5`;
  return /\p{Nd}/u.test(error.details?.expected ?? '') ? error.details?.expected : undefined;
}

/** The application's own text for the first of some ids that has one. */
function reworded(locale: Locale, ids: readonly string[]): string | undefined {
  const messages = locale.use(Messages);
  const catalog = messages.open(CATALOG, locale);
  try {
    return ids.map((id) => messages.get(catalog, id, { default: '' })).find((text) => text !== '');
  } finally {
    messages.close(catalog);
  }
}

/** A built-in sentence with its example or, in a language that has none, the bound or the example alone. */
function builtIn(error: ErrorData, id: SentenceId, language: ErrorLanguage | undefined): string {
  const sign = Object.hasOwn(BOUND_SIGNS, reasonOf(error)) && BOUND_SIGNS[reasonOf(error)];
  if (!language && sign) return `${sign} {expected}`;
  if (!language && error.example) return '{example}';
  const { sentences } = language ?? en;
  return error.example && !sign ? `${sentences[id]} ${sentences.example}` : sentences[id];
}

function fillIn(sentence: string, { details, example }: ErrorData): string {
  const values = { ...details, example };
  const placeholders = /\{(example|expected|found|min|max)\}/g;
  const filled = sentence.replace(placeholders, (_, name: 'example') => String(values[name] ?? ''));
  // A value may end in a full stop of its own, as "5 kr." does.
  return filled.replace(/(?<!\.)\.\.$/, '.');
}

/**
 * Makes an `errorMessage` that knows only English and the languages given, so that a browser carries no others.
 *
 * @example
 * import de from 'imbue-js/errors/de';
 * const errorMessage = createErrorMessage([de]);
 */
export function createErrorMessage(languages: readonly ErrorLanguage[]): ErrorMessage {
  if (!Array.isArray(languages) || languages.some((each?: Partial<ErrorLanguage>) => !each?.sentences)) {
    throw new TypeError(`Expected a list of modules such as imbue-js/errors/de, not ${describe(languages)}`);
  }
  const known: readonly ErrorLanguage[] = [...(languages as readonly ErrorLanguage[]), en];
  return (error, locale = Locale.global()) => {
    if (typeof error?.code !== 'string') {
      throw new TypeError(`Expected a ParseError or a TableError, not ${describe(error)}`);
    }
    const { tags } = requireLocale(locale).use(FallbackChain);
    // The classic locale has no tags, and speaks English.
    const language =
      tags.length === 0 ? en : tags.flatMap((tag) => known.filter((each) => each.tag === tag))[0];
    const id = sentenceOf(error);
    const { name, code, details } = error;
    const facts = { name, code, details, example: exampleOf(error, locale) };
    return fillIn(reworded(locale, [reasonOf(error), id]) ?? builtIn(facts, id, language), facts);
  };
}
