// What people write in running text and CLDR lacks. All of it is read, and none of it written.
import type { CompactStep } from '../../layout.js';

const CHINESE = { 十: 1, 百: 2, 千: 3, 万: 4, 萬: 4, 亿: 8, 億: 8 };

/** Words for powers of ten, by language. Chinese 兆 is left to CLDR, since on the mainland it is also a million. */
// prettier-ignore
const SCALE_WORDS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  de: { 'Tsd.': 3 },
  en: { lakh: 5, lakhs: 5, lac: 5, lacs: 5, crore: 7, crores: 7, millions: 6, mn: 6, billions: 9, bn: 9, tn: 12 },
  ja: { 十: 1, 百: 2, 千: 3 },
  ko: { 십: 1, 백: 2 },
  yue: CHINESE,
  zh: CHINESE,
};

function primaryOf(language: string | undefined): string {
  return language?.split('-')[0] ?? '';
}

/** A language's further words for powers of ten, as steps of compact notation. */
export function localScaleSteps(language: string | undefined): CompactStep[] {
  const words = Object.entries(SCALE_WORDS[primaryOf(language)] ?? {});
  return words.map(([word, exponent]) => [exponent, exponent, `#${word}`]);
}

/** A language's further minus signs. Japanese △ is none: accounts use it for a loss, and share prices for a rise. */
export function localMinusSigns(language: string | undefined): string[] {
  return primaryOf(language) === 'ja' ? ['▲'] : [];
}

/** Whether people group digits with apostrophes, as the Swiss do in all their languages. */
export function groupsWithApostrophes(language: string | undefined): boolean {
  return /-CH\b/.test(language ?? '');
}
