import { daysFromCivil } from '../../../facets/time/civil.js';
import { offsetsOfLocal } from '../../../facets/time/zones/local-time.js';
import type { Zone } from '../../../facets/time/zones/zone.js';
import { SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import type { History, Transition } from './transitions.js';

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
export class Timeline implements Zone {
  readonly name: string;
  readonly #transitions: readonly Transition[];
  /** A transition from which on all repeat, or `Infinity` if they come to an end. */
  readonly #cycleStart: number;
  /** The last period found. Times mostly come in runs. */
  #recent: Period | undefined;

  constructor(name: string, history: History) {
    this.name = name === 'Etc/UTC' ? 'UTC' : name;
    const regularYear = history.lastIrregularYear + MARGIN_YEARS;
    const regularSince = daysFromCivil(regularYear, 1, 1) * SECONDS_PER_DAY;
    this.#transitions = history.transitionsTo(regularYear + CYCLE_YEARS + MARGIN_YEARS);
    this.#cycleStart = this.#transitions.find(({ begin }) => begin >= regularSince)?.begin ?? Infinity;
  }

  offsetAt(instant: number): number {
    return this.atSys(instant).setting.offset;
  }

  nextChange(after: number, until: number): number | undefined {
    const { end } = this.atSys(after);
    // Beyond the safe integers, a period's end may round to a second that lies within it.
    return end <= until && Number.isSafeInteger(end) ? end : undefined;
  }

  /** The period that holds a second of system time. */
  atSys(second: number): Period {
    if (!this.#recent || second < this.#recent.begin || second >= this.#recent.end) {
      this.#recent = this.#search(second);
    }
    return this.#recent;
  }

  /** The periods that matter to a second of local time. */
  atLocal(second: number): LocalPeriods {
    const offsets = offsetsOfLocal(this, second);
    if (offsets.result === 'unique') return { result: 'unique', first: this.atSys(second - offsets.offset) };
    const { result, change } = offsets;
    return { result, first: this.atSys(change - 1), second: this.atSys(change) };
  }

  #search(second: number): Period {
    const sinceCycleStart = Math.max(0, second - this.#cycleStart);
    const shift = sinceCycleStart - (sinceCycleStart % CYCLE_SECONDS);
    const transitions = this.#transitions;
    let low = 0;
    for (let high = transitions.length; high - low > 1;) {
      const middle = Math.floor((low + high) / 2);
      if (transitions[middle]!.begin <= second - shift) low = middle;
      else high = middle;
    }
    const { begin, setting } = transitions[low]!;
    const end = transitions[low + 1]?.begin ?? this.#cycleStart + CYCLE_SECONDS;
    return { begin: begin + shift, end: end + shift, setting };
  }
}
