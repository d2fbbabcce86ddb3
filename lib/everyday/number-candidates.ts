// What tables need to read a column of numbers whose marks and currencies nobody has named.
import { MoneyPunct } from '../../facets/monetary/money-punct.js';
import { currencyOfUnit, frameOf, unitsIn } from '../../facets/monetary/text/read/currency-of-unit.js';
import type { Grouping } from '../../facets/numeric/grouping.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import type { PunctOptions } from '../../facets/numeric/punct-options.js';
import { errorIn, refuse } from '../../facets/parse-error.js';
import type { Refusal } from '../../facets/parse-error.js';
import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { foldText } from '../../facets/support/fold.js';
import { memoize } from '../../facets/support/memoize.js';
import type { Locale } from '../../locales/locale.js';
import { moneyFormat } from './money-format.js';
import { numberFormat } from './number-format.js';

/** Reads a whole text into an exact decimal, and the ISO code that it names. */
export type AmountParser = (
  text: string,
) => { readonly ok: true; readonly value: string; readonly currency?: string } | Refusal;

/** How the numbers are written. */
export interface NumberSpelling {
  readonly kind: 'number' | 'money' | 'percent';
  readonly decimal: string;
  /** Default: any usual one. */
  readonly group?: string | undefined;
  /** The ISO code that each symbol stands for, or `null` for one that several currencies share. */
  readonly symbols?: Readonly<Record<string, string | null>> | undefined;
  /** Whether the locale is the text's own, so that it may say which dollar is meant. */
  readonly isHome: boolean;
}

const GROUP_MARKS: readonly string[] = [',', '.', ' ', "'"];
const BARE_NUMBER = /^-?\d(?:[\d.,]*\d)?$/;
const THOUSANDS: Grouping = [3];
const LAKHS: Grouping = [3, 2];
/** ISO 4217's code for no currency in particular. */
const NO_CURRENCY = 'XXX';
const MAX_DECIMALS = 100;
const MAX_VARIANTS = 32;
const MAX_FRAMES = 256;
const MAX_FRAME_LENGTH = 40;

/** Finds a percent sign. */
export const PERCENT_SIGN = /[%٪﹪％]/;

/** The folded marks that may part groups beside a decimal mark, the likeliest first. */
export function groupMarksBeside(decimal: string, locale: Locale): string[] {
  const own = foldText(locale.use(NumPunct).thousandsSep());
  return [...new Set([...GROUP_MARKS, own])].filter((mark) => mark !== '' && mark !== decimal);
}

function lazily(build: () => AmountParser): AmountParser {
  let parse: AmountParser | undefined;
  return (text) => (parse ??= build())(text);
}

/** Reads by the first parser that can. A refusal is that of the first. */
function firstOf(first: AmountParser, ...others: readonly AmountParser[]): AmountParser {
  return (text) => {
    const result = first(text);
    for (let i = 0; !result.ok && i < others.length; i++) {
      const other = others[i]!(text);
      if (other.ok) return other;
    }
    return result;
  };
}

function percentParser(locale: Locale): AmountParser {
  const { tryParseExact } = numberFormat(locale, { style: 'percent' });
  return (text) => {
    const result = tryParseExact(text);
    // Among percents, a bare 5 may be 5% or 500%.
    if (!result.ok || PERCENT_SIGN.test(text) || Number(result.value) === 0) return result;
    return refuse(() =>
      errorIn(text, 0, 'unexpected-character', 'Expected a percent sign', { reason: 'missing-percent-sign' }),
    );
  };
}

function refuseUnit(text: string): Refusal {
  const problem = 'Expected a number, with or without a currency';
  return refuse(() => errorIn(text, 0, 'unexpected-character', problem, { reason: 'unknown-unit' }));
}

/** Finds which currency a text names, and hands the text to that currency's format. */
function anyCurrencyParser(locale: Locale, { symbols = {}, isHome }: NumberSpelling): AmountParser {
  const formats = new BoundedCache<string, AmountParser>(MAX_FRAMES);
  const options = { currencyDisplay: 'narrowSymbol', maximumFractionDigits: MAX_DECIMALS } as const;
  const parserOf = (code: string): AmountParser =>
    formats.get(code, (currency) => moneyFormat(locale, { ...options, currency }).tryParseExact);
  const home = parserOf(locale.use(MoneyPunct).currency() ?? NO_CURRENCY);
  const lookUp = (unit: string): string | null | undefined =>
    Object.hasOwn(symbols, unit) ? symbols[unit] : currencyOfUnit(unit, locale, isHome);

  const parserOfFrame = (frame: string): AmountParser => {
    const units = unitsIn(frame);
    // In "$5 CAD" the code says which dollar is meant.
    const unit = units.flatMap((each) => each.split(/\s+/)).find((word) => lookUp(word) === word) ?? units[0];
    if (unit === undefined) return home;
    const currency = lookUp(unit);
    if (currency === undefined) return refuseUnit;
    const code = currency ?? NO_CURRENCY;
    // A plan or an option may know a symbol that this locale does not.
    const parse = firstOf(parserOf(code), (text) => parserOf(code)(text.replace(unit, code)));
    return (text) => {
      const result = parse(text);
      return result.ok && currency !== null ? { ok: true, value: result.value, currency } : result;
    };
  };
  const parsers = new BoundedCache<string, AmountParser>(MAX_FRAMES);
  return (text) => {
    const frame = frameOf(text);
    return (frame.length > MAX_FRAME_LENGTH ? refuseUnit : parsers.get(frame, parserOfFrame))(text);
  };
}

const variantsOf = /* @__PURE__ */ memoize((_: Locale) => new BoundedCache<string, Locale>(MAX_VARIANTS));

function parserWithMarks(base: Locale, spelling: NumberSpelling, marks: PunctOptions): AmountParser {
  // Columns share the locale, and with it all that the facets work out once for a locale.
  const locale = variantsOf(base).get(JSON.stringify(marks), () =>
    base.with(NumPunct.from(base, marks), MoneyPunct.from(base, marks)),
  );
  if (spelling.kind === 'percent') return percentParser(locale);
  const number = lazily(() => numberFormat(locale).tryParseExact);
  const money = lazily(() => anyCurrencyParser(locale, spelling));
  if (spelling.kind === 'money') return firstOf(money, number);
  const either = firstOf(number, money);
  // Formats of money take long to build, and have nothing to add to digits and marks.
  return (text) => (BARE_NUMBER.test(text) ? number : either)(text);
}

/** Given its decimal mark, a text has one value however it is grouped, so each grouping is tried in turn. */
export function numberCandidate(locale: Locale, spelling: NumberSpelling): AmountParser {
  const { decimal, group } = spelling;
  const ownSizes = locale.use(NumPunct).grouping();
  const [first, ...others] = (group === undefined ? groupMarksBeside(decimal, locale) : [group]).flatMap(
    (mark) => {
      const sizes = [THOUSANDS, ...(mark === ',' ? [LAKHS] : []), ...(ownSizes.length > 0 ? [ownSizes] : [])];
      return [...new Map(sizes.map((each) => [each.join(), each])).values()].map((grouping) => ({
        mark: foldText(mark),
        parse: lazily(() =>
          parserWithMarks(locale, spelling, { decimalPoint: decimal, thousandsSep: mark, grouping }),
        ),
      }));
    },
  );
  return (text) => {
    const result = first!.parse(text);
    if (result.ok) return result;
    const folded = foldText(text);
    return firstOf(
      () => result,
      ...others.filter(({ mark }) => folded.includes(mark)).map(({ parse }) => parse),
    )(text);
  };
}

/** The decimal mark that a locale infers from a mark before three digits, as in `1.234`, if it reads that at all. */
export function decimalImpliedBy(mark: string, locale: Locale): string | undefined {
  const other = mark === '.' ? ',' : '.';
  const result = numberFormat(locale).tryParseExact(`1${mark}234`);
  if (result.ok) return result.value === '1234' ? other : mark;
  return locale.use(MoneyPunct).thousandsSep() === mark ? other : undefined;
}
