import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, relative, sep } from 'node:path';
import test from 'ava';
import { pathsIn } from '../tools/files.js';
import { ROOT } from './support/programs.js';

/** A layer imports only from itself and those before it. `lib` is the main entry point's own files. */
const LAYERS = [
  'facets',
  'locales',
  'lib/stream',
  'lib/format',
  'lib/chrono',
  'lib/everyday',
  'lib/scan',
  'lib',
  'lib/load',
  'lib/phrases',
  'lib/icu',
  'lib/errors',
  'lib/table',
  'lib/field',
  'lib/react',
  'lib/globalize',
  'lib/node',
  'lib/cli',
];
const NEED_NODE = ['lib/node', 'lib/cli'];

// As Prettier lays them out. Imports of types count too.
const IMPORT =
  /^(?:(?:import .*|export .*|\}) from|import) '([^']+)'|^(?! *(?:\/?\*|\/\/)).*\bimport\('([^']+)'/gm;

function layerOf(path: string): string {
  const [top, folder, below] = path.split('/');
  return top === 'lib' && below ? `lib/${folder}` : top;
}

function isAllowed(path: string, specifier: string): boolean {
  const layer = layerOf(path);
  if (isBuiltin(specifier)) return NEED_NODE.includes(layer);
  if (!specifier.startsWith('.')) return !specifier.startsWith('imbue-js');
  const target = posix.join(posix.dirname(path), specifier);
  return target === 'package.json' || LAYERS.slice(0, LAYERS.indexOf(layer) + 1).includes(layerOf(target));
}

function wrongImports(path: string, source: string): string[] {
  const specifiers = Array.from(source.matchAll(IMPORT), (match) => match[1] ?? match[2]);
  return specifiers.filter((specifier) => !isAllowed(path, specifier));
}

const sources = ['facets', 'locales', 'lib']
  .flatMap((folder) => pathsIn(join(ROOT, folder)))
  .map((path) => relative(ROOT, path).replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'));

test('every folder is a layer', (t) => {
  t.true(sources.includes('facets/facet.ts'));
  t.deepEqual(
    sources.filter((path) => !LAYERS.includes(layerOf(path))),
    [],
  );
});

test('imports go one way, and only lib/node and lib/cli need Node', (t) => {
  const wrong = sources.flatMap((path) =>
    wrongImports(path, readFileSync(join(ROOT, path), 'utf8')).map((specifier) => `${path}: ${specifier}`),
  );
  t.deepEqual(wrong, []);
});

test('each kind of wrong import is found', (t) => {
  for (const [path, source] of [
    ['facets/time/a.ts', "import type { Locale } from '../../locales/locale.js';"],
    ['facets/a.ts', "import {\n  OStream,\n} from '../lib/stream/ostream.js';"],
    ['lib/format/a.ts', "export * from '../chrono/index.js';"],
    ['lib/index.ts', "const table = await import('./table/index.js');"],
    ['lib/table/a.ts', "import 'node:fs';"],
    ['locales/a.ts', "import { join } from 'path';"],
    ['lib/cli/a.ts', "import { locale } from 'imbue-js';"],
    ['lib/cli/a.ts', "import { pathsIn } from '../../tools/files.js';"],
  ]) {
    t.is(wrongImports(path, source).length, 1, source);
  }
});
