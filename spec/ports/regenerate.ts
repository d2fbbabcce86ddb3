// Compiles and runs each C++ program with g++, and stores its output. usage: npm run ports
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FOLDER, PORTS } from './ports.js';

const scratch = mkdtempSync(join(tmpdir(), 'imbue-ports-'));
try {
  for (const name of PORTS) {
    const binary = join(scratch, name);
    execFileSync('g++', ['-std=c++20', '-Wall', '-o', binary, join(FOLDER, `${name}.cpp`)], {
      stdio: 'inherit',
    });
    writeFileSync(join(FOLDER, `${name}.txt`), execFileSync(binary, [`${binary}.data`]));
    console.log(`${name}.txt`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
