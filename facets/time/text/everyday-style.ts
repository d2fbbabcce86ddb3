import type { FacetSource } from '../../facet.js';
import type { LocaleContext } from '../../locale-context.js';
import type { ParseResult } from '../../parse-error.js';
import { Kind } from '../pattern/specifiers.js';
import type { TimeTextStyle } from '../time-text.js';
import { zoneOf } from '../zones/zone-of.js';
import type { Zone } from '../zones/zone.js';
import type { DateFields } from './fields.js';
import type { DateOptions, ResolvedDateOptions } from './options.js';
import type { DatePart } from './parts.js';
import { planOf } from './layout/plan.js';
import type { Plan } from './layout/plan.js';
import { DateReader } from './read/reader.js';
import { resolvedOptionsOf } from './resolved-options.js';
import { DateWriter } from './write/writer.js';

const NANOSECONDS = 1_000_000_000n;
const MILLISECOND_DIGITS = 3;

/** How the everyday API writes and reads dates under one set of checked options. */
export class EverydayDateStyle implements TimeTextStyle {
  readonly locale: FacetSource;
  readonly #plan: Plan;
  readonly #zone: Zone;
  readonly #namesZone: boolean;
  readonly #writer: DateWriter;
  #reader: DateReader | undefined;
  #options: ResolvedDateOptions | undefined;

  constructor(context: LocaleContext, options: DateOptions) {
    this.locale = context.locale;
    this.#zone = zoneOf(options.timeZone);
    this.#namesZone = options.timeZone !== undefined;
    this.#plan = planOf(context, options);
    this.#writer = new DateWriter(this.#plan, this.#zone, this.#namesZone);
  }

  get options(): ResolvedDateOptions {
    return (this.#options ??= resolvedOptionsOf(this.#plan, this.#zone));
  }

  /** An instant as a `Date`, or as fields if the pattern shows more of it than a `Date` holds. */
  valueAt(epochNanoseconds: bigint): Date | DateFields {
    const fraction = ((epochNanoseconds % NANOSECONDS) + NANOSECONDS) % NANOSECONDS;
    const seconds = Number((epochNanoseconds - fraction) / NANOSECONDS);
    const date = new Date(seconds * 1000 + Number(fraction / 1_000_000n));
    const isFiner = this.#plan.pattern.nodes.some(
      ({ kind, token }) => kind === Kind.fraction && (token.width === 0 || token.width > MILLISECOND_DIGITS),
    );
    return isFiner && !Number.isNaN(date.getTime())
      ? this.#writer.fieldsAt(seconds, `${fraction}`.padStart(9, '0'))
      : date;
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
    this.#reader ??= new DateReader(this.#plan, this.#namesZone ? this.#zone : undefined);
    return this.#reader.read(text);
  }
}
