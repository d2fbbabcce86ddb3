// How a spec starts another Node process. Under "npm test" it runs compiled code, and starts several times sooner.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The repository's folder. */
export const ROOT = join(import.meta.dirname, '../..');

/** Where "npm test" has put the compiled project. Without it, specs run from the source through tsx. */
export const COMPILED: string | undefined = process.env.IMBUE_COMPILED;

// By its URL, so that a process in another folder finds it too.
const tsx = (): string => `--import=${pathToFileURL(createRequire(import.meta.url).resolve('tsx'))}`;

/** Node's arguments to run a TypeScript file, given by its path in the repository. */
export function program(path: string): string[] {
  return COMPILED ? [join(COMPILED, path.replace(/\.ts$/, '.js'))] : [tsx(), join(ROOT, path)];
}

/** Node's arguments to run a text of JavaScript, which may import `imbue-js` and its entry points. */
export function script(source: string): string[] {
  return [...(COMPILED ? [] : [tsx()]), '--input-type=module', '--eval', source];
}
