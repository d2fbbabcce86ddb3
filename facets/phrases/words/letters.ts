/**
 * A text without what people write differently in one and the same number: case, accents, spaces, hyphens and
 * apostrophes, and raised letters such as the º of `1º`.
 */
export function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s\p{Pd}\p{Cf}'’ʼ]|[\u0300-\u036f]/gu, '')
    .replaceAll('ς', 'σ');
}

/** The index in `text` of the character that is at `position` in its letters. */
export function indexOfLetter(text: string, position: number): number {
  let index = 0;
  for (const character of text) {
    position -= lettersOf(character).length;
    if (position < 0) break;
    index += character.length;
  }
  return index;
}
