import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { mo, po } from 'gettext-parser';
import iconv from 'iconv-lite';
import { GettextMessages } from '../../../lib/node/catalogs/load-catalogs.js';
import { locale } from '../../../locales/named.js';

const root = mkdtempSync(join(tmpdir(), 'imbue-catalogs-'));
test.after.always(() => rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(root, 'locale-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

function open(content: string | Uint8Array, extension = 'po') {
  const folders = [folderOf({ [`pl/LC_MESSAGES/app.${extension}`]: content })];
  const messages = new GettextMessages({ folders, fallbacks: ['pl'] });
  const catalog = messages.open('app');
  return (id: string, options = {}) => messages.get(catalog, id, options);
}

const polish = (charset: string) => String.raw`# Polish
#, fuzzy
msgid ""
msgstr ""
"Content-Type: text/plain; "
"charset=${charset}\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;\n"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"

msgctxt "menu"
msgid "constructor"
msgstr "Żółć \"x\""

msgid "empty"
msgstr ""
`;
const compiled = (charset: string) => mo.compile({ ...po.parse(polish(charset)), charset });
const latin2Mo = compiled('ISO-8859-2');

for (const [title, content, extension] of [
  ['UTF-8', polish('UTF-8')],
  ["the template's charset", polish('CHARSET')],
  ['CRLF', polish('UTF-8').replaceAll('\n', '\r\n')],
  ['CR', polish('UTF-8').replaceAll('\n', '\r')],
  ['Latin-2', iconv.encode(polish('ISO-8859-2'), 'latin2')],
  ['a mark against its header', `\ufeff${polish('ISO-8859-2')}`],
  ['UTF-16', Buffer.from(`\ufeff${polish('UTF-8')}`, 'utf16le')],
  ['UTF-8, compiled', compiled('UTF-8'), 'mo'],
  ['Latin-2, compiled', latin2Mo, 'mo'],
] as const) {
  test(`reads a catalog with ${title}`, (t) => {
    const get = open(content, extension);
    t.deepEqual(
      [1, 22, 12].map((count) => get('file', { count })),
      ['plik', 'pliki', 'plików'],
    );
    t.is(get('constructor', { context: 'menu' }), 'Żółć "x"');
    t.deepEqual(
      ['constructor', 'empty', ''].map((id) => get(id)),
      ['constructor', 'empty', ''],
    );
  });
}

test('fuzzy and obsolete entries are left out', (t) => {
  const get = open(
    `#, c-format, fuzzy\nmsgid "a"\nmsgstr "1"\n#, fuzzy\n#~ msgid "b"\n#~ msgstr "2"\nmsgid "c"\nmsgstr "3"`,
  );
  t.deepEqual([get('a'), get('b'), get('c')], ['a', 'b', '3']);
});

test("escapes are C's", (t) => {
  t.is(open(String.raw`msgid "a"` + '\n' + String.raw`msgstr "\a\t\\a\303\251\x22\n"`)('a'), '\x07\t\\aé"\n');
});

test('the search goes along the fallbacks, then the folders', (t) => {
  const first = folderOf({
    'de/LC_MESSAGES/app.po': 'msgid "a"\nmsgstr "de"\nmsgid "b"\nmsgstr "first"',
    de_AT: '',
  });
  const second = folderOf({
    'de-AT/LC_MESSAGES/app.po': 'msgid "a"\nmsgstr "AT"',
    'de/LC_MESSAGES/app.po': 'msgid "b"\nmsgstr "second"',
  });
  const messages = new GettextMessages({
    folders: [first, pathToFileURL(second)],
    fallbacks: ['de-AT', 'de'],
  });
  const app = messages.open('app');
  t.deepEqual([messages.get(app, 'a'), messages.get(app, 'b')], ['AT', 'first']);
  t.is(messages.open('other'), undefined);
});

test('a folder may leave out the script that its region implies', (t) => {
  const folders = [folderOf({ 'zh_TW/LC_MESSAGES/app.po': 'msgid "a"\nmsgstr "b"' })];
  t.truthy(new GettextMessages({ folders }).open('app', locale('zh-Hant-TW')));
  t.falsy(new GettextMessages({ folders }).open('app', locale('zh-Hans-TW')));
});

test("a tag finds the folder of its script or variant, and never another script's", (t) => {
  const names = ['sr', 'sr@latin', 'ca@valencia', 'uz@cyrillic', 'de_DE.utf8'];
  const files = names.map((name) => [`${name}/LC_MESSAGES/app.po`, `msgid "a" msgstr "${name}"`]);
  const messages = new GettextMessages({ folders: [folderOf(Object.fromEntries(files)), 'absent'] });
  t.deepEqual(
    ['sr', 'sr-Latn-BA', 'ca-ES-valencia', 'uz-Cyrl', 'de-DE', 'ca', 'uz', 'de-AT'].map((name) =>
      messages.get(messages.open('app', locale(name)), 'a'),
    ),
    [...names, 'a', 'a', 'a'],
  );
});

test("a file without a plural rule takes its language's", (t) => {
  const get = open(polish('UTF-8').replace(/"Plural-Forms.*/, ''));
  t.deepEqual([get('file', { count: 22 }), get('file', { count: 5 })], ['pliki', 'plików']);
});

test('a broken plural rule that no entry needs does no harm', (t) => {
  t.is(open('msgid ""\nmsgstr "Plural-Forms: 2"\nmsgid "a"\nmsgstr "b"')('a'), 'b');
});

test('a name cannot leave the folders', (t) => {
  const folders = [join(folderOf({ 'outside.po': 'msgid "a"\nmsgstr "b"' }), 'inner')];
  for (const name of ['../../../outside', '..\\outside', '/outside', 'C:outside', 'a\0', '..', '']) {
    t.throws(() => new GettextMessages({ folders, fallbacks: ['de'] }).open(name), { code: 'bad-name' });
    t.throws(() => new GettextMessages({ folders, fallbacks: [name] }).open('app'), { code: 'bad-name' });
  }
});

test('a malformed file is named, with the cause', (t) => {
  for (const [content, message, extension] of [
    ['msgid "a"\nmsgstr "b', /app\.po: Expected a keyword or a quoted string at line 2/],
    ['msgid "a"\nmsgid "b"\nmsgstr "c"', /out of order at line 2/],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', /out of order at line 3/],
    ['msgid "a"', /cut short/],
    ['msgid "a"\nmsgstr "\\q"', /Bad escape at line 2/],
    ['msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"', /twice/],
    [iconv.encode(polish('UTF-8'), 'latin2'), /Cannot decode byte 0xf3/],
    [polish('klingon'), /"klingon" is not a known code page/],
    [polish('UTF-8').replace('n==1', 'n=1'), /Plural-Forms/],
    [polish('UTF-8'), /app\.mo: Not a \.mo file/, 'mo'],
    [compiled('UTF-8').subarray(0, -5), /cut short/, 'mo'],
    [
      Buffer.from(latin2Mo.toString('latin1').replace(/iso-8859-2/i, 'utf-8     '), 'latin1'),
      /Cannot decode/,
      'mo',
    ],
  ] as const) {
    t.throws(() => open(content, extension), { name: 'LocaleError', message });
  }
});
