import { LocaleError } from '../errors.js';
import type { PluralCategory } from '../plurals/rules.js';
import { excerpt } from '../support/excerpt.js';

/** In CLDR's order, which is that of the forms in a list. */
export const PLURAL_CATEGORIES: readonly PluralCategory[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Rules look at the last two digits, and at whether a count is whole millions. */
const WHOLE_SAMPLES = 200;
const MILLION = 1_000_000;
const FRACTION_SAMPLE = 1.5;

/** What says which category a count has. */
interface PluralSource {
  pluralCategory(count: number | bigint, language: string): PluralCategory;
  /** The facet that it asks at present, whose answers may be kept. */
  currentPlurals(): object | undefined;
}

/** The plural categories of one language. Nothing is asked until a message needs it. */
export class LanguagePlurals {
  #cached: { plurals: object | undefined; layouts: readonly (readonly PluralCategory[])[] } | undefined;

  constructor(
    readonly tag: string,
    private readonly source: PluralSource,
  ) {}

  /** The category of a count. */
  categoryOf(count: number | bigint): PluralCategory {
    return this.source.pluralCategory(count, this.tag);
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
    const plurals = this.source.currentPlurals();
    if (this.#cached && this.#cached.plurals === plurals) return this.#cached.layouts;
    const counts = [...Array(WHOLE_SAMPLES).keys(), MILLION];
    const whole = counts.map((count) => this.categoryOf(count));
    const layouts = [whole, [...whole, this.categoryOf(FRACTION_SAMPLE)]].map((found) =>
      PLURAL_CATEGORIES.filter((category) => found.includes(category)),
    );
    this.#cached = { plurals, layouts };
    return layouts;
  }
}
