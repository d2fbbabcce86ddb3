// Decides whether the fields that a scan has met are a date.
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import type { Reading } from '../../pattern/reading.js';
import { resolve } from '../../pattern/resolve.js';
import type { Conflict, Resolved } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import type { DateScanner } from './scan-zones.js';
import type { YearRules } from './years.js';

/** Fields that date fields cannot hold, and the parts of a moment that take them in. */
// prettier-ignore
const ABSORBED: readonly (readonly [Field, Has])[] = [
  [Field.century, Has.year], [Field.era, Has.year], [Field.eraYear, Has.year], [Field.dayPart, Has.hour],
  [Field.dayOfYear, Has.date], [Field.isoYear, Has.date], [Field.isoYearOfCentury, Has.date],
  [Field.isoWeek, Has.date], [Field.sundayWeek, Has.date], [Field.mondayWeek, Has.date],
];
const PLAIN =
  (1 << Field.year) |
  (1 << Field.month) |
  (1 << Field.day) |
  (1 << Field.hour) |
  (1 << Field.minute) |
  (1 << Field.second);

/** What the scanner's reading amounts to. */
export function judge(scanner: DateScanner, years: YearRules): Resolved {
  const { reading } = scanner;
  const resolved = resolve(reading, years.window);
  if (resolved.conflict) return resolved;
  const { moment } = resolved;
  const conflict =
    (moment.has & Has.year ? years.findDoubt(reading, moment.year, scanner.namesMonth()) : undefined) ??
    ((reading.seen & ~PLAIN) === 0 ? undefined : findLooseEnd(reading, moment)) ??
    (reading.has(Field.zoneName)
      ? scanner.zoneNames!().settle(reading.get(Field.zoneName), moment)
      : undefined);
  return conflict ? { moment, conflict } : resolved;
}

function findLooseEnd(reading: Reading, { has, weekday }: Moment): Conflict | undefined {
  if (reading.has(Field.weekdays)) {
    const field = Field.weekdays;
    if (has === 0) return { field, reason: 'ambiguous-name', expected: 'a name that only one weekday has' };
    const agrees = (has & Has.date) !== Has.date || (reading.get(field) & (1 << weekday)) !== 0;
    if (!agrees) return { field, reason: 'contradiction', expected: 'a weekday that agrees with the date' };
  }
  const isOtherEra =
    reading.has(Field.calendarEra) && reading.get(Field.calendarEra) !== reading.calendar?.usualEra;
  if (isOtherEra && reading.has(Field.yearOfCentury)) {
    return { field: Field.yearOfCentury, reason: 'short-year', expected: 'a whole year in that era' };
  }
  for (const [field, parts] of ABSORBED) {
    if (!reading.has(field) || (has & parts) === parts) continue;
    return {
      field,
      reason: 'loose-field',
      expected: 'a pattern whose fields together fix a year, a date or an hour',
    };
  }
  return undefined;
}
