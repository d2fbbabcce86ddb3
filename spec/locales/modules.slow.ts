import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { availableLocales, formatDate, locale } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { loadLocale } from 'imbue-js/load';
import { cldrLocaleNames } from '../../tools/generate/cldr-loader.js';
import { ROOT } from '../support/programs.js';
import { answersOf, dataIn } from './support.js';

const modules = readdirSync(join(ROOT, 'locales/generated/modules')).map((file) => basename(file, '.ts'));

test('every CLDR locale is built in', (t) => {
  t.is(availableLocales().length, 766);
  t.deepEqual(availableLocales(), cldrLocaleNames().toSorted());
});

test('each is the same by name and as a module', async (t) => {
  const compare = async (name: string): Promise<void> => {
    const { default: module } = (await import(`imbue-js/locales/${name}`)) as { default: Locale };
    t.is(locale(name).name(), name);
    t.true(module.equals(locale(name)), name);
    t.is(answersOf(module), answersOf(locale(name)), name);
    t.deepEqual(module.dataOf('messages').fallbacks, locale(name).dataOf('messages').fallbacks, name);
    t.is(module.dataOf('collate').language, name);
    const options = { dateStyle: 'full', timeStyle: 'full', timeZone: '+01:00' } as const;
    t.is(formatDate(new Date(0), module, options), formatDate(new Date(0), locale(name), options), name);
  };
  const names = [...modules];
  // In batches, to stay under the limit on open files.
  while (names.length > 0) await Promise.all(names.splice(0, 50).map(compare));
});

test("there is a module for each locale, each language's usual region, and the commonest tags", (t) => {
  const commonest =
    'en-US en-GB de-DE fr-FR es-ES pt-BR it-IT ja-JP ko-KR ru-RU zh-CN zh-TW zh-HK nb-NO no-NO sr-RS';
  const languages = ['af', 'ar', 'bn', 'cs', 'el', 'fa', 'fil', 'he', 'hi', 'id', 'sw', 'th', 'uk', 'vi'];
  const usual = languages.map((language) => `${language}-${new Intl.Locale(language).maximize().region}`);
  const missing = [...availableLocales(), ...commonest.split(' '), ...usual].filter(
    (name) => !modules.includes(name),
  );
  t.deepEqual(missing, []);
});

test('each is the same by name and loaded', async (t) => {
  for (const name of modules) t.deepEqual(dataIn(await loadLocale(name)), dataIn(locale(name)), name);
});
