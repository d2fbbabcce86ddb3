import { daysFromCivil } from '../../../facets/time/civil.js';
import { expandZone } from './transitions.js';
import type { Transition } from './transitions.js';
import { MAX_OFFSET } from './tzdata-fields.js';
import type { Era } from './tzdata-reader.js';

// Dates and weekdays repeat every 400 years, and so do rules that have no last year. One expanded
// cycle therefore answers for all the future.
const CYCLE_YEARS = 400;
const CYCLE_SECONDS = 12_622_780_800;

/** Enough years for a zone to forget its last irregular change, and for a change to cross New Year. */
const MARGIN_YEARS = 3;

/** A stretch of system time with one setting. Its ends are seconds, and may be infinite. */
export interface Period extends Transition {
  readonly end: number;
}

/** The periods that a local time belongs to, or that lie on either side of it. */
export type LocalPeriods =
  | { readonly result: 'unique'; readonly first: Period }
  | { readonly result: 'nonexistent' | 'ambiguous'; readonly first: Period; readonly second: Period };

/** The whole history and future of one zone, in plain seconds. */
export class Timeline {
  readonly #transitions: readonly Transition[];
  /** A transition from which on all repeat, or `Infinity` if they come to an end. */
  readonly #cycleStart: number;

  constructor(name: string, eras: readonly Era[]) {
    const regularYear = lastIrregularYear(eras) + MARGIN_YEARS;
    const regularSince = daysFromCivil(regularYear, 1, 1) * 86_400;
    this.#transitions = expandZone(name, eras, regularYear + CYCLE_YEARS + MARGIN_YEARS);
    this.#cycleStart = this.#transitions.find(({ begin }) => begin >= regularSince)?.begin ?? Infinity;
  }

  /** The period that holds a second of system time. */
  atSys(second: number): Period {
    const sinceCycleStart = Math.max(0, second - this.#cycleStart);
    const shift = sinceCycleStart - (sinceCycleStart % CYCLE_SECONDS);
    const transitions = this.#transitions;
    let low = 0;
    for (let high = transitions.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (transitions[middle]!.begin <= second - shift) low = middle;
      else high = middle;
    }
    const { begin, setting } = transitions[low]!;
    const end = transitions[low + 1]?.begin ?? this.#cycleStart + CYCLE_SECONDS;
    return { begin: begin + shift, end: end + shift, setting };
  }

  /** The periods that matter to a second of local time. */
  atLocal(second: number): LocalPeriods {
    // No offset is large enough for an earlier period to reach this local time.
    let first = this.atSys(second - 2 * MAX_OFFSET);
    while (Number.isSafeInteger(first.end) && first.end - 2 * MAX_OFFSET <= second) {
      const next = this.atSys(first.end);
      const hasEnded = second >= first.end + first.setting.offset;
      const nextHasBegun = second >= next.begin + next.setting.offset;
      if (hasEnded !== nextHasBegun)
        return { result: hasEnded ? 'nonexistent' : 'ambiguous', first, second: next };
      if (!hasEnded) break;
      first = next;
    }
    return { result: 'unique', first };
  }
}

function lastIrregularYear(eras: readonly Era[]): number {
  const lastEraStart = eras.at(-2)?.until?.year ?? 0;
  return eras
    .at(-1)!
    .rules.reduce((year, { from, to }) => Math.max(year, to === Infinity ? from : to), lastEraStart);
}
