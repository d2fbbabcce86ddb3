// The model of a format that is known only by what it writes and reads: a phrase's, or a user's own.
import type { Money } from '../../../facets/monetary/money.js';
import { ParseError, refuse, refuseUnreadable } from '../../../facets/parse-error.js';
import type { ParseResult } from '../../../facets/parse-error.js';
import { describe } from '../../../facets/support/excerpt.js';
import type { Locale } from '../../../locales/locale.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { compareDates, hasDateFields } from './date-order.js';
import { tryWrite } from './model.js';
import type { Parsed, ValueModel } from './model.js';
import { compareAmounts } from './number-model.js';

/** The least that makes a format. */
export interface BareFormat {
  format(value: unknown): string;
  tryParse(text: string): ParseResult<unknown>;
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function isMoney(value: unknown): value is Money {
  return typeof (value as Partial<Money> | null)?.minorUnits === 'bigint';
}

/** Strings have no such order: `'10'` may be above `'9'` or below it. */
function naturalOrder(a: unknown, b: unknown): number {
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : Number(a > b);
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
  if (hasDateFields(a) && hasDateFields(b)) return compareDates(a as DateFields, b as DateFields);
  if (isMoney(a) && isMoney(b) && a.currency === b.currency) return compareAmounts(a, b);
  throw new TypeError(`${describe(a)} has no known order: use bounded() with the option "compare"`);
}

/** Whether some number or amount within a value was read back as another, as 1965 is from `65`. */
function isChanged(given: unknown, read: unknown): boolean {
  if (isNumeric(given) && isNumeric(read)) return naturalOrder(given, read) !== 0;
  if (isMoney(given) && isMoney(read)) return compareAmounts(given, read) !== 0;
  if (typeof given !== 'object' || given === null || typeof read !== 'object' || read === null) return false;
  return Object.entries(given).some(([name, member]) =>
    isChanged(member, (read as Record<string, unknown>)[name]),
  );
}

function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? `${member}n` : member));
}

/** The model of any format. */
export function customModel(
  format: BareFormat,
  locale: Locale | undefined,
  compare: ((a: unknown, b: unknown) => number) | undefined,
): ValueModel {
  const order = compare ?? naturalOrder;
  const write = (value: unknown): string => format.format(value);
  const parse = (text: string): ParseResult<Parsed> => {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    // A user's format may take a blank for zero, or refuse it with another code.
    if (text.trim() === '')
      return refuse(() => new ParseError('empty', 'Expected a value, found no text', 0, true));
    const result = format.tryParse(text);
    return result.ok ? { ok: true, value: { value: result.value, exact: result.value } } : result;
  };
  const exactOf = (input: unknown): unknown => {
    const result = parse(write(input));
    const exact = result.ok ? result.value.exact : undefined;
    // 90 minutes may come back as an hour and a half.
    if (result.ok && (!isChanged(input, exact) || compare?.(input, exact) === 0)) return exact;
    throw new RangeError(`The format cannot hold ${describe(input)} without changing it`);
  };
  const blank = format.tryParse('');
  return {
    quantity: 'custom',
    locale,
    example: (blank.ok ? undefined : blank.error.example) ?? '',
    parse,
    exactOf,
    boundOf(input) {
      // A part of a date, such as a year, may have no text.
      const bound = hasDateFields(input) ? input : exactOf(input);
      // Values with no order fail now, and not when someone types one.
      order(bound, bound);
      return bound;
    },
    writers: [write],
    // The text may round, and JSON misses private members.
    keyOf: (value) => `${jsonOf(value)} ${tryWrite(write, value)}`,
    compare: order,
    canReach: () => true,
    keysNeeded: () => 'letters',
  };
}
