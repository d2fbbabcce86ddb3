// Writes the data of imbue-js/phrases: for each feature a table of all locales, and for each language a module
// with its own lines of every table. Each file in phrases/features/ exports a `feature`, and no list names them.
import { readdirSync, rmSync } from 'node:fs';
import { parseTag } from '../../../locales/tag.js';
import { writeGenerated } from '../write-generated.js';
import type { Feature } from './phrases/feature.js';
import { LOCALE_NAMES, recordsOf, tableOf } from './phrases/tables.js';

const GENERATED = 'lib/phrases/generated';

async function allFeatures(): Promise<Feature[]> {
  const folder = new URL('phrases/features/', import.meta.url);
  const modules = readdirSync(folder).map((file) => import(new URL(file, folder).href));
  return (await Promise.all(modules)).map((module: { feature: Feature }) => module.feature);
}

/** A feature's functions, bound to the table of one language. */
function bindings({ name, functions }: Feature, table: string): string {
  const lines = Object.entries(functions).map(([exported, file]) => {
    const create = `create${exported[0]!.toUpperCase()}${exported.slice(1)}`;
    return `import { ${create} } from '../../${file}.js';
export function ${exported}(...args) { return ${create}(${name.toUpperCase()}, ...args); }`;
  });
  return [`const ${name.toUpperCase()} = ${JSON.stringify(table)};`, ...lines].join('\n');
}

/** Writes lib/phrases/generated. */
export async function generate(): Promise<void> {
  rmSync(new URL(`../../../${GENERATED}`, import.meta.url), { recursive: true, force: true });
  const languages = new Set(LOCALE_NAMES.map((name) => parseTag(name).language));
  const modules = new Map([...languages].map((language) => [language, ["export * from '../../facets.js';"]]));
  for (const feature of await allFeatures()) {
    const records = recordsOf(feature);
    const table = JSON.stringify(tableOf(records, { abbreviated: true }));
    writeGenerated(
      `${GENERATED}/${feature.name}.ts`,
      `export const ${feature.name.toUpperCase()}: string = ${table};`,
    );
    for (const [language, module] of modules) {
      const own = [...records].filter(([name]) => name.split('-')[0] === language);
      module.push(bindings(feature, tableOf(new Map(own), { abbreviated: false })));
    }
  }
  for (const [language, module] of modules) {
    writeGenerated(`${GENERATED}/modules/${language}.ts`, module.join('\n'));
  }
}
