import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import type { Column, ColumnOptions } from '../column.js';
import { requireFormat } from './column-format.js';
import { findFormats } from './find-formats.js';
import { columnOf } from './finding.js';
import { CELL_OPTIONS, settingsOf } from './settings.js';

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
  return columnOf(findFormats([{ name: null, cells, given }], settings)[0]!, settings);
}
