import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { samplesOf } from '../../spec/support/docs/samples.js';
import { run, write } from './project.js';

const stripped = (source: string): string => transformSync(source, { loader: 'ts', target: 'es2022' }).code;

/** Runs a page's samples in the project, and checks what they claim. */
export function checkSamples(page: string): void {
  write('checks.mjs', stripped(readFileSync('spec/support/docs/checks.ts', 'utf8')));
  const { module } = samplesOf(readFileSync(page, 'utf8'), './checks.mjs');
  run(process.execPath, [write('samples.mjs', stripped(module))]);
}
