import { BoundedCache } from '../support/bounded-cache.js';
import { memoize } from '../support/memoize.js';
import { DigitSet } from './digit-set.js';
import type { FixedDigits } from './digits/decimal.js';
import { hasGroups, splitGroups } from './grouping.js';
import type { Grouping } from './grouping.js';
import type { Punct } from './punct.js';
import type { PunctOptions } from './punct-options.js';

/** A facet's digits and separators, read once. Every number that the library writes goes through one. */
export class Numerals {
  readonly point: string;
  readonly separator: string;
  readonly grouping: Grouping;
  readonly minimumGroupingDigits: number;
  /** Whether a separator can stand in a number at all. */
  readonly grouped: boolean;
  readonly digits: DigitSet;

  constructor(punct: Punct, changes: PunctOptions = {}) {
    this.point = changes.decimalPoint ?? punct.decimalPoint();
    this.separator = changes.thousandsSep ?? punct.thousandsSep();
    // Copied because engines read a frozen array more slowly.
    this.grouping = [...(changes.grouping ?? punct.grouping())];
    this.minimumGroupingDigits = changes.minimumGroupingDigits ?? punct.minimumGroupingDigits();
    this.grouped = this.separator !== '' && hasGroups(this.grouping);
    this.digits = new DigitSet(changes.digits ?? punct.digits());
  }

  /** The groups of a whole number's digits. */
  groupsOf(whole: string): string[] {
    return splitGroups(whole, this.grouping, this.minimumGroupingDigits);
  }

  /** Adds separators, and the point if there is a fraction or `showPoint` is set. The digits stay ASCII. */
  punctuate({ whole, fraction }: FixedDigits, showPoint = false): string {
    const grouped = this.grouped ? this.groupsOf(whole).join(this.separator) : whole;
    return fraction !== '' || showPoint ? grouped + this.point + fraction : grouped;
  }

  /** The same, in the facet's digits. */
  write(digits: FixedDigits, showPoint = false): string {
    return this.digits.localize(this.punctuate(digits, showPoint));
  }
}

const MAX_VARIANTS = 16;
const VARIANT_BYTES = 8000;
const variantsOf = /* @__PURE__ */ memoize(
  (_: Punct) => new BoundedCache<string, Numerals>(MAX_VARIANTS, VARIANT_BYTES),
);

/**
 * A facet's numerals as the option `useGrouping` has them. `marks` are where a style departs from the facet.
 * Formats share the result, so that the facet is asked once.
 */
export function numeralsOf(
  punct: Punct,
  marks: PunctOptions,
  use: false | 'auto' | 'always' | 'min2',
): Numerals {
  const grouping = use ? (marks.grouping ?? punct.grouping()) : [];
  const changes =
    use === 'always'
      ? { ...marks, grouping: hasGroups(grouping) ? grouping : [3], minimumGroupingDigits: 1 }
      : {
          ...marks,
          grouping,
          minimumGroupingDigits: Math.max(punct.minimumGroupingDigits(), use === 'min2' ? 2 : 1),
        };
  return variantsOf(punct).get(JSON.stringify(changes), () => new Numerals(punct, changes));
}
