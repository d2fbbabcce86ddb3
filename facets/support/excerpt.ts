const MAX_LENGTH = 40;

/** Quotes outside text for an error message: short, near `index`, and with control characters escaped. */
export function excerpt(text: string, index = 0): string {
  const start = Math.max(0, Math.min(index - MAX_LENGTH / 2, text.length - MAX_LENGTH));
  const end = start + MAX_LENGTH;
  const shown = text
    .slice(start, end)
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
  return `"${start > 0 ? '…' : ''}${shown}${end < text.length ? '…' : ''}"`;
}

/** Describes a wrong argument for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return excerpt(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined) {
    return String(value);
  }
  if (typeof value === 'bigint' && BigInt.asIntN(128, value) === value) return `${value}n`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
