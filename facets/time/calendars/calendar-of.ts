import { BUDDHIST } from './buddhist.js';
import type { CalendarSystem } from './calendar.js';
import { GREGORY } from './gregory.js';
import type { CalendarId } from './ids.js';
import { ISLAMIC_UMALQURA } from './islamic-umalqura.js';
import { JAPANESE } from './japanese.js';
import { PERSIAN } from './persian.js';
import { ROC } from './roc.js';

const CALENDARS: Readonly<Record<CalendarId, CalendarSystem>> = {
  gregory: GREGORY,
  // It differs only in its patterns.
  iso8601: GREGORY,
  buddhist: BUDDHIST,
  persian: PERSIAN,
  japanese: JAPANESE,
  roc: ROC,
  'islamic-umalqura': ISLAMIC_UMALQURA,
};

/** The calendar of a name. */
export function calendarOf(id: CalendarId): CalendarSystem {
  return CALENDARS[id];
}
