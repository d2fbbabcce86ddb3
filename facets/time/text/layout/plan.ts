// What a set of options comes to in a locale, apart from the zone. Formats with equal options share one plan.
import { FormatError } from '../../../errors.js';
import type { LocaleContext } from '../../../locale-context.js';
import { BoundedCache } from '../../../support/bounded-cache.js';
import { excerpt } from '../../../support/excerpt.js';
import { memoize } from '../../../support/memoize.js';
import { POSIX_WINDOW } from '../../civil.js';
import { calendarOf } from '../../calendars/calendar-of.js';
import { Has } from '../../moment.js';
import { compileTokens, ownCalendarOf } from '../../pattern/compile.js';
import type { Conventions, TimePattern } from '../../pattern/compile.js';
import { Field } from '../../pattern/specifiers.js';
import { fieldOf, fieldToken, spell, tokenize } from '../../pattern/tokens.js';
import type { DateStyle } from '../../time-data.js';
import { isZone, joined, withFullYear, without } from './edits.js';
import type { Tokens } from './edits.js';
import { inCalendar, patternInCalendar, withPlainDates } from './expand.js';
import { Layouts } from './layouts.js';
import { DATE_COMPONENTS, firstComponent, TIME_COMPONENTS } from '../options.js';
import type { DateComponents, DateOptions } from '../options.js';

/** What `toLocaleDateString` asks for. */
export const NUMERIC_DATE: DateComponents = { year: 'numeric', month: 'numeric', day: 'numeric' };

/** Checked options. A `PatternSource` adds `tokens`, which take the place of the options' own form. */
export type PlanOptions = DateOptions & { readonly tokens?: Tokens };

const PLANS_PER_LOCALE = 64;
const LAYOUTS_PER_LOCALE = 8;
const ENTRY_BYTES = 10_000;

const keptFor = /* @__PURE__ */ memoize((_: LocaleContext) => ({
  plans: new BoundedCache<string, Plan>(PLANS_PER_LOCALE, ENTRY_BYTES),
  layouts: new BoundedCache<string, Layouts>(LAYOUTS_PER_LOCALE, ENTRY_BYTES),
}));

/** The plan of checked options. */
export function planOf(context: LocaleContext, { timeZone: _, ...options }: DateOptions): Plan {
  const { plans, layouts } = keptFor(context);
  return plans.get(JSON.stringify(options), () => {
    const { calendar, numberingSystem, hour12, hourCycle } = options;
    const key = JSON.stringify([calendar, numberingSystem, hour12, hourCycle]);
    return new Plan(
      layouts.get(key, () => new Layouts(context, options)),
      options,
    );
  });
}

/** As in `Intl`, an era or a zone alone comes with a date. */
function componentsOf(options: DateOptions): DateComponents {
  const given = [...DATE_COMPONENTS, ...TIME_COMPONENTS].filter((name) => options[name] !== undefined);
  const needsDate = given.every((name) => name === 'era' || name === 'timeZoneName');
  return {
    ...Object.fromEntries(given.map((name) => [name, options[name]])),
    ...(needsDate && NUMERIC_DATE),
  };
}

/** The patterns that a format writes. */
export class Plan {
  /** How the options give the form. With `value`, the fields of each value decide. */
  readonly source: 'pattern' | 'styles' | 'components' | 'value';
  /** The form before `fullYear` widens it. */
  readonly tokens: Tokens;
  /** What a `Date` is written by. */
  readonly pattern: TimePattern;
  readonly #variants = new Map<string, TimePattern>();

  constructor(
    readonly layouts: Layouts,
    readonly options: Omit<PlanOptions, 'timeZone'>,
  ) {
    const { pattern, dateStyle, timeStyle, calendar } = options;
    if (options.tokens) {
      this.source = 'components';
      this.tokens = options.tokens;
    } else if (pattern !== undefined) {
      const tokens = withPlainDates(tokenize(pattern));
      this.source = 'pattern';
      this.tokens = calendar === undefined ? tokens : patternInCalendar(tokens, calendarOf(calendar));
    } else if (firstComponent(options)) {
      this.source = 'components';
      this.tokens = layouts.components(componentsOf(options));
    } else {
      this.source = (dateStyle ?? timeStyle) ? 'styles' : 'value';
      this.tokens = this.#styled(
        this.source === 'value' ? 'medium' : dateStyle,
        timeStyle && layouts.time(timeStyle),
      );
    }
    this.pattern = this.compile(this.widened(this.tokens));
    if (pattern !== undefined && this.pattern.needs === 0) {
      throw new FormatError(`Expected a strftime pattern such as "%d.%m.%Y", not ${excerpt(pattern)}`, 0);
    }
  }

  /** Fields as they are written, which is with a whole year under `fullYear`. */
  widened(tokens: Tokens): Tokens {
    if (!this.options.fullYear) return tokens;
    const calendar = calendarOf(this.layouts.calendar);
    const isCounted =
      calendar.hasShortYears && (this.source !== 'pattern' || this.options.calendar !== undefined);
    return isCounted ? inCalendar(withFullYear(tokens), calendar) : withFullYear(tokens);
  }

  /** Compiles the plan's tokens, or a variant of them. */
  compile(tokens: Tokens, changes?: Partial<Conventions>): TimePattern {
    if (this.source !== 'pattern') return this.layouts.compile(tokens);
    const { calendar, numberingSystem } = this.options;
    const { conventions, punct } = this.layouts;
    const namesEra = tokens.some(({ letter }) => letter === 'era');
    const chosen = calendar !== undefined && namesEra ? calendarOf(calendar) : conventions.calendar;
    const own = {
      calendar: calendar === undefined ? ownCalendarOf(punct) : chosen,
      calendarEverywhere: calendar !== undefined,
      digitsEverywhere: numberingSystem !== undefined,
    };
    return compileTokens(tokens, { ...conventions, ...own, ...changes }, false);
  }

  /** What fields are written by, given the parts that they have and whether their offset is known or can be found. */
  patternFor(has: number, hasSeconds: boolean, knowsOffset: boolean): TimePattern {
    if (this.source === 'value') {
      if (!(has & Has.time)) return this.#datePattern(has);
      const style = has & Has.offset ? 'long' : hasSeconds ? 'medium' : 'short';
      return this.#styledPattern(has & Has.date ? 'medium' : undefined, style, knowsOffset);
    }
    const { dateStyle, timeStyle } = this.options;
    const mayDropZone = !knowsOffset && (timeStyle === 'short' || timeStyle === 'medium');
    return mayDropZone ? this.#styledPattern(dateStyle, timeStyle, false) : this.pattern;
  }

  /**
   * Two digits are also a whole year where years are short, so the ROC year 18 would be read back as 118. A year
   * that two digits do not stand for is written with three.
   */
  readableIn(year: number, pattern: TimePattern): TimePattern {
    const first = this.options.twoDigitYearStart ?? POSIX_WINDOW;
    if (this.source === 'pattern' || (year >= first && year < first + 100)) return pattern;
    const tokens = pattern.nodes.map(({ token }) =>
      fieldOf(token) === Field.yearOfCentury ? fieldToken('paddedYearOfEra', '', 3) : token,
    );
    return this.#variant(spell(tokens), () => tokens);
  }

  /** The medium style, or for a month with only its year or its day, the components that are nearest to it. */
  #datePattern(has: number): TimePattern {
    const other = has === (Has.month | Has.day) ? 'day' : has === (Has.month | Has.year) ? 'year' : undefined;
    if (!other) return this.pattern;
    return this.#variant(other, () => this.layouts.components({ month: 'short', [other]: 'numeric' }));
  }

  #variant(key: string, tokens: () => Tokens): TimePattern {
    if (!this.#variants.has(key)) this.#variants.set(key, this.compile(this.widened(tokens())));
    return this.#variants.get(key)!;
  }

  #styledPattern(dateStyle: DateStyle | undefined, timeStyle: DateStyle, knowsOffset: boolean): TimePattern {
    return this.#variant(`${dateStyle} ${timeStyle} ${knowsOffset}`, () => {
      const time = this.layouts.time(timeStyle);
      // In many POSIX locales, every time has a zone.
      if (!knowsOffset) return this.#styled(dateStyle, without(time, isZone));
      return this.#styled(dateStyle, timeStyle === 'long' && !time.some(isZone) ? tokenize('%T%Ez') : time);
    });
  }

  #styled(dateStyle: DateStyle | undefined, time: Tokens | undefined): Tokens {
    if (!dateStyle) return time!;
    const date = this.layouts.dateBeside(dateStyle, this.options.timeStyle);
    return time ? joined(this.layouts.join(dateStyle), date, time) : date;
  }
}
