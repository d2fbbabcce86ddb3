import { MoneyText } from '../../../facets/monetary/money-text.js';
import { currencyOfUnit } from '../../../facets/monetary/text/read/currency-of-unit.js';
import { NumText } from '../../../facets/numeric/num-text.js';
import { FrameCache } from '../../../facets/numeric/text/read/frame-cache.js';
import { readsAsBuiltIn } from '../../../facets/support/overrides.js';
import { ShapeCache } from '../../../facets/time/text/infer/shape-cache.js';
import { TimeText } from '../../../facets/time/time-text.js';
import type { CellResult, Column } from '../column.js';
import { refuseCell } from '../columns/cell-parser.js';
import { unwrap } from '../columns/cell-text.js';
import { isNumberFormat } from '../columns/column-format.js';
import type { Settings } from '../columns/settings.js';
import type { TypedCell } from '../sources/source.js';
import { RivalFormats } from './rival-formats.js';

const readsBuiltInNumbers = /* @__PURE__ */ readsAsBuiltIn(NumText);
const readsBuiltInMoney = /* @__PURE__ */ readsAsBuiltIn(MoneyText);
const readsBuiltInDates = /* @__PURE__ */ readsAsBuiltIn(TimeText);

/** How many cells are offered to a column's cache. One that it cannot take on is not slowed for long. */
const MAX_CACHE_MISSES = 1000;
// prettier-ignore
const KIND_NAMES = {
  number: 'a number', money: 'a number', percent: 'a number', date: 'a date', datetime: 'a date', time: 'a time alone', text: 'text',
};

/** Reads the cells of one column of values. */
export class ColumnReader {
  /** The fast paths. A column has neither if a user's facet must see each cell. */
  readonly numbers: FrameCache | undefined;
  readonly dates: ShapeCache | undefined;
  readonly rivals: RivalFormats | undefined;
  readonly isNumeric: boolean;
  /** The sum of its numbers so far, and what that was at the last total. `NaN` after a bad cell. */
  sum = 0;
  sumAtTotal = 0;
  /** Placeholders such as -999 and 01.01.1900, which a fast path would take for values. */
  readonly #lookAlikes: readonly string[];
  #missesLeft = MAX_CACHE_MISSES;

  constructor(
    readonly index: number,
    private readonly column: Column,
    isProven: boolean,
    private readonly settings: Settings,
  ) {
    const { format, tryParse } = column;
    const { locale, placeholders } = settings;
    this.isNumeric = isNumberFormat(format);
    this.rivals = isProven ? undefined : new RivalFormats(format, settings);
    this.#lookAlikes = placeholders.filter((text) => /\d/.test(text));
    if (!isNumberFormat(format))
      this.dates = readsBuiltInDates(locale.use(TimeText)) ? new ShapeCache(tryParse) : undefined;
    else if (readsBuiltInNumbers(locale.use(NumText)) && readsBuiltInMoney(locale.use(MoneyText))) {
      this.numbers = new FrameCache(format, tryParse);
    }
  }

  /** The value of a cell, or `undefined` if it has to be read in full. */
  readFast(cell: string): string | undefined {
    if (this.#lookAlikes.length > 0 && this.#lookAlikes.includes(unwrap(cell))) return undefined;
    return this.numbers ? this.numbers.read(cell) : this.dates?.read(cell);
  }

  /** Reads any cell. */
  read(cell: string, typed: TypedCell | undefined): CellResult {
    if (typed && !this.#lookAlikes.includes(cell)) return this.#readTyped(cell, typed);
    const result = this.column.tryParse(cell);
    if (result.ok && result.value !== null && this.#missesLeft-- > 0) (this.numbers ?? this.dates)?.add(cell);
    return result;
  }

  #readTyped(cell: string, typed: TypedCell): CellResult {
    if (typed.kind === 'error') return refuseCell(cell, typed.problem, { reason: 'error-cell' });
    const { format, tryParse } = this.column;
    const expected = KIND_NAMES[format.kind];
    if (KIND_NAMES[typed.kind] !== expected) {
      // A spreadsheet stores 20311224 as a number.
      return /^\d{8}$/.test(cell)
        ? tryParse(cell)
        : refuseCell(cell, `Expected ${expected}`, { reason: 'other-kind' });
    }
    const { value, currency: unit } = typed;
    if (unit === undefined || !isNumberFormat(format)) return { ok: true, value };
    const currency =
      format.symbols?.[unit] ?? currencyOfUnit(unit, this.settings.locale, this.settings.isHint);
    return currency ? { ok: true, value, currency } : { ok: true, value };
  }
}
