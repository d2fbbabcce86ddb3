import { join } from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import { float64, format, formatDate, formatMoney, formatNumber, IStringStream, locale } from 'imbue-js';
import { LocaleError, Messages, OStringStream, parseMoney, parseNumber, putMoney, useFacet } from 'imbue-js';
import { GlobalizeMessages, localeFromGlobalize } from 'imbue-js/globalize';
import { cldrFile, DATES, EVERYTHING, fresh, globalizeWith, MONEY, NUMBERS } from './support.js';

const DAY = { year: 2031, month: 3, day: 9 };
const LONG = { dateStyle: 'long' } as const;

const lacks = (files: string) => ({
  instanceOf: LocaleError,
  code: 'bad-data',
  message: (text: string) => text.endsWith(`CLDR's ${files}`),
});
const gregorian = (edit: object) => ({ dates: { calendars: { gregorian: edit } } });

test('the application’s edits reach streams, format and the everyday API', (t) => {
  const Globalize = globalizeWith(['de'], EVERYTHING);
  const numbers = { 'symbols-numberSystem-latn': { group: '’' }, currencies: { EUR: { symbol: 'Euro' } } };
  const months = { format: { wide: { 3: 'Lenz' } } };
  Globalize.load({ main: { de: { numbers, ...gregorian({ months }) } } });
  Globalize.load({
    supplemental: { currencyData: { fractions: { EUR: { _digits: '3' }, HUF: { _digits: '1' } } } },
  });
  const de = localeFromGlobalize(new Globalize('de'));

  t.is(formatNumber(1234.5, de), '1’234,5');
  t.is(parseNumber('1’234,5', de), 1234.5);
  t.is(format(de, '{:L}', 1234567), '1’234’567');
  t.is(formatMoney(1234.5, de), '1’234,500\u00a0Euro');
  t.is(formatMoney(1.5, de, { currency: 'HUF' }), '1,5\u00a0HUF');
  t.is(parseMoney('1,5 Euro', de).minorUnits, 1500n);
  t.is(formatDate(DAY, de, LONG), '9. Lenz 2031');
  const [out, input] = [new OStringStream(), new IStringStream('7’654,25')];
  out.imbue(de);
  input.imbue(de);
  t.is(out.insert(1234567, ' ', putMoney(1234567n)).str(), '1’234’567 1’234,567');
  t.is(input.extract(float64), 7654.25);
});

test('a regional bundle inherits what it lacks, and reading it leaves Globalize as it was', (t) => {
  const setUp = () => {
    const Globalize = globalizeWith(['de'], EVERYTHING);
    const numbers = { currencies: { EUR: { symbol: 'Euro' } } };
    Globalize.load({ main: { 'de-AT': { numbers, ...gregorian({ dateFormats: { long: 'MMMM d y' } }) } } });
    return Globalize;
  };
  const written = (theirs) => [
    theirs.formatCurrency(1234.5, 'EUR'),
    theirs.formatDate(new Date(2031, 2, 9), { date: 'long' }),
  ];
  const expected = written(setUp()('de-AT'));
  const Globalize = setUp();
  const at = localeFromGlobalize(Globalize('de-AT'));
  t.deepEqual([formatMoney(1234.5, at), formatDate(DAY, at, LONG)], expected);
  t.deepEqual(written(Globalize('de-AT')), expected);
  t.is(Globalize('de-AT').cldr.main('numbers/symbols-numberSystem-latn').group, '.');
});

test('what is loaded works, and what is not names its files until it is', (t) => {
  const Globalize = globalizeWith(['fr'], NUMBERS, []);
  Globalize.load(EVERYTHING.map((file) => cldrFile(`main/en/${file}`)));
  const fr = localeFromGlobalize(new Globalize('fr'));
  t.is(formatNumber(0.5, fr), '0,5');
  t.throws(() => formatMoney(1, fr), lacks('main/fr/currencies.json, supplemental/currencyData.json'));
  t.throws(() => formatDate(DAY, fr), lacks('main/fr/ca-gregorian.json, main/fr/timeZoneNames.json'));
  Globalize.load(DATES.map((file) => cldrFile(`main/fr/${file}`)));
  t.is(formatDate(DAY, fr, LONG), '9 mars 2031');
});

test('native digits need the numbering systems', (t) => {
  const fa = localeFromGlobalize(globalizeWith(['fa'], NUMBERS, [])('fa'));
  t.throws(() => formatNumber(1, fa), lacks('supplemental/numberingSystems.json'));
});

test('messages need no numbers', (t) => {
  const Globalize = globalizeWith([], []);
  Globalize.loadMessages({ de: { hello: 'Hallo' } });
  const de = localeFromGlobalize(new Globalize('de'));
  const messages = useFacet(Messages, de);
  t.is(messages.get(messages.open(''), 'hello'), 'Hallo');
  t.throws(() => formatNumber(1, de), lacks('main/de/numbers.json'));
  t.throws(() => format(de, '{:L}', 1000), lacks('main/de/numbers.json'));
  t.is(formatNumber(0.5, de.combine('numeric', locale('de'))), '0,5');
});

test('a locale without a bundle is refused, even where Globalize would take English', (t) => {
  const Globalize = globalizeWith(['en'], NUMBERS);
  t.is(new Globalize('xx').formatNumber(0.5), '0.5');
  for (const name of ['xx', 'de', 'en-GB']) {
    t.throws(() => localeFromGlobalize(new Globalize(name)), { code: 'unknown-locale' });
    t.throws(() => new GlobalizeMessages(new Globalize(name)), { code: 'unknown-locale' });
  }
});

test('the instance’s region and keywords count', (t) => {
  const Globalize = globalizeWith(['zh-Hant', 'de'], MONEY);
  t.is(parseMoney('5', localeFromGlobalize(new Globalize('zh-TW'))).currency, 'TWD');
  t.is(parseMoney('5', localeFromGlobalize(new Globalize('de-u-cu-chf'))).currency, 'CHF');
});

test('dates are Gregorian unless the name says otherwise, whatever else is loaded', (t) => {
  const Globalize = globalizeWith(['th'], [...DATES, 'ca-buddhist'], ['calendarPreferenceData']);
  t.is(formatDate(DAY, localeFromGlobalize(new Globalize('th')), { dateStyle: 'medium' }), '9 มี.ค. 2031');
  t.is(formatDate(DAY, localeFromGlobalize(new Globalize('th-u-ca-buddhist'))), '9 มี.ค. 2574');
  t.throws(() => formatDate(DAY, localeFromGlobalize(new Globalize('th-u-ca-hebrew'))), {
    code: 'unsupported',
  });
});

test('Globalize itself is an instance, and the locale keeps the language that it then had', (t) => {
  const Globalize = globalizeWith(['de', 'en'], NUMBERS);
  Globalize.loadMessages({ de: { hello: 'Hallo' }, en: { hello: 'Hello' } });
  t.throws(() => localeFromGlobalize(Globalize), { code: 'unsupported' });
  Globalize.locale('de');
  const de = localeFromGlobalize(Globalize);
  Globalize.locale('en');
  const messages = useFacet(Messages, de);
  t.deepEqual([formatNumber(0.5, de), messages.get(messages.open(''), 'hello')], ['0,5', 'Hallo']);
});

test('cldrjs without its extensions will do', (t) => {
  const Cldr = fresh('cldrjs/dist/cldr.js');
  Cldr.load(cldrFile('supplemental/likelySubtags'), cldrFile('main/de/numbers'));
  t.is(formatNumber(1234.5, localeFromGlobalize({ cldr: new Cldr('de') })), '1.234,5');
});

test('a precompiled instance, or none, is refused at once', (t) => {
  const runtime = fresh('globalize/dist/globalize-runtime.js')('de');
  t.throws(() => localeFromGlobalize(runtime), { code: 'unsupported', message: /globalize-runtime/ });
  t.throws(() => new GlobalizeMessages(runtime), { code: 'unsupported', message: /globalize-runtime/ });
  for (const wrong of ['de', undefined, null]) {
    t.throws(() => localeFromGlobalize(wrong as never), { instanceOf: TypeError, message: /new Globalize/ });
  }
});

test('the bridge imports neither a package nor the built-in locales', async (t) => {
  const entryPoints = [join(import.meta.dirname, '../../../lib/globalize/index.ts')];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  const inputs = Object.keys(metafile.inputs);
  t.true(inputs.some((path) => path.endsWith('cldr/reader.ts')));
  t.deepEqual(
    inputs.filter((path) => /node_modules|locales\/generated/.test(path)),
    [],
  );
});
