import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { COMPILED, ROOT } from '../programs.js';
import { samplesOf } from './samples.js';

// Inside the package, so that a sample finds both `imbue-js` and the development dependencies.
const SCRATCH = join(COMPILED ?? join(ROOT, 'build'), 'scratch');
const CHECKS = `${COMPILED ? '../..' : '../../..'}/spec/support/docs/checks.js`;

/** Runs `use` on an empty folder, which it then removes. */
export function inScratchFolder<T>(use: (folder: string) => T): T {
  mkdirSync(SCRATCH, { recursive: true });
  const folder = mkdtempSync(join(SCRATCH, 'docs-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes a page's module, and gives Node's arguments to run it. */
function prepare(folder: string, module: string): string[] {
  if (!COMPILED) {
    writeFileSync(join(folder, 'page.mts'), module);
    return ['--import=tsx', 'page.mts'];
  }
  const { code } = transformSync(module, { loader: 'ts', target: 'es2022', keepNames: true });
  writeFileSync(join(folder, 'page.mjs'), code);
  return ['page.mjs'];
}

/**
 * Runs a page's samples and lists what went wrong. They get a process and a folder of their own, because
 * they may set the global locale or write files.
 */
export function failuresOf(page: string): string[] {
  const { module, problems } = samplesOf(page, CHECKS);
  return inScratchFolder((folder) => {
    const { status, stderr, error } = spawnSync(process.execPath, prepare(folder, module), {
      cwd: folder,
      env: { ...process.env, TSX_TSCONFIG_PATH: join(ROOT, 'tsconfig.json') },
      input: '',
      encoding: 'utf8',
      timeout: 120_000,
    });
    if (status === 0) return problems;
    const complaint = String(error ?? stderr).trim();
    return [...problems, ...complaint.split('\n')];
  });
}
