import { FormatError } from '../../facets/errors.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { toCalendar } from '../../facets/time/calendars.js';
import { Has, Moment } from '../../facets/time/moment.js';
import { compilePattern, findUnmet } from '../../facets/time/pattern.js';
import type { TimePattern } from '../../facets/time/pattern.js';
import { Kind } from '../../facets/time/specifiers.js';
import { joinPatterns, TimePunct } from '../../facets/time/time-punct.js';
import type { DateStyle } from '../../facets/time/time-punct.js';
import { writeTime } from '../../facets/time/write.js';
import type { Locale } from '../../locales/locale.js';
import { momentOfFields } from './date-fields.js';
import type { DateFields } from './date-fields.js';
import { instantOf, zoneOf } from './date-zone.js';
import type { Zone } from './date-zone.js';

/** What to write. Without a pattern or a style, the value's own fields decide. */
export interface DateLayout {
  readonly pattern?: string;
  readonly dateStyle?: DateStyle;
  readonly timeStyle?: DateStyle;
  readonly timeZone?: string;
}

const MAX_YEAR = 9999;

function isDate(value: unknown): value is Date {
  // A Date of another realm, as in a frame or a test runner, is no instance of ours.
  return value instanceof Date || typeof (value as Partial<Date> | undefined)?.getTime === 'function';
}

/** Writes dates and date fields in one locale and layout. */
export class DateWriter {
  readonly #locale: Locale;
  readonly #punct: TimePunct;
  readonly #zone: Zone;
  readonly #namesZone: boolean;
  /** Absent if the value decides. */
  readonly #pattern: TimePattern | undefined;
  readonly #datePattern: TimePattern;
  readonly #writesFraction: boolean;
  /** Serves every `Date`, since each sets the same members. */
  readonly #instant = new Moment();

  constructor(locale: Locale, { pattern, dateStyle, timeStyle, timeZone }: DateLayout) {
    this.#locale = locale;
    const punct = (this.#punct = locale.use(TimePunct));
    this.#zone = zoneOf(timeZone);
    this.#namesZone = timeZone !== undefined;
    if (pattern !== undefined) this.#pattern = compilePattern(pattern, punct, 'everyday');
    else if (dateStyle ?? timeStyle)
      this.#pattern = this.#styled(dateStyle, timeStyle && punct.timeStyle(timeStyle));
    if (pattern !== undefined && this.#pattern!.needs === 0) {
      throw new FormatError(`Expected a strftime pattern such as "%d.%m.%Y", not ${excerpt(pattern)}`, 0);
    }
    this.#datePattern = this.#pattern ?? this.#styled('medium', undefined);
    this.#writesFraction = this.#datePattern.nodes.some(({ kind }) => kind === Kind.fraction);
  }

  write(value: Date | DateFields): string {
    if (isDate(value)) return this.#writeMoment(this.#datePattern, this.#momentOfDate(value));
    const moment = momentOfFields(value);
    const pattern = this.#pattern ?? this.#patternFor(value, moment);
    const lacksZone = (pattern.needs & ~moment.has & (Has.offset | Has.zone)) !== 0;
    if (this.#namesZone && (lacksZone || moment.has & Has.offset)) {
      this.#place(moment, instantOf(moment, this.#zone, 'reject'));
    }
    if ((pattern.needs & ~moment.has) === 0) return this.#writeMoment(pattern, moment);
    const { specifier, token } = findUnmet(pattern.nodes, moment.has)!;
    const missing = specifier.needs & (Has.offset | Has.zone) ? 'an offset or a timeZone' : specifier.noun;
    throw new RangeError(`The date fields are not enough to write ${missing} (${excerpt(token.text)})`);
  }

  #momentOfDate(date: Date): Moment {
    const time = date.getTime();
    if (Number.isNaN(time)) throw new RangeError('Expected a valid Date');
    const seconds = Math.floor(time / 1000);
    const moment = this.#place(this.#instant, seconds);
    if (this.#writesFraction) moment.fraction = `${1000 + time - seconds * 1000}`.slice(1);
    return moment;
  }

  #place(moment: Moment, seconds: number): Moment {
    const offset = this.#zone.offsetAt(seconds);
    if (this.#zone.name === 'UTC') moment.zone = 'UTC';
    moment.has |= Has.zone;
    return moment.setSeconds(seconds + offset).setOffset(offset);
  }

  #writeMoment({ nodes, needs, calendar }: TimePattern, moment: Moment): string {
    const { year } = calendar === 'gregory' ? moment : toCalendar(calendar, moment);
    // A longer or a negative year would not read back.
    if ((year >= 0 && year <= MAX_YEAR) || !(needs & Has.year)) return writeTime(nodes, moment);
    throw new RangeError(`Expected a year from 0 to ${MAX_YEAR}, not ${year}`);
  }

  #styled(dateStyle: DateStyle | undefined, time: string | undefined): TimePattern {
    const punct = this.#punct;
    const date = dateStyle && punct.dateStyle(dateStyle);
    const pattern =
      dateStyle && time ? joinPatterns(punct.joinStyle(dateStyle), date!, time) : (date ?? time!);
    return compilePattern(pattern, punct, 'everyday', true);
  }

  /** The medium styles, with as much of the time as the fields hold. */
  #patternFor(fields: DateFields, moment: Moment): TimePattern {
    if (!(moment.has & Has.time)) return this.#datePattern;
    const hasSeconds = fields.second !== undefined || moment.fraction !== '';
    let time = this.#punct.timeStyle(moment.has & Has.offset ? 'long' : hasSeconds ? 'medium' : 'short');
    if (moment.has & Has.offset && !/%[EO]?[zZ]/.test(time)) time = '%T%Ez';
    moment.decimalMark = this.#locale.use(NumPunct).decimalPoint();
    return this.#styled(moment.has & Has.date ? 'medium' : undefined, time);
  }
}
