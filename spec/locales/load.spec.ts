import test from 'ava';
import { formatMoney, formatNumber, Locale, locale, LocaleError } from 'imbue-js';
import { loadLocale } from 'imbue-js/load';
import germany from 'imbue-js/locales/de-DE';
import taiwan from 'imbue-js/locales/zh-TW';
import { dataIn } from './support.js';

test('a loaded locale is the one that locale() gives, with its fallback and keywords', async (t) => {
  const regions = ['de-LU', 'de-US', 'pt-FR', 'zh-TW', 'sr_RS@latin', 'iw-IL', 'sh', 'no-NO', 'th'];
  for (const name of [...regions, 'ar-EG-u-nu-latn', 'en-u-cu-jpy-nu-arab', 'fa-u-ca-gregory']) {
    const loaded = await loadLocale(name);
    t.true(loaded.equals(locale(name)), name);
    t.deepEqual(dataIn(loaded), dataIn(locale(name)), name);
  }
  t.is(formatMoney(5, await loadLocale('de-US')), '5,00\u00a0$');
});

test('it takes every kind of name', async (t) => {
  t.is(await loadLocale('C.UTF-8'), Locale.classic);
  t.is((await loadLocale(new Intl.Locale('fr', { region: 'CH' }))).name(), 'fr-CH');
  const mixed = locale('ja').combine('numeric', locale('de'));
  t.is(formatNumber(1234.5, await loadLocale(mixed.name())), '1.234,5');
  t.deepEqual(await loadLocale(mixed.name()), mixed);
});

test('a name keeps giving the same object', async (t) => {
  const [one, other] = await Promise.all([loadLocale('it-CH'), loadLocale('it-CH')]);
  t.is(one, other);
});

test('it rejects what locale() refuses, with the same error', async (t) => {
  for (const name of ['xx', 'de-Cyrl', 'en-u-nu-roman', '../de', 'constructor', undefined]) {
    const { code, message } = t.throws(() => locale(name), { instanceOf: LocaleError });
    await t.throwsAsync(loadLocale(name), { instanceOf: LocaleError, code, message });
  }
});

test('the module of a usual tag has that name and its currency', (t) => {
  t.deepEqual([germany.name(), formatMoney(5, germany)], ['de-DE', '5,00\u00a0€']);
  t.deepEqual([taiwan.name(), formatMoney(5, taiwan)], ['zh-TW', '$5.00']);
});
