import { appendParts, literal } from '../../text/parts.js';

/** A labelled piece of a written number, as `Intl.NumberFormat`'s `formatToParts` gives them. */
export interface NumberPart {
  /** What the piece is. */
  readonly type:
    | 'integer'
    | 'group'
    | 'decimal'
    | 'fraction'
    | 'minusSign'
    | 'plusSign'
    | 'percentSign'
    | 'currency'
    | 'unit'
    | 'compact'
    | 'exponentSeparator'
    | 'exponentMinusSign'
    | 'exponentInteger'
    | 'infinity'
    | 'nan'
    | 'literal';
  /** Its text. */
  readonly value: string;
}

/** As in `Intl`, spaces and bidi marks at a piece's edges are literals, and literals run together. */
export function tidyParts(parts: readonly NumberPart[]): NumberPart[] {
  const tidy: NumberPart[] = [];
  for (const { type, value } of parts) {
    const core = type === 'group' ? value : value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, '');
    const start = value.indexOf(core);
    appendParts(tidy, [
      literal(value.slice(0, start)),
      { type, value: core },
      literal(value.slice(start + core.length)),
    ]);
  }
  return tidy;
}
