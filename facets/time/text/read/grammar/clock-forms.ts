// Times with a part of the day, as in 6 de la tarde and 晚上9:15, or with a word for half past.
import { TextCursor } from '../../../../cursor.js';
import { compileTokens } from '../../../pattern/compile.js';
import type { NameSet } from '../../../pattern/name-sets.js';
import { NO_NAME } from '../../../pattern/name-tree.js';
import { Field } from '../../../pattern/specifiers.js';
import { fieldOf, fieldToken, literalToken, tokenize } from '../../../pattern/tokens.js';
import type { HourCycle } from '../../../time-data.js';
import { cycleOf, is12, withCycle, without } from '../../layout/edits.js';
import type { Tokens } from '../../layout/edits.js';
import type { Layouts } from '../../layout/layouts.js';
import { wordsOf } from '../language-words.js';
import { spellingsOf } from '../spellings.js';
import { dayPeriodNames, ifAvailable } from './day-periods.js';
import { NOTHING } from './forms.js';
import type { Choice, Guard } from './forms.js';
import type { LocaleForms } from './locale-forms.js';

/** The times that have a part of the day. */
export interface PeriodTimes {
  readonly times: Choice;
  /** Matches no text, and fails unless the text has such a name. It spares most texts the many patterns. */
  readonly precondition: Choice;
}

const CLOCKS = ['%H', '%H:%M', '%H.%M', '%H:%M:%S'];
const UNITS = [{}, { minute: 'numeric' }, { minute: 'numeric', second: 'numeric' }] as const;

/** 13 pm is a slip, though 下午13点 and 20 Uhr am Abend are usual. */
const hasNoAmPm: Guard = (text, start, end) =>
  !/(?<![a-z])[ap]\.? ?m(?![a-z])\.?(?! \p{L})/iu.test(text.slice(start, end));

function bareClock(time: Tokens, cycle: HourCycle): Tokens {
  return without(withCycle(time, cycle), (token) => fieldOf(token) === Field.dayPart);
}

/** CLDR's own times with a part of the day. */
function ownPeriodTimes(layouts: Layouts): readonly Tokens[] {
  return ifAvailable(() =>
    UNITS.map((units) => layouts.components({ hour: 'numeric', ...units, dayPeriod: 'short' }, 'h12')),
  );
}

/** The ways to write an hour of 24, with or without smaller units. */
function clocksOf(layouts: Layouts): Tokens[] {
  const { times = [], clocks = [] } = wordsOf(layouts.context.language);
  const own = UNITS.map((units) => layouts.components({ hour: 'numeric', ...units }, 'h23'));
  const all = [...[...CLOCKS, ...times, ...clocks].map(tokenize), ...own, ...ownPeriodTimes(layouts)];
  return all.map((time) => bareClock(time, 'h23'));
}

/** Each clock that has only an hour, with the language's word for half past after it. */
function halfPastClocks(layouts: Layouts): Tokens[] {
  const words = wordsOf(layouts.context.language).halfPast?.split('|') ?? [];
  return words.flatMap((word) =>
    clocksOf(layouts)
      .filter((clock) => clock.every((token) => fieldOf(token) !== Field.minute))
      .map((clock) => [...clock, literalToken(` ${word}`)]),
  );
}

function atHalfPast(times: Choice): Choice {
  return times.map((time) => ({ ...time, implies: [Field.minute, 30] }));
}

function hasName(text: string, names: NameSet): boolean {
  const [tree, cursor] = [spellingsOf(names, Field.dayPart), new TextCursor(text)];
  for (let i = 0; i < text.length; i++) {
    const { value, isOpen } = tree.match(cursor, i);
    // A name that the text has only begun counts from the start of a word.
    if (value !== NO_NAME || (isOpen && !/[a-z]/i.test(text[i - 1] ?? ''))) return true;
  }
  return false;
}

/** Half past an hour of 24. The hour needs its unit, as it does where it stands alone: 16時半, but not 6 y media. */
export function halfPastTimes(forms: LocaleForms): Choice {
  const withUnit = halfPastClocks(forms.plan.layouts).filter((clock) => clock.length > 2);
  return atHalfPast(forms.choice(withUnit, false));
}

/** Every clock with a part of the day before or after it. See {@link dayPeriodNames} for `passesMidnight`. */
export function periodTimes(forms: LocaleForms, passesMidnight: boolean): PeriodTimes {
  const { layouts, options } = forms.plan;
  const names = dayPeriodNames(layouts, passesMidnight);
  // Beside a date, "12 at night" may be either end of that day, unless the format itself writes it for the start.
  const namesFor12 = passesMidnight || options.dayPeriod ? names : dayPeriodNames(layouts, false, false);
  const twelveHourCycles = [...new Set(['h12', layouts.twelveHours] as const)];
  const [period, blank] = [fieldToken('dayPeriod'), literalToken(' ')];
  const compile = (patterns: readonly Tokens[]): Choice =>
    forms.choice(patterns, false, (tokens) => {
      const periods = is12(cycleOf(tokens)) ? namesFor12 : names;
      const otherNames = (key: string): NameSet | undefined => (key === 'dayPeriod' ? periods : undefined);
      return compileTokens(tokens, { ...layouts.conventions, otherNames }, true);
    });
  const besidePeriod = (clocks: readonly Tokens[]): Choice =>
    compile(
      clocks.flatMap((clock) => [
        [...clock, blank, period],
        [period, blank, ...clock],
      ]),
    );
  const onEitherClock = (clocks: readonly Tokens[]): Choice => [
    ...besidePeriod(twelveHourCycles.flatMap((cycle) => clocks.map((clock) => bareClock(clock, cycle)))),
    ...besidePeriod(clocks).map((time) => ({ ...time, guard: hasNoAmPm })),
  ];
  return {
    times: [
      ...compile(ownPeriodTimes(layouts)),
      ...onEitherClock(clocksOf(layouts)),
      ...atHalfPast(onEitherClock(halfPastClocks(layouts))),
    ],
    precondition: [{ ...NOTHING, guard: (text) => hasName(text, names) }],
  };
}
