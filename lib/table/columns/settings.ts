import { describe } from '../../../facets/support/excerpt.js';
import { wholeNumber } from '../../../facets/support/option-values.js';
import { Locale, requireLocale } from '../../../locales/locale.js';
import type { CellOptions } from '../column.js';

/** The names of {@link CellOptions}. */
export const CELL_OPTIONS: readonly string[] = ['locale', 'placeholders', 'twoDigitYearStart'];

/** {@link CellOptions}, checked. */
export interface Settings {
  /** Whose facets read the cells. */
  readonly locale: Locale;
  /** Whether the caller gave that locale, so that it may break ties. */
  readonly isHint: boolean;
  readonly placeholders: readonly string[];
  readonly twoDigitYearStart: number | undefined;
}

/** Checks the options. Without a locale the classic one reads, never the global one, which is the host's. */
export function settingsOf({ locale, placeholders = [], twoDigitYearStart }: CellOptions): Settings {
  if (!Array.isArray(placeholders) || !placeholders.every((text) => typeof text === 'string')) {
    throw new TypeError(`placeholders must be an array of strings, not ${describe(placeholders)}`);
  }
  return {
    locale: locale === undefined ? Locale.classic : requireLocale(locale),
    isHint: locale !== undefined,
    placeholders: placeholders.map((text) => text.trim()),
    twoDigitYearStart: wholeNumber('twoDigitYearStart', twoDigitYearStart, 9900),
  };
}
