import { Facet, StandardFacetId, facetOrClassic } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { NumberInput } from '../numeric/text/value.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { describe } from '../support/excerpt.js';
import { CARDINAL, ORDINAL, RANGES } from './generated/rules.js';
import { operandsOf } from './operands.js';
import { parseRules } from './rules.js';
import type { PluralCategory, PluralRule } from './rules.js';

/** Whether a number counts things (one day, two days) or gives their order (1st, 2nd). */
export type PluralType = 'cardinal' | 'ordinal';

type Table = readonly (readonly [languages: string, rules: string])[];

/** The row of the longest start of a tag, such as `pt-PT` or else `pt`. A POSIX name will do as a tag. */
function rowOf(table: Table, language: string): string | undefined {
  const subtags = language.toLowerCase().split(/[-_.@]/);
  for (const key of [subtags.slice(0, 2).join('-'), subtags[0]!]) {
    const row = table.find(([languages]) => languages.toLowerCase().split(' ').includes(key));
    if (row) return row[1];
  }
  return undefined;
}

const parsedRules = /* @__PURE__ */ new BoundedCache<string, readonly PluralRule[]>(256);

function rulesOf(language: string, type: PluralType): readonly PluralRule[] {
  return parsedRules.get(`${type} ${language}`, () =>
    parseRules(rowOf(type === 'ordinal' ? ORDINAL : CARDINAL, language) ?? ''),
  );
}

function requireType(type: PluralType): PluralType {
  if (type === 'cardinal' || type === 'ordinal') return type;
  throw new RangeError(`Expected "cardinal" or "ordinal", not ${describe(type)}`);
}

/**
 * Says which plural form a number takes, by CLDR's rules. Numbers with units, messages, durations and phrases
 * all ask it.
 *
 * @example
 * useFacet(Plurals, locale('ru')).select(3); // 'few'
 * useFacet(Plurals, locale('en')).select(22, 'ordinal'); // 'two'
 */
export class Plurals extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'Plurals',
    'numeric',
    (data) => new Plurals(data.language ?? 'en'),
  );

  /**
   * @param language The BCP 47 tag whose rules the hooks follow. Without one they follow English, as the classic
   * locale does. In a language that CLDR has no rules for, every number is `other`.
   */
  constructor(readonly language?: string) {
    super();
    if (language !== undefined && typeof language !== 'string') {
      throw new TypeError(`Expected a language tag, not ${describe(language)}`);
    }
  }

  /** The category of a number as it is shown: `'1.0'` is not `1`, and `'1.2c6'` is compact notation's 1.2M. */
  select(value: NumberInput, type: PluralType = 'cardinal'): PluralCategory {
    return this.doSelect(value, requireType(type));
  }
  /** The category of a range, as in "1–2 days". */
  selectRange(start: NumberInput, end: NumberInput): PluralCategory {
    return this.doSelectRange(start, end);
  }
  /** The categories that the language has, in CLDR's order from `zero` to `other`. */
  categories(type: PluralType = 'cardinal'): PluralCategory[] {
    return this.doCategories(requireType(type));
  }

  protected doSelect(value: NumberInput, type: PluralType = 'cardinal'): PluralCategory {
    if (typeof value === 'number' && !Number.isFinite(value)) return 'other';
    const operands = operandsOf(value);
    return rulesOf(this.language ?? 'en', type).find((rule) => rule.applies(operands))?.category ?? 'other';
  }
  /** From the categories that `select` gives the two ends. */
  protected doSelectRange(start: NumberInput, end: NumberInput): PluralCategory {
    const key = `${this.select(start)}-${this.select(end)}:`;
    const ranges = rowOf(RANGES, this.language ?? 'en')?.split(';');
    return (ranges?.find((range) => range.startsWith(key))?.slice(key.length) ?? 'other') as PluralCategory;
  }
  protected doCategories(type: PluralType): PluralCategory[] {
    return [...rulesOf(this.language ?? 'en', type).map((rule) => rule.category), 'other'];
  }
}

/** Whether CLDR has plural rules for a language. */
export function hasPluralRules(language: string): boolean {
  return rowOf(CARDINAL, language) !== undefined;
}

/**
 * The facet for text in `language`: the locale's own, unless that is another language's, as it is when a message
 * falls back to another catalog.
 */
export function pluralsOf(locale: FacetSource | undefined, language: string | undefined): Plurals {
  const own = locale && facetOrClassic(locale, Plurals);
  if (own?.language === undefined || language === undefined) return own ?? new Plurals(language);
  const isBuiltIn = own.constructor === Plurals;
  const isOwn = isBuiltIn ? own.language === language : primary(own.language) === primary(language);
  return isOwn ? own : new Plurals(language);
}

function primary(language: string): string {
  return language.split(/[-_.@]/, 1)[0]!;
}
