// A plan is stored data: every later release must open what this one writes.
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf, wholeNumber } from '../../facets/support/option-values.js';
import { requireFormat } from './cells/column-format.js';
import { settingsOf } from './cells/settings.js';
import type { ColumnFormat } from './column.js';
import { MAX_COLUMNS, MAX_MARGIN_LINES } from './limits.js';
import { requireDelimiter, requireEncoding, requireLineCounts } from './options.js';
import { TableError } from './table-error.js';

/** A column of a plan. */
export interface PlanColumn {
  /** Its header, or `null` if the table has none. */
  readonly name: string | null;
  /** How it is written. */
  readonly format: ColumnFormat;
  /** Whether nearly every row fills it. That tells rows from totals and footers. */
  readonly filled: boolean;
}

/** How to read a table, as plain JSON. */
export interface TablePlan {
  /** The version of this format. */
  readonly version: 1;
  /** The name of the locale that was given, if any. */
  readonly locale: string | null;
  /** Whether the cells need that locale again, for its month names, digits or calendar. */
  readonly needsLocale: boolean;
  /** The encoding of bytes that are not UTF-8 and have no mark; `null` for the locale's code page. */
  readonly encoding: string | null;
  /** What stands between cells. */
  readonly delimiter: string;
  /** Whether there is a header. It is found by its names, however many titles stand above it. */
  readonly header: boolean;
  /** How many lines the header may take, with units or a translation under its names. */
  readonly headerLines: number;
  /** How many lines stood before the header, or before the rows if there is none. */
  readonly titleLines: number;
  /** The option of that name, or `null` if the footer is told by its look. */
  readonly footerLines: number | null;
  /** Whether lines end with a delimiter that makes no column. */
  readonly trailingDelimiter: boolean;
  /** The fewest cells that a row may have. */
  readonly minCells: number;
  /** The most, of which those past the columns must be blank; `null` for any number. */
  readonly maxCells: number | null;
  /** Whether a last row that is named "Total" is a row like the others. */
  readonly totalsAreRows: boolean;
  /** The option of that name. */
  readonly trim: boolean;
  /** The option of that name. */
  readonly placeholders: readonly string[];
  /** The option of that name, or `null`. */
  readonly twoDigitYearStart: number | null;
  /** The columns, in their order. */
  readonly columns: readonly PlanColumn[];
}

/** The version that this release writes, and the latest that it reads. */
export const PLAN_VERSION = 1;

const FLAGS = ['needsLocale', 'header', 'trailingDelimiter', 'totalsAreRows', 'trim'] as const;
const REQUIRED = [
  'version',
  'delimiter',
  'headerLines',
  'titleLines',
  'minCells',
  'placeholders',
  'columns',
  ...FLAGS,
] as const;
const NULLABLE = ['locale', 'encoding', 'footerLines', 'maxCells', 'twoDigitYearStart'] as const;

function checkColumn(column: PlanColumn, hasHeader: boolean): PlanColumn {
  requireKnownOptions(column, ['name', 'format', 'filled']);
  const { name, format, filled } = column;
  if (typeof name !== 'string' && (name !== null || hasHeader)) {
    throw new RangeError(`name must be text${hasHeader ? '' : ' or null'}, not ${describe(name)}`);
  }
  return { name, format: requireFormat(format), filled: oneOf('filled', filled ?? null, [false, true]) };
}

function checkMembers(plan: TablePlan): void {
  requireKnownOptions(plan, [...REQUIRED, ...NULLABLE]);
  const missing =
    REQUIRED.find((name) => plan[name] === null) ??
    [...REQUIRED, ...NULLABLE].find((name) => plan[name] === undefined);
  if (missing) throw new RangeError(`${missing} is missing`);
  for (const name of FLAGS) oneOf(name, plan[name], [false, true]);
  if (plan.locale !== null && typeof plan.locale !== 'string') {
    throw new RangeError(`locale must be a name or null, not ${describe(plan.locale)}`);
  }
  requireEncoding(plan.encoding ?? undefined);
  requireDelimiter(plan.delimiter);
  requireLineCounts(plan.titleLines, plan.footerLines ?? undefined);
  settingsOf({ placeholders: plan.placeholders, twoDigitYearStart: plan.twoDigitYearStart ?? undefined });
  if (!Array.isArray(plan.columns) || plan.columns.length > MAX_COLUMNS) {
    throw new RangeError(`columns must be an array of at most ${MAX_COLUMNS}, not ${describe(plan.columns)}`);
  }
  wholeNumber('headerLines', plan.headerLines, MAX_MARGIN_LINES);
  wholeNumber('minCells', plan.minCells, plan.columns.length);
  wholeNumber('maxCells', plan.maxCells ?? undefined, Number.MAX_SAFE_INTEGER, plan.columns.length);
}

function checking<T>(where: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    const cause = (error as Error).message.replace(/^The option/, 'The member');
    throw new TableError('bad-plan', `${where} is not valid: ${cause}`);
  }
}

/** Checks a plan, and gives a copy of it. */
export function requirePlan(plan: TablePlan): TablePlan {
  const version: unknown = plan?.version;
  if (typeof version === 'number' && version > PLAN_VERSION) {
    const message = `The plan has version ${version}, and this release of imbue reads up to ${PLAN_VERSION}. Update imbue, or make the plan again`;
    throw new TableError('bad-plan', message);
  }
  if (version !== PLAN_VERSION) {
    const found =
      typeof plan === 'object' && plan !== null ? `one with version ${describe(version)}` : describe(plan);
    throw new TableError(
      'bad-plan',
      `Expected a table's plan, an object with version ${PLAN_VERSION}, not ${found}`,
    );
  }
  checking('The plan', () => checkMembers(plan));
  const columns = Array.from(plan.columns, (column, i) =>
    checking(`Column ${i + 1} of the plan`, () => checkColumn(column, plan.header)),
  );
  return { ...plan, columns };
}
