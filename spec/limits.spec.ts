// The bounds of docs/limits.md, under a 256 MB heap.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { program, ROOT } from './support/programs.js';

interface Result {
  topic: string;
  call: string;
  expected: string;
  actual: string;
  message: string;
}

const SMALL_HEAP = '--max-old-space-size=256';
const env = { ...process.env, TSX_TSCONFIG_PATH: join(ROOT, 'tsconfig.json') };

function probe(): Result[] {
  const cwd = mkdtempSync(join(tmpdir(), 'imbue-limits-'));
  try {
    const args = [SMALL_HEAP, ...program('spec/support/limits-probe.js')];
    return JSON.parse(execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Has room for two excerpts of escapes, and none for a character that a terminal would obey. */
const isTame = (message: string): boolean => message.length <= 400 && !/\p{C}/u.test(message);

/** The engine throws a `RangeError` or a `TypeError` too, when it runs out of room or meets a prototype. */
const FROM_THE_ENGINE =
  /^Invalid (string|array|count)|call stack|too big|Cannot read prop|is not (a function|iterable)/;

const results = probe();

for (const topic of new Set(results.map((result) => result.topic))) {
  test(`${topic}: the documented outcome, and a short message`, (t) => {
    const faults = results.filter(
      (result) =>
        result.topic === topic &&
        (result.actual !== result.expected ||
          !isTame(result.message) ||
          FROM_THE_ENGINE.test(result.message)),
    );
    t.deepEqual(faults, []);
  });
}

const CONVERT = ['convert', '--from', 'de', '--to', 'C'];
const NOISE = '\x1b[2J'.repeat(2000);

const COMMANDS: [title: string, args: string[], input: string, status: number, message: RegExp][] = [
  ['a line of 20 MB', CONVERT, '1'.repeat(20_000_000), 1, /at most 10000 characters/],
  ['to convert 1e999999999', CONVERT, '1e999999999', 1, /at most 10000 digits/],
  ['to format 1e999999999', ['format', '-l', 'de', '1e999999999'], '', 1, /at most 10000 digits/],
  ['a width of two billion', [...CONVERT, '--as', 'date', '--to-pattern', '%2000000000d'], '', 2, /limit/],
  ['control characters in a value', CONVERT, NOISE, 1, /\\u\{1b\}/],
  ['control characters in a flag', [...CONVERT, '--as', '\x1b[2J'], '', 2, /<U\+001B>/],
  ['the encoding __proto__', [...CONVERT, '--encoding', '__proto__'], '', 2, /"__proto__"/],
];

for (const [title, args, input, status, message] of COMMANDS) {
  test(`the command refuses ${title}`, (t) => {
    const command = [SMALL_HEAP, ...program('lib/cli/main.ts'), ...args];
    const result = spawnSync(process.execPath, command, { input, encoding: 'utf8' });
    t.deepEqual([result.status, result.stdout], [status, '']);
    t.regex(result.stderr, message);
    t.true(isTame(result.stderr.replaceAll('\n', ' ')), result.stderr.slice(0, 400));
  });
}
