// A locale's own styles read a date in the locale's order. Where a cell's date starts with two short numbers,
// as in `3/4/2031, 2 PM`, the column may have them the other way round.

const TIME = String.raw`\P{Nd}*\p{Nd}+(?::\p{Nd}+)+(?:\P{Nd}*[-+−][\p{Nd}:]+)?`;
const SHORT_NUMBER = String.raw`(\p{Nd}{1,2})`;
/** A number after a sign is an offset, and one before a colon an hour. */
const LEADING_PAIR = /* @__PURE__ */ new RegExp(
  String.raw`^((?:${TIME})?\P{Nd}*)(?<![-+−\p{Nd}])${SHORT_NUMBER}([^\p{Nd}\p{L}:]+)${SHORT_NUMBER}(?![\p{Nd}:])`,
  'u',
);

/** Whether the first numbers of a cell or a shape, after any time, are two short ones with no word between. */
export function hasLeadingPair(text: string): boolean {
  return LEADING_PAIR.test(text);
}

/** The text with those two numbers in each other's place. */
export function swapLeadingPair(text: string): string {
  return text.replace(LEADING_PAIR, '$1$4$3$2');
}
