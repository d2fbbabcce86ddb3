import test from 'ava';
import { Locale, LocaleError, locale } from 'imbue-js';
import { listFormat } from 'imbue-js/phrases';

const [en, es] = [locale('en'), locale('es')];

test('each type and length has its words', (t) => {
  const { format } = listFormat(en);
  t.deepEqual([[], ['A'], ['A', 'B'], new Set('ABCD')].map(format), ['', 'A', 'A and B', 'A, B, C, and D']);
  t.is(listFormat(locale('de'), { type: 'disjunction' }).format(['A', 'B', 'C']), 'A, B oder C');
  t.is(listFormat(en, { type: 'unit', style: 'narrow' }).format(['5′', '3″']), '5′ 3″');
  t.is(listFormat(locale('en-AT')).format(['A', 'B', 'C']), 'A, B and C');
  t.is(listFormat(Locale.classic).format(['{1}', '$&']), '{1} and $&');
});

test('Spanish and Hebrew change the word by what follows it', (t) => {
  const second = (format) => (item) => format.format(['A', item]);
  t.deepEqual(['Inés', 'hijo', 'hielo'].map(second(listFormat(es))), ['A e Inés', 'A e hijo', 'A y hielo']);
  const or = listFormat(es, { type: 'disjunction' });
  t.deepEqual(['ocho', '8', '11', '110'].map(second(or)), ['A u ocho', 'A u 8', 'A u 11', 'A o 110']);
  t.deepEqual(['ב', 'B'].map(second(listFormat(locale('he')))), ['A וב', 'A ו-B']);
});

test('parts tell the items from what joins them', (t) => {
  for (const name of ['en', 'ml', 'ur']) {
    const items = ['A', 'B', 'C', 'D'];
    t.deepEqual(
      listFormat(locale(name)).formatToParts(items),
      new Intl.ListFormat(name).formatToParts(items),
    );
  }
});

test('what is no list of strings, and a wrong option, are errors', (t) => {
  for (const items of ['AB', undefined, {}, ['A', 1]]) {
    t.throws(() => listFormat(en).format(items), { instanceOf: TypeError, message: /^Expected a/ });
  }
  t.throws(() => listFormat(en, { type: 'and' }), { instanceOf: RangeError, message: /^type must be/ });
  t.throws(() => listFormat(en, { width: 'long' }), { instanceOf: RangeError, message: /"width"/ });
});

test('a language without a word for "or" does not borrow the English one', (t) => {
  t.is(listFormat(locale('fy')).format(['A', 'B']), 'A en B');
  t.throws(() => listFormat(locale('fy'), { type: 'disjunction' }), { instanceOf: LocaleError });
});
