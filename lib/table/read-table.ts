import { excerpt } from '../../facets/support/excerpt.js';
import { iterate } from './batches.js';
import type { Pipeline } from './batches.js';
import { columnOf } from './cells/detect-column.js';
import { settingsOf } from './cells/settings.js';
import type { Settings } from './cells/settings.js';
import { RowSorter } from './layout/row-sorter.js';
import { checkOptions, requireEncoding } from './options.js';
import { PLAN_VERSION, requirePlan } from './plan.js';
import type { TablePlan } from './plan.js';
import { RowReader } from './row-reader.js';
import { takeSample } from './sample.js';
import type { Sample } from './sample.js';
import { SkippedLines } from './skipped-lines.js';
import { headerNames, survey } from './survey.js';
import type { Survey } from './survey.js';
import { needsLocale } from './table-columns.js';
import { TableError } from './table-error.js';
import type { Table, TableOptions, TableSource } from './table.js';
import { codePageOf } from './sources/text/code-pages.js';
import type { EncodingChoice } from './sources/text/decoder.js';
import { TextInput } from './sources/text/text-input.js';

/** How many rows are read again without the locale, to see whether a plan needs it. */
const LOCALE_TRIAL_ROWS = 200;

/** The options, with those that a plan keeps filled in from it. */
function withPlan(options: TableOptions): TableOptions {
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

function fallbackEncoding({ encoding, plan, locale }: TableOptions): EncodingChoice {
  if (encoding !== undefined) return { encoding: requireEncoding(encoding)!, basis: 'option' };
  if (plan?.encoding) return { encoding: requireEncoding(plan.encoding)!, basis: 'plan' };
  return { encoding: codePageOf(locale?.name() ?? plan?.locale ?? ''), basis: 'locale' };
}

/** The plan, but for the encoding, which later bytes may yet settle. */
function planOf(found: Survey, { delimiter }: Sample, options: TableOptions, settings: Settings): TablePlan {
  const { shape, names, findings } = found;
  const formats = findings.map(({ format }) => format);
  const { plan } = options;
  return {
    version: PLAN_VERSION,
    locale: options.locale?.name() ?? plan?.locale ?? null,
    needsLocale: plan?.needsLocale ?? needsLocale(found.rows.slice(0, LOCALE_TRIAL_ROWS), formats, settings),
    encoding: plan?.encoding ?? null,
    delimiter,
    header: plan?.header ?? found.header !== undefined,
    headerLines: plan?.headerLines ?? found.headerLines,
    titleLines: plan?.titleLines ?? found.titleLines,
    footerLines: options.footerLines ?? null,
    trailingDelimiter: shape.trailingDelimiter,
    minCells: shape.minCells,
    maxCells: shape.maxCells,
    totalsAreRows: shape.totalsAreRows,
    trim: options.trim ?? false,
    placeholders: settings.placeholders,
    twoDigitYearStart: settings.twoDigitYearStart ?? null,
    columns: formats.map((format, i) => ({ name: names[i]!, format, filled: shape.columns[i]!.filled })),
  };
}

function openTable(input: TextInput, sample: Sample, options: TableOptions, settings: Settings): Table {
  const skipped = new SkippedLines();
  const found = survey(sample, options, settings, skipped.add);
  const { names, shape, findings } = found;
  const columns = findings.map((finding, i) => ({ name: names[i]!, ...columnOf(finding, settings) }));
  let plan: TablePlan | undefined;

  const sorter = new RowSorter(shape, headerNames(names), options.footerLines, skipped.add);
  const read = columns.map((column, i) => ({ column, isProven: findings[i]!.isProven }));
  let pipeline: Pipeline | undefined = {
    input,
    splitter: sample.splitter,
    sorter,
    reader: new RowReader(read, shape, options.trim ?? false, settings),
    first: [...sorter.push(found.body), ...(sample.isWhole ? sorter.end() : [])],
  };
  const take = (): Pipeline => {
    const taken = pipeline;
    if (!taken)
      throw new TypeError('The table is closed, or its rows are taken already. Call readTable again');
    pipeline = undefined;
    return taken;
  };
  return {
    columns,
    delimiter: sample.delimiter,
    headerLine: found.header?.line ?? null,
    trailingDelimiter: shape.trailingDelimiter,
    skipped: skipped.lines,
    get skippedCount() {
      return skipped.count;
    },
    get encoding() {
      return input.choice.encoding;
    },
    get encodingBasis() {
      return input.choice.basis;
    },
    get bytesRead() {
      return input.bytesRead;
    },
    get plan() {
      plan ??= planOf(found, sample, options, settings);
      const { encoding, basis } = input.choice;
      return basis === 'ascii' || basis === 'text' ? plan : { ...plan, encoding };
    },
    rows: () => iterate(take(), (rows) => rows),
    batches: () => iterate(take(), (rows) => [rows]),
    close() {
      pipeline = undefined;
      return input.close();
    },
  };
}

/**
 * Opens a CSV or TSV file as it is: it finds the encoding, the delimiter, the header and each column's format
 * in a sample, and then streams the rows. It rejects with a {@link TableError} if the source is no table.
 *
 * @example
 * const table = await readTable('Tag;Betrag\n24.12.2031;-1.234,50 €\n', { locale: locale('de') });
 * for await (const { values } of table.rows()) console.log(values); // ['2031-12-24', '-1234.50']
 */
export async function readTable(source: TableSource, options: TableOptions = {}): Promise<Table> {
  checkOptions(options);
  const all = withPlan(options);
  const settings = settingsOf(all);
  const input = new TextInput(source, fallbackEncoding(all));
  try {
    return openTable(input, await takeSample(input, all, settings), all, settings);
  } catch (error) {
    await input.close();
    throw error;
  }
}
