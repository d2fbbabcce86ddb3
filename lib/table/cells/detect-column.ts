import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { UNNAMED } from '../../../locales/locale.js';
import { cellReader, formOf } from './cell-reader.js';
import { isUsualPlaceholder, lookOf, unwrap } from './cell-text.js';
import { codeIn } from './codes.js';
import { isNumberFormat, requireFormat } from './column-format.js';
import type { Column, ColumnFormat, ColumnOptions } from '../column.js';
import { NEEDED_SHARE } from './contest.js';
import type { Finding } from './contest.js';
import { countTimes, detectDates } from './detect-dates.js';
import { detectNumbers } from './detect-numbers.js';
import { CELL_OPTIONS, settingsOf } from './settings.js';
import type { Settings } from './settings.js';

function plainFinding(kind: 'text' | 'time', reason: string): Finding {
  return { format: { kind }, basis: 'values', reason, isProven: false };
}

function detectDatesOrTimes(cells: readonly string[], settings: Settings): Finding | undefined {
  const dates = detectDates(cells, settings);
  // No time of day has four digits in a row before its fraction.
  if (dates && cells.every((text) => /^[^:]*\d{4}/.test(text))) return dates;
  const times = countTimes(cells, settings);
  if (times < cells.length * NEEDED_SHARE) return dates;
  // In Danish, 21.12.26 is both.
  const form = dates && formOf(dates.format, settings);
  if (form && cells.filter((text) => form(text).ok).length >= times) return dates;
  return plainFinding('time', 'The cells are times of day');
}

function detectKind(cells: readonly string[], settings: Settings): Finding {
  if (cells.length === 0) return plainFinding('text', 'No cell has a value');
  // Only a user's facet can find a value in words alone, and asking the others is slow.
  if (
    settings.locale.name() !== UNNAMED &&
    !cells.some((text) => /[\p{Nd}〇一二三四五六七八九]/u.test(text))
  ) {
    return plainFinding('text', 'No cell has a digit');
  }
  const withDigits = cells.filter((text) => /\d/.test(text));
  // A number's reader would take 20310309 and 03.2031, and Jan-24 looks like a code, so dates have the first try.
  const isBare = withDigits.length > 0 && withDigits.every((text) => /^\d{8}$/.test(text));
  const isPadded =
    withDigits.every((text) => /^\d\d\.\d\d(?:\d\d)?$/.test(text)) &&
    withDigits.some((text) => /^0[1-9]/.test(text));
  const isMonths =
    withDigits.length > 1 && withDigits.every((text) => /^(?:0\d|1[0-2])\.(?:19|20)\d\d$/.test(text));
  const mayBeNamedMonths = cells.every((text) => /^\p{L}{3,}-\d\d$/u.test(text));
  const early =
    isBare || isPadded || isMonths || mayBeNamedMonths ? detectDatesOrTimes(cells, settings) : undefined;
  if (early) return early;

  const code = isPadded ? 'codes with leading zeros' : codeIn(cells);
  if (code) return plainFinding('text', `The cells look like ${code}`);
  const [first, second] =
    lookOf(cells[0]!) === 'date' ? [detectDatesOrTimes, detectNumbers] : [detectNumbers, detectDatesOrTimes];
  return (
    first(cells, settings) ??
    second(cells, settings) ??
    plainFinding('text', 'Too few cells are numbers, dates or times')
  );
}

/** Finds the format of a column from its cells. What is `given` holds. */
export function findFormat(values: readonly string[], settings: Settings, given?: ColumnFormat): Finding {
  const cells = values
    .map(unwrap)
    .filter((text) => text !== '' && !settings.placeholders.includes(text) && !isUsualPlaceholder(text));
  if (given === undefined) return detectKind(cells, settings);
  if (isNumberFormat(given)) return detectNumbers(cells, settings, given)!;
  if (given.kind === 'text' || given.kind === 'time' || (given.order ?? given.pattern) !== undefined) {
    return { format: given, basis: 'option', reason: 'The format was given', isProven: false };
  }
  return detectDates(cells, settings, given)!;
}

/** The public face of a finding. */
export function columnOf({ format, basis, reason }: Finding, settings: Settings): Column {
  return { kind: format.kind, basis, reason, format, tryParse: cellReader(format, settings) };
}

/**
 * Finds out what a column holds and how it is written, from all the values it is given. They outrank
 * the locale, which only breaks ties.
 *
 * @example
 * const column = detectColumn(['-59.99', '1.194', '--'], { locale: locale('de') });
 * column.tryParse('1.194'); // { ok: true, value: '1.194' }
 */
export function detectColumn(
  values: Iterable<string | null | undefined>,
  options: ColumnOptions = {},
): Column {
  requireKnownOptions(options, [...CELL_OPTIONS, 'format']);
  if (typeof values !== 'object' || typeof values?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Expected an array of a column's cells, not ${describe(values)}`);
  }
  const cells = Array.from(values, (value) => {
    if (typeof value === 'string' || value === null || value === undefined) return value ?? '';
    throw new TypeError(`Expected each cell to be text, not ${describe(value)}`);
  });
  const settings = settingsOf(options);
  const given = options.format === undefined ? undefined : requireFormat(options.format);
  return columnOf(findFormat(cells, settings, given), settings);
}
