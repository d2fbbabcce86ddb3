import test from 'ava';
import { lookUp, recordIn } from '../../locales/cldr/lines.js';
import { abbreviate } from '../../tools/generate/abbreviate.js';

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
