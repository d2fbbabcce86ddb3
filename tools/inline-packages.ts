// Some dependencies are ES modules only, which a loader such as Jest's cannot require. The CommonJS build holds
// a copy of what it uses of them, with their licences.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'rollup';

/** Those dependencies. */
export const MODULES_ONLY: readonly string[] = ['htmlparser2', '@formatjs/icu-messageformat-parser'];

const PREFIX = '\0';

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence to pass on`);
  return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}

/** A Rollup plugin that takes those packages into the bundle. */
export function inlinePackages(): Plugin {
  const folders = new Set<string>();
  return {
    name: 'inline-packages',
    resolveId: (specifier) => (MODULES_ONLY.includes(specifier) ? PREFIX + specifier : null),
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const entryPoints = [id.slice(PREFIX.length)];
      const { outputFiles, metafile } = await build({
        entryPoints,
        bundle: true,
        format: 'esm',
        metafile: true,
        write: false,
      });
      for (const input of Object.keys(metafile.inputs))
        folders.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)![0]);
      return outputFiles[0]!.text;
    },
    generateBundle() {
      this.emitFile({
        type: 'asset',
        fileName: 'LICENSES.txt',
        source: [...folders].sort().map(licenceOf).join('\n'),
      });
    },
  };
}
