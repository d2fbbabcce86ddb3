// The tables have the form that locales/cldr/lines.ts reads.
import { CldrReader } from '../../../../locales/cldr/reader.js';
import { fallbacksOf, parseTag } from '../../../../locales/tag.js';
import { abbreviate } from '../../abbreviate.js';
import { cldrLocaleNames, loadCldr } from '../../cldr-loader.js';
import { encodeAsPatches } from '../../patches.js';
import type { Feature } from './feature.js';

type Records = Map<string, Record<string, unknown>>;

/** Every CLDR locale. Those that others build on come first. */
export const LOCALE_NAMES: readonly string[] = [...new Set(['und', 'no', 'fr', ...cldrLocaleNames()])];

const reader = new CldrReader(loadCldr);

/** A feature's data for each locale, but for those that would find the same by falling back within their language. */
export function recordsOf(feature: Feature): Records {
  const texts = new Map(LOCALE_NAMES.map((name) => [name, JSON.stringify(feature.recordOf(name))]));
  const records: Records = new Map();
  for (const [name, text] of texts) {
    const tag = parseTag(name);
    const fallbacks = fallbacksOf(tag, reader);
    const parent = fallbacks
      .slice(fallbacks.indexOf(name) + 1)
      .find((each) => texts.has(each) && each !== name && parseTag(each).language === tag.language);
    const isInherited = parent !== undefined && texts.get(parent) === text;
    if (text !== undefined && !isInherited) records.set(name, JSON.parse(text));
  }
  return records;
}

/** The text of a table. Abbreviations pay only in a large one. */
export function tableOf(records: Records, { abbreviated }: { abbreviated: boolean }): string {
  // A tilde would start an abbreviation.
  const lines = [...encodeAsPatches(records)].map(([name, json]): [string, string] => [
    name,
    json.replaceAll('~', '\\u007e'),
  ]);
  return `\n${(abbreviated ? abbreviate(lines) : lines).map(([key, value]) => `${key}\t${value}\n`).join('')}`;
}
