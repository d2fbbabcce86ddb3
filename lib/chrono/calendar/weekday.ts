import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { floorMod, weekdayFromDays } from '../../../facets/time/civil.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { TimePoint } from '../clocks/time-point.js';
import type { Duration } from '../durations/duration.js';
import type { Days } from '../counts/unit-types.js';
import { days } from '../durations/units.js';
import type { TextStyle } from '../text/style.js';
import { wrongType } from '../checks.js';
import { CalendarValue, countOf, requireByte, requireOk } from './calendar-value.js';
import type { DayPoint, WholeDays } from './calendar-value.js';
import { civilSinceEpoch } from '../clocks/system.js';
import { last } from './day.js';
import type { LastSpec } from './day.js';
import { calendarTarget } from './calendar-target.js';

/** `std::chrono::weekday`: a day of the week. Use a constant such as {@link Sunday}, or {@link weekday}. */
export class Weekday extends CalendarValue<{ weekday: number }> {
  /** Takes a day, or a number from 0 to 255. Both 0 and 7 are Sunday. */
  constructor(value: Weekday | number | DayPoint) {
    super({
      weekday:
        value instanceof TimePoint
          ? weekdayFromDays(countOf('days', civilSinceEpoch(value)) % 7)
          : weekdayNumber(value),
    });
  }

  /** Its number, from 0 for Sunday to 6 for Saturday. */
  cEncoding(): number {
    return this.fields.weekday;
  }

  /** Its number, from 1 for Monday to 7 for Sunday. */
  isoEncoding(): number {
    return this.cEncoding() || 7;
  }

  /** Whether it is one of the seven. */
  ok(): boolean {
    return this.cEncoding() <= 6;
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** `Sunday[2]`: that occurrence in a month, counting from 1. */
  at(index: number): WeekdayIndexed;
  /** `Sunday[last]`: the last occurrence in a month. */
  at(index: LastSpec): WeekdayLast;
  at(index: number | LastSpec): WeekdayIndexed | WeekdayLast {
    return index === last ? new WeekdayLast(this) : new WeekdayIndexed(this, index as number);
  }

  /** The weekday that much later. */
  plus(duration: WholeDays): Weekday {
    return this.shifted(countOf('days', duration));
  }

  /** The weekday that much earlier. */
  minus(duration: WholeDays): Weekday;
  /** The days since the latest `other`, from 0 to 6. */
  minus(other: Weekday): Duration<Days>;
  minus(other: WholeDays | Weekday): Weekday | Duration<Days> {
    if (!(other instanceof Weekday)) return this.shifted(-countOf('days', other));
    requireOk(this, other);
    return days(floorMod(this.cEncoding() - other.cEncoding(), 7));
  }

  private shifted(count: number): Weekday {
    return new Weekday(floorMod(this.cEncoding() + (count % 7), 7));
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%a', Has.weekday, ({ weekday }) => new Weekday(weekday));
  }
}

/** `weekday_indexed`: the first to fifth such weekday of some month, as `Sunday.at(2)` gives. */
export class WeekdayIndexed extends CalendarValue<{ weekday: number; index: number }> {
  /** Takes a weekday and which occurrence of it. */
  constructor(weekday: Weekday | number, index: number) {
    super({ weekday: weekdayNumber(weekday), index: requireByte('an index', index) });
  }

  /** The day of the week. */
  weekday(): Weekday {
    return new Weekday(this.fields.weekday);
  }

  /** Which occurrence, counting from 1. */
  index(): number {
    return this.fields.index;
  }

  /** Whether the weekday is ok and the index is from 1 to 5. */
  ok(): boolean {
    return this.weekday().ok() && this.index() >= 1 && this.index() <= 5;
  }
}

/** `weekday_last`: the last such weekday of some month, as `Sunday.at(last)` gives. */
export class WeekdayLast extends CalendarValue<{ weekday: number }> {
  /** Takes the weekday. */
  constructor(weekday: Weekday | number) {
    super({ weekday: weekdayNumber(weekday) });
  }

  /** The day of the week. */
  weekday(): Weekday {
    return new Weekday(this.fields.weekday);
  }

  /** Whether the weekday is ok. */
  ok(): boolean {
    return this.weekday().ok();
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return `${super.toText(style)}[last]`;
  }
}

/** The weekday of a day, or the one with this number. Both 0 and 7 are Sunday. */
export function weekday(value: number | DayPoint): Weekday {
  return new Weekday(value);
}

function weekdayNumber(value: Weekday | number): number {
  if (value instanceof Weekday) return value.cEncoding();
  return value === 7 ? 0 : requireByte('a weekday', value);
}

/** The fields of an argument that must be a `WeekdayIndexed`. */
export function indexedFields(value: WeekdayIndexed): { weekday: number; index: number } {
  if (!(value instanceof WeekdayIndexed)) throw wrongType('an indexed weekday such as Sunday.at(2)', value);
  return { weekday: value.weekday().cEncoding(), index: value.index() };
}

/** The fields of an argument that must be a `WeekdayLast`. */
export function lastFields(value: WeekdayLast): { weekday: number } {
  if (!(value instanceof WeekdayLast)) throw wrongType('a last weekday such as Sunday.at(last)', value);
  return { weekday: value.weekday().cEncoding() };
}

/** Weekday 0. */
export const Sunday = /* @__PURE__ */ new Weekday(0);
/** Weekday 1. */
export const Monday = /* @__PURE__ */ new Weekday(1);
/** Weekday 2. */
export const Tuesday = /* @__PURE__ */ new Weekday(2);
/** Weekday 3. */
export const Wednesday = /* @__PURE__ */ new Weekday(3);
/** Weekday 4. */
export const Thursday = /* @__PURE__ */ new Weekday(4);
/** Weekday 5. */
export const Friday = /* @__PURE__ */ new Weekday(5);
/** Weekday 6. */
export const Saturday = /* @__PURE__ */ new Weekday(6);
