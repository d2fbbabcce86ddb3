// Importing get-east-asian-width would add a tenth to the library's start-up, so its answers are stored.
import { eastAsianWidth } from 'get-east-asian-width';
import { writeGenerated } from './write-generated.js';

const LAST_CODE_POINT = 0x10ffff;

/** Writes a pattern for a text whose first code point is wide or full-width. */
export function generateWideCharacters(): void {
  const isWide = (code: number): boolean =>
    code >= 0 && code <= LAST_CODE_POINT && eastAsianWidth(code) === 2;
  const escape = (code: number): string => `\\u{${code.toString(16)}}`;
  let ranges = '';
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if (!isWide(code)) continue;
    if (!isWide(code - 1)) ranges += escape(code);
    else if (!isWide(code + 1)) ranges += `-${escape(code)}`;
  }
  writeGenerated('lib/format/generated/wide.ts', `export const STARTS_WIDE: RegExp = /^[${ranges}]/u;`);
}
