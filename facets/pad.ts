import { Fmt } from './ios.js';
import type { IosFormat } from './ios.js';
import { countCodePoints, join } from './support/text.js';

/** Pads a field to the stream's width, and resets the width. `internal` padding goes between the two parts. */
export function padField(ios: IosFormat, fill: string, head: string, tail: string): string {
  // Kept small, so that engines inline it.
  const width = ios.width(0);
  return width > 0 ? padToWidth(ios, width, fill, head, tail) : join(head, tail);
}

function padToWidth(ios: IosFormat, width: number, fill: string, head: string, tail: string): string {
  const text = head + tail;
  const missing = width - countCodePoints(text);
  if (missing <= 0) return text;
  const padding = fill.repeat(missing);
  const adjust = ios.flags() & Fmt.adjustfield;
  if (adjust === Fmt.left) return text + padding;
  return adjust === Fmt.internal ? head + padding + tail : padding + text;
}
