/** How long the words of a phrase are. */
export type Width = 'long' | 'short' | 'narrow';

/** The widths, from the widest. */
export const WIDTHS: readonly Width[] = ['long', 'short', 'narrow'];

/** Data for each width. One that is left out is the same as the next wider one. */
export type ByWidth<T> = readonly [long: T, short?: T, narrow?: T];

/** The data for a width. */
export function atWidth<T>(data: ByWidth<T>, width: Width): T {
  return data[Math.min(WIDTHS.indexOf(width), data.length - 1)]!;
}
