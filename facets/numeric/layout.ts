import type { Grouping } from './grouping.js';

/**
 * Where a sign and a unit stand around a number, as in a CLDR pattern. `#` is the number, `-` the
 * sign, and `%` or `¤` the unit; everything else is literal.
 */
export interface Layout {
  /** Such as `# %`. */
  readonly positive: string;
  /** Default: `-` and then `positive`. */
  readonly negative?: string;
  /** Only where it is not the facet's own. */
  readonly grouping?: Grouping;
}

/** Which sign a value shows. */
export type ShownSign = 'none' | 'minus' | 'plus';

/** The two halves of a minus sign such as `()` or `[]`, which stand around a number. Any other sign stands whole. */
export function bracketsOf(sign: string): readonly [open: string, close: string] | undefined {
  return /^[\p{Ps}<][\p{Pe}>]$/u.test(sign) ? [sign[0]!, sign[1]!] : undefined;
}

/** A minus sign for where only a leading one will do, as in an exponent. */
export function leadingMinus(sign: string): string {
  return bracketsOf(sign) ? '-' : sign;
}

/** The form of a layout for a sign. A plus takes the place of the minus, where the layout has one. */
export function templateOf({ positive, negative = `-${positive}` }: Layout, shown: ShownSign): string {
  if (shown === 'none') return positive;
  return shown === 'minus' || negative.includes('-') ? negative : `-${positive}`;
}

/** Splits a template into its fields and the literal text between them. A hyphen inside a word is literal. */
export function splitTemplate(template: string): string[] {
  // Most have no word, and compiling a pattern for all letters is felt at start-up.
  if (/^[-#%¤]*$/.test(template)) return [...template];
  return template.match(/[-#%¤]|(?:\p{L}-(?=\p{L})|[^-#%¤])+/gu) ?? [];
}

/** Text with `#` for the number, by plural category. `1` is for exactly one, and only it may lack a `#`. */
export interface PluralForms {
  /** The form for every category that has none of its own. */
  readonly other: string;
  readonly [category: string]: string | undefined;
}

/** The number that a form without `#` stands for, such as French `mille` or the Arabic for two metres. */
export function impliedNumber(category: string): string {
  return category === 'two' ? '2' : '1';
}

/**
 * From 10^`magnitude` up, compact notation divides by 10^`exponent` and writes one of the `forms`, such as
 * `# Mio.`. A form may add a negative template after `;`.
 */
export type CompactStep = readonly [magnitude: number, exponent: number, forms: string | PluralForms];

/** The steps of each `compactDisplay`, smallest first. */
export interface CompactSteps {
  /** Such as `#K`. */
  readonly short: readonly CompactStep[];
  /** Such as `# thousand`. Default: `short`. */
  readonly long?: readonly CompactStep[];
}
