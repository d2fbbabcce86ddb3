import test from 'ava';
import {
  Collate,
  CodeCvtByname,
  CollateByname,
  comparator,
  CType,
  CTypeByname,
  Messages,
  MessagesByname,
} from 'imbue-js';
import { Locale } from '../../../locales/locale.js';
import { locale } from '../../../locales/named.js';

test('named locales and Byname facets follow the language', (t) => {
  t.is(locale('tr-TR').use(CType).toupper('i'), 'İ');
  t.is(new CTypeByname('tr_TR.UTF-8').toupper('i'), 'İ');
  t.is(new CTypeByname('C').toupper('ié'), 'Ié');
  t.is(new CTypeByname('de', { table: { ';': CType.space } }).scanNot(CType.space | CType.alpha, 'ä;1'), 2);
  t.is(new CollateByname('sv').compare('ä', 'z'), 1);
  t.is(new CollateByname('en-u-kn').compare('9', '10'), -1);
  t.is(new CollateByname('C').transform('a'), 'a');
});

test('CodeCvtByname takes an encoding or a locale name', (t) => {
  const bytesOf = (name: string) => [...new CodeCvtByname(name).out('é').bytes];
  t.deepEqual(bytesOf('de_DE.UTF-16LE'), [0xe9, 0]);
  t.deepEqual(bytesOf('utf16be'), [0, 0xe9]);
  t.deepEqual(bytesOf('de_DE.ISO-8859-1@euro'), [0xe9]);
  for (const name of ['de-DE', 'C', 'C.utf8']) t.deepEqual(bytesOf(name), [0xc3, 0xa9]);
  for (const name of ['windows-1252', 'ja_JP.SJIS', 'gbk', 'koi8-r']) {
    t.throws(() => new CodeCvtByname(name), { code: 'unsupported', message: /imbue-js\/node/ });
  }
  t.throws(() => new CodeCvtByname('xx_XX.UTF-8'), { code: 'unknown-locale' });
});

test("messages follow a named locale's fallbacks", (t) => {
  const catalogs = { app: { de: { messages: { May: 'Mai' } } } };
  const named = new MessagesByname('de_AT', { catalogs });
  t.is(named.get(named.open('app'), 'May'), 'Mai');
  const plain = new Messages({ catalogs });
  t.is(plain.get(plain.open('app', locale('de-AT').with(plain)), 'May'), 'Mai');
});

test("comparator sorts by the locale's facet", (t) => {
  class Backwards extends Collate {
    protected override doCompare(a: string, b: string) {
      return super.doCompare(b, a);
    }
  }
  t.deepEqual(['Z', 'ä', 'b'].sort(comparator(locale('de'))), ['ä', 'b', 'Z']);
  t.deepEqual(['b', 'ä', 'Z'].sort(comparator()), ['Z', 'b', 'ä']);
  t.deepEqual(['a', 'b'].sort(comparator(Locale.classic.with(new Backwards()))), ['b', 'a']);
  t.throws(() => comparator('de'), { instanceOf: TypeError });
});
