// Dates and times as they stand in running text.
//   text = [on] date | [at] time | [on] date joint [at] time | [at] time joint [on] date
//   time = a usual time | hour "and a half" | noon | midnight | period clock | clock period
import { isBlank } from '../../../../support/fold.js';
import { Field } from '../../../pattern/specifiers.js';
import { literalToken, spell, tokenize } from '../../../pattern/tokens.js';
import type { DateStyle } from '../../../time-data.js';
import { STYLES } from '../../options.js';
import { wordsOf } from '../language-words.js';
import { halfPastTimes, periodTimes } from './clock-forms.js';
import type { PeriodTimes } from './clock-forms.js';
import { noonNames } from './day-periods.js';
import { NOTHING } from './forms.js';
import type { Choice, Form, Guard } from './forms.js';
import { LocaleForms } from './locale-forms.js';

/** Without blanks around its dash, 2031-04-17-05:00 is a date with an offset. */
const standsApart: Guard = (text, _, end) =>
  isBlank(text.charCodeAt(end - 2)) && isBlank(text.charCodeAt(end));

/** Where times have dots, 17.04 - 18.04.2031 is a span of days, and no time with a date. */
const isNoDayAndMonth: Guard = (text, start, end) =>
  !/^\s*\d\d?\.(?:0[1-9]|1[0-2])(?:\.\d\d)?$/.test(text.slice(start, end));

/** The forms of a locale with the words that a sentence puts around them. */
export class ProseForms extends LocaleForms {
  readonly #words = wordsOf(this.plan.layouts.context.language);
  readonly #on = [NOTHING, ...this.#phrases(this.#words.beforeDate)];
  readonly #at = [NOTHING, ...this.#phrases(this.#joiningWords()), ...this.#phrases(this.#words.beforeTime)];
  readonly #blank = this.choice([tokenize(' ')], false);
  readonly #marks = [
    ...this.#phrases(['-', '/']).map((mark) => ({ ...mark, guard: standsApart })),
    ...this.#phrases(['|', '·', '•', '@']),
  ];
  #periodsWithDate: PeriodTimes | undefined;

  override dateAlone(dates: Choice): Form[] {
    return [[this.#on, dates]];
  }

  override timeAlone(times: Choice): Form[] {
    // After a date, midnight may be either end of that day.
    const midnight = this.#hourCalled(this.#words.midnight?.split('|') ?? [], 0);
    const periods = periodTimes(this, true);
    return [
      [this.#at, [...times, ...midnight]],
      [periods.precondition, this.#at, periods.times],
    ];
  }

  override times(styles: readonly DateStyle[]): Choice {
    return [
      ...super.times(styles),
      ...halfPastTimes(this),
      ...this.#hourCalled(noonNames(this.plan.layouts), 12),
    ];
  }

  override together(dates: Choice, times: Choice, styles?: readonly DateStyle[]): Form[] {
    const periods = (this.#periodsWithDate ??= periodTimes(this, false));
    const joined = (plain: Choice, guarded: Choice): Form[] => [
      ...super.together(dates, plain, styles).map((form) => [this.#on, ...form]),
      [this.#on, dates, this.#blank, this.#at, plain],
      [this.#on, dates, this.#marks, this.#at, guarded],
      [this.#at, guarded, [...this.#blank, ...this.#marks], this.#on, dates],
    ];
    return [
      ...joined(
        times,
        times.map((time) => ({ ...time, guard: isNoDayAndMonth })),
      ),
      ...joined(periods.times, periods.times).map((form) => [periods.precondition, ...form]),
    ];
  }

  /** Fixed texts, in a list or parted by `|`. */
  #phrases(texts: string | readonly string[] = []): Choice {
    const all = typeof texts === 'string' ? texts.split('|') : texts;
    return this.choice(
      all.map((text) => [literalToken(text)]),
      false,
    );
  }

  /** The words with which CLDR's styles put a time after a date, such as "at". */
  #joiningWords(): string[] {
    const joins = STYLES.map((style) => spell(this.plan.layouts.join(style)));
    return joins.flatMap((join) => /%x,? ([^%]*\p{L}[^%]*)%X/u.exec(join)?.[1] ?? []);
  }

  /** "noon" and "12 noon". */
  #hourCalled(names: readonly string[], hour: number): Choice {
    const phrases = this.#phrases(names.flatMap((name) => [name, `12 ${name}`, `12:00 ${name}`]));
    return phrases.map((phrase) => ({ ...phrase, implies: [Field.hour, hour] }));
  }
}
