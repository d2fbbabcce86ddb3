// Checks a stored plan, and takes the options that it keeps from it.
import { describe, excerpt } from '../../../facets/support/excerpt.js';
import { oneOf, wholeNumber } from '../../../facets/support/option-values.js';
import { requireFormat } from '../columns/column-format.js';
import { settingsOf } from '../columns/settings.js';
import { MAX_COLUMNS, MAX_MARGIN_LINES } from '../limits.js';
import { requireDelimiter, requireEncoding, requireLineCounts } from '../options.js';
import { TableError } from '../table-error.js';
import type { TableOptions } from '../table.js';
import { PLAN_VERSION } from './plan.js';
import type { PlanColumn, TablePlan } from './plan.js';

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

function requireMembers(object: object, known: readonly string[]): void {
  if (typeof object !== 'object' || object === null)
    throw new TypeError(`Expected an object, not ${describe(object)}`);
  const [unknown] =
    Object.entries(object).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (unknown !== undefined) throw new RangeError(`The member ${describe(unknown)} is not supported`);
}

function checkColumn(column: PlanColumn, hasHeader: boolean): PlanColumn {
  requireMembers(column, ['name', 'format', 'filled', 'basis']);
  const { name, format, filled, basis } = column;
  if (typeof name !== 'string' && (name !== null || hasHeader)) {
    throw new RangeError(`name must be text${hasHeader ? '' : ' or null'}, not ${describe(name)}`);
  }
  oneOf('filled', filled ?? null, [false, true]);
  oneOf('basis', basis, ['ambiguous', 'locale']);
  return { name, format: requireFormat(format), filled, ...(basis && { basis }) };
}

function checkMembers(plan: TablePlan): void {
  requireMembers(plan, [...REQUIRED, ...NULLABLE, 'namedColumns']);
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
  wholeNumber('namedColumns', plan.namedColumns, plan.columns.length);
  wholeNumber('minCells', plan.minCells, plan.columns.length);
  wholeNumber('maxCells', plan.maxCells ?? undefined, Number.MAX_SAFE_INTEGER, plan.columns.length);
}

function checking<T>(where: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new TableError('bad-plan', `${where} is not valid: ${(error as Error).message}`);
  }
}

/** Checks a plan, and gives a copy of it. */
function requirePlan(plan: TablePlan): TablePlan {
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

/** The options, with those that a plan keeps filled in from it. */
export function withPlan(options: TableOptions): TableOptions {
  if (options.plan === undefined) return options;
  const plan = requirePlan(options.plan);
  if (plan.needsLocale && options.locale === undefined) {
    const message = `The plan's cells need the names, digits or calendar of ${excerpt(plan.locale ?? '')}. Give it as the locale option`;
    throw new TableError('bad-plan', message);
  }
  return {
    ...options,
    plan: { ...plan, trailingDelimiter: options.trailingDelimiter ?? plan.trailingDelimiter },
    footerLines: options.footerLines ?? plan.footerLines ?? undefined,
    trim: options.trim ?? plan.trim,
    placeholders: options.placeholders ?? plan.placeholders,
    twoDigitYearStart: options.twoDigitYearStart ?? plan.twoDigitYearStart ?? undefined,
  };
}
