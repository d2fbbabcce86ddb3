// A date that names its era says which calendar it is in, so it needs no option: 令和8年4月17日, 民國115/4/17.
import { calendarOf } from '../../../calendars/calendar-of.js';
import { CALENDAR_IDS } from '../../../calendars/ids.js';
import { calendarsInUse } from '../../../calendars/in-use.js';
import { Field } from '../../../pattern/specifiers.js';
import { fieldOf, fieldToken, tokenize } from '../../../pattern/tokens.js';
import { isEra, withSeparator } from '../../layout/edits.js';
import type { Tokens } from '../../layout/edits.js';
import { inCalendar } from '../../layout/expand.js';
import { NUMERIC_DATE, planOf } from '../../layout/plan.js';
import type { Plan } from '../../layout/plan.js';
import { STYLES } from '../../options.js';
import { wordsOf } from '../language-words.js';
import { ifAvailable } from './day-periods.js';
import type { Choice } from './forms.js';
import { LocaleForms } from './locale-forms.js';

function wholeDates({ layouts }: Plan): Tokens[] {
  const dates = [...STYLES.map((style) => layouts.date(style)), layouts.components(NUMERIC_DATE)];
  const typed = (wordsOf(layouts.context.language).dates ?? []).filter((date) => date.startsWith('%Y'));
  const calendar = calendarOf(layouts.calendar);
  return [
    ...dates.flatMap((date) => [date, withSeparator(date, '.')]),
    ...typed.map((date) => inCalendar([fieldToken('era'), ...tokenize(date)], calendar)),
  ];
}

/**
 * The patterns with an era in the other calendars that the locale's people use: those of a whole date, or else
 * those of the plan's own components.
 */
export function eraPatterns({ layouts, options }: Plan, ofComponents: boolean): Choice {
  const inUse = calendarsInUse(layouts.context.name).ids;
  const ids = CALENDAR_IDS.filter((id) => id === 'gregory' || inUse.includes(id));
  const ownId = layouts.calendar === 'iso8601' ? 'gregory' : layouts.calendar;
  const hasWholeYear = (date: Tokens): boolean =>
    date.every((token) => fieldOf(token) !== Field.yearOfCentury);
  return ids
    .filter((id) => id !== ownId)
    .flatMap((calendar) =>
      ifAvailable(() => {
        const plan = planOf(layouts.context, { ...(ofComponents && options), calendar });
        const dates = ofComponents ? [plan.tokens] : wholeDates(plan);
        return new LocaleForms(plan).choice(
          dates.filter((date) => date.some(isEra) && hasWholeYear(date)),
          false,
        );
      }),
    );
}
