import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { brokenLinks } from './support/docs/markdown.js';
import { failuresOf, inScratchFolder } from './support/docs/run.js';
import { ROOT } from './support/programs.js';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)];

for (const page of pages.filter((file) => file.endsWith('.md'))) {
  test(`the samples of ${page}`, (t) => {
    t.deepEqual(failuresOf(readFileSync(join(ROOT, page), 'utf8')), []);
  });
  test(`the links of ${page}`, (t) => {
    t.deepEqual(brokenLinks(join(ROOT, page)), []);
  });
}

test('no link leaves the manual, which is all that the package holds of the repository', (t) => {
  const outside = pages.flatMap((page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:|#)([^\s)#]+)/g)]
      .map(([, link]) => join(page, '..', link))
      .filter(
        (target) => page.endsWith('.md') && !/^(README\.md|LICENSE.*|docs.[\w-]+\.(md|png))$/.test(target),
      ),
  );
  t.deepEqual(outside, []);
});

const block = (fence: string, ...lines: string[]): string => ['```' + fence, ...lines, '```\n'].join('\n');

test('true claims pass, wherever they stand', (t) => {
  const page =
    block('ts', "const text = '// => 0';", 'text.length; // => 7 // a remark', '`${text}', '// => 1`;') +
    block('ts ignore', 'missing(); // => 1') +
    block('ts', '({', '  a: await Promise.resolve(1n),', '});', '// => { a: 1n }') +
    block('ts', 'for (const x of [0.5]) BigInt(x); // throws RangeError');
  t.deepEqual(failuresOf(page), []);
});

test('false claims fail, and so do those that go unchecked', (t) => {
  const page = block(
    'ts',
    "import { seconds } from 'imbue-js/chrono'; class Box { #inside = 1; }",
    "'1'; // => 1",
    '1; // throws RangeError',
    'BigInt(0.5); // throws TypeError',
    '[seconds(1)]; // => [seconds(2)]',
    'new Box(); // => new Box()',
    'if (Math.PI < 3) 1; // => 1',
    'const x = 1; // => 1',
    'x; // => about one',
    'Math.max(x, // => 1',
    '  2);',
    '',
    '// => 2',
  );
  const lines = failuresOf(page + block('js', '1; // => 1')).map((text) => /^line (\d+)/.exec(text)?.[1]);
  t.deepEqual(
    lines.map(Number).sort((a, b) => a - b),
    [3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 17],
  );
});

test('a sample that crashes fails', (t) => {
  t.regex(failuresOf(block('ts', 'missing();')).join('\n'), /missing is not defined/);
});

test('a link to no file or no heading is broken', (t) => {
  inScratchFolder((folder) => {
    const good = '[a](a.md#the-cout-stream) [b](https://example.com/) `f[0](x)`';
    writeFileSync(join(folder, 'a.md'), `# The \`cout\` stream\n${good}\n![c](b.png) [d](#other)`);
    t.deepEqual(brokenLinks(join(folder, 'a.md')), ['line 3: b.png', 'line 3: #other']);
  });
});
