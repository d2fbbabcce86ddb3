// The fast path of reading rows. A column's cells differ in little but their digits, so the facets are asked
// once what the rest of a cell means, by probes, and the cells that follow need only their digits read.
import { MoneyText } from '../../../facets/monetary/money-text.js';
import { NumText } from '../../../facets/numeric/num-text.js';
import { readsAsBuiltIn } from '../../../facets/support/overrides.js';
import { TimeText } from '../../../facets/time/time-text.js';
import type { Locale } from '../../../locales/locale.js';
import { unwrap } from '../cells/cell-text.js';
import { isNumberFormat } from '../cells/column-format.js';
import type { Settings } from '../cells/settings.js';
import type { Column } from '../column.js';
import { FamiliarDates } from './dates.js';
import { FamiliarNumbers } from './numbers.js';

/** Reads the cells of one column that are like one that it has been shown. It refuses none. */
export interface FamiliarCells {
  /** The currency that the last cell named. */
  readonly currency: string | undefined;
  /** The value of a cell, or `undefined` if it has to be read in full. */
  read(cell: string): string | undefined;
  /** Shows it a cell that had to be read in full. */
  learn(cell: string): void;
}

const readsBuiltInNumbers = /* @__PURE__ */ readsAsBuiltIn(NumText);
const readsBuiltInMoney = /* @__PURE__ */ readsAsBuiltIn(MoneyText);
const readsBuiltInDates = /* @__PURE__ */ readsAsBuiltIn(TimeText);

/** The fast path of a column of values, unless a user's facet must see each cell. */
export function familiarCellsOf(column: Column, settings: Settings): FamiliarCells | undefined {
  const { locale, placeholders } = settings;
  const cells = builtInCellsOf(column, locale);
  // Such as -999 or 01.01.1900, which look like any other value.
  const lookAlikes = placeholders.filter((text) => /\d/.test(text));
  return cells && lookAlikes.length > 0 ? except(lookAlikes, cells) : cells;
}

function except(placeholders: readonly string[], cells: FamiliarCells): FamiliarCells {
  return {
    get currency() {
      return cells.currency;
    },
    read: (cell) => (placeholders.includes(unwrap(cell)) ? undefined : cells.read(cell)),
    learn: (cell) => cells.learn(cell),
  };
}

function builtInCellsOf({ format, tryParse }: Column, locale: Locale): FamiliarCells | undefined {
  if (!isNumberFormat(format)) {
    return readsBuiltInDates(locale.use(TimeText)) ? new FamiliarDates(tryParse) : undefined;
  }
  const isBuiltIn = readsBuiltInNumbers(locale.use(NumText)) && readsBuiltInMoney(locale.use(MoneyText));
  return isBuiltIn ? new FamiliarNumbers(format, tryParse) : undefined;
}
