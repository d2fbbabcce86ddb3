// usage: npm run conformance -- DIR [SUITE...]
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runSuite, suitesIn } from './runner.js';

function stop(message) {
  console.error(`${message}\nusage: npm run conformance -- DIR [SUITE...]`);
  process.exit(2);
}

const parameters = process.argv.slice(2);
const library = import.meta.resolve('imbue-js');
if (parameters.includes('--built') && !library.includes('/dist/'))
  stop(`${library} is not the built package`);
const [given = import.meta.dirname, ...wanted] = parameters.filter((each) => each !== '--built');
// npm runs scripts in the project's root, wherever it was called from.
const folder = resolve(process.env.INIT_CWD ?? '.', given);
if (!existsSync(join(folder, 'vectors'))) stop(`${folder} has no vectors folder`);
const available = suitesIn(folder);
const unknown = wanted.filter((suite) => !available.includes(suite));
if (unknown.length > 0 || available.length === 0) stop(`No vectors for ${unknown.join(', ') || 'any suite'}`);

for (const suite of wanted.length > 0 ? wanted : available) {
  const { passed, failed, disputed } = await runSuite(folder, suite);
  console.log(`${suite}: ${passed} passed, ${failed.length} failed`);
  for (const line of disputed) console.log(`  disputed: ${line}`);
  for (const line of failed.slice(0, 10)) console.error(line);
  if (failed.length > 0) process.exitCode = 1;
}
