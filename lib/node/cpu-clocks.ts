// The CPU clocks of Boost.Chrono.

import { readFileSync } from 'node:fs';
import { LocaleError } from '../../facets/errors.js';
import { State } from '../../facets/ios.js';
import { Moment } from '../../facets/time/moment.js';
import { char, int64 } from '../../facets/value-types.js';
import type { Clock } from '../chrono/clocks/clock.js';
import { TimePoint } from '../chrono/clocks/time-point.js';
import { requireDuration } from '../chrono/durations/duration.js';
import type { Duration } from '../chrono/durations/duration.js';
import type { ExactIn, Nanoseconds } from '../chrono/counts/unit-types.js';
import { microseconds, milliseconds, nanoseconds } from '../chrono/durations/units.js';
import type { TextStyle } from '../chrono/text/style.js';
import { writeCount } from '../chrono/text/write-duration.js';
import { wrongType } from '../chrono/checks.js';
import { ChronoValue } from '../chrono/value.js';
import type { IStream } from '../stream/istream.js';

/** A duration that is a whole number of nanoseconds. */
type WholeNanoseconds = Duration<ExactIn<Nanoseconds>>;

/** A clock that measures the time used by this process or thread. */
export interface CpuClock<Name extends string> extends Clock<Name> {
  /** The time used so far. */
  now(): TimePoint<CpuClock<Name>, Nanoseconds>;
}

/** Real, user and system time together: a reading of {@link processCpuClock}, or the difference of two. */
export class ProcessTimes extends ChronoValue {
  /** Time on the wall. */
  readonly real: Duration<Nanoseconds>;
  /** CPU time in the program, on all threads. */
  readonly user: Duration<Nanoseconds>;
  /** CPU time in the kernel on the program's behalf. */
  readonly system: Duration<Nanoseconds>;

  /** Takes the three parts. */
  constructor(real: WholeNanoseconds, user: WholeNanoseconds, system: WholeNanoseconds) {
    super();
    this.real = nanoseconds(requireDuration(real));
    this.user = nanoseconds(requireDuration(user));
    this.system = nanoseconds(requireDuration(system));
  }

  /** Reads `{real;user;system}` in nanoseconds, as `insert` writes it. */
  static extractFrom(input: IStream): ProcessTimes | undefined {
    const [real, user, system] = [...'{;;'].map((mark) =>
      expect(input, mark) ? input.extract(int64) : undefined,
    );
    if (!expect(input, '}')) return undefined;
    return new ProcessTimes(nanoseconds(real!), nanoseconds(user!), nanoseconds(system!));
  }

  /** The sum of each part. */
  plus(other: ProcessTimes): ProcessTimes {
    const { real, user, system } = requireTimes(other);
    return new ProcessTimes(this.real.plus(real), this.user.plus(user), this.system.plus(system));
  }

  /** The difference of each part. */
  minus(other: ProcessTimes): ProcessTimes {
    const { real, user, system } = requireTimes(other);
    return new ProcessTimes(this.real.minus(real), this.user.minus(user), this.system.minus(system));
  }

  /** Whether all three parts are equal. */
  equals(other: ProcessTimes): boolean {
    const { real, user, system } = requireTimes(other);
    return this.real.equals(real) && this.user.equals(user) && this.system.equals(system);
  }

  /** @internal */
  toText(style: TextStyle): string {
    return `{${[this.real, this.user, this.system].map((part) => writeCount(part, style)).join(';')}}`;
  }

  /** @internal */
  toMoment(): Moment {
    return new Moment();
  }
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
    isSteady: true,
    now: () => new TimePoint(clock, nanoseconds(read())),
  };
  return clock;
}

/** Extracts a character, and fails the stream unless it is this one. */
function expect(input: IStream, mark: string): boolean {
  if (input.extract(char) !== mark) input.setstate(State.fail);
  return !input.fail();
}

function requireTimes(value: ProcessTimes): ProcessTimes {
  if (value instanceof ProcessTimes) return value;
  throw wrongType('process times', value);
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
