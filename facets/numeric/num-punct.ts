import { StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import type { Layout } from './layout.js';
import { Punct, sameItems } from './punct.js';
import type { PunctOptions } from './punct.js';

/** Plain values for a {@link NumPunct}. What is left out is as in the classic locale. */
export interface NumPunctOptions extends PunctOptions {
  /** Default `true`. */
  readonly truename?: string;
  /** Default `false`. */
  readonly falsename?: string;
  /** Default `-` */
  readonly minusSign?: string;
  /** Default `%` */
  readonly percentSign?: string;
  /** Default `{ positive: '#%' }`. */
  readonly percentLayout?: Layout;
  /** Default `e`. */
  readonly exponentSign?: string;
  /** Default `inf`. */
  readonly infinity?: string;
  /** Default `nan`. */
  readonly nan?: string;
}

/**
 * `std::numpunct`: the punctuation of numbers, for streams, `{:L}` and the everyday API alike.
 *
 * @example
 * Locale.classic.with(new NumPunct({ thousandsSep: "'", grouping: [3] }))
 */
export class NumPunct extends Punct {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'NumPunct',
    'numeric',
    (data) => new NumPunct(data.numeric),
  );

  readonly #options: NumPunctOptions;

  constructor(options: NumPunctOptions = {}) {
    super(options, [
      'truename',
      'falsename',
      'minusSign',
      'percentSign',
      'percentLayout',
      'exponentSign',
      'infinity',
      'nan',
    ]);
    this.#options = { ...options };
  }

  /** The name of `true`. */
  truename(): string {
    return this.doTruename();
  }
  /** The name of `false`. */
  falsename(): string {
    return this.doFalsename();
  }
  /** The sign of a negative number, with any bidi marks. */
  minusSign(): string {
    return this.doMinusSign();
  }
  /** The percent sign, with any bidi marks. */
  percentSign(): string {
    return this.doPercentSign();
  }
  /** Where the percent sign stands. */
  percentLayout(): Layout {
    return this.doPercentLayout();
  }
  /** What the everyday API reads before an exponent, besides `e` and `E`. */
  exponentSign(): string {
    return this.doExponentSign();
  }
  /** How the everyday API writes infinity. */
  infinity(): string {
    return this.doInfinity();
  }
  /** How the everyday API writes NaN. */
  nan(): string {
    return this.doNan();
  }

  protected doTruename(): string {
    return this.#options.truename ?? 'true';
  }
  protected doFalsename(): string {
    return this.#options.falsename ?? 'false';
  }
  protected doMinusSign(): string {
    return this.#options.minusSign ?? '-';
  }
  protected doPercentSign(): string {
    return this.#options.percentSign ?? '%';
  }
  protected doPercentLayout(): Layout {
    const { percentLayout = { positive: '#%' }, grouping } = this.#options;
    // An overridden grouping holds for percents too.
    return sameItems(this.grouping(), grouping) ? percentLayout : { ...percentLayout, grouping: undefined };
  }
  protected doExponentSign(): string {
    return this.#options.exponentSign ?? 'e';
  }
  protected doInfinity(): string {
    return this.#options.infinity ?? 'inf';
  }
  protected doNan(): string {
    return this.#options.nan ?? 'nan';
  }
}
