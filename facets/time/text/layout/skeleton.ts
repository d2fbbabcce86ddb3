// A skeleton is the fields of a pattern without their order and punctuation. LDML picks a locale's pattern
// by the distance between skeletons: https://unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons
import { LDML_PIECE } from '../../pattern/ldml.js';
import type { HourCycle } from '../../time-data.js';
import type { DateComponents } from '../options.js';

/** The places of a skeleton. */
export enum Slot {
  era,
  year,
  month,
  weekday,
  day,
  dayPeriod,
  hour,
  minute,
  second,
  fraction,
  zone,
}

/** The letters in each {@link Slot}, such as `MMM`. A place that is not used is empty. */
export type Skeleton = readonly string[];

/** The letters of each slot. */
const LETTERS = ['G', 'yY', 'ML', 'Ec', 'd', 'aB', 'hKHk', 'm', 's', 'S', 'zOvZ'];
/** How far a letter lies from the first of its slot. These and the other weights are ICU's. */
const LETTER_DISTANCES: Readonly<Record<string, number>> = {
  Y: 16,
  L: 16,
  c: 32,
  B: 48,
  K: 16,
  H: 160,
  k: 176,
  O: 16,
  v: 32,
  Z: 16,
};
const NUMBER_OR_NAME = 256;
const MISSING_FIELD = 0x1000;
const EXTRA_FIELD = 0x10000;

const HOUR_LETTERS = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };
const COUNTS = { numeric: 1, '2-digit': 2, short: 3, long: 4, narrow: 5 };
const ZONE_LETTERS = {
  short: 'z',
  long: 'zzzz',
  shortOffset: 'O',
  longOffset: 'OOOO',
  shortGeneric: 'v',
  longGeneric: 'vvvv',
};

/** The slot of a field's letter. */
export function slotOf(letter: string): Slot {
  return LETTERS.findIndex((letters) => letters.includes(letter));
}

/** The skeleton of a pattern, or of a skeleton as CLDR spells it. A 12-hour clock has a day period, and no other has. */
export function skeletonOf(pattern: string): Skeleton {
  const fields = LETTERS.map(() => '');
  for (const [piece, letter] of pattern.matchAll(LDML_PIECE)) if (letter) fields[slotOf(letter)] = piece;
  if (fields[Slot.minute] && fields[Slot.fraction]) fields[Slot.second] ||= 's';
  if (/[hK]/.test(fields[Slot.hour]!)) fields[Slot.dayPeriod] ||= 'a';
  else if (fields[Slot.hour]) fields[Slot.dayPeriod] = '';
  return fields;
}

/** The skeleton that components ask for. */
export function skeletonFor(components: DateComponents, cycle: HourCycle): Skeleton {
  const { era, year, month, weekday, day, timeZoneName } = components;
  const { dayPeriod, hour, minute, second, fractionalSecondDigits = 0 } = components;
  const field = (letter: string, form: keyof typeof COUNTS | undefined): string =>
    form ? letter.repeat(COUNTS[form]) : '';
  const date = field('G', era) + field('y', year) + field('M', month) + field('E', weekday) + field('d', day);
  const time =
    (dayPeriod === 'short' ? 'B' : field('B', dayPeriod)) +
    field(HOUR_LETTERS[cycle], hour) +
    field('m', minute) +
    field('s', second);
  return skeletonOf(
    date + time + 'S'.repeat(fractionalSecondDigits) + (timeZoneName ? ZONE_LETTERS[timeZoneName] : ''),
  );
}

/** Whether a field is written as a number. */
export function isNumber(field: string): boolean {
  return /^([yYdhKHkmsS]|[ML]{1,2}$)/.test(field);
}

/** Puts the forms of a field on a line: numbers by their digits above zero, and names by their length below. */
function placeOf(field: string): number {
  const letter = LETTER_DISTANCES[field[0]!] ?? 0;
  if (isNumber(field)) return NUMBER_OR_NAME + letter + field.length;
  const length = field.length === 5 || field[0] === 'Z' ? 1 : Math.max(field.length, 3);
  return -(NUMBER_OR_NAME + letter + length);
}

/** How badly a pattern with the skeleton `offered` does for `wanted`. */
export function distance(wanted: Skeleton, offered: Skeleton): number {
  let sum = 0;
  wanted.forEach((field, slot) => {
    const other = offered[slot]!;
    if (field === other) return;
    sum +=
      field === '' ? EXTRA_FIELD : other === '' ? MISSING_FIELD : Math.abs(placeOf(field) - placeOf(other));
  });
  return sum;
}
