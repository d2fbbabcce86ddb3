import { Fmt } from './ios.js';
import type { IosFormat } from './ios.js';
import { countCodePoints, join } from './support/text.js';

/** Pads a field to the stream's width, and resets the width. `internal` padding goes between the two parts. */
export function padField(ios: IosFormat, fill: string, head: string, tail: string): string {
  const text = join(head, tail);
  const width = ios.width(0);
  const missing = width > 0 ? width - countCodePoints(text) : 0;
  if (missing <= 0) return text;
  const padding = fill.repeat(missing);
  const adjust = ios.flags() & Fmt.adjustfield;
  if (adjust === Fmt.left) return text + padding;
  return adjust === Fmt.internal ? head + padding + tail : padding + text;
}
