// The public types of records, and the check of a caller's fields.
import { requireCurrencyCode } from '../../../facets/monetary/money.js';
import type { Money } from '../../../facets/monetary/money.js';
import type { ParseResult } from '../../../facets/parse-error.js';
import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { oneOf } from '../../../facets/support/option-values.js';
import type { ColumnFormat, DateColumnFormat, NumberColumnFormat, TextColumnFormat } from '../column.js';
import { requireFormat } from '../columns/column-format.js';
import type { Problem } from '../table.js';

/** A header's name, or several of which it has one. Case, accents and spacing do not count. */
export type HeaderNames = string | readonly string[];

/** What every field may say. */
export interface FieldSource {
  /** The column to read. Default: the field's own name. */
  readonly from?: HeaderNames;
  /** Whether the column may be missing and a cell blank. The value is then `null`. */
  readonly optional?: boolean;
}

/** An amount, from one column or from a debit and a credit column. */
export interface MoneyField extends FieldSource, Omit<NumberColumnFormat, 'kind' | 'credit'> {
  /** Makes the value a `Money`. */
  readonly kind: 'money';
  /** The ISO code. An amount in another currency is a problem. Default: what the cell, its column's name or the row's currency column says, or else the locale's. */
  readonly currency?: string;
  /** The column of amounts that count as negative, whether or not it writes their minus. */
  readonly debit?: HeaderNames;
  /** The column of those that count as positive. */
  readonly credit?: HeaderNames;
}

/** A [Standard Schema](https://standardschema.dev), such as Zod's and Valibot's. */
export interface StandardSchema<Value> {
  /** The members that are used. */
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** A value that a format or a schema reads from the cell's text. */
export type CustomField<Value = unknown> = FieldSource &
  (
    | { readonly format: { readonly tryParse: (text: string) => ParseResult<Value> } | StandardSchema<Value> }
    | { readonly schema: StandardSchema<Value> }
  );

/** How to find and read one member of a record. A kind may come with any part of its format, such as `order`. */
export type Field =
  | MoneyField
  | CustomField
  | (FieldSource &
      (TextColumnFormat | DateColumnFormat | (NumberColumnFormat & { readonly kind: 'number' | 'percent' })));

/** The fields of a record, by their names. */
export type Fields = Readonly<Record<string, Field>>;

/** The type of a field's value, but for `null`. */
export type FieldValue<F> = F extends { readonly kind: 'money' }
  ? Money
  : F extends { readonly format: { readonly tryParse: (text: string) => ParseResult<infer Value> } }
    ? Value
    : F extends
          { readonly format: StandardSchema<infer Value> } | { readonly schema: StandardSchema<infer Value> }
      ? Value
      : string;

/** The record that some fields describe. An amount is a `Money`, and any other kind is text, as in a row. */
export type RecordOf<F extends Fields> = {
  -readonly [Name in keyof F]:
    | FieldValue<F[Name]>
    | (F[Name] extends { readonly optional?: false; readonly [other: string]: unknown } ? never : null);
};

/** A row of a table as a record. */
export interface RecordRow<F extends Fields> {
  /** The line of the file on which it starts, counted from 1. */
  readonly line: number;
  /** `null` if there is a problem. */
  readonly record: RecordOf<F> | null;
  /** What is wrong with the row, or with the cells of its fields. */
  readonly problems: readonly Problem[];
}

/** A field, checked. */
export interface CheckedField {
  readonly name: string;
  /** The names of its column, or of its debit and its credit column. */
  readonly sources: readonly (readonly string[])[];
  readonly format: ColumnFormat;
  readonly isOptional: boolean;
  readonly currency?: string | undefined;
  readonly custom?: Extract<CustomField, { format: unknown }>['format'];
}

function namesOf(member: string, names: HeaderNames | undefined): readonly string[] {
  const list: readonly unknown[] = Array.isArray(names) ? names : [names];
  if (list.length > 0 && list.every((name) => typeof name === 'string')) return list;
  throw new TypeError(`${member} must be a header's name or an array of them, not ${describe(names)}`);
}

function checkField(name: string, field: Field): CheckedField {
  if (typeof field !== 'object' || field === null)
    throw new TypeError(`Expected an object with a kind, not ${describe(field)}`);
  const { from, optional, ...rest } = field;
  const common = {
    name,
    sources: [namesOf('from', from ?? name)],
    isOptional: oneOf('optional', optional, [false, true]) ?? false,
  };
  if ('format' in rest || 'schema' in rest) {
    requireKnownOptions(rest, ['format' in rest ? 'format' : 'schema']);
    const custom = 'format' in rest ? rest.format : rest.schema;
    if ('tryParse' in Object(custom) || '~standard' in Object(custom))
      return { ...common, format: { kind: 'text' }, custom };
    throw new TypeError(`Expected a format or a Standard Schema, not ${describe(custom)}`);
  }
  if (rest.kind !== 'money') return { ...common, format: requireFormat(rest) };
  const { currency, debit, credit, ...format } = rest;
  const isPair = debit !== undefined || credit !== undefined;
  if (isPair && from !== undefined) throw new RangeError('Give from, or debit and credit, not both');
  return {
    ...common,
    ...(isPair && { sources: [namesOf('debit', debit), namesOf('credit', credit)] }),
    format: requireFormat(format),
    currency: currency === undefined ? undefined : requireCurrencyCode(currency),
  };
}

/** Checks the fields. An error names the one that is wrong. */
export function checkFields(fields: Fields): CheckedField[] {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw new TypeError(`Expected an object of fields, not ${describe(fields)}`);
  }
  return Object.entries(fields).map(([name, field]) => {
    try {
      return checkField(name, field);
    } catch (error) {
      const Kind = error instanceof TypeError ? TypeError : RangeError;
      throw new Kind(`The field ${describe(name)} is not valid: ${(error as Error).message}`);
    }
  });
}
