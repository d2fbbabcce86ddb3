import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { run, SPECIFIERS, write } from './project.js';

const TYPE_ROOT = dirname(dirname(createRequire(import.meta.url).resolve('@types/node/package.json')));

/**
 * Compiles a user's file, and with it every declaration that it leads to. A program for Node must not need the
 * DOM's types, and one for browsers must not need Node's.
 */
export function checkTypes(module: string, moduleResolution: string, withNode: boolean): void {
  const specifiers = SPECIFIERS.filter(
    (specifier) => !(withNode ? ['imbue-js/field', 'imbue-js/react'] : ['imbue-js/node']).includes(specifier),
  );
  const source = `
    ${specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`).join('\n')}
    import { format, parseMoney } from 'imbue-js';
    import de from 'imbue-js/locales/de-DE';
    export const cents: bigint = parseMoney('1,50', de).minorUnits;
    // @ts-expect-error: the types are not "any"
    format('{:d}', 'text');
    // @ts-expect-error: there is no such module
    export { default as missing } from 'imbue-js/locales/de-US';
    ${withNode ? '// @ts-expect-error: nothing has brought in the DOM' : ''}
    export type Input = HTMLInputElement;`;
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    lib: ['es2022'],
    strict: true,
    // Such as that of node10.
    ignoreDeprecations: '6.0',
    noEmit: true,
    skipDefaultLibCheck: true,
    types: withNode ? ['node'] : [],
    typeRoots: withNode ? [TYPE_ROOT] : [],
  };
  const files =
    withNode && module === 'nodenext'
      ? ['user.mts', 'user.cts']
      : [module === 'commonjs' ? 'user.ts' : 'user.mts'];
  for (const file of files) write(file, source);
  write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  run('tsc', []);
}
