import test from 'ava';
import { formatMoney, formatNumber, Locale, locale, LocaleError, MoneyPunct, NumPunctByname } from 'imbue-js';
import { useFacet } from 'imbue-js';

const sample = (name: string): string[] => [
  formatNumber(-1234567.5, locale(name)),
  ...['USD', 'CNY', 'EUR'].map((currency) => formatMoney(-12345.5, locale(name), { currency })),
];

test('BCP 47 tags and POSIX names have one canonical form', (t) => {
  for (const [name, canonical] of Object.entries({
    'DE-de': 'de-DE',
    'de_DE.UTF-8': 'de-DE',
    'de_DE.ISO-8859-15@euro': 'de-DE',
    'sr_RS@latin': 'sr-Latn-RS',
    'ca_ES@valencia': 'ca-ES-valencia',
    'de_DE@constructor': 'de-DE',
    'ZH-hant-tw': 'zh-Hant-TW',
    'ar-EG-u-nu-latn-cu-usd': 'ar-EG-u-cu-usd-nu-latn',
    'en-u-nu-thai-nu-deva': 'en-u-nu-thai',
    'iw-IL': 'he-IL',
    sh: 'sr-Latn',
    'en-UK': 'en-GB',
  })) {
    t.is(locale(name).name(), canonical);
  }
  for (const name of ['C', 'POSIX', 'C.UTF-8']) t.is(locale(name), Locale.classic);
});

test('a name without data of its own falls back along CLDR’s parents', (t) => {
  for (const [name, source, other] of [
    ['de-US', 'de', 'de-CH'],
    ['de-CH-1996', 'de-CH', 'de'],
    ['pt-FR', 'pt-PT', 'pt'],
    ['es-JP', 'es-419', 'es'],
    ['zh-TW', 'zh-Hant', 'zh'],
    ['az-IR', 'az-Arab', 'az'],
    ['pa-PK', 'pa-Arab', 'pa'],
    ['no-NO', 'no', 'und'],
  ] as const) {
    t.deepEqual(sample(name), sample(source), name);
    t.notDeepEqual(sample(name), sample(other), name);
  }
});

test('the currency is that of the keyword, the region or the likely region', (t) => {
  const names = ['de-u-cu-jpy', 'de-US', 'de', 'pt', 'zh-Hant', 'es-419', 'und', 'C'];
  t.deepEqual(
    names.map((name) => useFacet(MoneyPunct, locale(name)).currency()),
    ['JPY', 'USD', 'EUR', 'BRL', 'TWD', undefined, undefined, undefined],
  );
});

test('the nu keyword chooses digits and the symbols that go with them', (t) => {
  for (const name of [
    'ar-EG-u-nu-latn',
    'ar-u-nu-arab',
    'en-u-nu-arabext',
    'hi-u-nu-deva',
    'zh-u-nu-hanidec',
  ]) {
    t.is(formatNumber(-1234567.5, locale(name)), new Intl.NumberFormat(name).format(-1234567.5));
  }
});

test('what is unknown or unsupported is named', (t) => {
  for (const [name, code, message] of [
    ['xx-DE', 'unknown-locale', 'Unknown locale "xx-DE": there is no data for the language "xx"'],
    ['de-Cyrl', 'unknown-locale', 'Unknown locale "de-Cyrl": there is no data for the script "Cyrl"'],
    ['en-u-nu-roman', 'unsupported', '"roman" is not a decimal numbering system in "en-u-nu-roman"'],
    ['en-u-cu-euro', 'unsupported', '"EURO" is not a currency code in "en-u-cu-euro"'],
    ['en-u-cf-account', 'unsupported', /^The keyword "cf" in "en-u-cf-account" is not supported/],
  ] as const) {
    t.throws(() => locale(name), { instanceOf: LocaleError, code, message });
    t.throws(() => new NumPunctByname(name), { code });
  }
});

test('what is no name is refused with a short message', (t) => {
  const texts = [
    'constructor',
    '__proto__',
    '../x',
    'de/../fr',
    '*',
    ' de',
    'de\n',
    'de-',
    'de,fr',
    'a'.repeat(2e7),
  ];
  const lists = ['LC_ALL=de', 'LC_NUMERIC=de', 'LC_'];
  for (const name of [...texts, ...lists, undefined, null, 5, ['C'], Symbol('de')]) {
    const { message } = t.throws(() => locale(name as string), { instanceOf: LocaleError, code: 'bad-name' });
    t.regex(message, /^.{1,120}$/);
  }
});

test('such names are harmless as a currency', (t) => {
  for (const currency of ['constructor', '__proto__', '../x', '*', '', 'EURO', 'EU']) {
    t.throws(() => formatMoney(1, locale('de'), { currency }), {
      instanceOf: RangeError,
      message: /ISO code/,
    });
    t.is(useFacet(MoneyPunct, locale('de')).currencyStyle(currency).symbol, undefined);
  }
});

test('an Intl.Locale stands for its name', (t) => {
  t.is(locale(new Intl.Locale('ar', { region: 'EG', numberingSystem: 'latn' })), locale('ar-EG-u-nu-latn'));
  t.throws(() => locale({ toString: () => 'de' } as Intl.Locale), { code: 'bad-name' });
});

test('extensions about other things are left out', (t) => {
  for (const [name, canonical] of Object.entries({
    'de-DE-u-fw-mon-mu-celsius': 'de-DE',
    'en-u-ms-metric-nu-thai-ss-none': 'en-u-nu-thai',
    'en-u-nunu-cu-jpy': 'en-u-cu-jpy',
    'de-x-mine': 'de',
    'de-x-u-nu-thai': 'de',
    'de-t-en-h0-hybrid-u-cu-usd-x-a': 'de-u-cu-usd',
    'de-u-fw-mon-z-nu-thai': 'de',
  })) {
    t.is(locale(name).name(), canonical);
  }
  for (const name of ['de-u', 'de-x', 'de-t-', 'de-x-muchtoolong', 'x-mine']) {
    t.throws(() => locale(name), { code: 'bad-name' }, name);
  }
});

test('a keyword that would change a result is never left out', (t) => {
  for (const name of ['en-u-rg-dezzzz', 'en-u-tz-usnyc', 'en-US-u-va-posix', 'de-u-fw-mon-ka-shifted']) {
    t.throws(() => locale(name), { code: 'unsupported' }, name);
  }
});
