import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { ROOT } from '../../support/programs.js';

const FOLDER = join(ROOT, 'lib/stream');
// Under verbatimModuleSyntax, only `import type` and `export type` are erased.
const VALUE_IMPORT = /^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']*)\.js';/gm;

function importsOf(path: string): string[] {
  const matches = readFileSync(path, 'utf8').matchAll(VALUE_IMPORT);
  return Array.from(matches, ([, specifier]) => join(dirname(path), `${specifier}.ts`));
}

/** The first circle that is reached from the modules, if there is one. */
function circleFrom(modules: string[], edges: (module: string) => string[]): string[] | undefined {
  const cleared = new Set<string>();
  const visit = (module: string, path: string[]): string[] | undefined => {
    if (path.includes(module)) return [...path.slice(path.indexOf(module)), module];
    if (cleared.has(module)) return undefined;
    const circle = visitAll(edges(module), [...path, module]);
    cleared.add(module);
    return circle;
  };
  const visitAll = (some: string[], path: string[]) => some.map((each) => visit(each, path)).find(Boolean);
  return visitAll(modules, []);
}

const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.ts'),
);
const modules = files.map((file) => join(FOLDER, file));

test('no module of the streams imports itself, however indirectly', (t) => {
  t.true(importsOf(join(FOLDER, 'buffers/string-buf.ts')).includes(join(FOLDER, 'ios-base.ts')));
  t.true(modules.includes(join(FOLDER, 'async/replay-buf.ts')));
  t.is(circleFrom(modules, importsOf), undefined);
});

test('a circle would be found', (t) => {
  const [ios, ostream] = [join(FOLDER, 'ios.ts'), join(FOLDER, 'ostream.ts')];
  const edges = (module: string) => (module === ios ? [ostream] : importsOf(module));
  t.deepEqual(circleFrom([ios], edges), [ios, ostream, ios]);
});
