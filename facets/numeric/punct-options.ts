import type { Grouping } from './grouping.js';
import type { CompactSteps, Layout } from './layout.js';

/** The values that `NumPunct` and `MoneyPunct` both take. What is left out is as in the classic locale. */
export interface PunctOptions {
  /** Default `.` */
  readonly decimalPoint?: string;
  /** Default `,` */
  readonly thousandsSep?: string;
  /** Default none. */
  readonly grouping?: Grouping;
  /** Default 1. */
  readonly minimumGroupingDigits?: number;
  /** Default `0123456789`. */
  readonly digits?: string;
  /** Default `+` */
  readonly plusSign?: string;
  /** Default `latn`. */
  readonly numberingSystem?: string;
}

/** Plain values for a `NumPunct`. What is left out is as in the classic locale. */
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
  /** Default `#K`, `#M`, `#G` and `#T`. */
  readonly compactSteps?: CompactSteps;
  /** Default none. */
  readonly otherSystems?: Readonly<Record<string, NumPunctOptions>>;
}
