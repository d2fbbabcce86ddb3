import { State } from '../../facets/ios.js';
import { Moment } from '../../facets/time/moment.js';
import { char, int64 } from '../../facets/value-types.js';
import { wrongType } from '../chrono/checks.js';
import type { Ordering } from '../chrono/checks.js';
import { toRep } from '../chrono/counts/count.js';
import type { ExactIn, Nanoseconds } from '../chrono/counts/unit-types.js';
import { requireDuration } from '../chrono/durations/duration.js';
import type { Duration } from '../chrono/durations/duration.js';
import { nanoseconds } from '../chrono/durations/units.js';
import type { TextStyle } from '../chrono/text/style.js';
import { writeCount } from '../chrono/text/write-duration.js';
import { ChronoValue } from '../chrono/value.js';
import type { IStream } from '../stream/istream.js';

/** A duration that is a whole number of nanoseconds. */
export type WholeNanoseconds = Duration<ExactIn<Nanoseconds>>;

/** Real, user and system time together: a reading of `processCpuClock`, or the difference of two. */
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

  /** No time at all. */
  static zero(): ProcessTimes {
    return new ProcessTimes(nanoseconds.zero(), nanoseconds.zero(), nanoseconds.zero());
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

  /** Unary minus. */
  negated(): ProcessTimes {
    return this.map((part) => part.negated());
  }

  /** Each part times an integer. */
  times(factor: number | bigint): ProcessTimes {
    return this.map((part) => part.times(toRep('bigint', factor)));
  }

  /** Each part divided by an integer and truncated toward zero, such as the mean of that many runs. */
  dividedBy(divisor: number | bigint): ProcessTimes {
    return this.map((part) => part.dividedBy(toRep('bigint', divisor)));
  }

  /** The remainder of each part's nanoseconds. */
  mod(divisor: number | bigint): ProcessTimes {
    return this.map((part) => part.mod(divisor));
  }

  /** Whether all three parts are equal. */
  equals(other: ProcessTimes): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1, by the real time, then the user time, then the system time. */
  compare(other: ProcessTimes): Ordering {
    const { real, user, system } = requireTimes(other);
    return this.real.compare(real) || this.user.compare(user) || this.system.compare(system);
  }

  /** @internal */
  toText(style: TextStyle): string {
    return `{${[this.real, this.user, this.system].map((part) => writeCount(part, style)).join(';')}}`;
  }

  /** @internal */
  toMoment(): Moment {
    return new Moment();
  }

  private map(change: (part: Duration<Nanoseconds>) => Duration<Nanoseconds>): ProcessTimes {
    return new ProcessTimes(change(this.real), change(this.user), change(this.system));
  }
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
