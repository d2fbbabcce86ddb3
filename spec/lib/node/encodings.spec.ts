import test from 'ava';
import { codeCvtFor, LegacyCodeCvt } from '../../../lib/node/encodings/legacy-code-cvt.js';

const hex = (digits: string) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));

// The bytes are those of glibc's iconv.
for (const [name, text, digits, maxLength] of [
  ['windows-1252', '?é€', '3f e9 80', 1],
  ['koi8-r', 'Да', 'e4 c1', 1],
  ['Shift_JIS', 'aｱ表', '61 b1 955c', 2],
  ['EUC-JP', 'a表丂', '61 c9bd 8fb0a1', 3],
  ['GB18030', '表\ufffd😀', 'b1ed 8431a437 9439fc36', 4],
] as const) {
  test(`${name} converts both ways, whole or in part`, (t) => {
    const facet = new LegacyCodeCvt(name);
    const bytes = hex(digits);
    t.deepEqual(facet.in(bytes), { result: 'ok', text, read: bytes.length });
    t.deepEqual(facet.out(text), { result: 'ok', bytes, read: text.length });
    t.deepEqual([facet.maxLength(), facet.encoding()], [maxLength, maxLength === 1 ? 1 : 0]);

    const head = [...text].slice(0, -1).join('');
    const read = bytes.length - maxLength;
    t.is(facet.length(bytes, [...head].length), read);
    t.deepEqual(facet.out(text, {}, bytes.length - 1), {
      result: 'partial',
      bytes: bytes.slice(0, read),
      read: head.length,
    });
    for (let cut = 1; cut < maxLength; cut++) {
      t.deepEqual(facet.in(bytes.subarray(0, -cut)), { result: 'partial', text: head, read });
    }
  });
}

test('undecodable bytes are an error', (t) => {
  for (const [name, bad] of [
    ['windows-1252', '81'],
    ['ascii', 'e9'],
    ['Shift_JIS', '9520'],
    ['GB18030', '8431a530'],
    ['GB18030', 'fe39fe39'],
  ]) {
    t.deepEqual(
      new LegacyCodeCvt(name).in(hex(`41 ${bad} 42`)),
      { result: 'error', text: 'A', read: 1 },
      bad,
    );
  }
});

test('unencodable characters are an error', (t) => {
  for (const name of ['windows-1252', 'Shift_JIS']) {
    const facet = new LegacyCodeCvt(name);
    for (const c of ['ő', '😀', '\ufffd', '\ud83d', '\u0301']) {
      t.deepEqual(facet.out(`A${c}B`), { result: 'error', bytes: hex('41'), read: 1 });
    }
    t.deepEqual(facet.out('A\ud83d'), { result: 'partial', bytes: hex('41'), read: 1 });
  }
});

test('a Big5 sequence that stands for two characters stays whole', (t) => {
  const facet = new LegacyCodeCvt('Big5-HKSCS');
  t.deepEqual(facet.out('Ê\u0304', {}, 2), { result: 'ok', bytes: hex('8862'), read: 2 });
  t.deepEqual(facet.in(hex('8862'), {}, 1), { result: 'partial', text: '', read: 0 });
});

test('codeCvtFor knows UTF forms and code pages, and nothing else', (t) => {
  t.is(codeCvtFor('UTF16BE').in(hex('20ac')).text, '€');
  t.is(codeCvtFor('cp1252').in(hex('80')).text, '€');
  t.is(codeCvtFor('ISO-8859-1').in(hex('80')).text, '\x80');
  for (const name of ['', 'klingon', 'base64', 'utf-7', '__proto__', 'constructor', '_sbcs']) {
    t.throws(() => codeCvtFor(name), { code: 'unsupported' }, name);
  }
});

test('a character that a code page spells as its twin, or with a mark, has the bytes of iconv', (t) => {
  for (const [name, text, digits] of [
    ['Shift_JIS', '¥1〜−‖¢£¬‾', '5c 31 8160 817c 8161 8191 8192 81ca 7e'],
    ['sjis', '〜', '8160'],
    ['CP932', '—〜', '815c 8160'],
    ['EUC-JP', '¥1〜−‖¢£¬‾', '5c 31 a1c1 a1dd a1c2 a1f1 a1f2 a2cc 7e'],
    ['EUC-KR', '₩', 'a3dc'],
    ['GB2312', '・', 'a1a4'],
    ['Big5-HKSCS', '¥•', 'a244 a145'],
    ['windows-1258', 'Việt', '56 69 eaf2 74'],
    ['windows-1255', '\ufb2c', 'f9ccd1'],
  ] as const) {
    t.deepEqual(new LegacyCodeCvt(name).out(text), { result: 'ok', bytes: hex(digits), read: text.length });
  }
  for (const [name, text] of [
    ['Shift_JIS', '—'],
    ['CP949', '₩'],
    ['koi8-r', '¥'],
    ['windows-1252', '−'],
    ['windows-1258', 'ő'],
  ]) {
    t.is(new LegacyCodeCvt(name).out(text).result, 'error', name);
  }
});
