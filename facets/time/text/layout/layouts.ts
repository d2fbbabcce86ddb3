// The fields that a locale has for each style and for any components, in one calendar and on one clock.
import { numPunctFor } from '../../../numeric/text/everyday-style.js';
import type { LocaleContext } from '../../../locale-context.js';
import { runtimeHasDates } from '../runtime/language.js';
import { calendarOf } from '../../calendars/calendar-of.js';
import type { CalendarId } from '../../calendars/ids.js';
import { cldrStyle } from '../../cldr-styles.js';
import type { StyleKind } from '../../cldr-styles.js';
import { compileTokens } from '../../pattern/compile.js';
import type { Conventions, TimePattern } from '../../pattern/compile.js';
import { quoteLdml, tokenizeLdml } from '../../pattern/ldml.js';
import { Field } from '../../pattern/specifiers.js';
import { fieldOf, fieldToken, literalToken, mergeLiterals, spell, tokenize } from '../../pattern/tokens.js';
import type { DateStyle, HourCycle } from '../../time-data.js';
import { TimePunct } from '../../time-punct.js';
import { TimeText } from '../../time-text.js';
import { joinStyleOf, PatternMatcher } from './best-pattern.js';
import type { BestPattern } from './best-pattern.js';
import { cycleOf, is12, isYear, isZone, joined, orderOf, withCycle } from './edits.js';
import type { Tokens } from './edits.js';
import { expanded, inCalendar } from './expand.js';
import type { DateComponents, DateOptions } from '../options.js';
import { dateSkeletons, ISO_STYLES, plainSkeletons } from './plain-skeletons.js';
import { skeletonFor, skeletonOf, Slot } from './skeleton.js';
import type { Skeleton } from './skeleton.js';
import { Vocabulary } from '../vocabulary.js';

/** The options that a {@link Layouts} depends on. */
export type LayoutOptions = Pick<DateOptions, 'calendar' | 'numberingSystem' | 'hour12' | 'hourCycle'>;

/** Lays out dates for one locale. */
export class Layouts {
  readonly punct: TimePunct;
  readonly facet: TimeText;
  readonly calendar: CalendarId;
  /** The clock that the options or the locale's name ask for. */
  readonly chosenCycle: HourCycle | undefined;
  /** The 12-hour clock of the language. */
  readonly twelveHours: HourCycle;
  readonly decimalMark: string;
  readonly numberingSystem: string;
  readonly conventions: Conventions;
  /** Whether the patterns of dates come from `TimeText`, since the locale has none for the calendar. */
  readonly #isForeign: boolean;
  readonly #optionNamesClock: boolean;
  #matcher: PatternMatcher | undefined;

  constructor(
    readonly context: LocaleContext,
    { calendar, numberingSystem, hour12, hourCycle }: LayoutOptions,
  ) {
    const punct = context.locale.use(TimePunct);
    const numeric = numPunctFor(context, numberingSystem);
    this.twelveHours = /^ja\b/.test(context.language ?? '') ? 'h11' : 'h12';
    this.punct = punct;
    this.facet = context.locale.use(TimeText);
    this.calendar = calendar ?? punct.cldr().chosenCalendar ?? punct.calendar().id;
    this.chosenCycle =
      hour12 === undefined ? (hourCycle ?? punct.cldr().chosenCycle) : hour12 ? this.twelveHours : 'h23';
    this.#optionNamesClock = (hour12 ?? hourCycle) !== undefined;
    this.decimalMark = numeric.decimalPoint();
    this.numberingSystem = numeric.numberingSystem();
    const isGregorian = this.calendar === 'gregory' || this.calendar === 'iso8601';
    this.#isForeign = !isGregorian && this.calendar !== punct.calendar().id;
    this.conventions = {
      punct,
      dialect: 'everyday',
      calendar: isGregorian ? undefined : calendarOf(this.calendar),
      digits: numberingSystem === undefined ? punct.digits() : numeric.digits(),
      otherNames: new Vocabulary(punct, this.facet, context.language).namesOf,
    };
  }

  /** Compiles fields of the locale's own. */
  compile(tokens: Tokens): TimePattern {
    const namesEra = tokens.some((token) => fieldOf(token) === Field.calendarEra);
    return compileTokens(
      tokens,
      namesEra ? { ...this.conventions, calendar: calendarOf(this.calendar) } : this.conventions,
      true,
    );
  }

  /** A date style. */
  date(dateStyle: DateStyle): Tokens {
    if (this.#isForeign) return this.inCalendar(this.#askFacet({ dateStyle }).date);
    if (this.calendar === 'iso8601') return tokenizeLdml(ISO_STYLES[dateStyle]);
    const gregorian = { ...this.punct.cldr(), calendarDates: undefined };
    const leavesOwnCalendar = this.calendar !== this.punct.calendar().id;
    return (
      (leavesOwnCalendar ? cldrStyle(gregorian, 'date', dateStyle) : undefined) ??
      this.#style('date', dateStyle)
    );
  }

  /** A time style. */
  time(style: DateStyle): Tokens {
    const tokens = this.#style('time', style);
    const own = cycleOf(tokens);
    if (own === undefined) return tokens;
    const cycle = this.chosenCycle ?? own;
    // Some POSIX locales have a 12-hour time with nothing to tell its halves apart.
    const hasHalves = this.punct.amPm().every((name) => name.trim() !== '');
    const lacksPeriod = is12(own) && !tokens.some((token) => fieldOf(token) === Field.dayPart);
    if (!hasHalves || (lacksPeriod && !this.chosenCycle))
      return is12(own) ? withCycle(tokens, 'h23') : tokens;
    if (is12(cycle) === is12(own) || !this.isCldrs('time', style)) return withCycle(tokens, cycle);
    const pattern = this.punct.cldr().times![style].replace(/'[^']*'|[aB]/g, '');
    const wanted = skeletonOf(pattern.replace(/[hHkK]/g, is12(cycle) ? 'h' : 'H'));
    return withCycle(tokenizeLdml(this.#best(wanted)[0]), cycle);
  }

  /** A date style beside a time style. As in `Intl`, an option that changes the clock has the date matched anew. */
  dateBeside(dateStyle: DateStyle, timeStyle: DateStyle | undefined): Tokens {
    const { dates, calendarDates } = this.punct.cldr();
    const own = timeStyle && cycleOf(this.#style('time', timeStyle));
    const changesClock = this.#optionNamesClock && own !== undefined && own !== this.chosenCycle;
    if (!changesClock || this.calendar !== 'gregory' || calendarDates || !this.isCldrs('date', dateStyle))
      return this.date(dateStyle);
    return this.inCalendar(this.#best(skeletonOf(dates![dateStyle]))[0]);
  }

  /** How a date of a style is joined to a time. */
  join(dateStyle: DateStyle): Tokens {
    const foreign = this.#isForeign ? this.#askFacet({ dateStyle, timeStyle: 'short' }).join : undefined;
    return foreign === undefined ? tokenize(this.punct.joinStyle(dateStyle)) : tokenizeLdml(foreign);
  }

  /** The fields for components. */
  components(components: DateComponents, chosen = this.chosenCycle): Tokens {
    const cycle = chosen ?? this.punct.cldr().regionalCycle ?? cycleOf(this.time('short')) ?? 'h23';
    const tokens = withCycle(this.#forSkeleton(skeletonFor(components, cycle), components, cycle), cycle);
    return tokens.map((token) => {
      if (isZone(token)) return fieldToken('Z');
      return token.text === '%Ep' && components.dayPeriod ? fieldToken('dayPeriod') : token;
    });
  }

  #forSkeleton(wanted: Skeleton, components: DateComponents, hourCycle: HourCycle): Tokens {
    const countsDays =
      (components.era ?? components.year ?? components.month ?? components.day) !== undefined;
    // A locale's own calendar can do with the Gregorian patterns.
    const asksFacet =
      this.#isForeign || (this.conventions.calendar !== undefined && runtimeHasDates(this.context.language));
    if (!countsDays || !asksFacet) {
      const [first, time] = this.#best(wanted);
      // Without its era, a year of the locale's own calendar could pass for one of ISO 8601.
      const era =
        this.conventions.calendar && components.year && !components.era && this.punct.cldr().calendarEra;
      const date = [
        ...(era ? [{ ...literalToken(era), isEra: true }, literalToken(' ')] : []),
        ...this.inCalendar(first),
      ];
      return time === undefined ? date : joined(this.join(joinStyleOf(wanted)), date, tokenizeLdml(time));
    }
    const { date, join } = this.#askFacet({ ...components, hourCycle });
    const clock = wanted.map((field, slot) => (slot < Slot.dayPeriod ? '' : field));
    if (clock.join('') === '') return this.inCalendar(date);
    const between = join === undefined ? this.join(joinStyleOf(wanted)) : tokenizeLdml(join);
    return joined(between, this.inCalendar(date), tokenizeLdml(this.#best(clock)[0]));
  }

  #askFacet(options: Intl.DateTimeFormatOptions): ReturnType<TimeText['calendarPattern']> {
    return this.facet.calendarPattern({ ...options, calendar: this.calendar }, this.context.language);
  }

  /** The fields of an LDML pattern, counted in the calendar. */
  inCalendar(pattern: string): Tokens {
    const tokens = tokenizeLdml(pattern);
    // Some locales' patterns lack the era, without which a Japanese year says nothing.
    const lacksEra =
      this.calendar === 'japanese' &&
      tokens.some(isYear) &&
      !tokens.some((token) => fieldOf(token) === Field.calendarEra);
    return inCalendar(lacksEra ? tokenizeLdml(`${pattern} G`) : tokens, calendarOf(this.calendar));
  }

  #best(wanted: Skeleton): BestPattern {
    this.#matcher ??= this.#createMatcher();
    return this.#matcher.best(wanted, {
      decimalMark: this.decimalMark,
      fieldName: (field) => this.facet.fieldName(field, this.context.language),
    });
  }

  #createMatcher(): PatternMatcher {
    const [skeletons, cldr] = [this.punct.skeletons(), this.punct.cldr()];
    if (this.calendar === 'iso8601') {
      const times = Object.entries(skeletons).filter(([key]) => !/[GyMEd]/.test(key));
      const all = {
        ...plainSkeletons('yMd', '-'),
        ...Object.fromEntries(times),
        ...dateSkeletons('yMd', '-'),
      };
      return new PatternMatcher(all, { times: cldr.times });
    }
    if (skeletons.yMd !== undefined) return new PatternMatcher(skeletons, cldr);
    const short = this.date('short');
    const order = orderOf(short).length === 3 ? orderOf(short) : 'yMd';
    const separator = quoteLdml(short.find(({ text }) => /^[./-]/.test(text))?.text ?? '-');
    return new PatternMatcher({ ...plainSkeletons(order, separator), ...skeletons }, cldr);
  }

  /** Whether a style is as CLDR has it, and so no override's. */
  isCldrs(kind: StyleKind, style: DateStyle): boolean {
    const tokens = cldrStyle(this.punct.cldr(), kind, style);
    return tokens !== undefined && spell(tokens) === this.punct[`${kind}Style`](style);
  }

  /** `TimePunct` has the last word. Where it answers as CLDR does, CLDR's fields also tell which text is an era. */
  #style(kind: StyleKind, style: DateStyle): Tokens {
    if (this.isCldrs(kind, style)) return cldrStyle(this.punct.cldr(), kind, style)!;
    return mergeLiterals(expanded(tokenize(this.punct[`${kind}Style`](style)), this.conventions));
  }
}
