// Finds the encoding of a text.
import type { EncodingBasis } from '../../table.js';
import { asLatin1 } from '../signatures.js';
import type { SourceOptions } from '../source.js';
import { codePageOf, DEFAULT_CODE_PAGE } from './code-pages.js';
import { isValidUtf8, REPLACEMENT, wholeUtf8Length } from './decoders.js';
import { guessCodePages } from './guess-code-page.js';
import type { Evidence } from './guess-code-page.js';

/** An encoding, and where it comes from. */
export interface EncodingChoice {
  readonly encoding: string;
  readonly basis: EncodingBasis;
  /** The others that are nearly as likely. */
  readonly candidates?: readonly string[];
}

/** How many bytes, from the first that is not ASCII, decide between UTF-8 and the code pages. */
export const EVIDENCE_LENGTH = 16_384;
/** How many bytes show UTF-16 that has no mark. */
const UTF16_EVIDENCE_LENGTH = 64;
/** Outside Western Europe, text is often valid UTF-8 in places, but not so often for each time that it is not. */
const BEYOND_CHANCE = 8;

const MARKS: readonly (readonly [start: string, encoding: string])[] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

function standardName(label: string): string {
  return new TextDecoder(label).encoding;
}

/** UTF-16 shows without a mark too: each delimiter and digit has a zero byte, always on the same side. */
function unmarkedUtf16(start: Uint8Array): string | undefined {
  const zeros = [0, 0];
  start.subarray(0, UTF16_EVIDENCE_LENGTH).forEach((byte, i) => (zeros[i % 2]! += byte === 0 ? 1 : 0));
  const [even, odd] = zeros as [number, number];
  if (Math.max(even, odd) <= 2 * Math.min(even, odd) + 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** What the first bytes and the options settle. Otherwise the basis is `ascii`. */
export function encodingAtStart(start: Uint8Array, { encoding }: SourceOptions): EncodingChoice {
  const marked = MARKS.find(([mark]) => asLatin1(start).startsWith(mark))?.[1];
  if (marked) return { encoding: marked, basis: 'mark' };
  if (encoding !== undefined) return { encoding: standardName(encoding), basis: 'option' };
  const wide = unmarkedUtf16(start);
  return wide ? { encoding: wide, basis: 'bytes' } : { encoding: 'utf-8', basis: 'ascii' };
}

/** The code page that an HTML file names. */
function declaredCodePage(start: Uint8Array): string | undefined {
  const label = /^\s*<[^]*?\b(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(asLatin1(start))?.[1];
  try {
    return label === undefined || /^utf/i.test(label) ? undefined : standardName(label);
  } catch {
    // A browser ignores a name that it does not know, too.
    return undefined;
  }
}

/** UTF-8 with a few bad bytes is damaged. Read in a code page, all its other letters would be wrong. */
function isDamagedUtf8(bytes: Uint8Array, codePage: string): boolean {
  const characters = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  const invalid = characters.filter((character) => character === REPLACEMENT).length;
  return characters.length - invalid >= invalid * (codePage === DEFAULT_CODE_PAGE ? 1 : BEYOND_CHANCE);
}

function findCodePage(
  evidence: Evidence,
  start: Uint8Array,
  { plan, locale }: SourceOptions,
): EncodingChoice {
  const declared = declaredCodePage(start);
  if (declared) return { encoding: declared, basis: 'bytes' };
  if (plan?.encoding) return { encoding: standardName(plan.encoding), basis: 'plan' };
  const name = locale?.name() ?? plan?.locale ?? 'C';
  const hinted = name === 'C' ? undefined : codePageOf(name);
  const [encoding, ...candidates] = guessCodePages(evidence, hinted);
  const isProven = encoding !== (hinted ?? DEFAULT_CODE_PAGE) && candidates.length === 0;
  return { encoding: encoding!, basis: isProven ? 'bytes' : 'locale', candidates };
}

/** The encoding of a text that starts with `start`, and of which all before the evidence is ASCII. */
export function encodingOfText(
  evidence: Evidence,
  start: Uint8Array,
  options: SourceOptions,
): EncodingChoice {
  const { bytes } = evidence;
  const whole = bytes.length < EVIDENCE_LENGTH ? bytes : bytes.subarray(0, wholeUtf8Length(bytes));
  const utf8: EncodingChoice = { encoding: 'utf-8', basis: 'bytes' };
  if (isValidUtf8(whole)) return utf8;
  const choice = findCodePage(evidence, start, options);
  return choice.encoding.startsWith('utf-') || isDamagedUtf8(whole, choice.encoding) ? utf8 : choice;
}
