// Writes the generated/ folders from the CLDR, Unicode and time zone data.
// usage: npm run generate -- [FACET...]; with names from generate/facets/, it writes only those facets' data
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

async function generateShared(): Promise<void> {
  (await import('./generate/currency-digits.js')).generateCurrencyDigits();
  (await import('./generate/tzdb.js')).generateTzdb();
  (await import('./generate/wide-characters.js')).generateWideCharacters();
}

/** A facet brings its own data: each file in generate/facets/ exports a `generate`, and no list names them. */
function allFacets(): string[] {
  const files = readdirSync(new URL('generate/facets/', import.meta.url));
  return files.filter((file) => file.endsWith('.ts')).map((file) => basename(file, '.ts'));
}

async function generateFacets(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const { generate } = (await import(`./generate/facets/${name}.js`)) as { generate(): unknown };
    await generate();
  }
}

const named = process.argv.slice(2);
if (named.length > 0) {
  await generateFacets(named);
} else {
  await generateShared();
  await generateFacets(allFacets().sort());
  // Last, since the CLDR reader imports facets, and so their data.
  (await import('./generate/locales.js')).generateLocales();
}
