import { DURATION_UNITS } from '../../../../../facets/phrases/durations/data.js';
import type { DurationData, DurationUnitData } from '../../../../../facets/phrases/durations/data.js';
import { byWidth, cldrAt, countPatterns, hasPhrases, timeUnits } from '../cldr.js';
import type { Texts } from '../cldr.js';
import { everydayUnitNames, wordsForOne } from '../everyday-words.js';
import type { Feature } from '../feature.js';
import { listsOfType } from './lists.js';

function unitOf(locale: string, unit: string): DurationUnitData {
  const at = (width: string): Texts => timeUnits(locale)[`${width} duration-${unit.slice(0, -1)}`]!;
  const patternsAt = (width: string): DurationUnitData['names'][0] => countPatterns(at(width), 'unitPattern');
  const names = byWidth(patternsAt('long'), patternsAt('short'), patternsAt('narrow'));
  const written = names.flatMap((patterns) => Object.values(patterns!));
  const inflected = Object.entries(at('long')).flatMap(([key, pattern]) =>
    key.includes('-count-') && pattern.includes('{0}') ? pattern : [],
  );
  const others = [...new Set([...inflected, ...everydayUnitNames(unit, locale)])].filter(
    (pattern) => !written.includes(pattern),
  );
  return { names, others: others.length > 0 ? others : undefined };
}

function timeSeparator(locale: string): string {
  const numbers = cldrAt<Record<string, Texts>>(locale, 'numbers', 'numbers');
  return numbers[`symbols-numberSystem-${numbers.defaultNumberingSystem}`]!.timeSeparator!;
}

export const feature: Feature = {
  name: 'durations',
  functions: { durationFormat: 'duration-format', durationPunct: 'duration-punct' },
  recordOf(locale): DurationData | undefined {
    if (!hasPhrases(locale)) return undefined;
    const units = Object.fromEntries(DURATION_UNITS.map((unit) => [unit, unitOf(locale, unit)]));
    return {
      units: units as DurationData['units'],
      lists: listsOfType(locale, 'unit'),
      and: listsOfType(locale, 'standard')[0][0],
      separator: timeSeparator(locale),
      one: wordsForOne(locale),
    };
  },
};
