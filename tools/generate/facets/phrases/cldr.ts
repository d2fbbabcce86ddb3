// What the features read from CLDR's JSON, and the shapes that they share.
import type { CountPatterns } from '../../../../facets/phrases/counts.js';
import type { ByWidth } from '../../../../facets/phrases/widths.js';
import { loadCldr } from '../../cldr-loader.js';

/** An object of CLDR's with texts as its members. */
export type Texts = Readonly<Record<string, string>>;

const loaded = new Map<string, unknown>();

/** The member at a path in a locale's file. Only that member is kept, since the files are large. */
export function cldrAt<T>(locale: string, file: string, ...path: string[]): T {
  const json = loadCldr(`main/${locale}/${file}`);
  return ['main', locale, ...path].reduce((value, key) => (value as Record<string, unknown>)[key], json) as T;
}

function once<T>(key: string, load: () => T): T {
  if (!loaded.has(key)) loaded.set(key, load());
  return loaded.get(key) as T;
}

/** A locale's list patterns, by names such as `listPattern-type-or-short`. */
export function listPatterns(locale: string): Readonly<Record<string, Texts>> {
  return once(`lists ${locale}`, () => cldrAt(locale, 'listPatterns', 'listPatterns'));
}

/** A locale's date fields, by names such as `day-narrow`. */
export function dateFields(locale: string): Readonly<Record<string, Record<string, string | Texts>>> {
  return once(`fields ${locale}`, () => cldrAt(locale, 'dateFields', 'dates', 'fields'));
}

/** A locale's units of time, by names such as `short duration-day`. */
export function timeUnits(locale: string): Readonly<Record<string, Texts>> {
  return once(`units ${locale}`, () => {
    const units = cldrAt<Record<string, Record<string, Texts>>>(locale, 'units', 'units');
    const entries = ['long', 'short', 'narrow'].flatMap((width) =>
      Object.entries(units[width]!)
        .filter(([name]) => name.startsWith('duration-'))
        .map(([name, unit]) => [`${width} ${name}`, unit]),
    );
    return Object.fromEntries(entries);
  });
}

/** Whether two pieces of JSON are equal. */
export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * Whether CLDR has any phrases in a locale's language. Where it has some, the root's symbols fill the gaps, as in
 * `-3 d`. The root's English words never do.
 */
export function hasPhrases(locale: string): boolean {
  const dayOf = (name: string): unknown => ({ ...dateFields(name).day, displayName: undefined });
  const hourOf = (name: string): unknown => timeUnits(name)['long duration-hour'];
  return locale === 'und' || [listPatterns, dayOf, hourOf].some((of) => !isSame(of(locale), of('und')));
}

/** Whether the root's words are a locale's own. */
export function isEnglish(locale: string): boolean {
  return /^(en|und)(-Latn|-[A-Z\d]{2,3})*$/.test(locale);
}

/** The three widths, without the narrower ones that only repeat. */
export function byWidth<T>(long: T, short: T, narrow: T): ByWidth<T> {
  if (!isSame(narrow, short)) return [long, short, narrow];
  return isSame(short, long) ? [long] : [long, short];
}

/** The members such as `unitPattern-count-one`, without those that only repeat `other`. */
export function countPatterns(texts: Texts, prefix: string): CountPatterns {
  const other = texts[`${prefix}-count-other`]!;
  const forms = ['zero', 'one', 'two', 'few', 'many'].map((form) => [form, texts[`${prefix}-count-${form}`]]);
  return { ...Object.fromEntries(forms.filter(([, text]) => text !== undefined && text !== other)), other };
}
