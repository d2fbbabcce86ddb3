// Turns a zone's eras and rules into the instants at which its clocks change, with zic's semantics.

import { badData } from './tzdata-fields.js';
import type { TimeOfYear, Saving } from './tzdata-fields.js';
import type { Era, Rule } from './tzdata-reader.js';

/** The seconds of daylight saving where nothing says how much it is. */
export const USUAL_SAVE = 3600;

/** No real zone comes near: the limit only stops absurd data from using up time and memory. */
const MAX_RULE_YEARS = 100_000;

/** How a zone's clocks are set. Both numbers are seconds, and `offset` includes `save`. */
export interface Setting {
  readonly offset: number;
  readonly save: number;
  readonly abbrev: string;
}

/** A setting, and the system time in seconds at which it takes effect. */
export interface Transition {
  readonly begin: number;
  readonly setting: Setting;
}

/** A zone's changes, from the database, a zone file or a POSIX rule. */
export interface History {
  /** After this year, each has the same rules. */
  readonly lastIrregularYear: number;
  /** Every change up to the end of `lastYear`. The first begins at `-Infinity`. */
  transitionsTo(lastYear: number): Transition[];
}

/** The history of a zone of the database. */
export function historyOf(name: string, eras: readonly Era[]): History {
  const lastEraStart = eras.at(-2)?.until?.year ?? 0;
  const lastIrregularYear = eras
    .at(-1)!
    .rules.reduce((year, { from, to }) => Math.max(year, to === Infinity ? from : to), lastEraStart);
  return { lastIrregularYear, transitionsTo: (lastYear) => expandZone(name, eras, lastYear) };
}

/** Daylight saving that is known only by its offset. `save` is whole minutes, and never zero. */
export function daylightSetting(offset: number, standardOffset: number, abbrev: string): Setting {
  const save = Math.round((offset - standardOffset) / 60) * 60;
  return { offset, save: save === 0 ? USUAL_SAVE : save, abbrev };
}

/** Adds a change, unless it changes nothing. It replaces one at the same instant. */
export function appendChange(transitions: Transition[], { begin, setting }: Transition): void {
  if (transitions.at(-1)?.begin === begin) transitions.pop();
  const last = transitions.at(-1)?.setting;
  const isSame =
    last?.offset === setting.offset && last.save === setting.save && last.abbrev === setting.abbrev;
  if (!isSame) transitions.push({ begin, setting });
}

function expandZone(name: string, eras: readonly Era[], lastYear: number): Transition[] {
  const transitions: Transition[] = [];
  let begin = -Infinity;
  let ruleYears = 0;
  for (const era of eras) {
    const eraLastYear = era.until ? era.until.year + 1 : lastYear;
    for (const { from, to } of era.rules) ruleYears += Math.max(1, Math.min(to, eraLastYear) - from + 1);
    if (ruleYears > MAX_RULE_YEARS) throw badData('Too many transitions', name);
    const end = expandEra(era, begin, eraLastYear, transitions);
    if (end <= begin) throw badData('Zone lines out of order', name);
    begin = end;
  }
  return transitions;
}

/** Appends the changes of an era that starts at `begin`, and returns when it ends. */
function expandEra(era: Era, begin: number, lastYear: number, transitions: Transition[]): number {
  const changes = ruleChanges(era, lastYear);
  const endWith = (save: number): number =>
    era.until ? era.until.at.inYear(era.until.year) - offsetOf(era.until.at, era, save) : Infinity;

  // Before its first rule a zone is on standard time, named as the first standard rule names it.
  const firstStandard =
    changes.find(({ rule }) => rule.save === 0)?.rule ?? era.rules.find((rule) => rule.save === 0);
  let current = { begin, setting: settingOf(era, era.saving, firstStandard?.letters ?? '') };
  const settings = new Map(era.rules.map((rule) => [rule, settingOf(era, rule, rule.letters)]));
  for (const { rule, shown } of changes) {
    const instant = shown - offsetOf(rule.at, era, current.setting.save);
    if (instant >= endWith(current.setting.save)) break;
    if (instant > current.begin) append(transitions, current);
    current = { begin: Math.max(instant, current.begin), setting: settings.get(rule)! };
  }
  append(transitions, current);
  return endWith(current.setting.save);
}

/** Each time that one of the era's rules applies, in order, with what the rule's clock then shows. */
function ruleChanges(era: Era, lastYear: number): { rule: Rule; shown: number }[] {
  const changes = [];
  for (const rule of era.rules) {
    for (let year = rule.from; year <= Math.min(rule.to, lastYear); year++) {
      const shown = rule.at.inYear(year);
      changes.push({ rule, shown, withoutSaving: shown - offsetOf(rule.at, era, 0) });
    }
  }
  return changes.sort((a, b) => a.withoutSaving - b.withoutSaving);
}

function offsetOf({ clock }: TimeOfYear, era: Era, save: number): number {
  return clock === 'universal' ? 0 : era.standardOffset + (clock === 'wall' ? save : 0);
}

function append(transitions: Transition[], { begin, setting }: Transition): void {
  const last = transitions.at(-1);
  const before = transitions.at(-2);
  // When one change sets the clocks back and the next comes before they regain that time, the two are
  // one change: a zone that moves west as summer time starts keeps its clocks as they are.
  if (
    last &&
    before &&
    (begin <= last.begin || begin + last.setting.offset <= last.begin + before.setting.offset)
  ) {
    begin = transitions.pop()!.begin;
  }
  appendChange(transitions, { begin, setting });
}

function settingOf({ standardOffset, format }: Era, { save, isDst }: Saving, letters: string): Setting {
  const offset = standardOffset + save;
  const [standard = '', daylight = standard] = format.split('/');
  const abbrev = (isDst ? daylight : standard).replace(/%[sz]/, (specifier) =>
    specifier === '%s' ? letters : numericAbbrev(offset),
  );
  return { offset, save, abbrev };
}

/** The shortest of ±hh, ±hhmm and ±hhmmss that loses nothing. */
function numericAbbrev(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  while (parts.length > 1 && parts.at(-1) === 0) parts.pop();
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join('');
}
