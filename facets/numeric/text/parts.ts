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

/** The text that parts make up. */
export function joinParts(parts: readonly NumberPart[]): string {
  let text = '';
  for (const { value } of parts) text += value;
  return text;
}

/** As in `Intl`, spaces and bidi marks at a piece's edges are literals, and literals run together. */
export function tidyParts(parts: readonly NumberPart[]): NumberPart[] {
  const tidy: NumberPart[] = [];
  const add = (type: NumberPart['type'], value: string): void => {
    if (value === '') return;
    const before = type === 'literal' && tidy.at(-1)?.type === type ? tidy.pop()!.value : '';
    tidy.push({ type, value: before + value });
  };
  for (const { type, value } of parts) {
    const core = type === 'group' ? value : value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, '');
    const start = value.indexOf(core);
    add('literal', value.slice(0, start));
    add(type, core);
    add('literal', value.slice(start + core.length));
  }
  return tidy;
}

/** The parts of a text, unless an override has written another, about which nothing is known. */
export function partsOfText(text: string, usual: NumberPart[]): NumberPart[] {
  return joinParts(usual) === text ? usual : [{ type: 'literal', value: text }];
}
