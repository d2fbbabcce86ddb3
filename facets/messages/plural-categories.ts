import { LocaleError } from '../errors.js';
import type { PluralCategory } from '../plurals/rules.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { excerpt } from '../support/excerpt.js';

export type { PluralCategory };

/** In CLDR's order, which is that of the forms in a list. */
export const PLURAL_CATEGORIES: readonly PluralCategory[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Says which category a count has in a language. */
export type Categorize = (count: number | bigint, language: string) => PluralCategory;

/** No rule tells apart two counts above this that end in the same twelve digits. */
const LARGE_COUNT = 1_000_000_000_000n;
/** Rules look at the last two digits, and at whether a count is whole millions. */
const WHOLE_SAMPLES = 200;
const MILLION = 1_000_000;
const FRACTION_SAMPLE = 1.5;

const runtimeRules = /* @__PURE__ */ new BoundedCache<string, Intl.PluralRules>(256);

/** The category of a count by the runtime's `Intl.PluralRules`. It never answers for another language. */
export function runtimeCategory(count: number | bigint, language: string): PluralCategory {
  const isLarge = typeof count === 'bigint' && count > LARGE_COUNT;
  const number = Number(isLarge ? LARGE_COUNT + (count % LARGE_COUNT) : count);
  return runtimeRules.get(language, rulesOf).select(number);
}

function rulesOf(language: string): Intl.PluralRules {
  // A catalog may go by a POSIX name, such as `sr_RS@latin`.
  const tag = language.replace(/[.@].*/s, '').replaceAll('_', '-');
  if (isKnownToRuntime(tag)) return new Intl.PluralRules(tag, { maximumFractionDigits: 20 });
  throw new LocaleError(
    'unsupported',
    `This runtime has no plural rules for ${excerpt(language)}: give the catalog lists of forms and ` +
      'a Plural-Forms rule, or override Messages.doPluralCategory',
  );
}

function isKnownToRuntime(tag: string): boolean {
  try {
    return Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  } catch {
    // The tag is malformed, or the runtime has no Intl.PluralRules.
    return false;
  }
}

/** The plural categories of one language. Nothing is asked until a message needs it. */
export class LanguagePlurals {
  readonly #categorize: Categorize;
  #layouts: readonly (readonly PluralCategory[])[] | undefined;

  constructor(
    readonly tag: string,
    categorize: Categorize,
  ) {
    this.#categorize = categorize;
  }

  /** The category of a count. */
  categoryOf(count: number | bigint): PluralCategory {
    return this.#categorize(count, this.tag);
  }

  /** Whether the language is known to use one form for every count. */
  hasOneForm(): boolean {
    try {
      return this.#layoutsOfLists()[0]!.length === 1;
    } catch (error) {
      if (error instanceof LocaleError) return false;
      throw error;
    }
  }

  /** What each form in the list of the message `id` stands for. Throws unless the language has that many. */
  categoriesOfList(id: string, length: number): readonly PluralCategory[] {
    const refuse = (problem: string): never => {
      const message = `The message ${excerpt(id)} has ${length} plural forms, but ${excerpt(this.tag)}`;
      throw new LocaleError('bad-data', `${message} ${problem}: give the catalog a Plural-Forms rule`);
    };
    if (/^lv\b/i.test(this.tag.replace('_', '-')))
      refuse('has its zero form first in CLDR and last in gettext');
    const layouts = this.#layoutsOfLists();
    return (
      layouts.find((categories) => categories.length === length) ??
      refuse(`has ${layouts[0]!.length} (${layouts[0]!.join(', ')})`)
    );
  }

  /** A list has a form for each category of whole numbers. Some tools add the one for fractions. */
  #layoutsOfLists(): readonly (readonly PluralCategory[])[] {
    if (this.#layouts) return this.#layouts;
    const counts = [...Array(WHOLE_SAMPLES).keys(), MILLION];
    const whole = counts.map((count) => this.categoryOf(count));
    this.#layouts = [whole, [...whole, this.categoryOf(FRACTION_SAMPLE)]].map((found) =>
      PLURAL_CATEGORIES.filter((category) => found.includes(category)),
    );
    return this.#layouts;
  }
}
