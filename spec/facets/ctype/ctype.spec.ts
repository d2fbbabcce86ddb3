import test from 'ava';
import { CType } from '../../../facets/ctype/ctype.js';
import { Locale } from '../../../locales/locale.js';

const classic = Locale.classic.use(CType);
const german = new CType({ language: 'de' });
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

test('ASCII has the classes of the C standard in every locale', (t) => {
  const classes = {
    space: /[ \t-\r]/,
    blank: /[ \t]/,
    print: /[ -~]/,
    cntrl: /[^ -~]/,
    graph: /[!-~]/,
    upper: /[A-Z]/,
    lower: /[a-z]/,
    alpha: /[A-Za-z]/,
    digit: /[0-9]/,
    xdigit: /[0-9A-Fa-f]/,
    alnum: /[0-9A-Za-z]/,
    punct: /[!-/:-@[-`{-~]/,
  };
  for (const facet of [classic, german]) {
    for (const [name, members] of Object.entries(classes)) {
      const found = ASCII.filter((c) => facet.is(CType[name], c));
      t.deepEqual(
        found,
        ASCII.filter((c) => members.test(c)),
        name,
      );
    }
  }
});

test('the classic facet knows nothing beyond ASCII', (t) => {
  for (const c of 'é\u00a0\u2003字😀') t.is(classic.classify(c), 0);
  t.is(classic.toupper('straße é'), 'STRAßE é');
  t.is(classic.tolower('ÉCOLE'), 'École');
});

test("a language's classes are those of glibc's iswctype", (t) => {
  const { print, alpha, upper, lower, punct, space, blank, cntrl } = CType;
  const expected = [
    ['É𐐀', print | alpha | upper],
    ['éßς', print | alpha | lower],
    ['ǅ', print | alpha | upper | lower],
    ['字٣３', print | alpha],
    ['€😀²\u00a0\u2007\u202f\ufeff', print | punct],
    ['\u2003\u3000', print | space | blank],
    ['\u2028\u2029', space | cntrl],
    ['\u0085', cntrl],
    ['\ud800\uffff', 0],
  ];
  for (const [characters, mask] of expected) for (const c of characters) t.is(german.classify(c), mask, c);
});

test('case maps one code point to one, without context', (t) => {
  t.is(german.toupper('straße ﬁ ǆ ᾳ ᾀ ᾲ ǰ 𐐨 iı'), 'STRAßE ﬁ Ǆ ᾼ ᾈ ᾲ ǰ 𐐀 II');
  t.is(german.tolower('ΟΔΟΣ İI ẞ'), 'οδοσ ii ß');
});

test('Turkish and Azeri keep the dot of i', (t) => {
  for (const language of ['tr', 'tr-TR', 'az-Latn']) {
    t.is(new CType({ language }).toupper('iı'), 'İI');
    t.is(new CType({ language }).tolower('İI'), 'iı');
  }
  t.is(new CType({ language: 'trv' }).toupper('i'), 'I');
});

test('scans return an index, or the end', (t) => {
  t.is(german.scanIs(CType.digit, '𐐀b1c2'), 3);
  t.is(german.scanIs(CType.digit, '𐐀b1c2', 4), 5);
  t.is(german.scanIs(CType.digit, '𐐀b1c2', 0, 2), 2);
  t.is(german.scanNot(CType.alpha, '𐐀b1'), 3);
  t.is(german.scanNot(CType.alnum, 'ab'), 2);
  t.throws(() => german.scanIs(CType.digit, 'ab', 1, 3), { instanceOf: RangeError });
});

test('only ASCII is one byte wide', (t) => {
  t.is(german.widen(0x41), 'A');
  t.throws(() => german.widen(0xe9), { instanceOf: RangeError });
  t.is(german.narrow('A', 0x3f), 0x41);
  t.is(german.narrow('é', 0x3f), 0x3f);
});

test('a table replaces the classes of single characters', (t) => {
  const facet = new CType({ table: { ',': CType.space, ' ': CType.punct, '😀': CType.space } });
  t.is(facet.scanNot(CType.space, ',😀\t x'), 4);
  t.false(facet.is(CType.punct, ','));
  t.true(classic.is(CType.punct, ','));
  t.throws(() => new CType({ table: { ab: CType.space } }), { instanceOf: TypeError });
});

test('an overridden doIs steers the scans', (t) => {
  class Words extends CType {
    protected override doIs(mask: number, c: string) {
      return super.doIs(mask, c === '_' ? 'a' : c);
    }
  }
  t.is(new Words().scanNot(CType.alpha, 'a_b c'), 3);
});

test('misuse throws', (t) => {
  t.throws(() => classic.is(CType.alpha, 'ab'), { message: 'Expected one character, not "ab"' });
  t.throws(() => classic.is('a', CType.alpha), { instanceOf: TypeError });
});

test('the range forms of widen and narrow go through the hooks of the single ones', (t) => {
  class Latin1 extends CType {
    protected override doWiden = (byte: number) => String.fromCharCode(byte);
    protected override doNarrow = (c: string, fallback: number) => (c <= 'ÿ' ? c.charCodeAt(0) : fallback);
  }
  t.deepEqual([classic.widenAll([0x61, 0x62]), new Latin1().widenAll(Uint8Array.of(0xe9))], ['ab', 'é']);
  t.deepEqual(classic.narrowAll('aé😀', 0x3f), Uint8Array.of(0x61, 0x3f, 0x3f));
  t.deepEqual(new Latin1().narrowAll('aé😀', 0), Uint8Array.of(0x61, 0xe9, 0));
  t.throws(() => classic.widenAll([0xe9]), { instanceOf: RangeError });
  for (const fallback of [-1, 256, '?'])
    t.throws(() => classic.narrowAll('a', fallback as number), { instanceOf: RangeError });
});
