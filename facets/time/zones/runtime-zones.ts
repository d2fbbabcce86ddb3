// Zones from the runtime, so that the everyday API needs no database of its own. The runtime tells only
// the offset at an instant, so changes are found by sampling and bisection.

import { BoundedCache } from '../../support/bounded-cache.js';
import { memoize } from '../../support/memoize.js';
import { daysFromCivil } from '../civil.js';
import { SECONDS_PER_DAY } from '../moment.js';
import { offsetSeconds } from './offset.js';
import type { Zone } from './zone.js';

/** No zone changes its offset twice within three days. */
const STEP = 259_200;
/** The steps that one zone remembers: 134 years. */
const MAX_STEPS = 16_384;
const STEP_BYTES = 50;
/** The last second of a `Date`. */
const MAX_INSTANT = 8.64e12;

type OffsetAt = Zone['offsetAt'];

/** The host's zone. It remembers nothing, because a program may set `TZ` at any time. */
export const HOST_ZONE: Zone = /* @__PURE__ */ sampledZone("the host's zone", (instant) => {
  // getTimezoneOffset would lose the seconds of a local mean time.
  const date = dateAt(instant);
  const days = daysFromCivil(date.getFullYear(), date.getMonth() + 1, date.getDate());
  const ofDay = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
  return days * SECONDS_PER_DAY + ofDay - date.getTime() / 1000;
});

/** A zone whose offset never changes. */
export function fixedZone(name: string, offset: number): Zone {
  return { name, offsetAt: () => offset, nextChange: () => undefined };
}

/** The zone that `Intl` knows by this name. Throws `Intl`'s error if there is none. */
export function intlZone(name: string): Zone {
  const intl = new Intl.DateTimeFormat('en-US', {
    timeZone: name,
    timeZoneName: 'longOffset',
    hour: 'numeric',
  });
  const ask: OffsetAt = (instant) => {
    const [, sign = '+', size = '00'] = /GMT(?:([+−-])([\d:]+))?/.exec(intl.format(dateAt(instant)))!;
    return offsetSeconds(sign.replace('−', '-') + size)!;
  };
  return sampledZone(intl.resolvedOptions().timeZone, remembering(ask));
}

const knownSteps = /* @__PURE__ */ memoize((_: OffsetAt) => ({
  offsets: new BoundedCache<number, number>(MAX_STEPS, STEP_BYTES),
  changes: new BoundedCache<number, number>(MAX_STEPS, STEP_BYTES),
}));

/** Asks once for the start of each step, and once more for the instant of a change within a step. */
function remembering(ask: OffsetAt): OffsetAt {
  const offsetAtStart = (step: number): number => ask(step * STEP);
  const changeIn = (step: number): number => bisect(ask, step * STEP, (step + 1) * STEP);
  return (instant) => {
    const { offsets, changes } = knownSteps(ask);
    const step = Math.floor(instant / STEP);
    const before = offsets.get(step, offsetAtStart);
    const after = offsets.get(step + 1, offsetAtStart);
    return before === after || instant < changes.get(step, changeIn) ? before : after;
  };
}

function sampledZone(name: string, offsetAt: OffsetAt): Zone {
  return {
    name,
    offsetAt,
    nextChange(after, until) {
      const offset = offsetAt(after);
      for (let from = after; from < until; from += STEP) {
        const to = Math.min(from + STEP, until);
        if (offsetAt(to) !== offset) return bisect(offsetAt, from, to);
      }
      return undefined;
    },
  };
}

/** The instant of the one change that lies after `from` and not after `to`. */
function bisect(offsetAt: OffsetAt, from: number, to: number): number {
  const offset = offsetAt(from);
  while (to - from > 1) {
    const middle = Math.floor((from + to) / 2);
    if (offsetAt(middle) === offset) from = middle;
    else to = middle;
  }
  return to;
}

function dateAt(instant: number): Date {
  return new Date(Math.max(-MAX_INSTANT, Math.min(MAX_INSTANT, instant)) * 1000);
}
