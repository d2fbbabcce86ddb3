import { rmSync } from 'node:fs';
import type { LocaleData } from '../../facets/locale-data.js';
import { choose } from '../../locales/cldr/choices.js';
import type { Json } from '../../locales/cldr/json.js';
import { cldrLocaleData } from '../../locales/cldr/locale-data.js';
import { CldrReader } from '../../locales/cldr/reader.js';
import type { CldrRecord } from '../../locales/cldr/record.js';
import { fallbacksOf, nameOf, parseTag, regionOf } from '../../locales/tag.js';
import { abbreviate } from './abbreviate.js';
import { cldrLocaleNames, loadCldr } from './cldr-loader.js';
import { haveSameFacets, localeModule, renamedModule } from './locale-module.js';
import { encodeAsPatches } from './patches.js';
import { writeGenerated } from './write-generated.js';

const GENERATED = 'locales/generated';

type Records = ReadonlyMap<string, CldrRecord & Record<string, unknown>>;
type Rows = Iterable<readonly [key: string, value: string | undefined]>;

function table(name: string, rows: Rows): string {
  const lines = [...rows].flatMap(([key, value]) => (value === undefined ? [] : `${key}\t${value}\n`));
  return `export const ${name}: string = ${JSON.stringify(`\n${lines.join('')}`)};`;
}

function rowsOf(json: Json, valueOf: (key: string) => string | undefined): Rows {
  return json.keys().map((key) => [key, valueOf(key)]);
}

function supplementalTables(reader: CldrReader, languages: ReadonlySet<string>): string[] {
  const isOurs = (tag: string): boolean => languages.has(tag.split('-')[0]!) && !tag.startsWith('und');
  const aliases = reader.supplemental('aliases').at('metadata', 'alias');
  const aliasRows = (kind: string, pattern: RegExp): Rows =>
    rowsOf(aliases.at(kind), (code) => {
      const replacement = aliases.text(kind, code, '_replacement');
      return pattern.test(code) && !languages.has(code) && !replacement.includes(' ')
        ? replacement
        : undefined;
    });
  const digitsOf = (system: string): string | undefined => {
    const digits = [...(reader.digits(system) ?? '')];
    const isRun = digits.every((digit, i) => digit.codePointAt(0) === digits[0]!.codePointAt(0)! + i);
    return isRun ? digits[0] : digits.join('');
  };
  return [
    table('ALIASES', [
      ...aliasRows('languageAlias', /^[a-z]{2}$/),
      ...aliasRows('territoryAlias', /^[A-Z]{2}$/),
    ]),
    table(
      'LIKELY',
      rowsOf(reader.supplemental('likelySubtags').at('likelySubtags'), (tag) =>
        isOurs(tag) ? reader.likely(tag)!.replace(/^\w+-/, '') : undefined,
      ),
    ),
    table(
      'PARENTS',
      rowsOf(reader.supplemental('parentLocales').at('parentLocales', 'parentLocale'), (tag) =>
        reader.parent(tag) === 'und' ? undefined : reader.parent(tag),
      ),
    ),
    table(
      'CURRENCIES',
      rowsOf(reader.supplemental('currencyData').at('currencyData', 'region'), (region) =>
        reader.currency(region),
      ),
    ),
    table('DIGITS', rowsOf(reader.supplemental('numberingSystems').at('numberingSystems'), digitsOf)),
  ];
}

/** gzip sees only 32 KB back, so languages of one script and region stand together. That saves a tenth. */
function byNeighbours(reader: CldrReader, lines: ReadonlyMap<string, string>): [string, string][] {
  const placeOf = (name: string): string => {
    const { language, script } = parseTag(name);
    const [, likelyScript, region] = reader.likely(language)?.split('-') ?? [];
    return `${script ?? likelyScript}-${region}`;
  };
  return [...lines].sort(([a], [b]) => placeOf(a).localeCompare(placeOf(b), 'en'));
}

/** Writes a table for each language, and the module through which `loadLocale` imports them. */
function generateLanguages(records: Records, languages: ReadonlySet<string>): void {
  const imports = [...languages].sort().map((language) => {
    const own = [...records].filter(([name]) => parseTag(name).language === language);
    writeGenerated(`${GENERATED}/languages/${language}.ts`, table('LOCALES', encodeAsPatches(new Map(own))));
    return `  ${language}: () => import('./languages/${language}.js'),`;
  });
  const type = 'Partial<Record<string, () => Promise<{ LOCALES: string }>>>';
  writeGenerated(
    `${GENERATED}/languages.ts`,
    `export const LANGUAGES: ${type} = {\n${imports.join('\n')}\n};`,
  );
}

/** The usual spellings that CLDR leaves to fallback: `de-DE`, `zh-Hant-TW`, and `zh-TW` without its script. */
function usualTags(reader: CldrReader, names: readonly string[]): string[] {
  const { defaultContent } = loadCldr('defaultContent') as { defaultContent: string[] };
  const tags = [...names, ...defaultContent].flatMap((name) => {
    const tag = parseTag(name);
    const regional = { ...tag, region: regionOf(tag, reader) };
    return [nameOf(tag), nameOf(regional), nameOf({ ...regional, script: undefined })];
  });
  return [...new Set(tags)];
}

/** Writes a module for each locale and each usual tag. */
function generateModules(reader: CldrReader, records: Records): void {
  const dataByName = new Map<string, LocaleData>();
  for (const name of new Set([...records.keys(), ...usualTags(reader, [...records.keys()])])) {
    const tag = parseTag(name);
    const source = fallbacksOf(tag, reader).find((fallback) => records.has(fallback));
    if (source === undefined) continue;
    const record = records.get(source)!;
    const data = cldrLocaleData(record, choose(tag, record.numbers, reader));
    const isRenamed = source !== name && haveSameFacets(data, dataByName.get(source)!);
    dataByName.set(name, data);
    const module = isRenamed ? renamedModule(name, source, data) : localeModule(name, data);
    writeGenerated(`${GENERATED}/modules/${name}.ts`, module);
  }
}

/** Writes the table of all locales, a table for each language, and a module for each locale. */
export function generateLocales(): void {
  rmSync(GENERATED, { recursive: true, force: true });
  const reader = new CldrReader(loadCldr);
  const names = [...new Set(['und', 'no', 'fr', ...cldrLocaleNames()])];
  // Through JSON, which reads the lazy members and drops the absent ones.
  const records = new Map(names.map((name) => [name, JSON.parse(JSON.stringify(reader.record(name)))]));
  const languages = new Set(names.map((name) => parseTag(name).language));

  const lines = abbreviate(byNeighbours(reader, encodeAsPatches(records)));
  writeGenerated(`${GENERATED}/table.ts`, table('LOCALES', lines));
  writeGenerated(`${GENERATED}/supplemental.ts`, supplementalTables(reader, languages).join('\n'));
  generateLanguages(records, languages);
  generateModules(reader, records);
}
