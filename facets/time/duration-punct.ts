import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import { joinDigits } from '../numeric/digits/decimal.js';
import { fixedDigits } from '../numeric/digits/float-digits.js';
import { Plurals, pluralsOf } from '../plurals/plurals.js';
import { describe } from '../support/excerpt.js';
import { requireKnownOptions } from '../support/known-options.js';

/** A unit that has a name: seconds with any SI prefix from atto to exa, and `minutes` to `years`. */
// prettier-ignore
export type NamedUnit =
  | 'attoseconds' | 'femtoseconds' | 'picoseconds' | 'nanoseconds' | 'microseconds'
  | 'milliseconds' | 'centiseconds' | 'deciseconds' | 'seconds' | 'decaseconds'
  | 'hectoseconds' | 'kiloseconds' | 'megaseconds' | 'gigaseconds' | 'teraseconds'
  | 'petaseconds' | 'exaseconds' | 'minutes' | 'hours' | 'days'
  | 'weeks' | 'months' | 'years';

/** Each unit's suffix in [time.duration.io]. */
// prettier-ignore
export const CLASSIC_SYMBOLS: Readonly<Record<NamedUnit, string>> = {
  attoseconds: 'as', femtoseconds: 'fs', picoseconds: 'ps', nanoseconds: 'ns', microseconds: '\u00b5s',
  milliseconds: 'ms', centiseconds: 'cs', deciseconds: 'ds', seconds: 's', decaseconds: 'das',
  hectoseconds: 'hs', kiloseconds: 'ks', megaseconds: 'Ms', gigaseconds: 'Gs', teraseconds: 'Ts',
  petaseconds: 'Ps', exaseconds: 'Es', minutes: 'min', hours: 'h', days: 'd',
  weeks: '[604800]s', months: '[2629746]s', years: '[31556952]s',
};

/** CLDR's plural forms. */
export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** One of CLDR's plural forms. */
export type PluralForm = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

/** A unit's symbol, and its name in each plural form. `other` stands in for a form that is left out. */
export type UnitNames = Readonly<Partial<Record<PluralForm | 'symbol', string>>>;

/** Plain values for a {@link DurationPunct}. What is left out is English. */
export interface DurationPunctOptions {
  /** The words for each unit. */
  readonly units?: Readonly<Partial<Record<NamedUnit, UnitNames>>>;
  /**
   * Chooses the form for a count, without its sign, that is written with so many decimals. By default, the
   * locale's `Plurals` does. A count of 10¹⁵ or more arrives as a 1 and its last 15 digits.
   */
  readonly plural?: Intl.PluralRules | ((count: number, decimals: number) => PluralForm);
  /** What follows a time since an epoch, by the name of the clock. */
  readonly epochs?: Readonly<Record<string, string>>;
}

const SINCE_1970 = 'since Jan 1, 1970';
const SINCE_START = 'since process start-up';
// None starts with another, or a time on one clock would read as a time on the other.
const CLASSIC_EPOCHS: Readonly<Record<string, string>> = {
  system: SINCE_1970,
  file: SINCE_1970,
  utc: 'with leap seconds since Jan 1, 1970',
  local: 'of local time since Jan 1, 1970',
  tai: 'since Jan 1, 1958',
  gps: 'since Jan 6, 1980',
  steady: SINCE_START,
  'process real': SINCE_START,
  'process user': SINCE_START,
  'process system': SINCE_START,
  thread: 'since thread start-up',
};

/** No plural rule looks further. */
const MAX_DECIMALS = 20;

/**
 * Boost.Chrono's `duration_punct`: the words for units and epochs. Every locale has an English one.
 *
 * @example
 * de.with(new DurationPunct({
 *   units: { hours: { one: 'Stunde', other: 'Stunden' } },
 * }));
 */
export class DurationPunct extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'DurationPunct',
    'time',
    () => new DurationPunct(),
  );

  readonly #options: DurationPunctOptions;

  constructor(options: DurationPunctOptions = {}) {
    super();
    requireKnownOptions(options, ['units', 'plural', 'epochs']);
    checkOptions(options);
    this.#options = { ...options };
  }

  /** The short form of a unit, such as `ms`. */
  symbol(unit: NamedUnit): string {
    return this.doSymbol(unit);
  }
  /** The long form of a unit, such as `milliseconds`. */
  unitName(unit: NamedUnit, form: PluralForm = 'other'): string {
    return this.doUnitName(unit, form);
  }
  /** The form that goes with a count, without its sign, that is written with so many decimals in `locale`. */
  plural(count: number, decimals = 0, locale?: FacetSource): PluralForm {
    // English words take English forms, whatever the locale's language.
    const isEnglish = !this.#options.units && this.doUnitName === DurationPunct.prototype.doUnitName;
    return this.doPlural(count, decimals, pluralsOf(locale, isEnglish ? 'en' : undefined));
  }
  /** What follows a time on the clock of this name, such as `since Jan 1, 1970`. */
  epoch(clock: string): string {
    return this.doEpoch(clock);
  }

  protected doSymbol(unit: NamedUnit): string {
    return this.#options.units?.[unit]?.symbol ?? CLASSIC_SYMBOLS[unit];
  }
  protected doUnitName(unit: NamedUnit, form: PluralForm): string {
    const names = this.#options.units?.[unit];
    return names?.[form] ?? names?.other ?? (form === 'one' ? unit.slice(0, -1) : unit);
  }
  protected doPlural(count: number, decimals: number, plurals: Plurals = new Plurals()): PluralForm {
    const { plural } = this.#options;
    if (typeof plural === 'function') return plural(count, decimals);
    if (decimals === 0 || !Number.isFinite(count)) return (plural ?? plurals).select(count);
    // 1 and 1.0 may take different forms, which an `Intl.PluralRules` cannot be asked about.
    const rules = plural ? new Plurals(plural.resolvedOptions().locale) : plurals;
    return rules.select(joinDigits(fixedDigits(Math.abs(count), Math.min(decimals, MAX_DECIMALS))));
  }
  protected doEpoch(clock: string): string {
    const epochs = { ...CLASSIC_EPOCHS, ...this.#options.epochs };
    return Object.hasOwn(epochs, clock) ? epochs[clock]! : `since the ${clock} epoch`;
  }
}

function checkOptions({ units = {}, plural }: DurationPunctOptions): void {
  if (plural !== undefined && typeof plural !== 'function' && typeof plural?.select !== 'function') {
    throw new TypeError(`plural must be an Intl.PluralRules or a function, not ${describe(plural)}`);
  }
  for (const [unit, names] of Object.entries(units)) {
    if (!Object.hasOwn(CLASSIC_SYMBOLS, unit)) {
      throw new RangeError(`Expected a unit such as "seconds", not ${describe(unit)}`);
    }
    for (const [form, name] of Object.entries(names)) {
      if (form !== 'symbol' && !PLURAL_FORMS.includes(form as PluralForm)) {
        throw new RangeError(`Expected "symbol" or a plural form such as "other", not ${describe(form)}`);
      }
      if (typeof name !== 'string' || name === '') {
        throw new TypeError(`Expected a word for ${unit}, not ${describe(name)}`);
      }
    }
  }
}
