import { spawnSync } from 'node:child_process';
import { LocaleError } from '../../facets/errors.js';
import type { Category } from '../../facets/facet.js';
import { describe } from '../../facets/support/excerpt.js';
import { BUILT_IN } from '../../locales/cldr/supplemental.js';
import { Locale, UNNAMED } from '../../locales/locale.js';
import { messagesLocale, withLanguageList } from '../../locales/message-languages.js';
import { locale } from '../../locales/named.js';
import { posixLocaleData } from '../../locales/posix/reader.js';
import { userLocaleName } from '../../locales/user.js';
import { codeCvtFor } from './encodings.js';

/**
 * The host's own definition of a locale, read through `locale -k`, so that numbers, money and times match
 * a C++ program on the same machine. `''` is the user's. Casing and collation stay CLDR's, and
 * catalogs are looked for as gettext does.
 *
 * @example
 * systemLocale('de_DE.UTF-8');
 */
export function systemLocale(name: string): Locale {
  if (typeof name !== 'string' || !/^(\w[\w.@-]{0,99})?$/.test(name)) {
    throw new LocaleError('bad-name', `${describe(name)} is not a locale name such as "de_DE.UTF-8"`);
  }
  const categories = ['numeric', 'monetary', 'time'] as const;
  const nameFor = (category: Category): string => name || userLocaleName(category);
  const data = posixLocaleData(categories.map((each) => definitionOf(nameFor(each), each)).join('\n'));
  const host = Locale.of({ name: UNNAMED, builtIn: false, data: () => data });
  const messages = cldrCounterpart(nameFor('messages')) ?? messagesLocale(nameFor('messages'), BUILT_IN);
  const mix = host
    .combine('ctype', cldrCounterpart(nameFor('ctype')) ?? Locale.classic)
    .combine('collate', cldrCounterpart(nameFor('collate')) ?? Locale.classic)
    .combine('messages', messages);
  return name === '' ? withLanguageList(mix, () => messages, BUILT_IN) : mix;
}

function definitionOf(name: string, category: Category): string {
  // LC_ALL outranks the other variables, of which the command would refuse any that is bad.
  const env = { ...process.env, LC_ALL: name };
  const { stdout, stderr, status, error } = spawnSync('locale', ['-k', `LC_${category.toUpperCase()}`], {
    env,
  });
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
