import type { FacetSource } from '../../facet.js';
import type { LocaleContext } from '../../locale-context.js';
import type { ParseResult } from '../../parse-error.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { Has } from '../moment.js';
import { Kind } from '../pattern/specifiers.js';
import type { TimeTextStyle } from '../time-text.js';
import { zoneOf } from '../zones/zone-of.js';
import type { Zone } from '../zones/zone.js';
import { momentOfFields } from './fields.js';
import type { DateFields } from './fields.js';
import { planOf } from './layout/plan.js';
import type { Plan } from './layout/plan.js';
import { changedOptions } from './options.js';
import type { DateOptions, ResolvedDateOptions } from './options.js';
import type { DatePart } from './parts.js';
import { resolvedOptionsOf } from './resolved-options.js';
import { DateWriter } from './write/writer.js';

/** Makes the function that reads a plan's texts. `zone` is the one whose names it reads. */
export type ParserFactory = (plan: Plan, zone: Zone | undefined) => (text: string) => ParseResult<DateFields>;

const NANOSECONDS = 1_000_000_000n;
const MILLISECOND_DIGITS = 3;
const MAX_VARIANTS = 16;
const VARIANT_BYTES = 8000;

/** How the everyday API writes and reads dates under one set of checked options. */
export class EverydayDateStyle implements TimeTextStyle {
  readonly locale: FacetSource;
  readonly #plan: Plan;
  readonly #zone: Zone;
  readonly #writer: DateWriter;
  #parse: ReturnType<ParserFactory> | undefined;
  #options: ResolvedDateOptions | undefined;
  #variants: BoundedCache<string, EverydayDateStyle> | undefined;

  constructor(
    private readonly context: LocaleContext,
    private readonly given: DateOptions,
    /** Left out by a caller that only writes, so that its bundle has no parser. */
    private readonly createParser?: ParserFactory,
  ) {
    this.locale = context.locale;
    this.#zone = zoneOf(given.timeZone);
    this.#plan = planOf(context, given);
    this.#writer = new DateWriter(this.#plan, this.#zone, given.timeZone !== undefined);
  }

  get options(): ResolvedDateOptions {
    return (this.#options ??= resolvedOptionsOf(this.#plan, this.#zone));
  }

  with(changes: DateOptions): EverydayDateStyle {
    const options = changedOptions(this.given, changes);
    const create = (): EverydayDateStyle => new EverydayDateStyle(this.context, options, this.createParser);
    // Two of chrono's zones may have one name and different rules, so they make no key.
    if (typeof changes.timeZone === 'object') return create();
    this.#variants ??= new BoundedCache(MAX_VARIANTS, VARIANT_BYTES);
    const timeZone = typeof options.timeZone === 'object' || options.timeZone;
    return this.#variants.get(JSON.stringify({ ...options, timeZone }), create);
  }

  /** An instant as a `Date`, or as fields if the pattern shows more of it than a `Date` holds. */
  valueAt(epochNanoseconds: bigint): Date | DateFields {
    const fraction = ((epochNanoseconds % NANOSECONDS) + NANOSECONDS) % NANOSECONDS;
    const seconds = Number((epochNanoseconds - fraction) / NANOSECONDS);
    return this.#instant(seconds, `${fraction}`.padStart(9, '0'));
  }

  /** A date and time in UTC as the instant that it is. With no option for the form, its time is written too. */
  inZone(utc: DateFields): Date | DateFields {
    const moment = momentOfFields(utc);
    if ((moment.has & Has.date) !== Has.date) return utc;
    if (this.#plan.source !== 'value') return this.#instant(moment.seconds(), moment.fraction);
    return this.#writer.fieldsAt(moment.seconds(), moment.fraction);
  }

  #instant(seconds: number, fraction: string): Date | DateFields {
    const date = new Date(seconds * 1000 + Number(fraction.slice(0, MILLISECOND_DIGITS)));
    const isFiner = this.#plan.pattern.nodes.some(
      ({ kind, token }) => kind === Kind.fraction && (token.width === 0 || token.width > MILLISECOND_DIGITS),
    );
    return isFiner && !Number.isNaN(date.getTime()) ? this.#writer.fieldsAt(seconds, fraction) : date;
  }

  fieldsOf(value: Date | DateFields): DateFields {
    return this.#writer.fieldsOf(value);
  }

  write(value: Date | DateFields): string {
    return this.#writer.write(value);
  }

  parts(value: Date | DateFields): DatePart[] {
    return this.#writer.parts(value);
  }

  read(text: string): ParseResult<DateFields> {
    if (!this.createParser)
      throw new TypeError('The style of formatDate only writes: use dateFormat to read too');
    this.#parse ??= this.createParser(this.#plan, this.given.timeZone === undefined ? undefined : this.#zone);
    return this.#parse(text);
  }
}
