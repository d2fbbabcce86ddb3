import { ParseError, refuse, refuseUnreadable } from '../../../facets/parse-error.js';
import type { Refusal } from '../../../facets/parse-error.js';
import { isUsualPlaceholder, unwrap } from './cell-text.js';
import { isNumberFormat } from './column-format.js';
import type { CellResult, CellValue, ColumnFormat } from '../column.js';
import { dateForm } from './date-form.js';
import type { Form } from './form.js';
import { numberForm } from './number-form.js';
import type { Settings } from './settings.js';

const NO_VALUE: CellValue = /* @__PURE__ */ Object.freeze({ ok: true, value: null });

/** The form that a format describes. */
export function formOf(format: ColumnFormat, settings: Settings): Form {
  if (format.kind === 'text') return (text) => ({ ok: true, value: text });
  return isNumberFormat(format) ? numberForm(format, settings) : dateForm(format, settings);
}

/** The same refusal, with its index counted in the cell as it was before it was unwrapped. */
function shifted(refusal: Refusal, offset: number): Refusal {
  if (offset === 0) return refusal;
  return refuse(() => {
    const { code, message, index, incomplete, details } = refusal.error;
    return new ParseError(code, message, index + offset, incomplete, details);
  });
}

/** Reads whole cells in a format: padded, wrapped, blank or a placeholder as well. */
export function cellReader(format: ColumnFormat, settings: Settings): (cell: string) => CellResult {
  const form = formOf(format, settings);
  const { placeholders } = settings;
  return (cell) => {
    if (typeof cell !== 'string')
      return cell === null || cell === undefined ? NO_VALUE : refuseUnreadable(cell)!;
    if (format.kind === 'text') return form(cell);
    const text = unwrap(cell);
    if (text === '' || (placeholders.length > 0 && placeholders.includes(text))) return NO_VALUE;
    const result = refuseUnreadable(text) ?? form(text);
    if (result.ok) return result;
    // Only now, so that an override may give a dash a value.
    return isUsualPlaceholder(text) ? NO_VALUE : shifted(result, cell.indexOf(text));
  };
}
