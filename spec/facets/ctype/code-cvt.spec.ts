import test from 'ava';
import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { Locale } from '../../../locales/locale.js';

const hex = (digits: string) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));
const utf8 = Locale.classic.use(CodeCvt);

const TEXT = '\ufeffA€😀';
for (const [encoding, digits, width] of [
  ['utf-8', 'efbbbf 41 e282ac f09f9880', 0],
  ['utf-16le', 'fffe 4100 ac20 3dd800de', 0],
  ['utf-16be', 'feff 0041 20ac d83dde00', 0],
  ['utf-32le', 'fffe0000 41000000 ac200000 00f60100', 4],
  ['utf-32be', '0000feff 00000041 000020ac 0001f600', 4],
] as const) {
  const facet = new CodeCvt({ encoding });
  const bytes = hex(digits);
  const beforeLast = bytes.length - 4;

  test(`${encoding} converts both ways and keeps the mark`, (t) => {
    t.deepEqual(facet.in(bytes), { result: 'ok', text: TEXT, read: bytes.length });
    t.deepEqual(facet.out(TEXT), { result: 'ok', bytes, read: 5 });
    t.deepEqual([facet.encoding(), facet.maxLength(), facet.alwaysNoconv()], [width, 4, false]);
    t.deepEqual(facet.unshift({}), { result: 'noconv', bytes: hex('') });
  });

  test(`${encoding} stops before a character that is cut off or does not fit`, (t) => {
    const decoded = { result: 'partial', text: '\ufeffA€', read: beforeLast };
    for (const cut of [1, 2, 3]) t.deepEqual(facet.in(bytes.subarray(0, -cut)), decoded);
    t.deepEqual(facet.in(bytes, {}, 3), decoded);
    t.is(facet.in(bytes, {}, 4).result, 'ok');
    t.deepEqual(
      [0, 3, 9].map((max) => facet.length(bytes, max)),
      [0, beforeLast, bytes.length],
    );

    const encoded = { result: 'partial', bytes: bytes.slice(0, beforeLast), read: 3 };
    t.deepEqual(facet.out(TEXT.slice(0, -1)), encoded);
    t.deepEqual(facet.out(TEXT, {}, bytes.length - 1), encoded);
    t.deepEqual(facet.out('\ufeffA€\ud83dx'), { ...encoded, result: 'error' });
    t.deepEqual(facet.out('\ufeffA€\ude00'), { ...encoded, result: 'error' });
  });
}

test('ill-formed bytes are an error, after the text before them', (t) => {
  for (const bad of ['80', 'c0af', 'e080', 'eda0', 'f08f', 'f490', 'f5', 'e28241', 'ffe282']) {
    t.deepEqual(utf8.in(hex(`c3a9 ${bad}`)), { result: 'error', text: 'é', read: 2 }, bad);
  }
  for (const [encoding, digits, read] of [
    ['utf-16be', '0041 dc00', 2],
    ['utf-16be', '0041 d800 0041', 2],
    ['utf-32be', '00000041 00110000', 4],
    ['utf-32be', '00000041 ffffffff', 4],
    ['utf-32be', '00000041 0000d800', 4],
  ] as const) {
    t.deepEqual(new CodeCvt({ encoding }).in(hex(digits)), { result: 'error', text: 'A', read });
  }
});

test('in Latin-1 and binary, bytes are characters', (t) => {
  for (const [encoding, result] of [
    ['latin1', 'ok'],
    ['binary', 'noconv'],
  ] as const) {
    const facet = new CodeCvt({ encoding });
    t.deepEqual(facet.in(hex('80 e9')), { result, text: '\x80é', read: 2 });
    t.deepEqual(facet.in(hex('80 e9'), {}, 1), { result: 'partial', text: '\x80', read: 1 });
    t.deepEqual(facet.out('é'), { result, bytes: hex('e9'), read: 1 });
    t.deepEqual(facet.out('é€'), { result: 'error', bytes: hex('e9'), read: 1 });
    t.deepEqual(facet.out('éé', {}, 1), { result: 'partial', bytes: hex('e9'), read: 1 });
    t.deepEqual([facet.encoding(), facet.alwaysNoconv()], [1, result === 'noconv']);
  }
});

test('misuse throws', (t) => {
  t.throws(() => new CodeCvt({ encoding: 'koi8-r' }), { code: 'unsupported', message: /imbue-js\/node/ });
  t.throws(() => utf8.in('text'), { instanceOf: TypeError });
  t.throws(() => utf8.in(hex('41'), 1), { instanceOf: TypeError });
  t.throws(() => utf8.out('a', {}, -1), { instanceOf: RangeError });
});
