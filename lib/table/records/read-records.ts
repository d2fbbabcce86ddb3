import type { ColumnFormat } from '../column.js';
import { isNumberFormat } from '../columns/column-format.js';
import { openFile, tablesOf } from '../read-table.js';
import type { TableFile } from '../survey.js';
import { TableError } from '../table-error.js';
import type { TableOptions, TableSource } from '../table.js';
import { checkFields } from './fields.js';
import type { CheckedField, Fields, RecordRow } from './fields.js';
import { headerTest, matchColumns } from './match-columns.js';
import { RecordReader } from './record-reader.js';

/** Lets each field's format guide the detection of its columns. The `columns` option and a plan fill it in. */
function guidedBy(fields: readonly CheckedField[], file: TableFile): TableFile['formatsOf'] {
  const isAlike = (one: ColumnFormat, other: ColumnFormat): boolean =>
    one.kind === other.kind ||
    [one, other].every((format) => isNumberFormat(format) && format.kind !== 'percent') ||
    [one, other].every(({ kind }) => kind.startsWith('date'));
  return (names) => {
    const formats = [...file.formatsOf(names)];
    const columns = matchColumns(fields, names);
    if (columns instanceof TableError) return formats;
    for (const [i, { format }] of fields.entries()) {
      for (const index of columns[i]!.filter((each) => each >= 0)) {
        const known = formats[index] ?? file.options.plan?.columns[index]!.format;
        if (!known || !isAlike(known, format)) formats[index] = format;
        else if (Object.keys(format).length > 1) formats[index] = { ...known, ...format };
      }
    }
    return formats;
  };
}

/**
 * Reads a CSV file or a workbook into records that are typed by their fields. It reads each table that has the
 * fields' columns, in the first sheet that has one. If there is none, it throws a {@link TableError} that lists
 * the header's names.
 *
 * @example
 * const fields = { day: { kind: 'date', from: 'Tag' }, amount: { kind: 'money', currency: 'EUR', from: 'Betrag' } } as const;
 * for await (const { record } of readRecords(file, fields, { locale: de })) console.log(record?.amount.minorUnits);
 */
export async function* readRecords<const F extends Fields>(
  source: TableSource,
  fields: F,
  options: TableOptions = {},
): AsyncGenerator<RecordRow<F>, void> {
  const checked = checkFields(fields);
  const file = await openFile(source, options, false);
  let found: { readonly sheet: string | undefined } | undefined;
  let closest: { readonly error: TableError; readonly width: number } | undefined;
  for await (const table of tablesOf({ ...file, formatsOf: guidedBy(checked, file) }, headerTest(checked))) {
    if (found && table.sheet !== found.sheet) return;
    const names = table.columns.map(({ name }) => name);
    const columns = matchColumns(checked, names, table.headerLine ?? undefined);
    if (columns instanceof TableError) {
      if (names.length > (closest?.width ?? 0)) closest = { error: columns, width: names.length };
      continue;
    }
    found = { sheet: table.sheet };
    const reader = new RecordReader(
      checked,
      columns,
      names.map((name) => name ?? ''),
      file.settings,
    );
    for await (const rows of table.batches()) yield* (await reader.read(rows)) as RecordRow<F>[];
  }
  if (!found) throw closest?.error ?? new TableError('header-mismatch', 'The file has no table');
}
