// The parts of the day as people use them, which is more freely than CLDR's hours have it.
import { LocaleError } from '../../../../errors.js';
import { AM, PM } from '../../../pattern/name-sets.js';
import type { NameSet, Spelling } from '../../../pattern/name-sets.js';
import { NOON } from '../../../pattern/specifiers.js';
import type { Layouts } from '../../layout/layouts.js';
import { wordsOf } from '../language-words.js';

/** How many hours a part of the day may be said to start early or to go on. */
const HOURS_EARLY = 2;
const HOURS_LATE = 3;
/** The part of the day that has this hour is the morning, and one may say "1 in the morning". */
const MORNING_HOUR = 9;

/** What `build` gives, or nothing where the runtime lacks the language or the calendar. */
export function ifAvailable<T>(build: () => readonly T[]): readonly T[] {
  try {
    return build();
  } catch (error) {
    if (error instanceof LocaleError) return [];
    throw error;
  }
}

/** For each length, a name for each hour and then one for noon. */
function namesByHour({ facet, context }: Layouts): readonly (readonly string[])[] {
  return ifAvailable(() =>
    (['wide', 'abbreviated'] as const).map((length) =>
      facet.names({ field: 'dayPeriod', calendar: 'gregory', length, form: 'format' }, context.language),
    ),
  );
}

/** A set of hours, a bit for each, with the hours near it. It never grows across noon, nor by an hour's twin. */
function widened(hours: number, passesMidnight: boolean): number {
  const has = (hour: number): boolean => (hours & (1 << (hour % 24))) !== 0;
  let near = has(MORNING_HOUR) ? AM & ~1 : 0;
  for (let hour = 0; hour < 24; hour++) {
    if (!has(hour)) continue;
    const first = Math.max(hour - HOURS_EARLY, hour < 12 ? 0 : 12);
    const last = Math.min(hour + HOURS_LATE, hour < 12 ? 11 : hour === 23 && passesMidnight ? Infinity : 23);
    for (let each = first; each <= last; each++) if (!has(each + 12)) near |= 1 << (each % 24);
  }
  return hours | near;
}

/** The words for noon itself. */
export function noonNames(layouts: Layouts): string[] {
  const names = namesByHour(layouts).flatMap((list) => (list[NOON] === list[12] ? [] : (list[NOON] ?? [])));
  return [...names, ...(wordsOf(layouts.context.language).noon?.split('|') ?? [])];
}

/**
 * The names of the parts of the day, each with the hours that it may go with. An evening that `passesMidnight`
 * ends on the next day, so it is for times without a date. Unless a night `hasMidnight`, only a morning has that hour.
 */
export function dayPeriodNames(layouts: Layouts, passesMidnight: boolean, hasMidnight = true): NameSet {
  const { punct, context } = layouts;
  const hours = new Map<string, number>();
  const add = (name: string, bits: number): unknown => hours.set(name, (hours.get(name) ?? 0) | bits);
  const lists = [...namesByHour(layouts), punct.dayPeriods()];
  for (const list of lists) list.slice(0, NOON).forEach((name, hour) => add(name, 1 << hour));
  for (const [hour, names] of Object.entries(wordsOf(context.language).periods ?? {})) {
    const bits = lists.length > 1 ? hours.get(lists[0]![Number(hour)]!)! : 1 << Number(hour);
    for (const name of names.split('|')) add(name, bits);
  }
  punct.amPm().forEach((name, i) => add(name, i === 0 ? AM : PM));
  const { hasEarlyMorning } = wordsOf(context.language);
  const periods = [...hours].map(([name, bits]): Spelling => {
    const isMorning = (bits & (1 << MORNING_HOUR)) !== 0 || (hasEarlyMorning && (bits & PM) === 0);
    return [name, widened(bits, passesMidnight) & (hasMidnight || isMorning ? ~0 : ~1)];
  });
  return { written: [], read: [periods, noonNames(layouts).map((name): Spelling => [name, 1 << 12])] };
}
