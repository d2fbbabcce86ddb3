import test from 'ava';
import { Messages } from '../../../facets/messages/messages.js';
import { Locale } from '../../../locales/locale.js';

const austria = Locale.of({ name: 'de-AT', builtIn: false, data: () => ({ fallbacks: ['de-AT', 'de'] }) });
const catalogs = {
  app: {
    de_AT: { messages: { January: 'Jänner', May: '', file: ['Akt'] } },
    de: {
      messages: { January: 'Januar', May: 'Mai', Open: 'Offen', file: ['Datei', 'Dateien'] },
      contexts: { menu: { Open: 'Öffnen' }, 1: { 2: 'Zwei' } },
    },
    fr: { pluralForms: 'nplurals=2; plural=n > 1', messages: { file: ['fichier', 'fichiers'] } },
  },
};
const messages = new Messages({ catalogs });
const app = messages.open('app', austria.with(messages));

test('lookups fall back message by message', (t) => {
  t.is(messages.get(app, 'January'), 'Jänner');
  t.is(messages.get(app, 'May'), 'Mai');
  t.is(messages.get(app, 'file', { count: 1 }), 'Akt');
  t.is(messages.get(app, 'file', { count: 2n }), 'Dateien');
});

test('a context selects its own translation only', (t) => {
  t.is(messages.get(app, 'Open', { context: 'menu' }), 'Öffnen');
  t.is(messages.get(app, 'Open', { context: 'door' }), 'Open');
});

test("a facet's own language outranks the locale, and brings its plural rule", (t) => {
  const french = new Messages({ catalogs, fallbacks: ['fr'] });
  t.is(french.get(french.open('app', austria), 'file', { count: 0 }), 'fichier');
});

test('a missing message or catalog gives the default text', (t) => {
  t.is(messages.open('constructor', austria), undefined);
  t.is(messages.open('app', Locale.classic), undefined);
  t.is(Locale.classic.use(Messages).open('app'), undefined);
  for (const catalog of [app, undefined]) {
    t.is(messages.get(catalog, '__proto__', { context: 'constructor' }), '__proto__');
    t.is(messages.get(catalog, 'bye', { default: 'Goodbye' }), 'Goodbye');
    t.is(messages.get(catalog, 'day', { count: 1n, plural: 'days' }), 'day');
    t.is(messages.get(catalog, 'day', { count: 0, plural: 'days' }), 'days');
  }
});

test('the C++ form looks up the numbers, then the text', (t) => {
  t.is(messages.get(app, 1, 2, 'May'), 'Zwei');
  t.is(messages.get(app, 0, 0, 'May'), 'Mai');
  t.is(messages.get(app, 0, 0, 'June'), 'June');
});

test('a subclass supplies catalogs through doLoad', (t) => {
  class Greeter extends Messages {
    protected override doLoad(name: string, tag: string) {
      return tag === 'de' ? { find: (id, { values }) => `${name}/${id}: ${values.who}` } : undefined;
    }
  }
  const greeter = new Greeter();
  t.is(greeter.get(greeter.open('app', austria), 'hi', { values: { who: 'Ada' } }), 'app/hi: Ada');
});

test('misuse throws', (t) => {
  const closed = messages.open('app', austria);
  messages.close(closed);
  t.throws(() => messages.get(closed, 'May'), { instanceOf: TypeError });
  t.throws(() => messages.close(closed), { instanceOf: TypeError });
  t.throws(() => messages.open('app'), { message: /open\(name, locale\)/ });
  t.throws(() => messages.get(app, 'May', 'default'), { instanceOf: TypeError });
  for (const count of [-1, 1.5, NaN, -1n, 2n ** 64n]) {
    t.throws(() => messages.get(app, 'file', { count }), { instanceOf: RangeError });
  }
  for (const de of [{ May: 'Mai' }, { messages: { May: 5 } }]) {
    t.throws(() => new Messages({ catalogs: { app: { de } } }), { code: 'bad-data', message: /"May"/ });
  }
});

test('the C++ form calls doGet once', (t) => {
  const calls = [];
  class Marking extends Messages {
    protected override doGet(catalog, id, options) {
      calls.push([id, options]);
      return `[${super.doGet(catalog, id, options)}]`;
    }
  }
  const marking = new Marking({ catalogs });
  t.is(marking.get(marking.open('app', austria), 3, 4, 'June'), '[June]');
  t.deepEqual(calls, [['4', { context: '3', default: 'June' }]]);
  t.throws(() => marking.get(undefined, 3, 4), { instanceOf: TypeError });
});
