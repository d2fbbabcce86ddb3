// The names that each specifier writes and reads in a locale.
import { memoize } from '../../support/memoize.js';
import { namesIn } from '../time-data.js';
import type { NameForm, NameWidth } from '../time-data.js';
import type { TimePunct } from '../time-punct.js';
import { foldCase, NameTree } from './name-tree.js';
import { Field, NOON, specifierOf } from './specifiers.js';
import type { Specifier } from './specifiers.js';

/** A name and the value that it is read as. */
export type Spelling = readonly [name: string, value: number];

/** The names of one specifier. */
export interface NameSet {
  /** By the index that the specifier's `value` gives. */
  readonly written: readonly string[];
  /** What is read, in groups. Earlier groups win where two have the same name. */
  readonly read: readonly (readonly Spelling[])[];
  /** Set for Gregorian months, of which the everyday API also reads the language's regional and older names. */
  readonly language?: string;
}

/** The hours before noon, as a `Field.dayPart`. */
export const AM = 0xfff;
/** The hours from noon on. */
export const PM = 0xfff000;

/** Names with the values from `first` on. */
export function numbered(names: readonly string[], first: number): Spelling[] {
  return names.map((name, i) => [name, first + i]);
}

function plainSet(names: readonly string[], first: number): NameSet {
  return { written: names, read: [numbered(names, first)] };
}

/** Months or weekdays: one list is written, and all but the narrow ones are read. */
export function calendarSet(
  list: (width: NameWidth, form: NameForm) => readonly string[],
  written: readonly string[],
  { field }: Specifier,
): NameSet {
  const first = field === Field.month ? 1 : 0;
  const others = (['wide', 'abbreviated'] as const).flatMap((width) =>
    [list(width, 'format'), list(width, 'standalone')].flatMap((names) => numbered(names, first)),
  );
  return { written, read: [numbered(written, first), others] };
}

/** Parts of the day, each read as its hours. `periods` has a name for each hour, and may have noon after them. */
export function dayPartSet(
  punct: TimePunct,
  written: readonly string[],
  periods: readonly string[],
): NameSet {
  const hours = new Map<string, number>();
  const add = (name: string, bits: number): unknown => hours.set(name, (hours.get(name) ?? 0) | bits);
  punct.amPm().forEach((name, i) => add(name, i === 0 ? AM : PM));
  periods.forEach((name, hour) => add(name, 1 << (hour === NOON ? 12 : hour)));
  return { written, read: [[...hours]] };
}

function buildSet(punct: TimePunct, key: string, inCalendar: boolean): NameSet {
  switch (key) {
    case 'digits':
      return plainSet(punct.altDigits(), 0);
    case 'Em':
      return plainSet('i ii iii iv v vi vii viii ix x xi xii'.split(' '), 1);
    case 'EC': {
      // An era's first year may be listed apart, under the same name and with the same numbering.
      const names = punct.eras().map(({ name }) => name);
      return { written: names, read: [names.map((name) => [name, names.indexOf(name)])] };
    }
    case 'Ep':
      return dayPartSet(punct, punct.dayPeriods(), punct.dayPeriods());
    case 'p':
    case 'P':
      return dayPartSet(punct, punct.amPm(), []);
  }
  const specifier = specifierOf(key)!;
  const months = inCalendar ? punct.calendar().months : undefined;
  const list = (width: NameWidth, form: NameForm): readonly string[] => {
    if (specifier.field === Field.weekday) return punct.weekdayNames(width, form);
    return months ? namesIn(months, width, form) : punct.monthNames(width, form);
  };
  return calendarSet(
    list,
    list(specifier.length === 'wide' ? 'wide' : 'abbreviated', specifier.form),
    specifier,
  );
}

const setsOf = /* @__PURE__ */ memoize((_punct: TimePunct) => new Map<string, NameSet>());

/** The names of a specifier, or with the key `digits` the alternative digits. */
export function nameSetOf(punct: TimePunct, key: string, inCalendar: boolean): NameSet {
  const [sets, id] = [setsOf(punct), `${key} ${inCalendar}`];
  if (!sets.has(id)) sets.set(id, buildSet(punct, key, inCalendar));
  return sets.get(id)!;
}

/** A set's names as C reads them: exactly, but in any case. */
export const exactTreeOf = /* @__PURE__ */ memoize((set: NameSet) => {
  const tree = new NameTree(foldCase);
  set.read.forEach((group, rank) => group.forEach(([name, value]) => tree.add(name, value, rank)));
  return tree;
});
