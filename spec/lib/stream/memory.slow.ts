import { execFileSync } from 'node:child_process';
import test from 'ava';
import { script } from '../../support/programs.js';

const INSERTS = {
  words: `out.insert(i % 2 ? 'abc' : 'de fg')`,
  numbers: `out.insert(i % 100_000)`,
  'words, with a tellp now and then': `out.insert('abc '); if (i % 1000 === 0) out.tellp()`,
};

for (const [name, statement] of Object.entries(INSERTS)) {
  test(`five million inserts of ${name} hold at most three times their text`, (t) => {
    const source = `
      import { OStringStream } from 'imbue-js';
      const heap = () => (gc(), process.memoryUsage().heapUsed);
      const before = heap();
      const out = new OStringStream();
      for (let i = 0; i < 5_000_000; i++) { ${statement}; }
      console.log(JSON.stringify([heap() - before, out.str().length]));`;
    const output = execFileSync(process.execPath, ['--expose-gc', ...script(source)], { encoding: 'utf8' });
    const [held, length] = JSON.parse(output);
    t.log(`${(held / length).toFixed(2)} bytes a character`);
    t.true(length >= 20_000_000);
    t.true(held <= 3 * length);
  });
}
