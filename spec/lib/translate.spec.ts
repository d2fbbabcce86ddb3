import test from 'ava';
import { asMoney, Locale, locale, Messages, moneyFromJSON, NumPunct, Plurals, translate } from 'imbue-js';

const catalogs = {
  app: {
    ru: {
      messages: {
        files: { one: '{:L} файл', few: '{:L} файла', many: '{:L} файлов', other: '{:L} файла' },
        '{} sent {}': '{1} от {0}',
        unclosed: 'Привет, {',
        greedy: '{} и {}',
        typed: '{:d}',
      },
      contexts: { menu: { Open: 'Открыть {{…}}' } },
    },
    de: { messages: { files: ['eine Datei', '{:L} Dateien'] } },
  },
};
const messages = new Messages({ catalogs });
const [ru, de] = [locale('ru').with(messages), locale('de-AT').with(messages)];

test('one call translates, picks the plural form and formats in the locale', (t) => {
  t.is(translate(ru, 'app', 'files', { count: 1021 }), '1\u00a0021 файл');
  t.is(translate(ru, 'app', 'files', { count: 5n }), '5 файлов');
  t.is(translate(ru, 'app', 'files', { count: 1.5 }), '1,5 файла');
  t.is(translate(de, 'app', 'files', { count: 1 }), 'eine Datei');
  const swiss = de.with(new NumPunct({ thousandsSep: "'", grouping: [3] }));
  t.is(translate(swiss, 'app', 'files', { count: 1200 }), "1'200 Dateien");
  t.is(translate(ru, 'app', 'Open', { context: 'menu' }), 'Открыть {…}');
});

test('a translation may reorder the arguments, which stay text', (t) => {
  t.is(translate(ru, 'app', '{} sent {}', { args: ['{0}', 'письмо'] }), 'письмо от {0}');
  t.is(translate(de, 'app', 'files', { count: 2, args: [7] }), '7 Dateien');
});

test('a missing message is formatted too', (t) => {
  t.is(translate(de, 'other', '{} day', { plural: '{} days', count: 3 }), '3 days');
  t.is(translate(Locale.classic, 'app', 'hi', { default: 'Hi, {}', args: ['Ada'] }), 'Hi, Ada');
});

test('a broken format string names its message and catalog', (t) => {
  t.throws(() => translate(ru, 'app', 'unclosed'), {
    name: 'FormatError',
    message:
      'Cannot fill in the translation of "unclosed" in the catalog "app": The field is not closed: ' +
      'write "{{" for the brace itself, in "Привет, {" (at index 8)',
  });
  for (const id of ['greedy', 'typed']) {
    t.throws(() => translate(ru, 'app', id, { args: ['a'] }), {
      message: /^Cannot fill in the translation of/,
    });
  }
});

test("the caller's own mistake is named as such", (t) => {
  t.throws(() => translate(ru, 'app', '{} left'), {
    message: /^Give count or args to fill in the untranslated message "{} left"/,
  });
  const price = moneyFromJSON({ amount: '5.00', currency: 'EUR' });
  t.throws(() => translate(de, 'app', 'only {}', { args: [price] }), { message: /wrap it in asMoney\(\)/ });
  t.is(translate(de, 'app', 'only {}', { args: [asMoney(price)] }), 'only €\u00a05,00');
});

test('a catalog is loaded once for each facet and language, even where it is missing', (t) => {
  const loads: string[] = [];
  class Counting extends Messages {
    protected override doLoad(name: string, tag: string) {
      if (!tag.includes('-')) loads.push(`${name} ${tag}`);
      return undefined;
    }
  }
  const counting = new Counting();
  for (const name of ['de', 'fr', 'de']) translate(locale(name).with(counting), 'app', 'a');
  t.deepEqual(loads, ['app de', 'app fr']);
});

test('misuse throws', (t) => {
  t.throws(() => translate('ru', 'app', 'files'), { message: /Expected a Locale/ });
  t.throws(() => translate(ru, 'files', { count: 1 }), { instanceOf: TypeError });
  t.throws(() => translate(ru, 'app', 'files', { value: {} }), { message: /"value" is not supported/ });
  t.throws(() => translate(ru, 'app', 'files', { values: 'a' }), { message: /an object of values, not "a"/ });
  t.throws(() => translate(ru, 'app', 'files', { args: 'a' }), { instanceOf: TypeError });
});

test("the locale's Plurals picks the form, in its own language only", (t) => {
  class NoFew extends Plurals {
    protected override doSelect(value, type) {
      return Number(value) === 3 ? 'many' : Number(value) === 0 ? 'zero' : super.doSelect(value, type);
    }
  }
  class Passing extends Messages {
    protected override doPluralCategory(count, language) {
      return super.doPluralCategory(count, language);
    }
  }
  const app = {
    ru: { messages: { keyed: { few: 'few', many: 'many' }, listed: ['a', 'b', 'c', 'd'] } },
    en: { messages: { english: { many: 'many', other: 'other' } } },
  };
  const facet = new Passing({ catalogs: { app }, fallbacks: ['ru', 'en'] });
  const usual = locale('ru').with(facet);
  const own = usual.with(new NoFew('ru'));
  const texts = (loc) => ['keyed', 'listed', 'english'].map((id) => translate(loc, 'app', id, { count: 3 }));
  t.deepEqual(texts(usual), ['few', 'b', 'other']);
  t.deepEqual(texts(own), ['many', 'd', 'other']);
  t.deepEqual(texts(usual), ['few', 'b', 'other']);
  t.is(facet.get(facet.open('app', own), 'keyed', { count: 3 }), 'many');
  t.is(facet.pluralCategory(3, 'ru'), 'few');
});

test('named fields take values, and count', (t) => {
  t.is(translate(de, 'app', 'Hello, {name}!', { values: { name: '{name}' } }), 'Hello, {name}!');
  t.is(translate(de, 'app', '{} {count:L} {a}', { count: 1.5, values: { a: 'x' } }), '1.5 1,5 x');
  t.is(translate(de, 'app', '{count}', { count: 2, values: { count: 'two' } }), 'two');
  t.is(translate(de, 'app', '{1}{a}{0}', { args: [1, 2], values: { a: '-' } }), '2-1');
});

test('a missing value names itself, its message and its catalog', (t) => {
  t.throws(() => translate(de, 'app', 'Hi {name}', { values: Object.create({ name: 'Ada' }) }), {
    name: 'FormatError',
    message:
      'Cannot fill in the untranslated message "Hi {name}" in the catalog "app": ' +
      'The value "name" is missing, in "Hi {name}" (at index 3)',
  });
  t.throws(() => translate(de, 'app', 'Hi {name}'), { message: /^Give values to fill in/ });
  t.throws(() => translate(de, 'app', '{length}', { args: [[1]] }), { message: /"length" is missing/ });
  t.throws(() => translate(de, 'app', '{}', { values: { a: 1 } }), { message: /Argument 0 is missing/ });
});

test('a facet that fills in placeholders is not given the values, since its text is read again', (t) => {
  class Filling extends Messages {
    protected override doGet(_catalog, id, { values }) {
      return values?.name ?? id;
    }
  }
  const values = { name: '{secret}', secret: 'x' };
  t.is(translate(de.with(new Filling()), 'app', 'Hi {name}', { values }), 'Hi {secret}');
});
