import { choose } from '../locales/cldr/choices.js';
import type { Json } from '../locales/cldr/json.js';
import { cldrLocaleData } from '../locales/cldr/locale-data.js';
import { CldrReader } from '../locales/cldr/reader.js';
import { parseTag } from '../locales/tag.js';
import { cldrLocaleNames, loadCldr } from './cldr-loader.js';
import { localeModule } from './locale-module.js';
import { encodeAsPatches } from './patches.js';
import { writeGenerated } from './write-generated.js';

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

/** Writes the table of all locales, and a module for each. */
export function generateLocales(): void {
  const reader = new CldrReader(loadCldr);
  const names = [...new Set(['und', 'no', 'fr', ...cldrLocaleNames()])];
  // Through JSON, which reads the lazy members and drops the absent ones.
  const records = new Map(names.map((name) => [name, JSON.parse(JSON.stringify(reader.record(name)))]));
  const languages = new Set(names.map((name) => parseTag(name).language));

  const tables = [table('LOCALES', encodeAsPatches(records)), ...supplementalTables(reader, languages)];
  writeGenerated('locales/generated/table.ts', tables.join('\n'));
  for (const [name, record] of records) {
    const choices = choose(parseTag(name), record.numbers, reader);
    writeGenerated(
      `locales/generated/modules/${name}.ts`,
      localeModule(choices.name, cldrLocaleData(record, choices)),
    );
  }
}
