// The styles of `{n, number, …}`: three names, and ICU's number skeletons.
import type { NumberElement } from '@formatjs/icu-messageformat-parser';
import type { MoneyOptions } from '../../facets/monetary/text/options.js';
import { decimalString, parseDecimal } from '../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../facets/numeric/digits/decimal.js';
import type { NumberOptions } from '../../facets/numeric/text/options.js';
import { excerpt } from '../../facets/support/excerpt.js';

/** The options for each kind of value. */
export interface NumberArgumentStyle {
  /** Absent where the style asks for a currency. */
  readonly number: NumberOptions | undefined;
  /** Absent where it asks for a percent or a unit. */
  readonly money: MoneyOptions | undefined;
  readonly scale: Decimal | undefined;
}

/** What the stems say, of which numbers and money each take a part. */
type Settings = Omit<NumberOptions, 'style'> &
  Omit<MoneyOptions, 'style'> & {
    readonly style?: 'percent' | 'unit' | 'currency';
    readonly scale?: Decimal;
  };

/** The most that a format takes. */
const ANY_PLACES = 100;
const ANY_DIGITS = 21;

const NAMED: Readonly<Record<string, Settings>> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  currency: { style: 'currency' },
};

/** The stems that take no option, each with its concise form if it has one. */
const STEMS: readonly (readonly [names: string, settings: Settings])[] = [
  ['percent % %x100', { style: 'percent' }],
  ['base-unit decimal-auto precision-currency-standard', {}],
  ['notation-simple', { notation: 'standard' }],
  ['compact-short K', { notation: 'compact', compactDisplay: 'short' }],
  ['compact-long KK', { notation: 'compact', compactDisplay: 'long' }],
  ['scientific E0', { notation: 'scientific' }],
  ['engineering EE0', { notation: 'engineering' }],
  ['precision-unlimited', { minimumFractionDigits: 0, maximumFractionDigits: ANY_PLACES }],
  ['group-off ,_', { useGrouping: false }],
  ['group-min2 ,?', { useGrouping: 'min2' }],
  ['group-auto', { useGrouping: 'auto' }],
  ['group-on-aligned ,!', { useGrouping: 'always' }],
  ['latin', { numberingSystem: 'latn' }],
  ['unit-width-narrow', { unitDisplay: 'narrow', currencyDisplay: 'narrowSymbol' }],
  ['unit-width-short', { unitDisplay: 'short', currencyDisplay: 'symbol' }],
  ['unit-width-iso-code', { unitDisplay: 'short', currencyDisplay: 'code' }],
  ['unit-width-full-name', { unitDisplay: 'long', currencyDisplay: 'name' }],
  ['sign-auto', { signDisplay: 'auto' }],
  ['sign-always +!', { signDisplay: 'always' }],
  ['sign-never +_', { signDisplay: 'never' }],
  ['sign-except-zero +?', { signDisplay: 'exceptZero' }],
  ['sign-negative +-', { signDisplay: 'negative' }],
  ['sign-accounting ()', { currencySign: 'accounting' }],
  ['sign-accounting-always ()!', { currencySign: 'accounting', signDisplay: 'always' }],
  ['sign-accounting-except-zero ()?', { currencySign: 'accounting', signDisplay: 'exceptZero' }],
  ['sign-accounting-negative ()-', { currencySign: 'accounting', signDisplay: 'negative' }],
  ['rounding-mode-ceiling', { roundingMode: 'ceil' }],
  ['rounding-mode-floor', { roundingMode: 'floor' }],
  ['rounding-mode-down', { roundingMode: 'trunc' }],
  ['rounding-mode-up', { roundingMode: 'expand' }],
  ['rounding-mode-half-even', { roundingMode: 'halfEven' }],
  ['rounding-mode-half-down', { roundingMode: 'halfTrunc' }],
  ['rounding-mode-half-up', { roundingMode: 'halfExpand' }],
];

/** The other stems, by the form of the whole token. */
const FORMS: readonly (readonly [form: RegExp, settings: (...groups: string[]) => Settings])[] = [
  [/^currency\/(\w+)$/, (currency) => ({ style: 'currency', currency })],
  [/^(?:unit\/|measure-unit\/\w+-)([\w-]+)$/, (unit) => ({ style: 'unit', unit })],
  [/^numbering-system\/(\w+)$/, (numberingSystem) => ({ numberingSystem })],
  [/^scale\/(-?\d+(?:\.\d+)?(?:E-?\d{1,2})?)$/, (scale) => ({ scale: parseDecimal(scale.toLowerCase()) })],
  [/^(?:integer-width\/[*+])?(0+)$/, (zeros) => ({ minimumIntegerDigits: zeros.length })],
  [/^(@+)(#*|[*+])$/, significantDigits],
  [/^(?:precision-integer|\.(0*)(#*|[*+]))$/, fractionDigits],
  [
    /^\.(0*)(#*|[*+])\/(@+)(#*|[*+])([rs])$/,
    (zeros, morePlaces, digits, moreDigits, priority) => ({
      ...fractionDigits(zeros, morePlaces),
      ...significantDigits(digits, moreDigits),
      roundingPriority: priority === 'r' ? 'morePrecision' : 'lessPrecision',
    }),
  ],
  [
    /^([.@].*|precision-.*)\/w$/,
    (precision) => ({ ...settingsOf(precision), trailingZeroDisplay: 'stripIfInteger' }),
  ],
];

function fractionDigits(zeros = '', more = ''): Settings {
  const maximumFractionDigits = /[*+]/.test(more) ? ANY_PLACES : zeros.length + more.length;
  return { minimumFractionDigits: zeros.length, maximumFractionDigits };
}

function significantDigits(digits: string, more: string): Settings {
  const maximumSignificantDigits = /[*+]/.test(more) ? ANY_DIGITS : digits.length + more.length;
  return { minimumSignificantDigits: digits.length, maximumSignificantDigits };
}

function settingsOf(token: string): Settings {
  const stem = STEMS.find(([names]) => names.split(' ').includes(token));
  if (stem) return stem[1];
  for (const [form, settings] of FORMS) {
    const match = form.exec(token);
    if (match) return settings(...match.slice(1));
  }
  throw new RangeError(`The skeleton's ${excerpt(token)} is not supported`);
}

function settingsOfStyle(style: NumberElement['style']): Settings {
  if (!style) return {};
  if (typeof style !== 'string') {
    const tokens = style.tokens.map(({ stem, options }) => [stem, ...options].join('/'));
    return tokens.reduce<Settings>((settings, token) => ({ ...settings, ...settingsOf(token) }), {});
  }
  if (Object.hasOwn(NAMED, style)) return NAMED[style]!;
  throw new RangeError(
    `The style ${excerpt(style)} is not supported: use integer, percent, currency or a ::skeleton`,
  );
}

/** Resolves a style. Throws a `RangeError` for what it does not know, since to pass over it would change a value. */
export function numberStyleOf(given: NumberElement['style']): NumberArgumentStyle {
  const { style, scale, unit, unitDisplay, currency, currencyDisplay, currencySign, ...digits } =
    settingsOfStyle(given);
  return {
    number:
      style === 'currency'
        ? undefined
        : defined({ ...digits, style, ...(style === 'unit' && { unit, unitDisplay }) }),
    money:
      (style ?? 'currency') === 'currency'
        ? defined({ ...digits, currency, currencyDisplay, currencySign })
        : undefined,
    // In ICU `percent scale/100` is the usual way to write 0.25 as 25%, which the percent style does by itself.
    scale: scale && !(style === 'percent' && decimalString(scale, 0) === '100') ? scale : undefined,
  };
}

function defined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
