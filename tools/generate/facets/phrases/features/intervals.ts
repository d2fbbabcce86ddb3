import type { IntervalData } from '../../../../../facets/phrases/intervals/data.js';
import { cldrAt } from '../cldr.js';
import type { Texts } from '../cldr.js';
import { intervalWords } from '../everyday-words.js';
import type { Feature } from '../feature.js';

interface DateTimeFormats {
  readonly medium: string;
  readonly intervalFormats: Readonly<Record<string, Texts | string>>;
}

function withoutAlternatives<T>(members: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(members).filter(([key]) => !key.includes('-alt-'));
}

export const feature: Feature = {
  name: 'intervals',
  functions: { intervalFormat: 'interval-format' },
  recordOf(locale): IntervalData {
    const numbers = cldrAt<Record<string, Texts>>(locale, 'numbers', 'numbers');
    const system = `numberSystem-${numbers.defaultNumberingSystem}`;
    const path = ['dates', 'calendars', 'gregorian', 'dateTimeFormats'];
    const { medium, intervalFormats } = cldrAt<DateTimeFormats>(locale, 'ca-gregorian', ...path);
    const { intervalFormatFallback, ...skeletons } = intervalFormats;
    const dates = withoutAlternatives(skeletons).map(([skeleton, patterns]) => [
      skeleton,
      // Dates of two eras share nothing, and so need no pattern.
      Object.fromEntries(withoutAlternatives(patterns as Texts).filter(([letter]) => letter !== 'G')),
    ]);
    return {
      range: numbers[`miscPatterns-${system}`]!.range!,
      approximately: numbers[`symbols-${system}`]!.approximatelySign!,
      fallback: intervalFormatFallback as string,
      dateTime: medium,
      dates: Object.fromEntries(dates),
      words: intervalWords(locale),
    };
  },
};
