// Checks that the fields which were scanned make a date that `DateFields` can hold.
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import type { ScannedFields } from '../../pattern/scanned-fields.js';
import { resolve } from '../../pattern/resolve.js';
import type { Conflict, Resolved } from '../../pattern/resolve.js';
import { Field, FieldSet } from '../../pattern/specifiers.js';
import type { DateScanner } from './scan-zones.js';
import type { YearRules } from './years.js';

/**
 * A field that the result has no member for must go into one that it has, or it would be lost. A week's number,
 * for one, needs a year and a weekday, with which it makes a date.
 */
function findUnusedField(scanned: ScannedFields, has: number): Field | undefined {
  const unless = (parts: Has, ...fields: Field[]): Field | undefined =>
    (has & parts) === parts ? undefined : fields.find((field) => scanned.has(field));
  return (
    unless(Has.year, Field.century, Field.era, Field.eraYear) ??
    unless(Has.hour, Field.dayPart) ??
    unless(Has.date, Field.dayOfYear, Field.isoYear, Field.isoYearOfCentury) ??
    unless(Has.date, Field.isoWeek, Field.sundayWeek, Field.mondayWeek)
  );
}

/** The moment that the scanner's fields make, and any reason to refuse it. */
export function validate(scanner: DateScanner, years: YearRules): Resolved {
  const { scanned } = scanner;
  const resolved = resolve(scanned, years.window);
  if (resolved.conflict) return resolved;
  const { moment } = resolved;
  const conflict =
    (moment.has & Has.year ? years.findDoubt(scanned, moment, scanner.namesMonth()) : undefined) ??
    ((scanned.seen & ~FieldSet.plainDateTime) === 0 ? undefined : findUnclearField(scanned, moment)) ??
    (scanned.has(Field.zoneName)
      ? scanner.zoneNames!().settle(scanned.get(Field.zoneName), moment)
      : undefined);
  return conflict ? { moment, conflict } : resolved;
}

function findUnclearField(scanned: ScannedFields, { has, weekday }: Moment): Conflict | undefined {
  if (scanned.has(Field.weekdays)) {
    const field = Field.weekdays;
    if (has === 0) return { field, reason: 'ambiguous-name', expected: 'a name that only one weekday has' };
    const agrees = (has & Has.date) !== Has.date || (scanned.get(field) & (1 << weekday)) !== 0;
    if (!agrees) return { field, reason: 'contradiction', expected: 'a weekday that agrees with the date' };
  }
  const isOtherEra =
    scanned.has(Field.calendarEra) && scanned.get(Field.calendarEra) !== scanned.calendar?.usualEra;
  if (isOtherEra && scanned.has(Field.yearOfCentury)) {
    return { field: Field.yearOfCentury, reason: 'short-year', expected: 'a whole year in that era' };
  }
  const field = findUnusedField(scanned, has);
  if (field === undefined) return undefined;
  return {
    field,
    reason: 'loose-field',
    expected: 'a pattern whose fields together fix a year, a date or an hour',
  };
}
