import { currencyDigits } from '../../../facets/monetary/currency-digits.js';
import { MoneyPunct } from '../../../facets/monetary/money-punct.js';
import { NumPunct } from '../../../facets/numeric/num-punct.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { foldText } from '../../../facets/support/fold.js';
import { numberFormat } from '../../everyday/number-format.js';
import type { NumberColumnFormat } from '../column.js';
import { cellsRead, isWorthTrying, judge, NEEDED_SHARE, readingsOf, trialsOf, votesIn } from './contest.js';
import type { Finding, Outcome } from './contest.js';
import { currencyOf } from './currencies.js';
import { frameOf, sideOf, unitsIn } from './money-form.js';
import { DECIMAL_MARKS, groupMarksBeside, hasLeadingZero, numberForm, PERCENT_SIGN } from './number-form.js';
import type { Settings } from './settings.js';
import { sideLettersIn, withSideSpelled } from './sides.js';

/** Codes are often digits with a letter in some of them, so whole numbers bear fewer bad cells. */
const NEEDED_SHARE_OF_WHOLE_NUMBERS = 0.8;

/** What the cells hold besides their numbers: a percent sign, currencies, CR and DR. */
function describeUnits(cells: readonly string[], settings: Settings): NumberColumnFormat {
  const frames = [...new Set(cells.map(frameOf))].filter((frame) => frame.includes('0'));
  const percents = cells.filter((text) => PERCENT_SIGN.test(text)).length;
  const others = cells.filter((text) => !PERCENT_SIGN.test(text) && /[^0.,]/.test(text)).length;
  if (percents > others) return { kind: 'percent' };

  const named = [...new Set(frames.flatMap(unitsIn))].flatMap((unit) => {
    const currency = currencyOf(unit, settings);
    return currency === undefined ? [] : [[unit, currency] as const];
  });
  const symbols = named.filter(([unit, currency]) => unit !== currency);
  const sides = new Set(frames.map(sideOf));
  // On a card statement the bare amounts are charges and CR is their opposite. On others CR is a plus.
  const isCreditUnclear =
    sides.has('credit') &&
    !sides.has('debit') &&
    !frames.some((frame) => /[-−(]/.test(frame)) &&
    cells.some((text) => sideOf(text) === undefined && /[1-9]/.test(text));
  return {
    kind: named.length > 0 || sides.has('credit') || sides.has('debit') ? 'money' : 'number',
    ...(symbols.length > 0 && { symbols: Object.fromEntries(symbols) }),
    ...(isCreditUnclear && { credit: 'unknown' }),
  };
}

/** The decimal mark that the locale infers from a text such as 1.234, if it can read that at all. */
function decimalByLocale(text: string, { locale, isHint }: Settings): string | undefined {
  const mark = /[.,]/.exec(foldText(text).replace(/^\P{Nd}+/u, ''))?.[0];
  if (!isHint || mark === undefined) return undefined;
  const other = mark === '.' ? ',' : '.';
  const result = numberFormat(locale).tryParseExact(`1${mark}234`);
  if (result.ok) return result.value === '1234' ? other : mark;
  return locale.use(MoneyPunct).thousandsSep() === mark ? other : undefined;
}

/** Whether a decimal mark gives a text such as 1.234 decimals that its currency lacks, or denies it its three. */
function isAgainstCurrency(text: string, decimal: string, settings: Settings): boolean {
  const currency = unitsIn(frameOf(text))
    .map((unit) => currencyOf(unit, settings))
    .find(Boolean);
  const hasDecimals = /\p{Nd}(\P{Nd})\p{Nd}/u.exec(text)?.[1] === decimal;
  return typeof currency === 'string' && currencyDigits(currency) === (hasDecimals ? 0 : 3);
}

type Choice = Omit<Finding, 'format'> & { readonly decimal?: string };

function chooseDecimal(outcome: Outcome<string>, cells: readonly string[], settings: Settings): Choice {
  const { leaders, conflict, disputed, proof } = outcome;
  if (leaders.length === 1) {
    const decimal = leaders[0]!.key;
    const reason = `${excerpt(cells[proof] ?? '')} shows that the decimal mark is ${excerpt(decimal)}`;
    return { decimal, basis: 'values', reason, isProven: true };
  }
  if (conflict) {
    const reason = 'Some cells have a decimal point and some a decimal comma';
    return { basis: 'ambiguous', reason, isProven: false };
  }
  if (disputed < 0) {
    const own = settings.isHint ? settings.locale.use(NumPunct).decimalPoint() : undefined;
    const decimal = leaders.find(({ key }) => key === own)?.key;
    return {
      decimal,
      basis: 'values',
      reason: 'The cells are the same with either decimal mark',
      isProven: false,
    };
  }
  const doubt = `${excerpt(cells[disputed]!)} may be ${readingsOf(outcome)}`;
  const decimal = decimalByLocale(cells[disputed]!, settings);
  if (decimal !== undefined && isAgainstCurrency(cells[disputed]!, decimal, settings)) {
    return {
      basis: 'ambiguous',
      reason: `${doubt}; the locale suggests one and the currency the other`,
      isProven: false,
    };
  }
  return decimal === undefined
    ? { basis: 'ambiguous', reason: `${doubt}, and nothing settles it`, isProven: false }
    : {
        decimal,
        basis: 'locale',
        reason: `${doubt}; the locale's decimal mark is ${excerpt(decimal)}`,
        isProven: false,
      };
}

/** The one group mark that the cells show, if they do. */
function groupIn(cells: readonly string[], decimal: string, settings: Settings): string | undefined {
  const shown = new Set<string>();
  for (const text of cells) {
    const mark = /\p{Nd}(\P{Nd})\p{Nd}{2}/u.exec(text)?.[1];
    if (mark !== undefined) shown.add(mark);
  }
  const folded = [...shown].map(foldText);
  const groups = groupMarksBeside(decimal, settings.locale).filter((mark) => folded.includes(mark));
  return groups.length === 1 ? groups[0] : undefined;
}

/** Whether signed or fractional numbers have leading zeros too, so that those of whole ones mean nothing. */
function isZeroPadded(cells: readonly string[]): boolean {
  return cells.some((text) => /^[-+−]0\d|^0\d+[-+.,]/.test(text));
}

function readsEnough(read: readonly string[], cells: readonly string[]): boolean {
  // 12E3 is a number, but more often a code.
  const numbers = read.filter((text) => !/^\d+e\d+$/i.test(text));
  const isWhole = numbers.every((text) => /^\d+$/.test(text));
  const hasCodes = isWhole && cells.filter((text) => /\d/.test(text)).length > numbers.length;
  return numbers.length >= votesIn(cells) * (hasCodes ? NEEDED_SHARE_OF_WHOLE_NUMBERS : NEEDED_SHARE);
}

/** Finds the format of a column of numbers, amounts or percents, if it is one. What is `given` holds. */
export function detectNumbers(
  written: readonly string[],
  settings: Settings,
  given?: NumberColumnFormat,
): Finding | undefined {
  const sides = given?.sides ?? sideLettersIn(written);
  const cells = sides ? written.map((text) => withSideSpelled(text, sides)) : written;
  const own = settings.locale.use(NumPunct).decimalPoint();
  const marks = new Set([...DECIMAL_MARKS, ...(cells.some((text) => text.includes(own)) ? [own] : [])]);
  const decimals = [...marks].filter((decimal) => decimal !== given?.group);
  if (!given) {
    const kinds = ['number', 'percent'] as const;
    const forms = kinds.flatMap((kind) => decimals.map((decimal) => numberForm({ kind, decimal }, settings)));
    if (!isWorthTrying(forms, cells)) return undefined;
  }

  const units = describeUnits(cells, settings);
  const format: NumberColumnFormat = {
    ...units,
    ...(sides && { sides }),
    ...((given ? cells.some(hasLeadingZero) : isZeroPadded(cells)) && { leadingZeros: true }),
    ...given,
    ...(units.symbols && { symbols: { ...units.symbols, ...given?.symbols } }),
  };
  if (given?.decimal !== undefined) {
    return { format, basis: 'option', reason: 'The format was given', isProven: false };
  }
  // The sign of CR has no bearing on the marks.
  const trials = trialsOf(
    decimals.map((decimal) => ({
      key: decimal,
      form: numberForm({ ...format, decimal, credit: undefined }, settings),
    })),
    cells,
  );
  const read = cellsRead(trials, cells);
  if (!given && !readsEnough(read, cells)) return undefined;

  const { decimal, ...choice } = chooseDecimal(judge(trials), cells, settings);
  const group = decimal === undefined ? undefined : (format.group ?? groupIn(read, decimal, settings));
  const finding = { ...choice, format: { ...format, ...(decimal && { decimal }), ...(group && { group }) } };
  if (format.credit !== 'unknown') return finding;
  return {
    ...finding,
    basis: 'ambiguous',
    reason: 'Amounts marked CR stand among bare ones, so either may be negative',
  };
}
