import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';

/** One word of a .po file. */
export interface Token {
  readonly kind: 'keyword' | 'string' | 'comment';
  /** A keyword without spaces, a string without quotes and escapes, or a whole comment. */
  readonly text: string;
  /** An error that names the token's line. */
  readonly fault: (problem: string) => LocaleError;
}

const TOKEN =
  /\s*(?:(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d\d?\s*\])?|domain)|"([^"\\]*(?:\\.[^"\\]*)*)"|(#.*))/gsy;
const ESCAPE = /((?:\\(?:[0-3][0-7]{2}|[0-7]{1,2}(?![0-7])|x[\da-fA-F]{1,2}))+)|\\(.)/gs;
const ESCAPED: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '"': '"',
  '\\': '\\',
};

/**
 * Splits the lines of a .po file into tokens. `facet` decodes octal and hex escapes.
 *
 *     line = { keyword | string } [ "#" comment ]
 */
export function* tokensOf(lines: readonly string[], facet: CodeCvt): Generator<Token> {
  for (const [number, line] of continuedLines(lines)) {
    const fault = (problem: string): LocaleError =>
      new LocaleError('bad-data', `${problem} at line ${number}: ${excerpt(line)}`);
    const resolve = (...match: string[]): string => {
      const text = resolveEscape(match, facet);
      if (text === undefined) throw fault('Bad escape');
      return text;
    };
    let end = 0;
    for (const [whole, keyword, string, comment] of line.matchAll(TOKEN)) {
      end += whole.length;
      if (keyword) yield { kind: 'keyword', text: keyword.replace(/\s/g, ''), fault };
      else if (comment) yield { kind: 'comment', text: comment, fault };
      else yield { kind: 'string', text: string!.replace(ESCAPE, resolve), fault };
    }
    if (end < line.length) throw fault('Expected a keyword or a quoted string');
  }
}

/** Each line with its number. As in C, one that ends in a backslash goes on in the next. */
function* continuedLines(lines: readonly string[]): Generator<[number, string]> {
  let pieces: string[] = [];
  for (const [index, line] of lines.entries()) {
    const isComment = pieces.length === 0 && line.trimStart().startsWith('#');
    if (line.endsWith('\\') && !isComment && index < lines.length - 1) pieces.push(line.slice(0, -1));
    else {
      yield [index + 1 - pieces.length, (pieces.join('') + line).trim()];
      pieces = [];
    }
  }
}

/** Octal and hex escapes are bytes in the file's charset. */
function resolveEscape([, numeric, letter = '']: readonly string[], facet: CodeCvt): string | undefined {
  if (!numeric) return ESCAPED[letter];
  const codes = numeric.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) =>
    code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  const { text, read } = facet.in(bytes);
  return read === bytes.length ? text : undefined;
}
