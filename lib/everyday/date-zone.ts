// Zone offsets from the runtime's Intl, so that the everyday API needs no zone database of its own.
import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { daysFromCivil } from '../../facets/time/civil.js';
import { Has, SECONDS_PER_DAY } from '../../facets/time/moment.js';
import type { Moment } from '../../facets/time/moment.js';
import { compilePattern } from '../../facets/time/pattern.js';
import { TimePunct } from '../../facets/time/time-punct.js';
import { writeTime } from '../../facets/time/write.js';
import { Locale } from '../../locales/locale.js';
import { momentOfFields, offsetSeconds } from './date-fields.js';
import type { DateFields } from './date-fields.js';
import { oneOf } from './options.js';

/** Which instant a skipped or repeated local time stands for. The meanings are Temporal's. */
export type Disambiguation = 'reject' | 'earlier' | 'later' | 'compatible';

/** The options of {@link toDate}. Any other is an error. */
export interface ToDateOptions {
  /** An IANA name, `UTC` or an offset such as `+01:00`. The default is the host's zone. */
  readonly timeZone?: string;
  /** Default `reject`. */
  readonly disambiguation?: Disambiguation;
}

/** A time zone. */
export interface Zone {
  readonly name: string;
  /** Seconds east of Greenwich at an instant, in seconds since 1970. */
  offsetAt(seconds: number): number;
}

/** No zone changes its offset and back again within this time. */
const SAMPLE_STEP = 3 * SECONDS_PER_DAY;
const MAX_SECONDS = 8.64e12;
const zones = /* @__PURE__ */ new BoundedCache<string, Zone>(64);

function dateAt(seconds: number): Date {
  return new Date(Math.max(-MAX_SECONDS, Math.min(MAX_SECONDS, seconds)) * 1000);
}

const HOST: Zone = {
  name: "the host's zone",
  // getTimezoneOffset would lose the seconds of a local mean time.
  offsetAt(seconds) {
    const date = dateAt(seconds);
    const days = daysFromCivil(date.getFullYear(), date.getMonth() + 1, date.getDate());
    const ofDay = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
    return days * SECONDS_PER_DAY + ofDay - date.getTime() / 1000;
  },
};

function namedZone(name: string): Zone {
  const fixed = name === 'UTC' ? 0 : offsetSeconds(name);
  if (fixed !== undefined) return { name, offsetAt: () => fixed };
  let intl: Intl.DateTimeFormat;
  try {
    intl = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset', hour: 'numeric' });
  } catch (cause) {
    throw new RangeError(`timeZone must be a name such as Europe/Berlin, not ${describe(name)}`, { cause });
  }
  const ask = (seconds: number): number => {
    const [, sign = '+', size = '00'] = /GMT(?:([+−-])([\d:]+))?/.exec(intl.format(dateAt(seconds)))!;
    return offsetSeconds(sign.replace('−', '-') + size)!;
  };
  const samples = new BoundedCache<number, number>(16_384);
  const sample = (step: number): number => ask(step * SAMPLE_STEP);
  return {
    name: intl.resolvedOptions().timeZone,
    offsetAt(seconds) {
      const step = Math.floor(seconds / SAMPLE_STEP);
      const before = samples.get(step, sample);
      return before === samples.get(step + 1, sample) ? before : ask(seconds);
    },
  };
}

/** The zone of a `timeZone` option. */
export function zoneOf(name: string | undefined): Zone {
  if (name === undefined) return HOST;
  if (typeof name === 'string' && name.length <= 100) return zones.get(name, namedZone);
  throw new RangeError(`timeZone must be a name such as Europe/Berlin, not ${describe(name)}`);
}

/** The seconds since 1970 of a date and time. Its own offset decides, if it has one. */
export function instantOf(moment: Moment, zone: Zone, choice: Disambiguation): number {
  if ((moment.has & Has.date) !== Has.date || (moment.has & Has.second && !(moment.has & Has.hour))) {
    throw new RangeError('Expected a year, a month and a day, and an hour with any smaller unit');
  }
  const local = moment.seconds();
  if (moment.has & Has.offset) return local - moment.offset;
  const [before, after] = [zone.offsetAt(local - SECONDS_PER_DAY), zone.offsetAt(local + SECONDS_PER_DAY)];
  const fitting = [...new Set([before, after])].filter((offset) => zone.offsetAt(local - offset) === offset);
  if (fitting.length === 1) return local - fitting[0]!;
  if (choice === 'compatible') return local - before;
  if (choice !== 'reject') return local - (choice === 'earlier' ? Math.max : Math.min)(before, after);
  const time = writeTime(compilePattern('%F %T', Locale.classic.use(TimePunct), 'everyday').nodes, moment);
  const problem = fitting.length === 0 ? 'is skipped' : 'happens twice';
  throw new RangeError(`${time} ${problem} in ${zone.name}: set disambiguation to "earlier" or "later"`);
}

/**
 * The instant that date fields name in a zone, or by their own `offset` if they have one. Without a time
 * it is midnight. A local time that is skipped or repeated throws a `RangeError`, unless `disambiguation`
 * says which to take. A `Date` holds nothing finer than milliseconds.
 *
 * @example
 * toDate(parseDate('9.3.2031, 14:00', de), { timeZone: 'Europe/Berlin' }); // 2031-03-09T13:00:00Z
 */
export function toDate(fields: DateFields, options: ToDateOptions = {}): Date {
  requireKnownOptions(options, ['timeZone', 'disambiguation']);
  const choice = oneOf('disambiguation', options.disambiguation, [
    'reject',
    'earlier',
    'later',
    'compatible',
  ]);
  const seconds = instantOf(momentOfFields(fields), zoneOf(options.timeZone), choice);
  const date = new Date(seconds * 1000 + (fields.millisecond ?? 0));
  if (Number.isNaN(date.getTime())) throw new RangeError('The fields lie outside the range of a Date');
  return date;
}
