import { execFileSync } from 'node:child_process';
import test from 'ava';
import { locale } from 'imbue-js';
import { script } from '../../support/programs.js';
import { Collate } from '../../../facets/collate/collate.js';
import { Locale } from '../../../locales/locale.js';

const classic = Locale.classic.use(Collate);
const sorted = (language: string, words: string) => {
  const facet = new Collate({ language });
  return words
    .split(' ')
    .sort((a, b) => facet.compare(a, b))
    .join(' ');
};

test('the classic order is by code point, and keys keep it', (t) => {
  const ordered = [
    '',
    'Z',
    'a',
    'ab',
    'é',
    '\ud7ff',
    '\ud83d',
    '\ud83d\uffff',
    '\ue000',
    '\uffff',
    '😀',
    '😁',
  ];
  for (const [i, a] of ordered.entries()) {
    for (const [j, b] of ordered.entries()) {
      t.is(classic.compare(a, b), Math.sign(i - j));
      t.is(classic.transform(a) < classic.transform(b), i < j);
    }
  }
  t.is(classic.transform('Zoë'), 'Zoë');
});

test('the classic hash is FNV-1a', (t) => {
  t.is(classic.hash('foobar'), 0xbf9cf968);
});

test('a language and its keywords select the order', (t) => {
  t.is(sorted('de', 'z ä af B'), 'ä af B z');
  t.is(sorted('sv', 'z ä af B'), 'af B z ä');
  t.is(sorted('de-u-co-phonebk', 'af ä ad'), 'ad ä af');
  t.is(sorted('en-u-kn', 'a10 a9'), 'a9 a10');
  t.is(sorted('en-u-kf-upper', 'a A'), 'A a');
});

test("a language that Intl lacks has root order with its keywords, not the host's order", (t) => {
  const source = `
    import { Collate } from 'imbue-js';
    const facet = new Collate({ language: 'tlh-u-kn' });
    process.stdout.write([facet.compare('ä', 'z'), facet.compare('9', '10')].join());`;
  const env = { ...process.env, LC_ALL: 'sv_SE.UTF-8' };
  t.is(execFileSync(process.execPath, script(source), { env, encoding: 'utf8' }), '-1,-1');
});

test('a language has no sort keys', (t) => {
  t.throws(() => new Collate({ language: 'de' }).transform('a'), {
    code: 'unsupported',
    message: /sort keys/,
  });
});

test('texts that compare equal hash equal', (t) => {
  for (const [language, a, b] of [
    ['de', 'é', 'e\u0301'],
    ['de', 'ab', 'a\u00ad\0\u200db'],
    ['de', '12', '١٢'],
    ['ko', '한', '\u1112\u1161\u11ab'],
    ['ja', 'かな', 'カナ'],
    ['th', 'ก-ข', 'กข'],
    ['en-u-kn', 'a007b', 'a7b'],
  ]) {
    const facet = new Collate({ language });
    t.is(facet.compare(a, b), 0, a);
    t.is(facet.hash(a), facet.hash(b), a);
  }
});

test('texts with different letters or numbers hash apart', (t) => {
  const facet = new Collate({ language: 'cs-u-kn' });
  const parts = ['a', 'm', 'ch', 'č', 'ж', '字', '한', '😀', '-', '17', '230'];
  const words = parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => a + b + c)));
  t.is(new Set(words.map((word) => facet.hash(word))).size, words.length);
});

// UTS #10, table 2: role < roles at level 1, role < rôle at 2, role < Role at 3, and a control only when identical.
for (const [keywords, orders] of Object.entries({
  'ks-level1': [-1, 0, 0, 0],
  'ks-level1-kc': [-1, 0, -1, 0],
  'ks-level2': [-1, -1, 0, 0],
  'ks-level3-kc-false': [-1, -1, -1, 0],
  'ks-level4': [-1, -1, -1, 0],
  'ks-identic': [-1, -1, -1, 1],
})) {
  test(`the strength ${keywords} says which differences count`, (t) => {
    const tag = `de-u-${keywords}`;
    for (const collate of [locale(tag).use(Collate), new Collate({ language: tag })]) {
      const others = ['roles', 'rôle', 'Role', 'ro\u0001le'];
      t.deepEqual(
        others.map((other) => collate.compare('role', other)),
        orders,
      );
      t.is(collate.compare('rôle', 'ro\u0302le'), 0);
      for (const other of others.filter((_, i) => orders[i] === 0))
        t.is(collate.hash(other), collate.hash('role'));
    }
  });
}

test("a strength keeps the language's letters and the other keywords", (t) => {
  const compare = (tag: string, a: string, b: string) => locale(tag).use(Collate).compare(a, b);
  t.is(compare('sv-u-ks-level1', 'ä', 'z'), 1);
  t.is(compare('de-u-co-phonebk-ks-level1', 'Müller', 'MUELLER'), 0);
  t.is(compare('de-u-kn-ks-level1', 'A9', 'a10'), -1);
  t.is(compare('de-u-kn-ks-level4', 'a01', 'a1'), 0);
  t.deepEqual([compare('ja', 'あ', 'ア'), compare('ja-u-ks-level4', 'あ', 'ア')], [0, -1]);
  t.is(compare('ja-u-ks-level4', 'ア', 'ｱ'), 0);
  t.is(new Collate({ language: 'de-x-u-ks-level1' }).compare('a', 'A'), -1);
});

test('a strength that cannot be honoured is refused', (t) => {
  for (const tag of [
    'de-u-ks-level9',
    'de-u-ks',
    'de-u-kc',
    'de-u-ks-level2-kc',
    'de-u-ks-level1-kc-maybe',
  ]) {
    t.throws(() => locale(tag), { name: 'LocaleError', code: 'unsupported' });
    t.throws(() => new Collate({ language: tag }), { name: 'LocaleError', code: 'unsupported' });
  }
});
