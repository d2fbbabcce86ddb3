// Turns the rows of one table into records.
import type { Money } from '../../../facets/monetary/money.js';
import { errorIn, ParseError } from '../../../facets/parse-error.js';
import type { Settings } from '../columns/settings.js';
import type { Problem, Row } from '../table.js';
import { moneyIn, usualSignIn } from './amounts.js';
import type { CheckedField, Fields, RecordRow } from './fields.js';
import { statedUnitOf } from './stated-currency.js';
import type { StatedUnit } from './stated-currency.js';

/** The reasons of problems that concern a whole row, whichever column they name. */
const ROW_REASONS: readonly string[] = ['cell-count', 'unclosed-quote', 'possible-total'];

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[];
}

/** Notes a problem with the cell at an index. */
type Report = (index: number, error: ParseError) => undefined;

async function readCustom(custom: NonNullable<CheckedField['custom']>, text: string): Promise<unknown> {
  if ('tryParse' in custom) {
    const result = custom.tryParse(text);
    return result.ok ? result.value : result.error;
  }
  const { value, issues } = (await custom['~standard'].validate(text)) as SchemaResult;
  return issues
    ? new ParseError('unexpected-character', issues.map(({ message }) => message).join('; '), 0, false, {
        reason: 'schema',
      })
    : value;
}

/** Reads the rows of a table whose columns have been matched with the fields. */
export class RecordReader {
  /** By column: see {@link usualSignIn}. */
  readonly #debitSigns = new Map<number, number>();
  /** By column of amounts. */
  readonly #statedUnits = new Map<number, StatedUnit>();

  constructor(
    private readonly fields: readonly CheckedField[],
    private readonly columns: readonly (readonly number[])[],
    names: readonly string[],
    private readonly settings: Settings,
  ) {
    const amounts = columns.filter((_, i) => fields[i]!.format.kind === 'money').flat();
    for (const index of amounts)
      if (index >= 0) this.#statedUnits.set(index, statedUnitOf(names, index, settings));
  }

  /** Reads a batch of rows. */
  async read(rows: readonly Row[]): Promise<RecordRow<Fields>[]> {
    for (const [debit, credit] of this.columns) {
      if (credit !== undefined && !this.#debitSigns.get(debit!))
        this.#debitSigns.set(debit!, usualSignIn(rows, debit!));
    }
    const records: RecordRow<Fields>[] = [];
    for (const row of rows) {
      const { line, cells } = row;
      const problems: Problem[] = row.problems.filter(({ error }) =>
        ROW_REASONS.includes(error.details.reason),
      );
      const report: Report = (index, error) =>
        void problems.push({
          line,
          column: index + 1,
          text: cells[index] ?? '',
          error,
          earlierRowsInDoubt: false,
        });
      const entries: [string, unknown][] = [];
      for (const [i, field] of problems.length > 0 ? [] : this.fields.entries()) {
        const indexes = this.columns[i]!;
        const own = row.problems.filter(({ column }) => indexes.includes(column - 1));
        problems.push(...own.filter((problem) => !problems.includes(problem)));
        let value = own.length > 0 ? null : this.#valueOf(field, indexes, row, report);
        if (field.custom && typeof value === 'string') value = await readCustom(field.custom, value.trim());
        entries.push([field.name, value instanceof ParseError ? report(indexes[0]!, value) : value]);
      }
      records.push({
        line,
        record: problems.length > 0 ? null : Object.fromEntries(entries),
        problems,
      });
    }
    return records;
  }

  #valueOf(field: CheckedField, indexes: readonly number[], row: Row, report: Report): unknown {
    const filled = indexes.filter((index) => (row.values[index] ?? '').trim() !== '');
    if (filled.length > 0)
      return field.format.kind === 'money'
        ? this.#amountOf(field, indexes, filled, row, report)
        : row.values[filled[0]!];
    return field.isOptional
      ? null
      : new ParseError('empty', `Expected a value for the field "${field.name}"`, 0);
  }

  #amountOf(
    field: CheckedField,
    indexes: readonly number[],
    filled: readonly number[],
    row: Row,
    report: Report,
  ): Money | undefined {
    let total: Money | undefined;
    for (const index of filled) {
      const statedUnit = this.#statedUnits.get(index)!(row);
      const money = moneyIn(row, index, total?.currency ?? field.currency, statedUnit, this.settings);
      if (money instanceof ParseError) return report(index, money);
      const usual = indexes.length > 1 && index === indexes[0] ? this.#debitSigns.get(index) : -1;
      if (usual === 0 && money.minorUnits < 0) {
        const readings = [row.values[index]!, row.values[index]!.slice(1)];
        const problem = `Expected debits with one sign, found what may be ${readings.join(' or ')}`;
        return report(
          index,
          errorIn(row.cells[index]!, 0, 'unexpected-character', problem, { reason: 'ambiguous', readings }),
        );
      }
      total = {
        ...money,
        minorUnits: (total?.minorUnits ?? 0n) + (usual === -1 ? money.minorUnits : -money.minorUnits),
      };
    }
    return total;
  }
}
