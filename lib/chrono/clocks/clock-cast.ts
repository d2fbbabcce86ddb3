import { excerpt } from '../../../facets/support/excerpt.js';
import type { Common, Seconds, Unit } from '../counts/unit-types.js';
import { wrongType } from '../checks.js';
import type { GpsClock, TaiClock } from './atomic.js';
import type { Clock } from './clock.js';
import { systemClock } from './system.js';
import type { FileClock, SystemClock } from './system.js';
import { sinceEpochOf, TimePoint } from './time-point.js';
import type { ConvertingClock } from './time-point.js';
import { utcClock } from './utc.js';
import type { UtcClock } from './utc.js';

type StandardClock = SystemClock | UtcClock | TaiClock | GpsClock | FileClock;
type Conversion = (time: TimePoint) => TimePoint;

/** By destination, then by source. */
const directConversions = /* @__PURE__ */ new WeakMap<Clock, WeakMap<Clock, Conversion>>();

/** Specializes `clock_time_conversion`: tells {@link clockCast} how to go straight from one clock to another. */
export function defineClockTimeConversion<D extends Clock, S extends Clock>(
  destination: D,
  source: S,
  convert: (time: TimePoint<S>) => TimePoint<D>,
): void {
  if (typeof convert !== 'function') throw wrongType('a function', convert);
  const bySource = directConversions.get(destination) ?? new WeakMap<Clock, Conversion>();
  bySource.set(source, (time) => convert(time as TimePoint<S>));
  directConversions.set(destination, bySource);
}

/**
 * The same instant on another clock. It takes the shortest route: direct, through system or UTC time,
 * or through both. It throws a `TypeError` if there is none, or if two are equally short.
 *
 * @example
 * clockCast(utcClock, sysDays(2000, 1, 1)).timeSinceEpoch().count(); // 946684822
 */
export function clockCast<D extends StandardClock, U extends Unit>(
  destination: D,
  time: TimePoint<StandardClock, U>,
): TimePoint<D, U | Common<U, Seconds>>;
/** With a clock of your own, its conversions decide the unit. */
export function clockCast<D extends Clock>(destination: D, time: TimePoint): TimePoint<D>;
export function clockCast(destination: Clock, time: TimePoint): TimePoint {
  if (typeof destination?.name !== 'string') throw wrongType('a clock', destination);
  if (!(time instanceof TimePoint)) throw wrongType('a time point', time);
  const converted = findRoute(destination, time.clock).reduce((result, step) => step(result), time);
  return new TimePoint(destination, sinceEpochOf(destination, converted));
}

function findRoute(destination: Clock, source: Clock): Conversion[] {
  const stopsByLength: Clock[][][] = [
    [[]],
    [[systemClock], [utcClock]],
    [
      [systemClock, utcClock],
      [utcClock, systemClock],
    ],
  ];
  const fail = (problem: string): TypeError =>
    new TypeError(`${problem} from the ${excerpt(source.name)} clock to ${excerpt(destination.name)}`);

  for (const candidates of stopsByLength) {
    const [route, rival] = candidates
      .map((stops) => [...stops, destination].map((stop, i) => conversion(stop, stops[i - 1] ?? source)))
      .filter((steps) => steps.every((step) => step !== undefined));
    if (rival) throw fail('There are two equally short routes');
    if (route) return route;
  }
  throw fail('There is no conversion');
}

function conversion(destination: Clock, source: Clock): Conversion | undefined {
  const direct = directConversions.get(destination)?.get(source);
  if (direct) return direct;
  if (destination === source) return (time) => time;
  const [to, from]: [ConvertingClock, ConvertingClock] = [destination, source];
  if (destination === systemClock) return from.toSys?.bind(source);
  if (source === systemClock) return to.fromSys?.bind(destination);
  if (destination === utcClock) return from.toUtc?.bind(source);
  if (source === utcClock) return to.fromUtc?.bind(destination);
  return undefined;
}
