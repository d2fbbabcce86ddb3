import { fileURLToPath } from 'node:url';
import test from 'ava';
import { build } from 'esbuild';

/** Bundles a module of the repository, keeping only the given exports. */
async function bundle(names: string, module = './lib/chrono/index.ts'): Promise<string> {
  const resolveDir = fileURLToPath(new URL('../../..', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${module}';`, resolveDir },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return outputFiles[0]!.text;
}

test('only a bundle that looks up a zone holds the database', async (t) => {
  const holdsDatabase = async (...exports: Parameters<typeof bundle>): Promise<boolean> =>
    (await bundle(...exports)).includes('Pacific/Kiritimati');
  t.true(await holdsDatabase('locateZone'));
  t.false(await holdsDatabase('seconds, clockCast, taiClock, sysDays, YearMonthDay, HhMmSs, TimeZone'));
  t.false(await holdsDatabase('parse, timePoint, localTimeFormat, registerDateAdapter, DurationPunct'));
  t.false(await holdsDatabase('reloadTzdb', './lib/node/host-tzdb.ts'));
});

test('chrono imports at run time only from earlier layers', async (t) => {
  const layers = [
    'generated',
    'checks',
    'counts',
    'text',
    'value',
    'durations',
    'clocks',
    'calendar',
    'zones',
    'io',
    'index',
  ];
  const layerOf = (path) => layers.indexOf(/lib\/chrono\/(\w+)/.exec(path)?.[1]);
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL('../../../lib/chrono/index.ts', import.meta.url))],
    bundle: true,
    metafile: true,
    write: false,
  });
  const files = Object.entries(metafile.inputs).filter(([path]) => path.includes('lib/chrono/'));
  t.true(files.length > 40);
  for (const [path, { imports }] of files) {
    t.not(layerOf(path), -1, path);
    t.deepEqual(
      imports.filter((each) => layerOf(each.path) > layerOf(path)),
      [],
      path,
    );
  }
});
