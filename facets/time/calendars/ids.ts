/** The calendars that dates are written and read in, by their BCP 47 names. */
export const CALENDAR_IDS = [
  'gregory',
  'iso8601',
  'buddhist',
  'persian',
  'japanese',
  'roc',
  'islamic-umalqura',
] as const;

/** A calendar's BCP 47 name. */
export type CalendarId = (typeof CALENDAR_IDS)[number];
