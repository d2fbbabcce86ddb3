// The shape of a text is the text with each digit as a zero. Dates of one shape are read by the same patterns.

/** The shape of eight digits that end in a year. No month is 19 or 20, so they cannot start with one too. */
export const YEAR_LAST_DIGITS = '0000YYYY';

function hasYearLastDigits(text: string): boolean {
  return /^\d{4}(?:19|20)\d\d$/.test(text);
}

/** Whether a UTF-16 code unit is one of the digits 0 to 9. */
export function isAsciiDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** A text with each digit as a zero and each space as a plain one. */
export function dateShape(text: string): string {
  if (hasYearLastDigits(text)) return YEAR_LAST_DIGITS;
  if (/^[!-~]*$/.test(text)) return text.replace(/\d/g, '0');
  return text
    .replace(/\p{Nd}/gu, '0')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ');
}

/** Whether two texts surely have one shape, as they differ only in ASCII digits. It is faster than `dateShape`. */
export function haveOneShape(text: string, other: string): boolean {
  if (text.length !== other.length || hasYearLastDigits(text) !== hasYearLastDigits(other)) return false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const otherCode = other.charCodeAt(i);
    if (code !== otherCode && !(isAsciiDigit(code) && isAsciiDigit(otherCode))) return false;
  }
  return true;
}

/** The mark after the first number of a shape. */
export function separatorIn(shape: string): string {
  return /0(?!0)([-./ ]?)/.exec(shape)?.[1] ?? '';
}

/** The words of a shape, each with the dot of an abbreviation. */
export function wordsIn(shape: string): string[] {
  return shape.match(/\p{L}[\p{L}\p{M}]*\.?/gu) ?? [];
}
