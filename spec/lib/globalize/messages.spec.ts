import { spawnSync } from 'node:child_process';
import test from 'ava';
import { LocaleError } from 'imbue-js';
import { locale, translate } from 'imbue-js';
import { GlobalizeMessages } from 'imbue-js/globalize';
import { globalizeWith } from './support.js';

const MESSAGES = {
  root: { brand: 'Acme' },
  ru: {
    hello: 'Привет, {name}!',
    pair: '{0} и {1}',
    lines: ['раз', 'два'],
    broken: '{count, plural, one {#}',
    cart: {
      files: '{count, plural, =0 {пусто} one {# файл} few {# файла} many {# файлов} other {# файла}}',
      left: '{gender, select, female {ушла} other {ушёл}}',
      menu: { open: 'Открыть' },
    },
    1: { 2: 'по номеру' },
  },
  'ru-KZ': { hello: 'Сәлем, {name}!' },
  en: { onlyEnglish: 'Hello', cart: 'Cart' },
};

function setUp(name = 'ru', supplemental?: string[]) {
  const Globalize = globalizeWith([], [], supplemental);
  Globalize.loadMessages(structuredClone(MESSAGES));
  const theirs = new Globalize(name);
  const messages = new GlobalizeMessages(theirs);
  return { Globalize, theirs, messages, all: messages.open('') };
}

test('plurals, selects, arguments and lists of lines', (t) => {
  const { messages, all } = setUp();
  const files = (count: number) => messages.get(all, 'cart/files', { values: { count } });
  t.deepEqual([0, 1, 3, 5, 21, 1.5].map(files), [
    'пусто',
    '1 файл',
    '3 файла',
    '5 файлов',
    '21 файл',
    '1.5 файла',
  ]);
  t.is(messages.get(all, 'cart/left', { values: { gender: 'female' } }), 'ушла');
  t.is(messages.get(all, 'cart/left', { values: { gender: 'constructor' } }), 'ушёл');
  t.is(messages.get(all, 'hello', { values: { name: '{0} <b>' } }), 'Привет, {0} <b>!');
  t.is(messages.get(all, 'pair', { values: { 0: 'a', 1: 'b' } }), 'a и b');
  t.is(messages.get(all, 'lines'), 'раз два');
});

test('translate takes a message that Globalize has filled in as it is', (t) => {
  const ru = locale('ru').with(setUp().messages);
  t.is(translate(ru, '', 'hello', { values: { name: '{0}' } }), 'Привет, {0}!');
  t.is(translate(ru, '', 'Bye, {name}', { values: { name: 'Ada' } }), 'Bye, Ada');
});

test('count is an argument, unless values has one', (t) => {
  const { messages, all } = setUp();
  t.is(messages.get(all, 'cart/files', { count: 5 }), '5 файлов');
  t.is(messages.get(all, 'cart/files', { count: 3n }), '3 файла');
  t.is(messages.get(all, 'cart/files', { count: 5, values: { count: 1 } }), '1 файл');
  t.throws(() => messages.get(all, 'cart/files', { count: 2n ** 53n + 1n }), {
    instanceOf: TypeError,
    message: /BigInt/,
  });
});

test('catalog, context and id make one path', (t) => {
  const { messages, all } = setUp();
  t.is(messages.get(messages.open('cart/menu'), 'open'), 'Открыть');
  t.is(messages.get(messages.open('cart'), 'open', { context: 'menu' }), 'Открыть');
  t.is(messages.get(all, 1, 2, 'by number'), 'по номеру');
  t.is(messages.get(all, 1, 3, 'by number'), 'by number');
  t.is(messages.open('hello'), undefined);
  t.is(messages.open('nothing'), undefined);
});

test('a message comes from the language, its parents or root, and otherwise is its default text', (t) => {
  const { messages, all } = setUp('ru-KZ');
  t.is(messages.get(all, 'hello', { values: { name: 'A' } }), 'Сәлем, A!');
  t.is(messages.get(all, 'cart/menu/open'), 'Открыть');
  t.is(messages.get(all, 'brand'), 'Acme');
  t.is(messages.get(all, 'onlyEnglish', { default: 'Hi' }), 'Hi');
  t.is(messages.get(all, 'cart'), 'cart');
  t.is(messages.get(all, 'file', { count: 2, plural: 'files' }), 'files');
});

test('a language without messages has only default texts, until some are loaded', (t) => {
  const Globalize = globalizeWith(['de'], ['numbers']);
  const messages = new GlobalizeMessages(new Globalize('de'));
  t.is(messages.open(''), undefined);
  Globalize.loadMessages({ en: { hello: 'Hello' } });
  const all = messages.open('');
  t.is(messages.get(all, 'hello'), 'hello');
  Globalize.loadMessages({ de: { hello: 'Hallo' } });
  t.is(messages.get(all, 'hello'), 'Hallo');
});

test('a name that is no loaded path finds nothing and changes nothing', (t) => {
  const { theirs, messages, all } = setUp();
  const names = [
    'constructor',
    'constructor/name',
    '__proto__',
    '__proto__/toString/name',
    'toString',
    '../x',
  ];
  names.push(
    '../en/onlyEnglish',
    'hello/0',
    'lines/0',
    '/hello',
    'cart/',
    '{language}',
    'a/'.repeat(500_000),
  );
  for (const name of names) {
    t.is(messages.get(all, name, { default: 'none' }), 'none');
    t.is(messages.get(all, 'name', { context: name, default: 'none' }), 'none');
    t.is(messages.open(name), undefined);
  }
  t.deepEqual(theirs.cldr.get('globalize-messages'), MESSAGES);
});

test('an argument that is not given is an error, never "undefined"', (t) => {
  const { messages, all } = setUp();
  const expected = { instanceOf: TypeError, message: 'The message "hello" needs "name" in options.values' };
  t.throws(() => messages.get(all, 'hello'), expected);
  t.throws(() => messages.get(all, 'hello', { values: { name: undefined } }), expected);
  t.throws(() => messages.get(all, 'cart/files'), { message: /needs "count"/ });
});

test('a malformed message, or missing plural rules, is an error that says so', (t) => {
  const { messages, all } = setUp();
  t.throws(() => messages.get(all, 'broken'), {
    instanceOf: LocaleError,
    message: /"broken": it is malformed/,
  });
  const bare = setUp('ru', []);
  t.throws(() => bare.messages.get(bare.all, 'lines'), {
    code: 'bad-data',
    message: /supplemental\/plurals/,
  });
});

test('a message is compiled once, but only so many are kept', (t) => {
  const { Globalize, theirs, messages, all } = setUp();
  const compiled: string[] = [];
  theirs.messageFormatter = (path: string) => {
    compiled.push(path);
    return Globalize.prototype.messageFormatter.call(theirs, path);
  };
  const ids = Array.from({ length: 2001 }, (_, i) => `m${i}`);
  Globalize.loadMessages({ ru: Object.fromEntries(ids.map((id) => [id, id])) });
  for (const id of ['m0', ...ids, 'm0']) messages.get(all, id);
  t.deepEqual(compiled, [...ids, 'm0']);
});

test('where code generation is forbidden, numbers work and messages say why they do not', (t) => {
  const script = `
    const { formatNumber, Messages } = await import('imbue-js');
    const { localeFromGlobalize } = await import('imbue-js/globalize');
    const { globalizeWith } = await import(${JSON.stringify(new URL('support.ts', import.meta.url))});
    const Globalize = globalizeWith(['de'], ['numbers']);
    Globalize.loadMessages({ de: { hello: 'Hallo' } });
    const de = localeFromGlobalize(new Globalize('de'));
    const messages = de.use(Messages);
    console.log(formatNumber(0.5, de));
    try { messages.get(messages.open(''), 'hello'); } catch (error) { console.log(error.code, error.message); }`;
  const flags = ['--disallow-code-generation-from-strings', '--import=tsx', '--input-type=module'];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input: script, encoding: 'utf8' });
  t.regex(stdout, /^0,5\nunsupported .*"hello".*'unsafe-eval'/, stderr);
});
