import { createRequire } from 'node:module';
import { loadCldr } from '../../../tools/generate/cldr-loader.js';

const require = createRequire(import.meta.url);

export const NUMBERS = ['numbers'];
export const MONEY = ['numbers', 'currencies'];
export const DATES = ['numbers', 'ca-gregorian', 'timeZoneNames'];
export const EVERYTHING = [...MONEY, ...DATES];

const SUPPLEMENTAL = ['numberingSystems', 'currencyData', 'plurals', 'parentLocales', 'timeData', 'weekData'];

/** Modules of Globalize's, loaded anew: it keeps all data in one place for the whole process. */
export function fresh(module = 'globalize') {
  for (const path of Object.keys(require.cache)) {
    if (/node_modules[\\/](globalize|cldrjs)[\\/]/.test(path)) delete require.cache[path];
  }
  return require(module);
}

/** A copy of a CLDR file, since Globalize writes into what it is given. */
export function cldrFile(path: string) {
  return JSON.parse(JSON.stringify(loadCldr(path)));
}

/** A Globalize of its own, with these files of these locales. */
export function globalizeWith(names: string[], files: string[], supplemental = SUPPLEMENTAL) {
  const Globalize = fresh();
  Globalize.load(['likelySubtags', ...supplemental].map((file) => cldrFile(`supplemental/${file}`)));
  for (const name of names) Globalize.load(files.map((file) => cldrFile(`main/${name}/${file}`)));
  return Globalize;
}
