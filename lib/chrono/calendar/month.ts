import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { floorMod } from '../../../facets/time/civil.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import type { Duration } from '../durations/duration.js';
import type { Months } from '../counts/unit-types.js';
import { months } from '../durations/units.js';
import { countOf, OrderedCalendarValue, requireByte, requireOk } from './calendar-value.js';
import type { WholeMonths } from './calendar-value.js';
import { calendarTarget } from './calendar-target.js';

/** `std::chrono::month`: a month of a year. Use a constant such as {@link May}, or {@link month}. */
export class Month extends OrderedCalendarValue<{ month: number }> {
  /** Takes a number from 0 to 255. January is 1. */
  constructor(value: Month | number) {
    super({ month: monthNumber(value) });
  }

  /** Its number. January is 1. */
  value(): number {
    return this.fields.month;
  }

  /** Whether it is from 1 to 12. */
  ok(): boolean {
    return this.value() >= 1 && this.value() <= 12;
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** The month that much later. January follows December. */
  plus(duration: WholeMonths): Month {
    return this.shifted(countOf('months', duration));
  }

  /** The month that much earlier. */
  minus(duration: WholeMonths): Month;
  /** The months since the latest `other`, from 0 to 11. */
  minus(other: Month): Duration<Months>;
  minus(other: WholeMonths | Month): Month | Duration<Months> {
    if (!(other instanceof Month)) return this.shifted(-countOf('months', other));
    requireOk(this, other);
    return months(floorMod(this.value() - other.value(), 12));
  }

  private shifted(count: number): Month {
    return new Month(floorMod(this.value() - 1 + (count % 12), 12) + 1);
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%b', Has.month, ({ month }) => new Month(month));
  }
}

/** The month with this number. January is 1. */
export function month(value: number): Month {
  return new Month(value);
}

/** The number of a month that is given either way. */
export function monthNumber(value: Month | number): number {
  return value instanceof Month ? value.value() : requireByte('a month', value);
}

/** Month 1. */
export const January = /* @__PURE__ */ new Month(1);
/** Month 2. */
export const February = /* @__PURE__ */ new Month(2);
/** Month 3. */
export const March = /* @__PURE__ */ new Month(3);
/** Month 4. */
export const April = /* @__PURE__ */ new Month(4);
/** Month 5. */
export const May = /* @__PURE__ */ new Month(5);
/** Month 6. */
export const June = /* @__PURE__ */ new Month(6);
/** Month 7. */
export const July = /* @__PURE__ */ new Month(7);
/** Month 8. */
export const August = /* @__PURE__ */ new Month(8);
/** Month 9. */
export const September = /* @__PURE__ */ new Month(9);
/** Month 10. */
export const October = /* @__PURE__ */ new Month(10);
/** Month 11. */
export const November = /* @__PURE__ */ new Month(11);
/** Month 12. */
export const December = /* @__PURE__ */ new Month(12);
