import test from 'ava';
import { parsePluralForms } from '../../../facets/messages/plural-forms.js';

const evaluate = (expression: string, n: bigint) => parsePluralForms(`nplurals=99; plural=${expression};`)(n);

test("Russian and Arabic rules agree with Intl's", (t) => {
  for (const [language, forms, expression] of [
    [
      'ru',
      ['one', 'few', 'many'],
      'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2',
    ],
    [
      'ar',
      ['zero', 'one', 'two', 'few', 'many', 'other'],
      'n<3 ? n : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
    ],
  ] as const) {
    const peer = new Intl.PluralRules(language);
    for (let n = 0; n < 250; n++) t.is(forms[evaluate(expression, BigInt(n))], peer.select(n));
  }
});

test("operators have C's precedence and unsigned arithmetic", (t) => {
  t.is(evaluate('1 + 2 * 3', 0n), 7);
  t.is(evaluate('9 - 3 - 2', 0n), 4);
  t.is(evaluate('7 / 2', 0n), 3);
  t.is(evaluate('!n + 1', 0n), 2);
  t.is(evaluate('1 || 0 && 0', 0n), 1);
  t.is(evaluate('0 == 1 < 0', 0n), 1);
  t.is(evaluate('n - 1 > 5', 0n), 1);
  t.is(evaluate('n && 6 / n', 0n), 0);
  t.is(evaluate('n % 10', 2n ** 64n - 1n), 5);
});

test('a faulty rule says what is wrong', (t) => {
  for (const [expression, message] of [
    ['process.exit()', /needs n, a number, "!" or "\(" at index 20/],
    ['n constructor 1', /needs ";"/],
    ['(n', /needs "\)"/],
    ['n ? 1', /needs ":"/],
    ['1 / n', /divides by zero for 0/],
    ['99', /gives form 99 for 0, but nplurals is 99/],
    ['('.repeat(40), /nests deeper than 32/],
    ['n+'.repeat(500), /longer than 1000/],
  ] as const) {
    t.throws(() => evaluate(expression, 0n), { code: 'bad-data', message });
  }
  t.throws(() => parsePluralForms('nplurals=0; plural=0'), { message: /has no forms/ });
});

test('the settings may be in either order, with commas, or alone', (t) => {
  for (const header of [
    'plural=n%3; nplurals=3',
    'nplurals=3, plural=n%3,',
    'plural = n%3, nplurals = 3',
    'plural=n%3 nplurals=3',
    'plural=n%3',
  ]) {
    t.is(parsePluralForms(header)(5n), 2, header);
  }
  t.is(parsePluralForms('nplurals=3;'), undefined);
  t.throws(() => parsePluralForms('n != 1'), { message: /needs "nplurals=" and "plural="/ });
});
