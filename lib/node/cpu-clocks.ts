// The CPU clocks of Boost.Chrono.

import { readFileSync } from 'node:fs';
import { LocaleError } from '../../facets/errors.js';
import type { TickingClock } from '../chrono/clocks/clock.js';
import { TimePoint } from '../chrono/clocks/time-point.js';
import type { Ratio } from '../chrono/counts/ratio.js';
import type { Nanoseconds } from '../chrono/counts/unit-types.js';
import { microseconds, milliseconds, nanoseconds } from '../chrono/durations/units.js';
import { ProcessTimes } from './process-times.js';
import type { WholeNanoseconds } from './process-times.js';

/** A clock that measures the time used by this process or thread. */
export interface CpuClock<Name extends string> extends TickingClock<Name, Nanoseconds> {
  /** The time used so far. */
  now(): TimePoint<CpuClock<Name>, Nanoseconds>;
}

/** Time on the wall since the process started. */
export const processRealCpuClock = /* @__PURE__ */ cpuClock('process real', realTime);

/** CPU time that the process has spent in its own code. */
export const processUserCpuClock = /* @__PURE__ */ cpuClock('process user', () =>
  microseconds(process.cpuUsage().user),
);

/** CPU time that the kernel has spent on behalf of the process. */
export const processSystemCpuClock = /* @__PURE__ */ cpuClock('process system', () =>
  microseconds(process.cpuUsage().system),
);

/**
 * The three process clocks, read together.
 *
 * @example
 * const start = processCpuClock.now();
 * const { real, user, system } = processCpuClock.now().minus(start);
 */
export const processCpuClock = {
  /** The seconds in one tick of each part. */
  get period(): Ratio {
    return nanoseconds.period;
  },
  /** The times used so far. */
  now(): ProcessTimes {
    const { user, system } = process.cpuUsage();
    return new ProcessTimes(realTime(), microseconds(user), microseconds(system));
  },
};

/**
 * CPU time, user and system, of the calling thread. It needs Linux or a Node with
 * `process.threadCpuUsage`; elsewhere `now()` throws a `LocaleError` with the code `unsupported`.
 */
export const threadClock = /* @__PURE__ */ cpuClock('thread', threadTime);

function cpuClock<Name extends string>(name: Name, read: () => WholeNanoseconds): CpuClock<Name> {
  const clock: CpuClock<Name> = {
    name,
    duration: nanoseconds,
    period: nanoseconds.period,
    isSteady: true,
    now: () => new TimePoint(clock, nanoseconds(read())),
  };
  return clock;
}

function realTime(): WholeNanoseconds {
  return nanoseconds(BigInt(Math.round(process.uptime() * 1e9)));
}

function threadTime(): WholeNanoseconds {
  const usage = (process as { threadCpuUsage?: () => NodeJS.CpuUsage }).threadCpuUsage?.();
  if (usage) return microseconds(usage.user + usage.system);
  if (process.platform !== 'linux') throw noThreadClock();
  try {
    // After the command's name in parentheses, proc(5) has utime and stime 12th and 13th, in 1/100 s.
    const stat = readFileSync('/proc/thread-self/stat', 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return milliseconds((Number(fields[11]) + Number(fields[12])) * 10);
  } catch (cause) {
    throw noThreadClock({ cause });
  }
}

function noThreadClock(options?: ErrorOptions): LocaleError {
  return new LocaleError(
    'unsupported',
    "A thread clock needs process.threadCpuUsage or Linux's /proc",
    options,
  );
}
