import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { samplesOf } from './samples.js';

/** The repository's folder. */
export const ROOT = join(import.meta.dirname, '../../..');

/** Runs `use` on an empty folder, which it then removes. */
export function inScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'imbue-docs-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs a page's samples and lists what went wrong. They get a process and a folder of their own, because
 * they may set the global locale or write files.
 */
export function failuresOf(page: string): string[] {
  const { module, problems } = samplesOf(page);
  return inScratchFolder((folder) => {
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'page.mts'), module);
    const { status, stderr, error } = spawnSync(process.execPath, ['--import=tsx', 'page.mts'], {
      cwd: folder,
      env: { ...process.env, TSX_TSCONFIG_PATH: join(ROOT, 'tsconfig.json') },
      input: '',
      encoding: 'utf8',
      timeout: 120_000,
    });
    return status === 0
      ? problems
      : [
          ...problems,
          ...String(error ?? stderr)
            .trim()
            .split('\n'),
        ];
  });
}
