// Checks a column's format, which comes from an option or from a stored plan.
import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { oneOf } from '../../../facets/support/option-values.js';
import type { ColumnFormat, ColumnKind, DateColumnFormat, DateOrder, NumberColumnFormat } from '../column.js';

/** The decimal marks that any column may have. */
export const DECIMAL_MARKS: readonly string[] = ['.', ','];
/** Every order. */
export const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
/** The orders in words. */
export const ORDER_NAMES: Readonly<Record<DateOrder, string>> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

const NUMBER_KINDS: readonly ColumnKind[] = ['number', 'money', 'percent'];
const DATE_KINDS: readonly ColumnKind[] = ['date', 'datetime', 'time'];

/** Whether a format is of numbers, amounts or percents. */
export function isNumberFormat(format: ColumnFormat): format is NumberColumnFormat {
  return NUMBER_KINDS.includes(format.kind);
}

/** Whether a format is of dates or times. */
export function isDateFormat(format: ColumnFormat): format is DateColumnFormat {
  return DATE_KINDS.includes(format.kind);
}

/** Whether a format leaves its decimal mark or its order to be found. */
export function isOpen(format: ColumnFormat): boolean {
  if (isNumberFormat(format)) return format.decimal === undefined;
  return format.kind !== 'text' && format.kind !== 'time' && (format.order ?? format.pattern) === undefined;
}

/** The same format with each other decimal mark or order. */
export function rivalsOf(format: ColumnFormat): ColumnFormat[] {
  if (isNumberFormat(format)) {
    const ungrouped = { ...format };
    delete ungrouped.group;
    return DECIMAL_MARKS.filter((mark) => mark !== format.decimal).map((decimal) => ({
      ...ungrouped,
      decimal,
    }));
  }
  if (format.kind === 'text' || format.kind === 'time' || format.pattern !== undefined) return [];
  return ORDERS.filter((order) => order !== format.order).map((order) => ({ ...format, order }));
}

function checkText(name: string, value: unknown, rule: RegExp, expected: string): void {
  if (value === undefined || (typeof value === 'string' && rule.test(value))) return;
  throw new RangeError(`${name} must be ${expected}, not ${describe(value)}`);
}

function checkNumberFormat(format: NumberColumnFormat): void {
  requireKnownOptions(format, [
    'kind',
    'decimal',
    'group',
    'symbols',
    'credit',
    'sides',
    'leadingZeros',
    'magnitudes',
  ]);
  const { decimal, group, symbols = {} } = format;
  checkText('decimal', decimal, /^\P{Nd}$/u, 'one mark, such as ","');
  checkText('group', group, /^\P{Nd}$/u, 'one mark, such as "."');
  if (decimal !== undefined && decimal === group) throw new RangeError('decimal and group must differ');
  oneOf('credit', format.credit, ['positive', 'negative', 'unknown']);
  oneOf('sides', format.sides, ['CD', 'HS']);
  oneOf('magnitudes', format.magnitudes, [false, true]);
  oneOf('leadingZeros', format.leadingZeros, [false, true]);
  if (typeof symbols !== 'object' || symbols === null) {
    throw new RangeError(`symbols must be an object such as { $: 'CAD' }, not ${describe(symbols)}`);
  }
  for (const code of Object.values(symbols)) {
    checkText('Each currency in symbols', code ?? undefined, /^[A-Z]{3}$/, 'an ISO code or null');
  }
}

function checkDateFormat(format: DateColumnFormat): void {
  requireKnownOptions(format, ['kind', 'order', 'separator', 'pattern']);
  oneOf('order', format.order, ORDERS);
  checkText('separator', format.separator, /^[-./ ]?$/, '".", "/", "-", a space or empty');
  checkText('pattern', format.pattern, /%/, 'a strftime pattern, such as "%d.%m.%Y"');
  if (format.pattern !== undefined && (format.order ?? format.separator) !== undefined) {
    throw new RangeError('Give a pattern or an order, not both');
  }
}

/** Checks a kind or a format, and gives a copy without its `undefined` members. */
export function requireFormat(value: ColumnKind | ColumnFormat): ColumnFormat {
  const format = typeof value === 'object' && value !== null ? value : { kind: value };
  oneOf('kind', format.kind ?? null, [...NUMBER_KINDS, ...DATE_KINDS, 'text']);
  if (isNumberFormat(format)) checkNumberFormat(format);
  else if (isDateFormat(format)) checkDateFormat(format);
  else requireKnownOptions(format, ['kind']);
  return JSON.parse(JSON.stringify(format)) as ColumnFormat;
}
