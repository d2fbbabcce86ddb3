// Rollup joins the modules, because it leaves a class declaration as it is written. esbuild and Rolldown turn
// one into an expression, which esbuild may rename and webpack cannot drop. esbuild only strips the types.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { transform } from 'esbuild';
import type { TransformOptions } from 'esbuild';
import type { InputOptions } from 'rollup';

/** How esbuild turns one file into JavaScript. */
export const STRIP_TYPES: TransformOptions = {
  loader: 'ts',
  target: 'es2022',
  charset: 'utf8',
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
};

/** Rollup's options for reading this project's source. Packages stay outside the bundle. */
export const FROM_TYPESCRIPT = {
  external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
  plugins: [
    {
      name: 'typescript',
      resolveId(specifier, importer) {
        const path = importer && resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
        return path && existsSync(path) ? path : null;
      },
      async transform(source, path) {
        // esbuild would make a template of a table, which takes an engine twice as long to scan as a string.
        const supported = { 'template-literal': !/[\\/]generated[\\/]/.test(path) };
        return (await transform(source, { ...STRIP_TYPES, supported, sourcefile: path })).code;
      },
    },
  ],
} satisfies InputOptions;
