// Every override of NumPunct and MoneyPunct, made by `from` and by a subclass, against every option.
import test from 'ava';
import {
  formatNumber,
  locale,
  MoneyPunct,
  MoneyPunctByname,
  numberFormat,
  NumPunct,
  NumPunctByname,
} from 'imbue-js';

const SHARED_OPTIONS = [
  {},
  { minimumIntegerDigits: 9 },
  { minimumFractionDigits: 4 },
  { maximumSignificantDigits: 12 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 25 },
  { roundingMode: 'floor', roundingPriority: 'morePrecision', trailingZeroDisplay: 'stripIfInteger' },
  ...['scientific', 'engineering', 'compact'].map((notation) => ({ notation, maximumSignificantDigits: 12 })),
  { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 12 },
  ...['always', 'min2', false].map((useGrouping) => ({ useGrouping })),
  ...['always', 'exceptZero', 'negative'].map((signDisplay) => ({ signDisplay })),
  { lenient: true },
];
const SYSTEMS = [undefined, 'latn', 'arab', 'arabext', 'deva'];
const NUMBER_STYLES = [
  {},
  { style: 'percent' },
  ...['short', 'long', 'narrow'].map((unitDisplay) => ({ style: 'unit', unit: 'meter', unitDisplay })),
];
const MONEY_STYLES = [
  ...['symbol', 'narrowSymbol', 'code', 'name', 'never'].map((currencyDisplay) => ({ currencyDisplay })),
  { currencySign: 'accounting' },
  { currency: 'GBP', currencyDigits: 4 },
].map((options) => ({ style: 'currency', ...options }));

const VALUE = 1234567.25;
const isGrouped = (options) => !options.notation && options.useGrouping !== false;
const showsPlus = (options) => options.signDisplay === 'always' || options.signDisplay === 'exceptZero';
const hasSymbol = (options) => !options.currency && (options.currencyDisplay ?? 'symbol') === 'symbol';
const isPlainSign = (options) => !options.currencySign;

/** The overrides, the value, what its text must match (without bidi marks), and the options under which it must. */
const SHARED = [
  [{ decimalPoint: '·' }, VALUE, /\p{Nd}·\p{Nd}/u, (options) => options.style !== 'percent'],
  [{ thousandsSep: '_' }, VALUE, /\p{Nd}_\p{Nd}{3}/u, isGrouped],
  [{ grouping: [2], thousandsSep: '_' }, VALUE, /_\p{Nd}{2}_/u, isGrouped],
  [
    { minimumGroupingDigits: 9, thousandsSep: '_' },
    VALUE,
    /^[^_]+$/,
    (options) => options.useGrouping !== 'always',
  ],
  [{ digits: '๐๑๒๓๔๕๖๗๘๙' }, VALUE, /๑/, (options, system) => system === undefined],
  [{ plusSign: '⊕' }, VALUE, /⊕/, showsPlus],
];
const NUMBER_CASES = [
  ...SHARED,
  [{ minusSign: '⊖' }, -VALUE, /^[^-]*⊖[^-]*$/],
  [{ minusSign: '()' }, -VALUE, /^\([^-()]*[^-()\s]\)$/],
  [
    { percentSign: 'pc' },
    VALUE,
    /pc/,
    (options) => options.style === 'percent' && options.notation !== 'compact',
  ],
  [
    { percentLayout: { positive: '%#' } },
    VALUE,
    /[%٪]\p{Nd}/u,
    (options) => options.style === 'percent' && options.notation !== 'compact',
  ],
  [{ exponentSign: '^' }, VALUE, /\^/, (options) => options.notation === 'scientific'],
  [{ infinity: 'endless' }, Infinity, /endless/],
  [
    { compactSteps: { short: [[6, 6, '# big']] } },
    VALUE,
    / big/,
    (options) => options.notation === 'compact',
  ],
];
const MONEY_CASES = [
  ...SHARED,
  [{ negativeSign: '⊖' }, -VALUE, /^[^-]*⊖[^-]*$/, isPlainSign],
  [{ negativeSign: '()' }, -VALUE, /^\([^-()\s][^-()]*[^-()\s]\)$/],
  [{ positiveSign: '⊕' }, VALUE, /⊕/, (options) => !showsPlus(options)],
  [{ negFormat: ['symbol', 'value', 'none', 'sign'] }, -VALUE, /-$/],
  [{ posFormat: ['sign', 'symbol', 'space', 'value'], currSymbol: '¢' }, VALUE, /^\+?¢ \p{Nd}/u, hasSymbol],
  [{ currSymbol: '¢' }, VALUE, /¢/, hasSymbol],
  [{ fracDigits: 5 }, VALUE, /\p{Nd}{5}/u, (options) => Object.keys(options).length === 1],
  [{ symbolSpace: '\u2009', posFormat: ['sign', 'value', 'none', 'symbol'] }, VALUE, /\u2009/, hasSymbol],
  [
    { currencySpacing: '\u2009', symbolSpace: '', posFormat: ['sign', 'symbol', 'none', 'value'] },
    VALUE,
    /\u2009/,
    (options) => options.currencyDisplay === 'code',
  ],
  [{ currency: 'GBP', currSymbol: '£' }, VALUE, /£/, hasSymbol],
];

function subclassOf(Byname, name, changes) {
  class Changed extends Byname {}
  for (const [member, answer] of Object.entries(changes)) {
    Changed.prototype[`do${member[0].toUpperCase()}${member.slice(1)}`] = () => answer;
  }
  return new Changed(name);
}

function faultsOf(name, Kind, Byname, styles, [changes, value, pattern, applies = () => true]) {
  const base = locale(name);
  const [derived, subclassed] = [Kind.from(base, changes), subclassOf(Byname, name, changes)].map((facet) =>
    base.with(facet),
  );
  const faults = [];
  for (const [row, style] of styles.entries()) {
    for (const [column, shared] of SHARED_OPTIONS.entries()) {
      // Each style and each option meets each system, without the time that every triple would take.
      const numberingSystem = SYSTEMS[(row + column) % SYSTEMS.length];
      for (const system of column === 0 ? SYSTEMS : [numberingSystem]) {
        const options = { ...style, ...shared };
        const { format, formatToParts, tryParse } = numberFormat(derived, {
          ...options,
          numberingSystem: system,
        });
        const text = format(value);
        const isRight =
          (!applies(options, system) || pattern.test(text.replace(/\p{Cf}/gu, ''))) &&
          text === formatNumber(value, subclassed, { ...options, numberingSystem: system }) &&
          text ===
            formatToParts(value)
              .map((part) => part.value)
              .join('') &&
          tryParse(text).value === value;
        if (!isRight)
          faults.push(`${name} ${system} ${JSON.stringify(options)}: ${text} ${tryParse(text).value}`);
      }
    }
  }
  return faults.slice(0, 3);
}

for (const [Kind, Byname, styles, cases] of [
  [NumPunct, NumPunctByname, NUMBER_STYLES, NUMBER_CASES],
  [MoneyPunct, MoneyPunctByname, MONEY_STYLES, MONEY_CASES],
]) {
  for (const each of cases) {
    test(`${Kind.name} ${JSON.stringify(each[0])} shows under every option, and is read back`, (t) => {
      t.deepEqual(
        ['de-DE', 'en-US', 'ar-EG'].flatMap((name) => faultsOf(name, Kind, Byname, styles, each)),
        [],
      );
    });
  }
}
