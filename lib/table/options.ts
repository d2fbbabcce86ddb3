// Checks the options of readTable, before any of the source is taken.
import { describe, excerpt } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf, wholeNumber } from '../../facets/support/option-values.js';
import { requireFormat } from './columns/column-format.js';
import { CELL_OPTIONS } from './columns/settings.js';
import type { ColumnFormat, ColumnKind } from './column.js';
import { MAX_MARGIN_LINES } from './limits.js';
import type { TableOptions } from './table.js';

const LAYOUT_OPTIONS = ['encoding', 'delimiter', 'header', 'titleLines', 'footerLines', 'trailingDelimiter'];
const MAX_TITLE_LINES = 100_000;
const MAX_LISTED_NAMES = 50;
const MAX_SAMPLE_ROWS = 1_000_000;

/** The standard name of an encoding. */
export function requireEncoding(name: string | undefined): string | undefined {
  // Without a TextDecoder, only text can be read, and that needs no encoding.
  if (name === undefined || typeof TextDecoder !== 'function') return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new RangeError(
      `encoding must be a name that TextDecoder knows, such as "windows-1252", not ${describe(name)}`,
    );
  }
}

/** Checks a delimiter. */
export function requireDelimiter(delimiter: string | undefined): void {
  if (delimiter === undefined || (typeof delimiter === 'string' && /^[^"\r\n\ufeff]{1,8}$/.test(delimiter)))
    return;
  throw new RangeError(
    `delimiter must be 1 to 8 characters, without quotes or line breaks, not ${describe(delimiter)}`,
  );
}

/** Checks the numbers of title and footer lines. */
export function requireLineCounts(titleLines: number | undefined, footerLines: number | undefined): void {
  wholeNumber('titleLines', titleLines, MAX_TITLE_LINES);
  wholeNumber('footerLines', footerLines, MAX_MARGIN_LINES);
}

/** Checks all but the plan, the cells' options and the names in `columns`. */
export function checkOptions(options: TableOptions): void {
  requireKnownOptions(options, [
    ...CELL_OPTIONS,
    'plan',
    'sheet',
    ...LAYOUT_OPTIONS,
    'trim',
    'columns',
    'sampleRows',
  ]);
  const { header, titleLines, columns = [] } = options;
  if (typeof options.sheet !== 'string') wholeNumber('sheet', options.sheet, Number.MAX_SAFE_INTEGER, 1);
  requireDelimiter(options.delimiter);
  requireLineCounts(titleLines, options.footerLines);
  if (typeof header !== 'boolean') wholeNumber('header', header, MAX_TITLE_LINES, 1);
  if (typeof header === 'number' && titleLines !== undefined && titleLines >= header) {
    throw new RangeError(`The header cannot be on line ${header} if titleLines is ${titleLines}`);
  }
  oneOf('trailingDelimiter', options.trailingDelimiter, [false, true]);
  oneOf('trim', options.trim, [false, true]);
  wholeNumber('sampleRows', options.sampleRows, MAX_SAMPLE_ROWS, 1);
  if (typeof columns !== 'object' || columns === null) {
    throw new TypeError(`columns must be an object or an array of formats, not ${describe(columns)}`);
  }
  for (const format of Object.values(columns)) if (format !== undefined) requireFormat(format);
}

/** Says which names there are, for a message. */
export function listNames(names: readonly (string | null)[]): string {
  if (names.length === 0 || names.includes(null)) return 'it has no header';
  const listed = names.slice(0, MAX_LISTED_NAMES).map((name) => excerpt(name!));
  return `it has ${listed.join(', ')}${names.length > MAX_LISTED_NAMES ? ' and more' : ''}`;
}

/** The format that the `columns` option gives each column. With `isStrict`, one for no column is an error. */
export function givenFormats(
  columns: TableOptions['columns'] = [],
  names: readonly (string | null)[],
  isStrict: boolean,
): (ColumnFormat | undefined)[] {
  const checked = (format: ColumnKind | ColumnFormat | undefined): ColumnFormat | undefined =>
    format === undefined ? undefined : requireFormat(format);
  if (Array.isArray(columns)) {
    if (columns.length <= names.length || !isStrict)
      return names.map((_, i) => checked((columns as readonly ColumnFormat[])[i]));
    throw new RangeError(
      `The columns option has ${columns.length} formats, and the table ${names.length} columns`,
    );
  }
  const byName = new Map(Object.entries(columns));
  const unknown = [...byName.keys()].find((name) => !names.includes(name));
  if (unknown === undefined || !isStrict)
    return names.map((name) => checked(name === null ? undefined : byName.get(name)));
  throw new RangeError(`The table has no column ${excerpt(unknown)}: ${listNames(names)}`);
}
