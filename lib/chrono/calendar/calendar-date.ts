import { civilFromDays, daysFromCivil } from '../../../facets/time/civil.js';
import type { CivilDate } from '../../../facets/time/civil.js';
import { Moment } from '../../../facets/time/moment.js';
import { countOf, requireOk } from './calendar-value.js';
import { civilSinceEpoch } from '../clocks/system.js';
import type { DayPoint } from './calendar-value.js';
import { InYearMonth } from './year-month.js';
import type { YearMonthFields } from './year-month.js';
import { yearNumber } from './year.js';

/** Any of the four ways to name one day. `sysDays` and `localDays` turn it into a time point. */
export abstract class CalendarDate<F extends YearMonthFields = YearMonthFields> extends InYearMonth<F> {
  /** The year, month and day, of which the day may lie outside the month. @internal */
  civil(): CivilDate {
    requireOk(this.year(), this.month());
    return { year: this.fields.year, month: this.fields.month, day: this.dayOfMonth() };
  }

  /** Called only when the year and the month are ok. */
  protected abstract dayOfMonth(): number;

  /** @internal */
  override toMoment(): Moment {
    if (!this.ok()) return super.toMoment();
    const { year, month, day } = this.civil();
    return new Moment().setDays(daysFromCivil(year, month, day));
  }
}

/** The date of a day, which must be in the range of `Year`. */
export function civilOf(time: DayPoint): CivilDate {
  const date = civilFromDays(countOf('days', civilSinceEpoch(time)));
  yearNumber(date.year);
  return date;
}
