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

/** The text on either side of a number. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** Which sign a value shows. */
export type ShownSign = 'none' | 'minus' | 'plus';

/** Fills in a layout. A plus sign takes the place of the minus sign, where the layout has one. */
export function affixesOf(layout: Layout, shown: ShownSign, sign: string, unit: string): Affixes {
  const { positive, negative = `-${positive}` } = layout;
  const signed = shown === 'minus' || negative.includes('-') ? negative : `-${positive}`;
  const [prefix = '', suffix = ''] = (shown === 'none' ? positive : signed)
    .split('#')
    .map((side) => side.replace(/[-%¤]/g, (field) => (field === '-' ? sign : unit)));
  return { prefix, suffix };
}
