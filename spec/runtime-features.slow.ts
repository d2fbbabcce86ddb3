// Hermes has no Intl.Locale, Intl.Segmenter or TextDecoder. Each call must work, or name what it misses.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { failuresOf } from './support/docs/run.js';
import { COMPILED, program, ROOT } from './support/programs.js';

const NAMES_FEATURE = /LocaleError.*\b(Intl\.Locale|Intl\.Segmenter|TextDecoder)\b/;

const helper = `${COMPILED ? '../..' : '../../..'}/spec/support/without-features.js`;
const opening = ['```ts', `import { Intl, TextDecoder } from '${helper}';`, `import '${helper}';`, '```\n'];

for (const page of readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'))) {
  test(`the samples of ${page} hold, up to one that names a missing feature`, (t) => {
    const failures = failuresOf(opening.join('\n') + readFileSync(join(ROOT, 'docs', page), 'utf8'));
    const endsWell = failures.some((line) => NAMES_FEATURE.test(line));
    t.deepEqual(endsWell ? failures.filter((line) => /^line \d+: (got|threw)/.test(line)) : failures, []);
  });
}

test('each call that asks the runtime gives the same, or names a missing feature', (t) => {
  const run = (...args: string[]): [string, string][] =>
    JSON.parse(
      execFileSync(process.execPath, [...program('spec/support/runtime-calls.ts'), ...args]).toString(),
    );
  const [full, lacking] = [new Map(run()), run('without')];
  t.deepEqual(
    [...full].filter(([, result]) => /^(Type|Reference)Error/.test(result)),
    [],
  );
  const changed = lacking.filter(([call, result]) => result !== full.get(call));
  t.deepEqual(
    changed.filter(([, result]) => !NAMES_FEATURE.test(result)),
    [],
  );
  // The width of an emoji sequence cannot be had without Intl.Segmenter, so the features were really gone.
  t.true(changed.some(([call]) => call === 'width of a cluster'));
});
