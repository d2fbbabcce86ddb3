// What can be said of a cell's text before its column's format is known.

const USUAL_PLACEHOLDER = /* @__PURE__ */ new RegExp(
  `^(?:${[
    String.raw`(?:[A-Z]{0,2}\p{Sc})?\s*[-−–—]+\s*\p{Sc}?`, // a dash, as accountants write it
    String.raw`\.+|[…:/]`, // the signs of statistics offices
    String.raw`#?n[/.]?\s?a\.?|\(na\)|n[/.]\s?[dv]\.?|k\.\s?a\.`,
    String.raw`null|none|nan|\\N|(?:0000-00-00|00[./]00[./]0000)(?: 00:00:00)?`, // from programs and databases
  ].join('|')})$`,
  'iu',
);
const MAX_PLACEHOLDER_LENGTH = 20;

/** Whether an unwrapped text is one of the usual ways to write that there is no value. */
export function isUsualPlaceholder(text: string): boolean {
  return text.length <= MAX_PLACEHOLDER_LENGTH && USUAL_PLACEHOLDER.test(text);
}

/** Most cells start and end with such a character, and asking is cheaper than trimming. */
function isVisibleAscii(code: number): boolean {
  return code > 0x20 && code < 0x7f;
}

/** Whether a cell holds nothing but padding. */
export function isBlank(cell: string): boolean {
  return !isVisibleAscii(cell.charCodeAt(0)) && cell.trim() === '';
}

/** A cell without its padding, and without the `'…` or `="…"` that keeps a spreadsheet from converting it. */
export function unwrap(cell: string): string {
  const isBare = isVisibleAscii(cell.charCodeAt(0)) && isVisibleAscii(cell.charCodeAt(cell.length - 1));
  const text = isBare ? cell : cell.trim();
  const first = text[0];
  if (first === "'") return text.slice(1, text.endsWith("'") ? -1 : undefined).trim();
  // A space before the opening quote has kept it from being taken as one.
  if (first === '"' && !isBare && /^"[^"]*"$/.test(text)) return text.slice(1, -1).trim();
  if (first === '=' && /^="[^"]*"$/.test(text)) return text.slice(2, -1).trim();
  return text;
}
