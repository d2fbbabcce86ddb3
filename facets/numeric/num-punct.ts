import { StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { CompactSteps, Layout } from './layout.js';
import { requireKnownOptions } from '../support/known-options.js';
import { derived } from './overridden.js';
import { changedAnswers, Punct, PUNCT_MEMBERS, sameItems } from './punct.js';
import type { NumPunctOptions } from './punct-options.js';

const MEMBERS = [
  'truename',
  'falsename',
  'minusSign',
  'percentSign',
  'percentLayout',
  'exponentSign',
  'infinity',
  'nan',
  'compactSteps',
  'otherSystems',
] as const;

const CLASSIC_STEPS: CompactSteps = {
  short: [
    [3, 3, '#K'],
    [6, 6, '#M'],
    [9, 9, '#G'],
    [12, 12, '#T'],
  ],
};

/**
 * `std::numpunct`: the punctuation of numbers, for streams, `{:L}` and the everyday API alike.
 *
 * @example
 * de.with(NumPunct.from(de, { thousandsSep: "'" }))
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
    super(options, MEMBERS);
    this.#options = { ...options };
  }

  /**
   * A locale's `NumPunct` with some answers changed, and all others as they are there.
   *
   * @example
   * formatNumber(1234.5, de.with(NumPunct.from(de, { thousandsSep: "'" }))); // "1'234,5"
   */
  static from(locale: FacetSource, changes: NumPunctOptions = {}): NumPunct {
    const members = [...PUNCT_MEMBERS, ...MEMBERS];
    requireKnownOptions(changes, members);
    const base = locale.use(NumPunct);
    // A new grouping holds for percents too.
    const percentLayout =
      changes.percentLayout ?? (changes.grouping && { ...base.percentLayout(), grouping: undefined });
    const answers = { ...changedAnswers(base, members, changes), ...(percentLayout && { percentLayout }) };
    return derived(new NumPunct(answers), base, changes);
  }

  /** The name of `true`. */
  truename(): string {
    return this.doTruename();
  }
  /** The name of `false`. */
  falsename(): string {
    return this.doFalsename();
  }
  /** The sign of a negative number, with any bidi marks. A pair of brackets, such as `()`, encloses a decimal number. */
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
  /** What the everyday API writes before an exponent. It also reads `e` and `E`. */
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
  /** The words of compact notation. */
  compactSteps(): CompactSteps {
    return this.doCompactSteps();
  }
  /** What changes under the option `numberingSystem`, for each system that the locale has data for. */
  otherSystems(): Readonly<Record<string, NumPunctOptions>> {
    return this.doOtherSystems();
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
  protected doCompactSteps(): CompactSteps {
    return this.#options.compactSteps ?? CLASSIC_STEPS;
  }
  protected doOtherSystems(): Readonly<Record<string, NumPunctOptions>> {
    return this.#options.otherSystems ?? {};
  }
}
