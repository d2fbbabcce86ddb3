// Importing the package and formatting one number may take twice as long as an empty process.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { COUNT } from '../values.js';

// Variables such as NODE_EXTRA_CA_CERTS slow the empty process, which would flatter the ratio.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** Times a whole process, whose exit status is its result. */
function wholeProcess(file) {
  const run = () =>
    spawnSync(process.execPath, [join(import.meta.dirname, '../start-up', file)], { env }).status;
  return {
    results: () => Array(COUNT).fill(run()),
    time() {
      const start = performance.now();
      run();
      return (performance.now() - start) * 1e6;
    },
  };
}

const besideEmpty = (file) => () => [
  ['imbue', wholeProcess(file)],
  ['an empty process', wholeProcess('empty.js')],
];

export const ROWS = {
  'start up, locale by name': besideEmpty('by-name.js'),
  'start up, locale as module': besideEmpty('by-module.js'),
};
