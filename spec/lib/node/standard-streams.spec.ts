import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { buildSync } from 'esbuild';

const folder = mkdtempSync(join(tmpdir(), 'imbue-standard-'));
test.after.always(() => rmSync(folder, { recursive: true }));

// Bundling once lets each program start without a compiler.
const library = join(folder, 'library.mjs');
const contents = `export { endl, int32 } from 'imbue-js'; export { cerr, cin, clog, cout, OFStream } from 'imbue-js/node';`;
buildSync({
  stdin: { contents, resolveDir: '.' },
  tsconfig: 'tsconfig.json',
  outfile: library,
  bundle: true,
  format: 'esm',
  platform: 'node',
});

function argumentsFor(program: string): string[] {
  const imports = `import { cerr, cin, clog, cout, endl, int32, OFStream } from ${JSON.stringify(pathToFileURL(library))};`;
  return ['--input-type=module', '--eval', imports + program];
}

function run(program: string, ...stdio: (number | 'pipe')[]) {
  const options = { stdio: [...stdio], encoding: 'utf8' as const };
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsFor(program), options);
  for (const fd of new Set(stdio)) if (fd !== 'pipe') closeSync(fd);
  return { status, stdout, stderr };
}

test('there is no exit listener until the first write, and then one', (t) => {
  const { stdout } = run(`
    const count = () => process.listenerCount('exit'), before = count();
    cout.insert('a'); clog.insert('b'); cout.insert(count() - before);`);
  t.is(stdout, 'a1');
});

for (const [i, [ending, status]] of (
  [
    ['', 0],
    ['process.exit(3)', 3],
    ['throw new Error()', 1],
  ] as const
).entries()) {
  test(`held output is flushed when a program ends with "${ending}"`, (t) => {
    const path = join(folder, `held${i}`);
    const result = run(`
      cout.insert('a'); new OFStream(${JSON.stringify(path)}).insert('b');
      process.on('exit', () => cout.insert('late')); ${ending}`);
    t.deepEqual([result.status, result.stdout, readFileSync(path, 'utf8')], [status, 'alate', 'b']);
  });
}

test('a first write from an exit listener is not lost', (t) => {
  t.is(run(`process.on('exit', () => cout.insert('a'))`).stdout, 'a');
});

test('cerr keeps its place among cout and clog, and cin reads a file', (t) => {
  const [input, output] = [join(folder, 'input'), join(folder, 'output')];
  writeFileSync(input, '\ufeff1 2', 'utf16le');
  const fd = openSync(output, 'w');
  const program = `cout.insert(cin.extract(int32)); clog.insert('l'); cerr.insert('e'); cout.insert(cin.extract(int32), cin.tellg())`;
  run(program, openSync(input, 'r'), fd, fd);
  t.is(readFileSync(output, 'utf8'), '1le2-1');
});

(existsSync('/dev/full') ? test : test.skip)('a failed last flush is reported', (t) => {
  const { status, stderr } = run(
    `cout.insert('a'); process.exit(0)`,
    'pipe',
    openSync('/dev/full', 'w'),
    'pipe',
  );
  t.is(status, 1);
  t.regex(stderr, /^Output to standard output was lost: ENOSPC/);
});

(existsSync('/dev/full') ? test : test.skip)(
  'so is an earlier loss that the program has not dealt with',
  (t) => {
    const after = (ending: string) =>
      run(`cout.insert('a'.repeat(50_000)); ${ending}`, 'pipe', openSync('/dev/full', 'w'), 'pipe');
    const { status, stderr } = after('');
    t.is(status, 1);
    t.regex(stderr, /^Output to standard output was lost: ENOSPC[^\n]*\n$/);
    t.like(after('cout.clear()'), { status: 0, stderr: '' });
    t.like(after('process.exit(3)'), { status: 3, stderr: '' });
  },
);

test('non-blocking pipes lose nothing, and a prompt shows before cin waits', async (t) => {
  // Node makes a pipe non-blocking when it first wraps it.
  const program = `process.stdin; process.stdout; cout.insert('?'); cout.write('é'.repeat(cin.extract(int32)));`;
  const child = spawn(process.execPath, argumentsFor(program));
  await once(child.stdout, 'readable');
  await setTimeout(50);
  child.stdin.end('1000000');
  await setTimeout(100);
  t.true((await text(child.stdout)) === `?${'é'.repeat(1_000_000)}`);
});

for (const status of [0, 4]) {
  test(`a closed pipe ends the process quietly, with exit code ${status}`, async (t) => {
    const path = join(folder, `piped${status}`);
    const program = `${status ? `process.exitCode = ${status};` : ''}
      cout.insert('y'); new OFStream(${JSON.stringify(path)}).insert('kept'); for (;;) cout.insert('y', endl);`;
    const child = spawn(process.execPath, argumentsFor(program));
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    t.deepEqual([errors, code, readFileSync(path, 'utf8')], ['', status, 'kept']);
  });
}

const hasScript = /util-linux/.test(String(spawnSync('script', ['--version']).stdout));

(hasScript ? test : test.skip)(
  'on a terminal, lines show at once and cin reads on after Ctrl-D',
  async (t) => {
    const program = `import { writeSync } from 'node:fs';
    cout.insert('line\\n'); writeSync(1, 'direct '); cout.insert('first?');
    const first = [...cin.values(int32)];
    cin.clear();
    cout.insert('second?').insert(first.join('+'), '+', cin.extract(int32), endl);`;
    const command = [process.execPath, ...argumentsFor(program)].map(
      (word) => `'${word.replaceAll("'", `'\\''`)}'`,
    );
    const child = spawn('script', ['-qec', command.join(' '), '/dev/null'], {
      env: { ...process.env, SHELL: '/bin/sh' },
    });
    let screen = '';
    child.stdout.on('data', (data) => {
      screen += data;
      if (screen.endsWith('first?')) child.stdin.write('1 2\n\x04');
      if (screen.endsWith('second?')) child.stdin.write('3\n');
    });
    await once(child, 'close');
    t.is(screen.replaceAll('\r', ''), 'line\ndirect first?1 2\nsecond?3\n1+2+3\n');
  },
);

(existsSync('/bin/sh') ? test : test.skip)(
  'a short write to a file is followed up, and its fault kept',
  (t) => {
    // The size limit makes the system take only the first part of the one write.
    const program = `const file = new OFStream(${JSON.stringify(join(folder, 'limited'))}).write('x'.repeat(3_000_000));
    cout.insert(file.bad(), file.cause().code);`;
    const limited = ['-c', 'ulimit -f 2048; exec "$@"', 'sh', process.execPath, ...argumentsFor(program)];
    t.is(spawnSync('/bin/sh', limited, { encoding: 'utf8' }).stdout, '1EFBIG');
  },
);
