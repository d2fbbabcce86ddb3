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
  const short = '\t\n\r"\'\\'.indexOf(character);
  if (short >= 0) return `\\${'tnr"\'\\'[short]}`;
  const code = character.codePointAt(0)!;
  const isLoneSurrogate = code >= 0xd800 && code <= 0xdfff;
  return `\\${isLoneSurrogate ? 'x' : 'u'}{${code.toString(16)}}`;
}
