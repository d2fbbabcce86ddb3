import { loadCldr } from '../cldr-loader.js';
import { writeGenerated } from '../write-generated.js';

type ByLanguage = Record<string, Record<string, string>>;

function supplemental(file: string, key: string): ByLanguage {
  return (loadCldr(`supplemental/${file}`) as { supplemental: Record<string, ByLanguage> }).supplemental[
    key
  ]!;
}

/** `one:i=1&v=0;few:…`, without the samples and without `other`, which has no condition. */
function rulesText(rules: Record<string, string>): string {
  const conditionOf = (rule: string): string =>
    rule.split('@')[0]!.replaceAll(' and ', '&').replaceAll(' or ', '|').replaceAll(' ', '');
  return Object.entries(rules)
    .map(([key, rule]) => [key.replace('pluralRule-count-', ''), conditionOf(rule)])
    .filter(([category]) => category !== 'other')
    .map((pair) => pair.join(':'))
    .join(';');
}

/** `one-few:few;…`, for the ranges whose category is not `other`. */
function rangesText(ranges: Record<string, string>): string {
  return Object.entries(ranges)
    .filter(([, category]) => category !== 'other')
    .map(([key, category]) => `${key.replace(/^pluralRange-start-(\w+)-end-/, '$1-')}:${category}`)
    .join(';');
}

/** Each distinct text once, after the languages that share it. */
function table(name: string, data: ByLanguage, textOf: (entry: Record<string, string>) => string): string {
  const languagesByText = new Map<string, string[]>();
  for (const [language, entry] of Object.entries(data)) {
    const text = textOf(entry);
    if (language !== 'und') languagesByText.set(text, [...(languagesByText.get(text) ?? []), language]);
  }
  // Only the cardinal table says which languages are known. In the others, no rule means `other`.
  if (name !== 'CARDINAL') languagesByText.delete('');
  const rows = [...languagesByText].map(([text, languages]) => [languages.join(' '), text]);
  return `export const ${name}: readonly (readonly [string, string])[] = ${JSON.stringify(rows)};`;
}

/** Writes CLDR's cardinal, ordinal and range rules. */
export function generate(): void {
  const tables = [
    table('CARDINAL', supplemental('plurals', 'plurals-type-cardinal'), rulesText),
    table('ORDINAL', supplemental('ordinals', 'plurals-type-ordinal'), rulesText),
    table('RANGES', supplemental('pluralRanges', 'plurals'), rangesText),
  ];
  writeGenerated('facets/plurals/generated/rules.ts', tables.join('\n'));
}
