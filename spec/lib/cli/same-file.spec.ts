import { spawnSync } from 'node:child_process';
import { closeSync, linkSync, openSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import test from 'ava';
import { program } from '../../support/programs.js';
import { fileOf, table } from './support.js';

const MESSAGE = /: The output is the same file as the input/;

function opened(t, path: string, mode: string) {
  const fd = openSync(path, mode);
  t.teardown(() => closeSync(fd));
  return fd;
}

test('each command refuses to write to its input, under any name', async (t) => {
  const path = fileOf('1.5\n');
  linkSync(path, `${path}.link`);
  const descriptors = { input: opened(t, path, 'r'), output: opened(t, `${path}.link`, 'a') };
  for (const words of ['convert --from C --to de', 'csv', 'inspect']) {
    for (const file of [path, '-']) {
      const { status, out, err } = await table(`${words} ${file}`, '', { descriptors });
      t.deepEqual([status, out], [1, '']);
      t.regex(err, MESSAGE);
    }
  }
  t.regex((await table(`csv ${path} --output ${path}.link`)).err, MESSAGE);
  t.is(readFileSync(path, 'utf8'), '1.5\n');
});

test('another file, and a device that is both input and output, are no fault', async (t) => {
  for (const [input, output] of [
    [fileOf(''), fileOf('')],
    [devNull, devNull],
  ]) {
    const descriptors = { input: opened(t, input, 'r'), output: opened(t, output, 'a') };
    t.is((await table('csv', 'a\n', { descriptors })).status, 0);
  }
});

test('imbue csv a.csv > a.csv fails', (t) => {
  const path = fileOf('1.5\n');
  const { status, stderr } = spawnSync(process.execPath, [...program('lib/cli/main.ts'), 'csv', path], {
    stdio: ['ignore', opened(t, path, 'w'), 'pipe'],
  });
  t.is(status, 1);
  t.regex(String(stderr), MESSAGE);
});
