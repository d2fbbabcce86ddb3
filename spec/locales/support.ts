import { MoneyPunct, MoneyPunctIntl, NumPunct, useFacet } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { loadCldr } from '../../tools/generate/cldr-loader.js';

const supplemental = new Map<string, unknown>();

/** Reads Unicode's packages, and the large supplemental files only once. */
export function load(path: string): unknown {
  if (!path.startsWith('supplemental/')) return loadCldr(path);
  if (!supplemental.has(path)) supplemental.set(path, loadCldr(path));
  return supplemental.get(path);
}

const SHARED = [
  'decimalPoint',
  'thousandsSep',
  'grouping',
  'minimumGroupingDigits',
  'digits',
  'plusSign',
] as const;
const NUMERIC = ['minusSign', 'percentSign', 'percentLayout', 'exponentSign', 'infinity', 'nan'] as const;
const MONETARY = [
  'currency',
  'currSymbol',
  'negativeSign',
  'fracDigits',
  'posFormat',
  'negFormat',
  'symbolSpace',
] as const;

/** What a locale's numeric and monetary facets answer, as text that is equal if the answers are. */
export function answersOf(locale: Locale): string {
  const numeric = useFacet(NumPunct, locale);
  const [local, intl] = [useFacet(MoneyPunct, locale), useFacet(MoneyPunctIntl, locale)];
  const answers = [
    [...SHARED, ...NUMERIC].map((member) => numeric[member]()),
    [local, intl].map((punct) => [...SHARED, ...MONETARY].map((member) => punct[member]())),
    local
      .currencies()
      .toSorted()
      .map((code) => [code, local.currencyStyle(code)]),
  ];
  const members = ['symbol', 'narrowSymbol', 'decimalPoint', 'thousandsSep', 'standard', 'accounting'];
  return JSON.stringify(answers, [...members, 'positive', 'negative', 'grouping']);
}

/** All that a locale's facets are built from, as plain data. */
export function dataIn(locale: Locale): unknown {
  return JSON.parse(JSON.stringify(locale.dataOf('numeric')));
}
