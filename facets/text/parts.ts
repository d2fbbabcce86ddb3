/** A labelled piece of a written value, as `Intl`'s `formatToParts` gives them. */
export interface Part {
  /** What the piece is, such as `integer`, `month` or `literal`. */
  readonly type: string;
  /** Its text. */
  readonly value: string;
}

/** Text that stands for no part of the value. */
export interface LiteralPart extends Part {
  readonly type: 'literal';
}

/** The text that parts make up. */
export function joinParts(parts: readonly Part[]): string {
  let text = '';
  for (const { value } of parts) text += value;
  return text;
}

/** Adds parts to a list. As in `Intl`, literals run together and none is empty. */
export function appendParts<P extends Part>(
  parts: (P | LiteralPart)[],
  added: readonly (P | LiteralPart)[],
): void {
  for (const part of added) {
    const last = parts.at(-1);
    if (part.type === 'literal' && last?.type === 'literal') {
      parts[parts.length - 1] = { type: 'literal', value: last.value + part.value };
    } else if (part.value !== '') {
      parts.push(part);
    }
  }
}

/** A literal part. */
export function literal(value: string): LiteralPart {
  return { type: 'literal', value };
}
