// Runs each whole-matrix comparison with Intl. They need a Node whose CLDR is ours, so CI leaves them out.
// usage: npm run test:intl
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'spec/intl';

const matrices = readdirSync(FOLDER).filter((file) => file.endsWith('-matrix.ts'));
if (matrices.length === 0) throw new Error(`${FOLDER} has no *-matrix.ts`);
for (const file of matrices) {
  console.log(`== ${file}`);
  const { status } = spawnSync(process.execPath, ['--import=tsx', join(FOLDER, file)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
