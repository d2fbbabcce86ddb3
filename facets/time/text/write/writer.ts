import { excerpt } from '../../../support/excerpt.js';
import { MissingOptionError } from '../../missing-option.js';
import { Has, Moment } from '../../moment.js';
import { findUnmet } from '../../pattern/compile.js';
import type { TimePattern } from '../../pattern/compile.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import { writeTime } from '../../pattern/write.js';
import { instantOf } from '../../zones/local-time.js';
import type { Zone } from '../../zones/zone.js';
import { fieldsOfMoment, isDate, momentOfFields, withMonth } from '../fields.js';
import type { DateFields } from '../fields.js';
import { writeParts } from '../parts.js';
import type { DatePart } from '../parts.js';
import type { Plan } from '../layout/plan.js';
import { zoneWriter } from './zone.js';
import type { ZoneWriter } from './zone.js';

const MAX_YEAR = 9999;

/** Puts a moment's text, or its parts, together. */
type Sink<T> = (nodes: TimePattern['nodes'], moment: Moment) => T;

function timeOf(date: Date): number {
  const time = date.getTime();
  if (Number.isNaN(time)) throw new RangeError('Expected a valid Date');
  return time;
}

/** A longer or a negative year would not read back. */
function requireWritableYear({ needs, calendar }: TimePattern, moment: Moment): void {
  if (!(needs & Has.year)) return;
  const { era, year } = calendar ? calendar.fromCivil(moment) : moment;
  if (era < 0)
    throw new RangeError(`Expected a date in an era of the ${calendar!.id} calendar, not in ${moment.year}`);
  if (year < 0 || year > MAX_YEAR) throw new RangeError(`Expected a year from 0 to ${MAX_YEAR}, not ${year}`);
}

function notEnough({ nodes }: TimePattern, { has }: Moment): RangeError {
  const { specifier, token, calendar } = findUnmet(nodes, has)!;
  if (calendar?.hasOwnMonths && (specifier.needs & ~has) === 0) {
    return new RangeError(
      `Only a whole date can be written in the ${calendar.id} calendar: set calendar to "gregory"`,
    );
  }
  const lacking = (what: string): string =>
    `The date fields are not enough to write ${what} (${excerpt(token.text)})`;
  if (specifier.needs & (Has.offset | Has.zone))
    return new MissingOptionError(lacking('an offset or a timeZone'), 'timeZone', lacking('an offset'));
  const advice =
    specifier.needs & Has.date && has & Has.date
      ? ': for a part of a date, give components such as year and month'
      : '';
  return new RangeError(lacking(specifier.noun) + advice);
}

/** Writes dates and date fields by one plan, in one zone. */
export class DateWriter {
  readonly #writesFraction: boolean;
  /** 12:30 is noon where the minutes do not show. */
  readonly #hidesMinutes: boolean;
  readonly #writeZone: ZoneWriter | undefined;
  /** Serves every `Date`, since each sets the same members. No hook runs while it is in use. */
  readonly #instant = new Moment();

  constructor(
    private readonly plan: Plan,
    private readonly zone: Zone,
    /** Whether the caller chose the zone, so that fields may be placed in it. */
    private readonly namesZone: boolean,
  ) {
    const { nodes, needs } = plan.pattern;
    this.#writesFraction = nodes.some(({ kind }) => kind === Kind.fraction);
    this.#hidesMinutes =
      !(needs & Has.minute) && nodes.some(({ specifier }) => specifier.field === Field.dayPart);
    this.#writeZone = plan.options.timeZoneName && zoneWriter(plan.layouts, plan.options.timeZoneName, zone);
  }

  write(value: Date | DateFields): string {
    return this.#into(writeTime, value);
  }

  parts(value: Date | DateFields): DatePart[] {
    return this.#into(writeParts, value);
  }

  /** What a clock in the zone shows at an instant. */
  fieldsAt(seconds: number, fraction: string): DateFields {
    const moment = this.#place(new Moment(), seconds);
    moment.fraction = fraction;
    return fieldsOfMoment(moment);
  }

  fieldsOf(value: Date | DateFields): DateFields {
    if (!isDate(value)) return withMonth(value);
    const seconds = Math.floor(timeOf(value) / 1000);
    return this.fieldsAt(seconds, `${value.getTime() - seconds * 1000}`.padStart(3, '0'));
  }

  #into<T>(sink: Sink<T>, value: Date | DateFields): T {
    if (!isDate(value)) return this.#fieldsInto(sink, value);
    const time = timeOf(value);
    const seconds = Math.floor(time / 1000);
    const moment = this.#place(this.#writeZone ? new Moment() : this.#instant, seconds);
    if (this.#writesFraction) moment.fraction = `${time - seconds * 1000}`.padStart(3, '0');
    return this.#momentInto(sink, this.plan.pattern, moment, seconds);
  }

  #fieldsInto<T>(sink: Sink<T>, fields: DateFields): T {
    const moment = momentOfFields(fields);
    const hasOffset = (moment.has & Has.offset) !== 0;
    const hasSeconds = fields.second !== undefined || moment.fraction !== '';
    const canPlace = this.namesZone && (moment.has & Has.date) === Has.date;
    const pattern = this.plan.patternFor(moment.has, hasSeconds, hasOffset || canPlace);
    if (this.plan.source === 'value') moment.decimalMark = this.plan.layouts.decimalMark;
    const needsZone = (pattern.needs & (Has.offset | Has.zone)) !== 0;
    // A day is the same day in every zone. It is placed only to find the zone's offset or name on it.
    const isDay = !(moment.has & Has.time);
    const isPlaced = this.namesZone && (isDay ? needsZone && !hasOffset : needsZone || hasOffset);
    const seconds = isPlaced ? instantOf(moment, this.zone, 'reject') : undefined;
    if (seconds !== undefined) this.#place(moment, seconds);
    if (isDay) moment.has &= ~Has.time;
    if ((pattern.needs & ~moment.has) !== 0) throw notEnough(pattern, moment);
    return this.#momentInto(sink, pattern, moment, seconds);
  }

  #place(moment: Moment, seconds: number): Moment {
    const offset = this.zone.offsetAt(seconds);
    if (this.zone.name === 'UTC') moment.zone = 'UTC';
    moment.has |= Has.zone;
    return moment.setSeconds(seconds + offset).setOffset(offset);
  }

  /** `seconds` is the instant, if the moment is in the writer's zone. */
  #momentInto<T>(sink: Sink<T>, pattern: TimePattern, moment: Moment, seconds: number | undefined): T {
    requireWritableYear(pattern, moment);
    if (this.#writeZone) moment.zone = this.#writeZone(moment.offset, seconds);
    if (this.#hidesMinutes) moment.minute = 0;
    if (this.#hidesMinutes && !(pattern.needs & Has.second)) moment.second = 0;
    const { nodes } = pattern.calendar?.id === 'roc' ? this.plan.readableIn(moment.year, pattern) : pattern;
    return sink(nodes, moment);
  }
}
