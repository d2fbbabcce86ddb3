// Patterns for components where CLDR gives none: for the classic and POSIX locales, and the ISO 8601 calendar.

const TIMES = {
  h: 'h a',
  hm: 'h:mm a',
  hms: 'h:mm:ss a',
  H: 'HH',
  Hm: 'HH:mm',
  Hms: 'HH:mm:ss',
  ms: 'mm:ss',
};

/** The date styles of the ISO 8601 calendar, as CLDR's root has them. */
export const ISO_STYLES = { full: 'y MMMM d, EEEE', long: 'y MMMM d', medium: 'y MMM d', short: 'y-MM-dd' };

/** The patterns of dates whose fields have an order such as `dMy`, with `separator` between numbers. */
export function dateSkeletons(order: string, separator: string): Record<string, string> {
  const skeletons: Record<string, string> = { M: 'L', MMM: 'LLL', E: 'ccc', d: 'd', y: 'y' };
  const withWeekday = (pattern: string): string => (order[0] === 'y' ? `${pattern}, E` : `E, ${pattern}`);
  for (const key of ['yMd', 'yM', 'Md']) {
    const fields = [...order].filter((letter) => key.includes(letter));
    const numeric = fields.map((letter) => (letter === 'y' ? letter : letter + letter)).join(separator);
    const named = fields.join(' ').replace('M', 'MMM');
    for (const [skeleton, pattern] of [
      [key, numeric],
      [key.replace('M', 'MMM'), named],
    ] as const) {
      skeletons[skeleton] = pattern;
      if (key.includes('d')) skeletons[`${skeleton}E`] = withWeekday(pattern);
    }
  }
  return { ...skeletons, Ed: withWeekday('d') };
}

/** The same with the patterns of times. */
export function plainSkeletons(order: string, separator: string): Record<string, string> {
  return { ...dateSkeletons(order, separator), ...TIMES };
}
