// Compares numbers and money with Intl.NumberFormat, in both directions.
import { availableLocales, locale, moneyFormat, MoneyPunct, numberFormat } from 'imbue-js';

type Options = Record<string, unknown>;

const DIGITS: Options[] = [
  {},
  { maximumSignificantDigits: 3 },
  { minimumSignificantDigits: 5, signDisplay: 'always' },
  { maximumSignificantDigits: 2, maximumFractionDigits: 2, roundingPriority: 'morePrecision' },
  {
    minimumSignificantDigits: 2,
    maximumSignificantDigits: 4,
    maximumFractionDigits: 1,
    roundingPriority: 'lessPrecision',
  },
  { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { roundingIncrement: 250, minimumFractionDigits: 1, maximumFractionDigits: 1, roundingMode: 'floor' },
  { trailingZeroDisplay: 'stripIfInteger', minimumFractionDigits: 2 },
  { minimumIntegerDigits: 5 },
  { minimumIntegerDigits: 2, useGrouping: false, signDisplay: 'exceptZero' },
  ...['latn', 'arab', 'arabext', 'deva', 'thai', 'hanidec'].map((numberingSystem) => ({ numberingSystem })),
  { notation: 'scientific' },
  { notation: 'engineering', maximumFractionDigits: 1 },
  { notation: 'compact' },
  { notation: 'compact', compactDisplay: 'long' },
  { notation: 'compact', maximumFractionDigits: 2, signDisplay: 'always' },
  { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 4, useGrouping: true },
  { notation: 'compact', numberingSystem: 'latn', minimumFractionDigits: 1 },
];

const STYLES: Options[] = [
  {},
  { style: 'percent' },
  { style: 'currency' },
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'JPY', currencyDisplay: 'code' },
  { style: 'currency', currency: 'KWD', currencyDisplay: 'narrowSymbol' },
  { style: 'currency', currencyDisplay: 'name' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { style: 'unit', unit: 'kilometer-per-hour' },
  { style: 'unit', unit: 'meter', unitDisplay: 'long' },
  { style: 'unit', unit: 'day', unitDisplay: 'long' },
  { style: 'unit', unit: 'byte', unitDisplay: 'narrow' },
  { style: 'unit', unit: 'liter', unitDisplay: 'narrow' },
  { style: 'unit', unit: 'mile' },
  { style: 'unit', unit: 'celsius' },
  { style: 'unit', unit: 'percent' },
];

const VALUES = [
  0, 1, -1, 2, 5, 21, 0.5, -0.0123, 999.96, 1000, -1000, 5000, -1234.5, 99999, 1e6, 2e6, -4821000, 1.5e9,
  2.1e10, 123456789012345,
];

/** Whether `Intl` has data under this very name. */
export function resolvesExactly(name: string): boolean {
  return new Intl.NumberFormat(name).resolvedOptions().locale === name;
}

/** One locale under one set of options. */
export type Case = readonly [name: string, options: Options];

/** Every option with every style, in each locale that the runtime has. */
export function allCases(): Case[] {
  return availableLocales()
    .filter(resolvesExactly)
    .flatMap((name) => {
      const currency = locale(name).use(MoneyPunct).currency() ?? 'USD';
      const styles = STYLES.map((style) => (style.style === 'currency' ? { currency, ...style } : style));
      return styles.flatMap((style) => DIGITS.map((digits): Case => [name, { ...style, ...digits }]));
    });
}

/** The texts that were compared, and a line for each that failed in one of four ways. */
export interface Tally {
  texts: number;
  different: string[];
  otherParts: string[];
  refused: string[];
  wrong: string[];
}

const foldSpaces = (text: string): string => text.replace(/\s/g, ' ');

/** The value that Intl's text stands for: the digits of its parts, at the power of ten nearest to the input. */
function shownValue(
  parts: Intl.NumberFormatPart[],
  digits: string[],
  value: number,
  options: Options,
): number | undefined {
  const textOf = (type: string): string =>
    parts
      .flatMap((part) => (part.type === type ? [...part.value].map((digit) => digits.indexOf(digit)) : []))
      .join('');
  // Where Intl leaves the number out, as Arabic does for one metre, only the input says what is meant.
  if (textOf('integer') === '')
    return options.notation === undefined && [1, 2].includes(value) ? value : undefined;
  const mantissa = `${value < 0 ? '-' : ''}${textOf('integer')}.${textOf('fraction')}0`;
  if (Number(mantissa) === 0) return 0;
  const scale = options.style === 'percent' ? -2 : 0;
  const power = options.notation === undefined ? scale : Math.round(Math.log10(value / Number(mantissa)));
  // Intl itself loses the value where it divides but writes no word, as Venetian's 1 for a thousand.
  const losesPower =
    options.notation === 'compact' && power > scale && !parts.some(({ type }) => type === 'compact');
  return losesPower ? undefined : Number(`${mantissa}e${power}`);
}

/** Writes each value with both, and reads Intl's text back. */
export function compare(cases: Iterable<Case>): Tally {
  const tally: Tally = { texts: 0, different: [], otherParts: [], refused: [], wrong: [] };
  for (const [name, options] of cases) {
    const theirs = new Intl.NumberFormat(name, options);
    const ours = (options.style === 'currency' ? moneyFormat : numberFormat)(locale(name), options);
    const digits = digitsOf(theirs.resolvedOptions().numberingSystem);
    for (const value of VALUES) {
      const parts = theirs.formatToParts(value);
      const text = parts.map((part) => part.value).join('');
      const label = (found: unknown): string =>
        `${name} ${JSON.stringify(options)} ${value}: "${text}", ${found}`;
      tally.texts++;
      const written = ours.format(value);
      if (foldSpaces(written) !== foldSpaces(text)) tally.different.push(label(`"${written}"`));
      else if (foldSpaces(JSON.stringify(ours.formatToParts(value))) !== foldSpaces(JSON.stringify(parts))) {
        tally.otherParts.push(label(JSON.stringify([parts, ours.formatToParts(value)])));
      }
      const read = ours.tryParseExact(text);
      const expected = shownValue(parts, digits, value, options);
      if (!read.ok) tally.refused.push(label(read.error.message));
      else if (expected !== undefined && Number(read.value) !== expected) tally.wrong.push(label(read.value));
    }
  }
  return tally;
}

const digitsBySystem = new Map<string, string[]>();

function digitsOf(numberingSystem: string): string[] {
  if (!digitsBySystem.has(numberingSystem)) {
    const { format } = new Intl.NumberFormat('en', { numberingSystem });
    digitsBySystem.set(
      numberingSystem,
      Array.from({ length: 10 }, (_, digit) => format(digit)),
    );
  }
  return digitsBySystem.get(numberingSystem)!;
}

/** Every `step`th case. A step that shares no factor with the lists' lengths meets every mix in turn. */
export function sampleOf(step: number): Case[] {
  return allCases().filter((_, index) => index % step === 0);
}
