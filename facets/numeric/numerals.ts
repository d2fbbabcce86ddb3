import { DigitSet } from './digit-set.js';
import type { FixedDigits } from './digits/decimal.js';
import { POWERS_OF_TEN } from './digits/round.js';
import { groupDigits, groupSize, hasGroups } from './grouping.js';
import type { Grouping } from './grouping.js';
import type { Punct, PunctOptions } from './punct.js';

/** What stands before a run of digits. */
enum Lead {
  none,
  separator,
  point,
}

/** A facet's digits and separators, read once. Every number that the library writes goes through one. */
export class Numerals {
  readonly point: string;
  readonly separator: string;
  readonly grouping: Grouping;
  readonly minimumGroupingDigits: number;
  /** Whether a separator can stand in a number at all. */
  readonly grouped: boolean;
  readonly digits: DigitSet;
  /** The text of each run of up to three digits, by its lead and length, then by its value. */
  readonly #runs: string[][] = [];

  constructor(punct: Punct, changes: PunctOptions = {}) {
    this.point = changes.decimalPoint ?? punct.decimalPoint();
    this.separator = changes.thousandsSep ?? punct.thousandsSep();
    // Copied because engines read a frozen array more slowly.
    this.grouping = [...(changes.grouping ?? punct.grouping())];
    this.minimumGroupingDigits = changes.minimumGroupingDigits ?? punct.minimumGroupingDigits();
    this.grouped = this.separator !== '' && hasGroups(this.grouping);
    this.digits = new DigitSet(punct.digits());
  }

  /** Adds separators, and the point if there is a fraction or `showPoint` is set. The digits stay ASCII. */
  punctuate({ whole, fraction }: FixedDigits, showPoint = false): string {
    const grouped = groupDigits(whole, this.separator, this.grouping, this.minimumGroupingDigits);
    return fraction !== '' || showPoint ? grouped + this.point + fraction : grouped;
  }

  /** The same, in the facet's digits. */
  write(digits: FixedDigits, showPoint = false): string {
    return this.digits.localize(this.punctuate(digits, showPoint));
  }

  /** The fast path of {@link Numerals.write}, for a safe integer whose last `places` digits are the fraction. */
  writeScaled(scaled: number, places: number): string {
    const { grouping } = this;
    const isGrouped =
      scaled >= (POWERS_OF_TEN[places + groupSize(grouping, 0) + this.minimumGroupingDigits - 1] ?? Infinity);
    let text = '';
    let lead = Lead.point;
    // From the right: `left` digits remain of the fraction or of a group.
    for (let left = places, group = 0; ;) {
      if (left === 0) {
        left = isGrouped ? groupSize(grouping, group++) : 99;
        lead = Lead.separator;
      }
      const length = left < 3 ? left : 3;
      const unit = POWERS_OF_TEN[length]!;
      if (scaled < unit && lead !== Lead.point) return this.#run(Lead.none, 0, scaled) + text;
      const rest = Math.floor(scaled / unit);
      left -= length;
      text = this.#run(left === 0 ? lead : Lead.none, length, scaled - rest * unit) + text;
      scaled = rest;
    }
  }

  #run(lead: Lead, length: number, value: number): string {
    return ((this.#runs[lead * 4 + length] ??= [])[value | 0] ??= this.digits.localize(
      ['', this.separator, this.point][lead]! + `${value}`.padStart(length, '0'),
    ));
  }
}
