import { spawnSync } from 'node:child_process';
import { LocaleError } from '../../facets/errors.js';
import type { Category } from '../../facets/facet.js';
import { describe } from '../../facets/support/excerpt.js';
import { BUILT_IN } from '../../locales/cldr/supplemental.js';
import { fromParts } from '../../locales/from-name.js';
import { CATEGORIES, Locale } from '../../locales/locale.js';
import { fallbacksOfName } from '../../locales/message-languages.js';
import { locale, rememberSystemLocale, systemLocales } from '../../locales/named.js';
import { posixLocaleData } from '../../locales/posix/reader.js';
import { userLocaleName } from '../../locales/user.js';
import { codeCvtFor } from './encodings/legacy-code-cvt.js';

const HOST_CATEGORIES: readonly Category[] = ['numeric', 'monetary', 'time'];

/**
 * The host's own definition of a locale, read through `locale -k`, so that numbers, money and times match
 * a C++ program on the same machine. `''` is the user's. Casing and collation stay CLDR's, and
 * catalogs are looked for as gettext does. A locale that is not installed is an `unknown-locale` error, and a
 * host without the command an `unsupported` one.
 *
 * The locale has the name that it was asked by, and from then on that name gives a `Byname` facet the host's data.
 *
 * @example
 * systemLocale('de_DE.UTF-8');
 */
export function systemLocale(name: string): Locale {
  if (typeof name !== 'string' || !/^(\w[\w.@-]{0,99})?$/.test(name)) {
    throw new LocaleError('bad-name', `${describe(name)} is not a locale name such as "de_DE.UTF-8"`);
  }
  if (name !== '') return hostLocale(name);
  const parts = CATEGORIES.map((category) =>
    (HOST_CATEGORIES.includes(category) ? hostLocale : textLocale)(userLocaleName(category)),
  );
  const user = fromParts(name, parts);
  if (user.name().startsWith('LC_')) rememberSystemLocale(user.name(), user);
  return rememberSystemLocale(name, user);
}

function hostLocale(name: string): Locale {
  const known = systemLocales.get(name);
  if (known) return known;
  const data = posixLocaleData(definitionOf(name));
  const host = Locale.of({ name, builtIn: false, data: () => data });
  return rememberSystemLocale(name, textLocale(name).combine(HOST_CATEGORIES, host));
}

/** The casing, collation and message languages of a name, which the host need not have installed. */
function textLocale(name: string): Locale {
  const cldr = cldrCounterpart(name)?.dataOf('messages');
  const data = {
    language: cldr?.language,
    fallbacks: cldr ? cldr.fallbacks : fallbacksOfName(name, BUILT_IN),
  };
  return Locale.of({ name, builtIn: true, data: () => data });
}

function definitionOf(name: string): string {
  // LC_ALL outranks the other variables, of which the command would refuse any that is bad.
  const env = { ...process.env, LC_ALL: name };
  const categories = HOST_CATEGORIES.map((category) => `LC_${category.toUpperCase()}`);
  const { stdout, stderr, status, error } = spawnSync('locale', ['-k', ...categories], { env });
  if (error)
    throw new LocaleError('unsupported', 'This host has no working "locale" command', { cause: error });
  // For a locale that is not installed, the command only warns, and answers for "C".
  if (status !== 0 || stderr.length > 0) {
    throw new LocaleError(
      'unknown-locale',
      `The host has no locale ${describe(name)}: "locale -a" lists them`,
    );
  }
  // One keyword is raw bytes, which no encoding need accept.
  const bytes = stdout.toString('latin1').replace(/^time-era-entries="[^]*?"$/m, '');
  const codeset = /codeset="(.+)"/.exec(bytes)?.[1] ?? 'UTF-8';
  const { result, text } = codeCvtFor(codeset).in(Buffer.from(bytes, 'latin1'));
  if (result === 'ok') return text;
  throw new LocaleError('bad-data', `The host's ${describe(name)} is not valid ${describe(codeset)}`);
}

function cldrCounterpart(name: string): Locale | undefined {
  try {
    return locale(name);
  } catch (error) {
    if (error instanceof LocaleError) return undefined;
    throw error;
  }
}
