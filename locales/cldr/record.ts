// One CLDR locale, already parsed: what the reader makes, the generator stores, and facets are built from.
import type { CurrencyStyle } from '../../facets/monetary/punct-options.js';
import type { Grouping } from '../../facets/numeric/grouping.js';
import type { CompactStep, CompactSteps, Layout } from '../../facets/numeric/layout.js';
import type { NumPunctOptions } from '../../facets/numeric/punct-options.js';
import type { CalendarId } from '../../facets/time/calendars/ids.js';
import type { HourCycle, TimePunctOptions } from '../../facets/time/time-data.js';

/** Numbers in one numbering system. */
export interface SystemRecord {
  readonly numeric: NumPunctOptions;
  readonly money: {
    readonly decimalPoint?: string;
    readonly thousandsSep?: string;
    readonly grouping: Grouping;
    readonly standard: Layout;
    readonly accounting: Layout;
  };
}

/** Compact notation in one numbering system. */
export interface CompactRecord extends Partial<CompactSteps> {
  readonly money?: readonly CompactStep[];
}

/** What `numbers.json` holds. */
export interface NumbersRecord {
  readonly defaultSystem: string;
  readonly systems: Readonly<Record<string, SystemRecord>>;
  /** The entry `*` is the default system's. Another system has one only for what it changes. */
  readonly compact?: Readonly<Record<string, CompactRecord>>;
}

/** What `currencies.json` holds, by ISO code. */
export interface CurrenciesRecord {
  readonly symbols: Readonly<Record<string, string>>;
  readonly narrowSymbols: Readonly<Record<string, string>>;
  /** The few currencies with separators or a layout of their own. */
  readonly exceptions: Readonly<Record<string, CurrencyStyle>>;
}

/** A whole locale. */
export interface CldrRecord {
  readonly numbers: NumbersRecord;
  readonly currencies: CurrenciesRecord;
  readonly gregorian: TimePunctOptions;
  /** What changes under the locale's default calendar, where that is not the Gregorian. */
  readonly calendar?: TimePunctOptions;
}

/** What a locale's name settles beyond its record. */
export interface Choices {
  readonly name: string;
  readonly fallbacks: readonly string[];
  readonly system: string;
  readonly digits: string;
  readonly currency?: string;
  readonly calendar?: CalendarId;
  readonly hourCycle?: HourCycle;
}
