import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { program } from '../../support/programs.js';
import { fileOf } from './support.js';

const CONVERT = [...program('lib/cli/main.ts'), 'convert', '--from', 'de-DE', '--to', 'C'];

test('a pipe is decoded, and a bad line sets the exit code', (t) => {
  const input = Buffer.from('3.456,78\r\n1\u00a0x\r\n', 'latin1');
  const result = spawnSync(process.execPath, [...CONVERT, '--encoding', 'cp1252'], {
    input,
    encoding: 'utf8',
  });
  t.deepEqual([result.status, result.stdout], [1, '3456.78\n']);
  t.regex(result.stderr, /^<stdin>:2:3: .*\n$/);
});

test('an answer comes while the input is still open', async (t) => {
  const child = spawn(process.execPath, CONVERT);
  child.stdin.write('3.456,78\n');
  t.is(String(await once(child.stdout, 'data')), '3456.78\n');
  child.stdin.end();
  t.deepEqual(await once(child, 'close'), [0, null]);
});

test('a closed pipe ends the run quietly', async (t) => {
  const child = spawn(process.execPath, [...CONVERT, fileOf(`${'3.456,78\n'.repeat(500_000)}not reached`)]);
  child.stdout.once('data', () => child.stdout.destroy());
  t.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
});

const CSV = [...program('lib/cli/main.ts'), 'csv'];

test('csv reads a pipe, and a bad cell sets the exit code with no stack trace', (t) => {
  const input = `a;b\n${'x;1,5\n'.repeat(20)}y;oops\nz;2,5\n`;
  const { status, stdout, stderr } = spawnSync(process.execPath, CSV, { input, encoding: 'utf8' });
  t.deepEqual([status, stdout], [1, `a,b\n${'x,1.5\n'.repeat(20)}`]);
  t.regex(stderr, /^<stdin>:22:2: .*\n$/);
});

test('csv writes rows while the input is still open, and ends quietly with its reader', async (t) => {
  const child = spawn(process.execPath, [...CSV, '--sample', '10']);
  const feeding = setInterval(() => child.stdin.write('x;1,5\n'.repeat(1000)), 10);
  t.teardown(() => clearInterval(feeding));
  child.stdin.on('error', () => clearInterval(feeding));
  t.regex(String(await once(child.stdout, 'data')), /^x,1\.5\n/);
  child.stdout.destroy();
  t.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
});

(existsSync('/dev/full') ? test : test.skip)('a full disk is reported once', (t) => {
  const full = openSync('/dev/full', 'w');
  t.teardown(() => closeSync(full));
  const { status, stderr } = spawnSync(process.execPath, CONVERT, {
    input: '1\n',
    stdio: ['pipe', full, 'pipe'],
  });
  t.deepEqual([status, String(stderr)], [1, 'imbue: Cannot write the output: no space left on device\n']);
});
