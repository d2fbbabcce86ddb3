/**
 * Digit group sizes from the decimal point outwards; the last one repeats. `[3]` gives 1,234,567 and
 * `[3, 2]` gives 12,34,567. A size of 0 or less, or of 127 (`CHAR_MAX`) or more, ends the grouping.
 */
export type Grouping = readonly number[];

const CHAR_MAX = 127;
/** The size of a group that never ends: past any string's length, yet small enough for integer arithmetic. */
export const UNLIMITED = 2 ** 29;

/** The size of the group at `index`, counted from the decimal point. */
export function groupSize(grouping: Grouping, index: number): number {
  if (grouping.length === 0) return UNLIMITED;
  const size = grouping[index < grouping.length ? index : grouping.length - 1]!;
  return size > 0 && size < CHAR_MAX ? size : UNLIMITED;
}

/** Whether separators are ever written. */
export function hasGroups(grouping: Grouping): boolean {
  return groupSize(grouping, 0) !== UNLIMITED;
}

/** Splits digits into groups, provided that at least `minimum` digits stand before the first separator. */
export function splitGroups(digits: string, grouping: Grouping, minimum: number): string[] {
  let end = digits.length;
  let size = groupSize(grouping, 0);
  if (end - size < minimum) return [digits];
  const groups: string[] = [];
  while (end > size) {
    groups.push(digits.slice(end - size, end));
    end -= size;
    size = groupSize(grouping, groups.length);
  }
  groups.push(digits.slice(0, end));
  return groups.reverse();
}

/** Checks the sizes of groups as read, left to right. Gives the index of one that does not fit, or -1. */
export function findBadGroup(sizes: readonly number[], grouping: Grouping): number {
  const last = sizes.length - 1;
  for (let i = last; i > 0; i--) {
    if (sizes[i] !== groupSize(grouping, last - i)) return i;
  }
  return sizes[0]! > 0 && sizes[0]! <= groupSize(grouping, last) ? -1 : 0;
}
