import test from 'ava';
import { lookUp, recordIn } from '../../locales/cldr/lines.js';
import { abbreviate } from '../../tools/generate/abbreviate.js';
import { deferPatterns } from '../../tools/defer-patterns.js';

const deferred = (source) => deferPatterns.transform(source, 'some.ts');

test('a pattern with a Unicode property is made on first use', (t) => {
  t.is(
    deferred(String.raw`const f = (s) => /\p{L}\//u.test(s) && s.replace(/\P{Nd}/gu, '') && /x/.test(s);`),
    String.raw`let unicodePattern1, unicodePattern2;
const f = (s) => (unicodePattern1 ??= new RegExp("\\p{L}\\/", 'u')).test(s) && s.replace((unicodePattern2 ??= new RegExp("\\P{Nd}", 'gu')), '') && /x/.test(s);`,
  );
});

test('a pattern stays if it is outside any function, or if sharing it would share a position', (t) => {
  t.is(deferred(String.raw`const LETTER = /\p{L}/u;`), null);
  t.is(deferred(String.raw`const f = (s) => /\p{L}/gu.exec(s);`), null);
});

test('an abbreviated table gives its records back', (t) => {
  const record = { months: { wide: ['a', 'b'] }, days: { wide: ['"', '{'] } };
  const lines = abbreviate([['xx', JSON.stringify(['', record])]]);
  const table = `\n${lines.map((line) => `${line.join('\t')}\n`).join('')}`;
  t.notRegex(lookUp(table, 'xx'), /wide/);
  t.deepEqual(recordIn(table, 'xx'), record);
});

test('data that holds the start of a code is refused', (t) => {
  t.throws(() => abbreviate([['xx', '["",{"about":"~#"}]']]), { message: /xx has a ~/ });
});
