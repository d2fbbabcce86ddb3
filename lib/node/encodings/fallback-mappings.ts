// What glibc's iconv writes for characters that iconv-lite's tables lack. A code page is named here in lower
// case and without punctuation.

/** Bytes in hexadecimal, by character. */
type Codes = Readonly<Record<string, string>>;

const MINUS_SIGN = '\u2212';
const WAVE_DASH = '\u301c';
const EM_DASH = '\u2014';
const DELTA = '\u0394';
const OMEGA = '\u03a9';

/** Each code is that of a look-alike: JIS and Microsoft, for one, disagree about which of the two it stands for. */
const SHARED_CODES: readonly (readonly [codePages: RegExp, codes: Codes])[] = [
  [
    /932$|31j$|sjis$|shiftjis$|mskanji/,
    {
      '¥': '5c',
      '‾': '7e',
      [WAVE_DASH]: '8160',
      '‖': '8161',
      [MINUS_SIGN]: '817c',
      '¢': '8191',
      '£': '8192',
      '¬': '81ca',
    },
  ],
  [/932$|31j$/, { [EM_DASH]: '815c' }],
  [
    /eucjp/,
    {
      '¥': '5c',
      '‾': '7e',
      [WAVE_DASH]: 'a1c1',
      '‖': 'a1c2',
      [MINUS_SIGN]: 'a1dd',
      '¢': 'a1f1',
      '£': 'a1f2',
      '¬': 'a2cc',
    },
  ],
  [/euckr/, { '₩': 'a3dc' }],
  [/gb2312|euccn/, { '・': 'a1a4' }],
  [/big5$/, { '▓': 'f9fe' }],
  [
    /big5hkscs/,
    {
      '•': 'a145',
      '､': 'a14e',
      '‾': 'a1c2',
      '∼': 'a1e3',
      '♁': 'a1f2',
      '☉': 'a1f3',
      '¥': 'a244',
      '¢': 'a246',
      '£': 'a247',
    },
  ],
  [/^mac$|macintosh$/, { [DELTA]: 'c6', [OMEGA]: 'bd' }],
];

/** Hebrew and Vietnamese, whose code pages spell most accented letters with combining marks. */
const COMBINING = /125[58]$/;

/** The bytes for a character that a code page's table lacks, if there are any. `encode` uses that table. */
export function fallbackBytes(
  character: string,
  codePage: string,
  encode: (text: string) => Uint8Array | undefined,
): Uint8Array | undefined {
  if (COMBINING.test(codePage)) return decompositionsOf(character).map(encode).find(Boolean);
  const row = SHARED_CODES.find(([codePages, codes]) => character in codes && codePages.test(codePage));
  return row && Buffer.from(row[1][character]!, 'hex');
}

/** The same letter with one of its marks apart, or with all of them. */
function decompositionsOf(character: string): string[] {
  const decomposed = character.normalize('NFD');
  const [letter, ...marks] = decomposed;
  const withOneApart = marks.map(
    (mark, index) => (letter + marks.filter((_, other) => other !== index).join('')).normalize() + mark,
  );
  return [...withOneApart.reverse(), decomposed].filter((text) => text.normalize('NFD') === decomposed);
}
