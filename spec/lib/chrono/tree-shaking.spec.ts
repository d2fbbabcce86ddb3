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
