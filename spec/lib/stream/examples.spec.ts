import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { program } from '../../support/programs.js';

async function run(example: string, { args = [] as string[], input = '', user = 'de_DE.UTF-8' } = {}) {
  const child = spawn(process.execPath, [...program(`examples/${example}.ts`), ...args], {
    env: { ...process.env, LC_ALL: user },
  });
  child.stdin.end(input || undefined);
  const [output, errors, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { output, errors, status };
}

const printed = (...lines: string[]) => ({ output: `${lines.join('\n')}\n`, errors: '', status: 0 });

test('the tee writes to both its buffers', async (t) => {
  t.deepEqual(await run('tee'), printed('pi is about 3.142', 'The transcript holds: pi is about 3.142'));
});

test('line prefixes nest, and come once a line', async (t) => {
  t.deepEqual(
    await run('line-prefix'),
    printed('[build] compiling 2 files', '[build] - main.ts', '[build] - util.ts', '[build] done'),
  );
});

test('the global locale reaches old and new streams', async (t) => {
  t.deepEqual(await run('global-locale'), printed('1.000.000 steps make 762,5 km'));
});

test("the filter reads the user's numbers and writes classic ones", async (t) => {
  const input = '3.456,78\r\n-1.234.567,89';
  t.deepEqual(await run('number-filter', { input }), printed('3456.78', '-1234567.89'));
});

test('the filter refuses a bad number, even as the last thing in its input', async (t) => {
  t.deepEqual(await run('number-filter', { input: '1,234.5 1,5', user: 'en_US.UTF-8' }), {
    output: '1234.5\n',
    errors: 'Item 2: not a number in the locale en-US\n',
    status: 1,
  });
});

test('the kanji facet classifies code points', async (t) => {
  t.deepEqual(
    await run('kanji', { args: ['字𠮟かA'] }),
    printed('字 is a kanji', '𠮟 is a kanji', 'か is not a kanji', 'A is not a kanji'),
  );
});

test('replaced bool names leave the rest of the facet', async (t) => {
  t.deepEqual(await run('bool-names'), printed('Des arguments ? pas du tout', 'Un demi : 0,5'));
  t.deepEqual(await run('bool-names', { args: ['x'] }), printed('Des arguments ? bien sûr', 'Un demi : 0,5'));
});
