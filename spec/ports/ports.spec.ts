import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { fileOf } from '../lib/node/scratch-files.js';
import { program } from '../support/programs.js';
import { FOLDER, PORTS } from './ports.js';

for (const name of PORTS) {
  test(`${name} writes the bytes that the C++ program does`, async (t) => {
    const command = [...program(`spec/ports/${name}.ts`), fileOf()];
    const { stdout } = await promisify(execFile)(process.execPath, command, { encoding: 'latin1' });
    t.is(stdout, readFileSync(join(FOLDER, `${name}.txt`), 'latin1'));
  });
}
