// The formats that a column of numbers, amounts or percents may have: one for each decimal mark.
import { currencyOfUnit, frameOf, unitsIn } from '../../../facets/monetary/text/read/currency-of-unit.js';
import { magnitudeOf, sideLettersIn, sideMarkOf } from '../../../facets/monetary/text/read/ledger.js';
import { NumPunct } from '../../../facets/numeric/num-punct.js';
import { foldText } from '../../../facets/support/fold.js';
import { decimalImpliedBy, groupMarksBeside, PERCENT_SIGN } from '../../everyday/number-candidates.js';
import type { NumberColumnFormat } from '../column.js';
import { isAgainstCurrency, textParser } from './cell-parser.js';
import type { SampleFacts } from './cell-parser.js';
import { DECIMAL_MARKS } from './column-format.js';
import { countOf, groupBy, probesOf } from './column-sample.js';
import type { ColumnSample, CountedText } from './column-sample.js';
import type { Settings } from './settings.js';
import { disputedCells } from './trials.js';
import type { KindTrials, Trial } from './trials.js';

/** Texts that differ only in their digits, but for a leading zero, are read alike. */
function digitPattern(text: string): string {
  return text.replace(/(?<=\d)\d|[1-9]/g, '1');
}

/** Whether a column has debits or negative amounts. If so, `CR` is a plus, and not the opposite of a bare charge. */
export function hasNegatives(texts: readonly string[]): boolean {
  return texts.some((text) => /[-−(]/.test(text) || sideMarkOf(text)?.side === 'debit');
}

/** The sign of `CR`, if the column has marks for credit or debit that are no units, as `4 db` and `1.2 Cr` are. */
export function creditIn(texts: readonly string[]): NumberColumnFormat['credit'] {
  const marks = texts.flatMap((text) => sideMarkOf(text) ?? []);
  const hasBare = texts.some((text) => /[1-9]/.test(text) && !sideMarkOf(text));
  const areAmounts =
    marks.every(({ amount }) => /[.,]\d\d$/.test(amount)) &&
    (hasBare || marks.some(({ amount }) => /\d\D?\d{3}/.test(amount)));
  const areSides =
    marks.some(({ isCertain }) => isCertain) || new Set(marks.map(({ side }) => side)).size > 1;
  if (marks.length === 0 || !(areSides || areAmounts)) return undefined;
  return hasBare && !hasNegatives(texts) ? 'unknown' : 'positive';
}

/** What a column's texts show that its format does not hold. */
export function factsIn(texts: readonly string[]): SampleFacts {
  return {
    isCreditClear: texts.length === 0 || hasNegatives(texts),
    hasTrailingSigns: texts.some((text) => /\d(?:-|[.,]\d+\+)$/.test(text)),
  };
}

/** `5K` alone may be kelvins, and `12B` a seat. Sizes have several suffixes and decimals, or a name or a currency. */
function hasMagnitudes(texts: readonly string[], { role }: ColumnSample, { locale }: Settings): boolean {
  const sizes = texts.filter((text) => !sideMarkOf(text)).flatMap((text) => magnitudeOf(text, locale) ?? []);
  const signs = [
    new Set(sizes.map(({ exponents }) => exponents[0])).size > 1,
    sizes.some(({ amount }) => /\d[.,]\d/.test(amount)),
    sizes.some(({ amount }) => /\p{Sc}/u.test(amount)),
    role === 'amount',
  ];
  return sizes.length > 0 && signs.filter(Boolean).length > 1;
}

/** What the cells hold besides their digits and marks. */
function describe(
  cells: readonly CountedText[],
  sample: ColumnSample,
  settings: Settings,
  isGiven: boolean,
): NumberColumnFormat {
  const texts = cells.map(({ text }) => text);
  const count = (kind: string): number => sample.typed.filter((cell) => cell.kind === kind).length;
  const percents = countOf(cells.filter(({ text }) => PERCENT_SIGN.test(text))) + count('percent');
  const others =
    countOf(cells.filter(({ text }) => !PERCENT_SIGN.test(text) && /[^0.,]/.test(text))) +
    count('number') +
    count('money');
  if (percents > others) return { kind: 'percent' };

  const sides = sideLettersIn(texts);
  const credit = creditIn(texts);
  const magnitudes = hasMagnitudes(texts, sample, settings);
  const amounts = texts
    .map((text) => sideMarkOf(text, sides)?.amount ?? text)
    .map((text) => (magnitudes && magnitudeOf(text, settings.locale)?.amount) || text);
  const named = [
    ...new Set(
      amounts
        .map(frameOf)
        .filter((frame) => frame.includes('0'))
        .flatMap(unitsIn),
    ),
  ].flatMap((unit) => {
    const currency = currencyOfUnit(unit, settings.locale, settings.isHint);
    return currency === undefined ? [] : [[unit, currency] as const];
  });
  const symbols = named.filter(([unit, currency]) => unit !== currency);
  // Where signed or fractional numbers have leading zeros too, those of whole ones mean nothing.
  const isPadded = texts.some(
    (text) => /^[-+−]0\d|^0\d+[-+.,]/.test(text) || (isGiven && /^0\d+$/.test(text)),
  );
  return {
    kind: named.length > 0 || (credit ?? sides) !== undefined || count('money') > 0 ? 'money' : 'number',
    ...(symbols.length > 0 && { symbols: Object.fromEntries(symbols) }),
    ...(credit && { credit }),
    ...(sides && { sides }),
    ...(magnitudes && { magnitudes }),
    ...(isPadded && { leadingZeros: true }),
  };
}

/** The one group mark that the texts show, if they do. */
function groupIn(texts: readonly string[], decimal: string, { locale }: Settings): string | undefined {
  const shown = texts.map((text) => foldText(/\p{Nd}(\P{Nd})\p{Nd}{2}/u.exec(text)?.[1] ?? ''));
  const groups = groupMarksBeside(decimal, locale).filter((mark) => shown.includes(mark));
  return groups.length === 1 ? groups[0] : undefined;
}

/** The decimal mark that the hint gives every cell with two readings, unless a cell's currency speaks against it. */
function hintedDecimal(
  allowed: readonly Trial[],
  cells: readonly CountedText[],
  settings: Settings,
): string | undefined {
  const disputed = disputedCells(allowed).map((i) => cells[i]!.text);
  if (disputed.length === 0) return settings.locale.use(NumPunct).decimalPoint();
  const marks = new Set(disputed.map((text) => /\p{Nd}([.,])/u.exec(foldText(text))?.[1] ?? '.'));
  const [decimal, ...others] = new Set([...marks].map((mark) => decimalImpliedBy(mark, settings.locale)));
  const chosen = allowed.find(({ choice }) => choice === decimal);
  if (!chosen || others.length > 0) return undefined;
  const results = disputed.map(textParser(chosen.format, settings));
  return results.some((result) => result.ok && isAgainstCurrency(result)) ? undefined : decimal;
}

/** Tries numbers on a column, unless its probes leave no hope. What is `given` holds. */
export function tryNumbers(
  sample: ColumnSample,
  settings: Settings,
  given?: NumberColumnFormat,
): KindTrials | undefined {
  const typed = sample.typed.filter(
    ({ kind }) => kind === 'number' || kind === 'money' || kind === 'percent',
  ).length;
  const lenient = { credit: 'positive', leadingZeros: true, magnitudes: true } as const;
  const probeParsers = (['number', 'percent'] as const).map((kind) =>
    textParser({ kind, ...lenient }, settings),
  );
  const mayBeNumber = (text: string): boolean =>
    /^[^\p{L}]*\p{Nd}/u.test(text) ||
    probeParsers.some((parse) => parse(text).ok) ||
    /\d[.,]\d{3}/.test(text);
  if (!given && typed === 0 && !probesOf(sample, settings).some(mayBeNumber)) return undefined;

  const cells = groupBy(sample.cells, digitPattern);
  const texts = cells.map(({ text }) => text);
  const found = describe(cells, sample, settings, given !== undefined);
  const open = {
    ...found,
    ...given,
    ...(found.symbols && { symbols: { ...found.symbols, ...given?.symbols } }),
  };
  const facts = factsIn(texts);
  const own = settings.locale.use(NumPunct).decimalPoint();
  const marks = new Set([...DECIMAL_MARKS, ...(texts.some((text) => text.includes(own)) ? [own] : [])]);
  const trials = (
    given?.decimal === undefined ? [...marks].filter((mark) => mark !== given?.group) : [given.decimal]
  ).map((decimal): Trial => {
    // The sign of CR has no bearing on the marks.
    const parse = textParser(
      { ...open, decimal, ...(open.credit && { credit: 'positive' }) },
      settings,
      facts,
    );
    const values = texts.map(parse).map((result) => (result.ok ? result.value : undefined));
    const group =
      open.group ??
      (given?.decimal
        ? undefined
        : groupIn(
            texts.filter((_, i) => values[i] !== undefined),
            decimal,
            settings,
          ));
    return { format: { ...open, decimal, ...(group && { group }) }, choice: decimal, values };
  });
  const read = countOf(cells.filter((_, i) => trials.some(({ values }) => values[i] !== undefined))) + typed;
  return {
    kind: 'number',
    open,
    cells,
    trials,
    read,
    shape: open.kind,
    facts,
    hinted: (allowed) => hintedDecimal(allowed, cells, settings),
  };
}
