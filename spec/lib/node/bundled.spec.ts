import { execFileSync } from 'node:child_process';
import test from 'ava';
import { buildSync } from 'esbuild';
import { ROOT } from '../../support/programs.js';
import { fileOf } from './scratch-files.js';

test('LegacyCodeCvt works in a CommonJS bundle, far from any node_modules', (t) => {
  const contents = `
    import { LegacyCodeCvt } from './lib/node/index.ts';
    process.stdout.write(new LegacyCodeCvt('Shift_JIS').in(Uint8Array.of(0x88, 0x9f)).text);`;
  const outfile = `${fileOf()}.cjs`;
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    logLevel: 'error',
  });
  t.is(execFileSync(process.execPath, [outfile], { encoding: 'utf8' }), '亜');
});
