// A locale's own styles read a date in the locale's order. Where a date starts with two short numbers,
// as in `3/4/2031, 2 PM`, its column may have them the other way round.

let pattern: RegExp | undefined;

/** Made on first use, since few tables need it. */
function leadingPair(): RegExp {
  if (pattern) return pattern;
  const time = String.raw`\P{Nd}*\p{Nd}+(?::\p{Nd}+)+(?:\P{Nd}*[-+−][\p{Nd}:]+)?`;
  const short = String.raw`(\p{Nd}{1,2})`;
  // A number after a sign is an offset, and one before a colon an hour.
  return (pattern = new RegExp(
    String.raw`^((?:${time})?\P{Nd}*)(?<![-+−\p{Nd}])${short}([^\p{Nd}\p{L}:]+)${short}(?![\p{Nd}:])`,
    'u',
  ));
}

/** Whether the first numbers of a text or a shape, after any time, are two short ones with no word between. */
export function hasLeadingPair(text: string): boolean {
  return leadingPair().test(text);
}

/** The text with those two numbers in each other's place. */
export function swapLeadingPair(text: string): string {
  return text.replace(leadingPair(), '$1$4$3$2');
}
