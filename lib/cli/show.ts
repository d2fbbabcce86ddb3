import { Command } from 'commander';
import { currencyIn, defaultCurrency } from '../../facets/monetary/text/currency.js';
import { hasGroups } from '../../facets/numeric/grouping.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import type { Locale } from '../../locales/locale.js';
import { formatDate, formatMoney, formatNumber } from '../everyday/index.js';
import { visible } from './failure.js';
import { localeArgument, STYLES } from './flags.js';
import type { Io } from './io.js';

type Row = readonly [label: string, value: string];

const AMOUNT = '-1234567.89';
const DAY = { year: 2031, month: 3, day: 9 };
const TIME = { hour: 21, minute: 40, second: 5, offset: '+01:00' };

const EXAMPLES = `
An invisible character is shown as its code point, such as <U+00A0>.

Examples:
  $ imbue show fr-CH
  $ imbue show ar-EG-u-nu-latn`;

/** `imbue show` */
export function showCommand({ out }: Io): Command {
  return new Command('show')
    .description("Show a locale's separators, digits and currency, with samples.")
    .argument('[locale]', 'such as de-DE (default: yours)')
    .addHelpText('after', EXAMPLES)
    .action((name: string | undefined) => {
      const locale = localeArgument(name, 'the locale');
      const rows: Row[] = [['Locale', locale.name()], ...numbers(locale), ...money(locale), ...dates(locale)];
      const width = Math.max(...rows.map(([label]) => label.length)) + 2;
      for (const [label, value] of rows) out.write(`${label.padEnd(width)}${visible(value)}\n`);
    });
}

function numbers(locale: Locale): Row[] {
  const punct = locale.use(NumPunct);
  const isGrouped = hasGroups(punct.grouping());
  const least = punct.grouping()[0]! + punct.minimumGroupingDigits();
  return [
    ['Decimal mark', punct.decimalPoint()],
    ['Group separator', isGrouped ? punct.thousandsSep() : 'none'],
    ['Grouping', isGrouped ? `${punct.grouping().join(', then ')} (in ${least} digits or more)` : 'none'],
    ['Digits', punct.digits()],
    ['Minus sign', punct.minusSign()],
    ['Number', formatNumber(AMOUNT, locale)],
    ['Percent', formatNumber('0.25', locale, { style: 'percent' })],
  ];
}

function money(locale: Locale): Row[] {
  const code = defaultCurrency(locale);
  if (code === undefined) return [['Currency', 'none']];
  const { symbol, fractionDigits } = currencyIn(locale, code);
  return [
    ['Currency', `${code} (${symbol}), ${fractionDigits} decimals`],
    ['Money', formatMoney(AMOUNT, locale)],
    ['Accounting', formatMoney(AMOUNT, locale, { currencySign: 'accounting' })],
  ];
}

function dates(locale: Locale): Row[] {
  return [
    ...STYLES.map((dateStyle): Row => [`Date, ${dateStyle}`, formatDate(DAY, locale, { dateStyle })]),
    ...STYLES.map((timeStyle): Row => [`Time, ${timeStyle}`, formatDate(TIME, locale, { timeStyle })]),
  ];
}
