/** The characters that have a short escape, and the letters of those escapes. */
const ESCAPED = '\t\n\r"\'\\';
const LETTERS = 'tnr"\'\\';
/** That of U+10FFFF. */
const LONGEST_ESCAPE = 10;

/** Quotes a string or a character as [format.string.escaped] says. */
export function escapeText(text: string, quote: '"' | "'"): string {
  // Where the last escape ended. A mark here has no plain character to combine with.
  let escapedUpTo = 0;
  const body = text.replace(/["'\\]|(?! )[\p{Z}\p{C}]|(\p{Grapheme_Extend})/gu, escape);
  return quote + body + quote;

  function escape(character: string, mark: string | undefined, index: number): string {
    const isOtherQuote = character === (quote === '"' ? "'" : '"');
    if (isOtherQuote || (mark !== undefined && index > escapedUpTo)) return character;
    escapedUpTo = index + character.length;
    return escapeSequence(character);
  }
}

function escapeSequence(character: string): string {
  const short = ESCAPED.indexOf(character);
  if (short >= 0) return `\\${LETTERS[short]}`;
  const code = character.codePointAt(0)!;
  const isLoneSurrogate = code >= 0xd800 && code <= 0xdfff;
  return `\\${isLoneSurrogate ? 'x' : 'u'}{${code.toString(16)}}`;
}

/** Reads the escape whose backslash is at `index`, if it is one that {@link escapeText} could write. */
export function unescapeAt(text: string, index: number): { character: string; end: number } | undefined {
  const escape = /^\\(?:([tnr"'\\])|[ux]\{((?:10|[\da-f])?[\da-f]{1,4})\})/.exec(
    text.slice(index, index + LONGEST_ESCAPE),
  );
  if (!escape) return undefined;
  const [{ length }, letter, code] = escape;
  const character = letter ? ESCAPED[LETTERS.indexOf(letter)]! : String.fromCodePoint(parseInt(code!, 16));
  return { character, end: index + length };
}
