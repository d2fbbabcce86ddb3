// A form is one way to read a column's cells, such as with a decimal comma or with the day first.
import { errorIn, refuse } from '../../../facets/parse-error.js';
import type { ParseErrorDetails, Refusal } from '../../../facets/parse-error.js';
import type { CellResult, CellValue } from '../column.js';

/** Reads a cell that is unwrapped and not blank. */
export type Form = (text: string) => CellResult;

/** Refuses a whole cell. */
export function refuseCell(text: string, problem: string, details: ParseErrorDetails): Refusal {
  return refuse(() => errorIn(text, 0, 'unexpected-character', problem, details));
}

/** Refuses a cell that has several readings. `option` is the member of a column's format that settles it. */
export function refuseAmbiguous(text: string, readings: readonly string[], option: string): Refusal {
  const problem = `Expected one reading, found ${readings.join(' or ')} (the column's ${option} settles it)`;
  return refuseCell(text, problem, { reason: 'ambiguous', readings, option });
}

/** Reads a cell if all the forms that can read it agree. */
export function onlyReading(forms: readonly Form[], option: string): Form {
  if (forms.length === 1) return forms[0]!;
  return (text) => {
    const results = forms.map((form) => form(text));
    const read = results.filter((result): result is CellValue => result.ok);
    if (read.every(({ value }) => value === read[0]!.value)) return read[0] ?? results[0]!;
    return refuseAmbiguous(text, [...new Set(read.map(({ value }) => value!))], option);
  };
}

/** Reads a cell by `first`, or else by `second`. A refusal is that of `first`. */
export function either(first: Form, second: Form): Form {
  return (text) => {
    const result = first(text);
    if (result.ok) return result;
    const other = second(text);
    return other.ok ? other : result;
  };
}

/** A form that is built when its first cell comes, since most of those that might be needed never are. */
export function lazily(build: () => Form): Form {
  let form: Form | undefined;
  return (text) => (form ??= build())(text);
}
