import test from 'ava';
import { eastAsianWidth } from 'get-east-asian-width';
import { char, displayWidth, format } from 'imbue-js';

test('width and precision count columns', (t) => {
  t.is(format('{:3.2}', '日本地図'), '日 ');
  t.is(format('{:本<3.2}', '日本地図'), '日本');
  t.is(format('{:🤡^6}', 'x'), '🤡🤡x🤡🤡🤡');
  t.is(format('{:*^6}', '🤡🤡🤡'), '🤡🤡🤡');
});

test('a cluster is as wide as its first code point', (t) => {
  const widths = {
    'e\u0301': 1,
    '🇩🇪': 1,
    '👍🏽': 2,
    '\u1112\u1161\u11ab': 2,
    Ｗ: 2,
    ｱ: 1,
    '\r\n': 1,
    '\ud800': 1,
  };
  for (const [text, width] of Object.entries(widths)) t.is(displayWidth(text), width, text);
  // The three ranges that the standard adds.
  t.is(displayWidth('\u4dc0\u{1f321}\u{1f900}'), 6);
  // libc++ 22 splits a cluster that follows a control character; UAX #29 does not.
  t.is(displayWidth('\t🇩🇪\t🐻\u200d❄\ufe0f'), 5);
});

test('precision never splits a cluster', (t) => {
  t.is(format('{:.2}', 'ae\u0301b'), 'ae\u0301');
  t.is(format('{:.1}', '\r\nb'), '\r\n');
  t.is(format('{:.1}', '🇩🇪🇫🇷'), '🇩🇪');
  t.is(format('{:.1}', '👍🏽'), '');
  t.is(format('{:.0}', '\u0301'), '');
});

test('long texts and long clusters are measured whole', (t) => {
  t.is(displayWidth('e\u0301'.repeat(100_000)), 100_000);
  t.is(displayWidth(`a${'🇩🇪'.repeat(1000)}`), 1001);
  t.is(displayWidth(`e${'\u0301'.repeat(70_000)}${'👍🏽'.repeat(30_000)}`), 60_001);
});

test('? escapes separators, unprintables and ill-formed units', (t) => {
  t.is(format('{:?}', 'h\tllo\r\n\\'), String.raw`"h\tllo\r\n\\"`);
  t.is(format('{:?}', 'Спасибо, Виктор ♥!'), '"Спасибо, Виктор ♥!"');
  t.is(format('{:?} {:?} {:?}', char("'"), char('"'), `'"`), String.raw`'\'' '"' "'\""`);
  t.is(
    format('{:?}', '\0 \u00a0\u2028\ue000\u{10ffff}'),
    String.raw`"\u{0} \u{a0}\u{2028}\u{e000}\u{10ffff}"`,
  );
  t.is(format('{:?}', '\udc00(\ud800'), String.raw`"\x{dc00}(\x{d800}"`);
  t.is(format('{:?}', '🤷🏻\u200d♂\ufe0f'), '"🤷🏻\\u{200d}♂\ufe0f"');
  t.is(format('{:*<6.4?}', '\n\n'), String.raw`"\n\**`);
});

test('? escapes a mark only where no unescaped character comes before it', (t) => {
  t.is(format('{:?}', '\u0301\u0323'), String.raw`"\u{301}\u{323}"`);
  t.is(format('{:?}', '\\\u0301'), String.raw`"\\\u{301}"`);
  t.is(format('{:?}', 'a\ud800\u0301'), String.raw`"a\x{d800}\u{301}"`);
  t.is(format('{:?}', "e\u0301\u0323 \u0301'\u0301"), `"e\u0301\u0323 \u0301'\u0301"`);
  t.is(format('{:?}', 'a\u200c'), String.raw`"a\u{200c}"`);
});

test('each code point is as wide as get-east-asian-width says, or as the standard adds', (t) => {
  const isAdded = (code) =>
    /[\u4dc0-\u4dff\u{1f300}-\u{1f5ff}\u{1f900}-\u{1f9ff}]/u.test(String.fromCodePoint(code));
  const expected = (code) => (isAdded(code) ? 2 : eastAsianWidth(code));
  const edges = [];
  for (let code = 1; code <= 0x10ffff; code++)
    if (expected(code) !== expected(code - 1)) edges.push(code - 1, code);
  t.true(edges.length > 200);
  t.deepEqual(
    edges.map((code) => displayWidth(String.fromCodePoint(code))),
    edges.map(expected),
  );
});

test.serial('without Intl.Segmenter, only the width of a text that may have clusters is refused', (t) => {
  const { Segmenter } = Intl;
  t.teardown(() => (Intl.Segmenter = Segmenter));
  Intl.Segmenter = undefined;
  t.is(format('{:6}|{:>4}|{}', '日本', 'Ωя', '👍🏽'), '日本  |  Ωя|👍🏽');
  t.throws(() => format('{:4}', '👍🏽'), {
    name: 'LocaleError',
    code: 'unsupported',
    message: /Intl\.Segmenter/,
  });
});
