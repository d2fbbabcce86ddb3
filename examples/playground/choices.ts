// The options behind the page's menus, by the menus' texts.
import type { DateOptions, NumberOptions } from 'imbue-js';
import { byId } from './view.js';

/** The locales that have a button. */
export const SHORTCUTS = ['de-DE', 'en-US', 'en-IN', 'fr-FR', 'de-CH', 'ja-JP', 'ar-EG'];

export const NUMBER_FORMS: Readonly<Record<string, NumberOptions>> = {
  plain: {},
  percent: { style: 'percent' },
  compact: { notation: 'compact' },
  'compact, long': { notation: 'compact', compactDisplay: 'long' },
  scientific: { notation: 'scientific' },
  kilometers: { style: 'unit', unit: 'kilometer', unitDisplay: 'long' },
};

export const DATE_FORMS: Readonly<Record<string, DateOptions>> = {
  long: { dateStyle: 'long' },
  short: { dateStyle: 'short' },
  'month and year': { year: 'numeric', month: 'long' },
  'with weekday': { weekday: 'short', month: 'short', day: 'numeric' },
};

/** Fills a menu. */
export function offer(id: string, choices: object): void {
  byId(id).append(...Object.keys(choices).map((name) => new Option(name)));
}

/** What is chosen in a menu. */
export function choice<Options>(id: string, choices: Readonly<Record<string, Options>>): Options {
  return choices[byId(id).value]!;
}
