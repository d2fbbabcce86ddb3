import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf } from '../../facets/support/option-values.js';
import { instantOf } from '../../facets/time/zones/local-time.js';
import type { Disambiguation } from '../../facets/time/zones/local-time.js';
import { zoneOf } from '../../facets/time/zones/zone-of.js';
import type { TimeZoneOption } from '../../facets/time/zones/zone.js';
import { momentOfFields } from '../../facets/time/text/fields.js';
import type { DateFields } from '../../facets/time/text/fields.js';
import { fieldsOfISO } from '../../facets/time/text/iso.js';

export type { Disambiguation };

/** The options of {@link toDate}. Any other is an error. */
export interface ToDateOptions {
  /** An IANA name, `UTC`, an offset such as `+01:00`, or a chrono `TimeZone`. The default is the host's zone. */
  readonly timeZone?: TimeZoneOption;
  /** Default `reject`. */
  readonly disambiguation?: Disambiguation;
}

/**
 * The instant that date fields or ISO 8601 text name in a zone, or by their own `offset` if they have one. A day
 * without a time gives its first instant, even where the clocks skip midnight. A local time that is skipped or
 * repeated throws a `RangeError`, unless `disambiguation` says which to take. A `Date` holds nothing finer than
 * milliseconds.
 *
 * @example
 * toDate(parseDate('9.3.2031, 14:00', de), { timeZone: 'Europe/Berlin' }); // 2031-03-09T13:00:00Z
 */
export function toDate(fields: DateFields | string, options: ToDateOptions = {}): Date {
  requireKnownOptions(options, ['timeZone', 'disambiguation']);
  const choice = oneOf('disambiguation', options.disambiguation, [
    'reject',
    'earlier',
    'later',
    'compatible',
  ]);
  const given = typeof fields === 'string' ? fieldsOfISO(fields) : fields;
  const seconds = instantOf(momentOfFields(given), zoneOf(options.timeZone), choice);
  const date = new Date(seconds * 1000 + (given.millisecond ?? 0));
  if (Number.isNaN(date.getTime())) throw new RangeError('The fields lie outside the range of a Date');
  return date;
}
