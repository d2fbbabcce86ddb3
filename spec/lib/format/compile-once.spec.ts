import test from 'ava';
import { compileOnce } from '../../../lib/format/compile-once.js';

test('a text is compiled once, until others have used up the budget', (t) => {
  const compile = compileOnce((text) => ({ text }));
  for (const round of ['a', 'b']) {
    const first = compile('first');
    t.is(compile('first'), first);
    for (let i = 0; i < 100; i++) compile(`${round}${i}${'{}'.repeat(1000)}`);
    t.not(compile('first'), first);
  }
});
