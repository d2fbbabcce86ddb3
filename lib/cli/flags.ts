import { InvalidArgumentError } from 'commander';
import type { Locale } from '../../locales/locale.js';
import { locale } from '../../locales/named.js';
import { fromArguments, usageFailure } from './failure.js';

/** The kinds of value. */
export const KINDS = ['number', 'percent', 'money', 'date'] as const;

/** What `--as` takes. */
export type Kind = (typeof KINDS)[number];

/** CLDR's lengths of a date or time. */
export const STYLES = ['full', 'long', 'medium', 'short'] as const;

/** Reads the value of a flag that counts something. */
export function count(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number, 0 or more.');
  return Number(text);
}

/** The locale that an argument names, or the user's if it was left out. */
export function localeArgument(name: string | undefined, argument: string): Locale {
  if (name === undefined)
    return fromArguments(() => locale(''), `Give ${argument}, or correct LANG and LC_*`);
  // An unset shell variable must not pass for the user's locale, which may read the same text otherwise.
  if (name === '') throw usageFailure(`${argument}: Expected a name such as de-DE or C, found no text`);
  return fromArguments(() => locale(name), argument);
}
