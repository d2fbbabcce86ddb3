// Turns bytes into text, and finds their encoding on the way.
import type { EncodingBasis } from '../../table.js';

import { markedEncoding, refuseOtherFiles, SIGNATURE_LENGTH, unmarkedUtf16 } from './signatures.js';

/** An encoding, and where it comes from. */
export interface EncodingChoice {
  readonly encoding: string;
  readonly basis: EncodingBasis;
}

const REPLACEMENT = '\ufffd';
const FIRST_NON_ASCII = 0x80;
/** How many bytes, from the first that is not ASCII, decide between UTF-8 and a code page. */
const WINDOW = 16_384;
/** Outside Western Europe, text is often valid UTF-8 in places, but not so often for each time that it is not. */
const BEYOND_CHANCE = 8;

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** How many of the bytes are left without a last UTF-8 character that may be cut short. */
function wholeLength(bytes: Uint8Array): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3); i--) {
    if (bytes[i]! < FIRST_NON_ASCII) break;
    if (bytes[i]! >= 0xc0) return i; // a lead byte
  }
  return bytes.length;
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-8 with a few bad bytes is damaged. Read in a code page, all its other letters would be wrong. */
function isMeantAsUtf8(bytes: Uint8Array, codePage: string): boolean {
  if (isValidUtf8(bytes)) return true;
  const characters = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu)!;
  const invalid = characters.filter((character) => character === REPLACEMENT).length;
  return characters.length - invalid >= invalid * (codePage === 'windows-1252' ? 1 : BEYOND_CHANCE);
}

/** Decodes a source chunk by chunk. The outcome does not depend on where the chunks end. */
export class Decoder {
  choice: EncodingChoice = { encoding: 'utf-8', basis: 'ascii' };
  /** Whether the last text ended at bytes that the encoding does not have. */
  hasFailed = false;
  readonly #fallback: EncodingChoice;
  #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #held: Uint8Array = new Uint8Array();
  #hasStarted = false;

  /** @param fallback The encoding of bytes that are not UTF-8. That of an option holds even if they are. */
  constructor(fallback: EncodingChoice) {
    this.#fallback = fallback;
  }

  /** The text of the next bytes, as far as it is certain. No bytes mean the end. */
  decode(chunk: Uint8Array | undefined): string {
    const isLast = chunk === undefined;
    const bytes = isLast ? this.#held : joined(this.#held, chunk);
    if (!this.#hasStarted) {
      if (bytes.length < SIGNATURE_LENGTH && !isLast) return this.#hold(bytes, 0);
      this.#start(bytes);
    }
    if (this.choice.basis === 'ascii') {
      const text = this.#decoder.decode(bytes);
      const first = text.search(/[^\0-\x7f]/);
      if (first < 0) return text + this.#hold(bytes, bytes.length);
      if (bytes.length - first <= WINDOW && !isLast) return text.slice(0, first) + this.#hold(bytes, first);
      const window = bytes.subarray(first, first + WINDOW);
      this.#settle(window.length < WINDOW ? window : window.subarray(0, wholeLength(window)));
    }
    return this.choice.encoding === 'utf-8'
      ? this.#decodeUtf8(bytes, isLast)
      : this.#decodeOther(bytes, isLast);
  }

  /** Keeps a copy, since a source may fill the same buffer again. */
  #hold(bytes: Uint8Array, start: number): '' {
    this.#held = bytes.slice(start);
    return '';
  }

  #use(choice: EncodingChoice): void {
    this.choice = choice;
    this.#decoder = new TextDecoder(choice.encoding, { ignoreBOM: true });
  }

  #start(bytes: Uint8Array): void {
    this.#hasStarted = true;
    refuseOtherFiles(bytes);
    const [marked, wide] = [markedEncoding(bytes), unmarkedUtf16(bytes)];
    if (marked) this.#use({ encoding: marked, basis: 'mark' });
    else if (this.#fallback.basis === 'option') this.#use(this.#fallback);
    else if (wide) this.#use({ encoding: wide, basis: 'bytes' });
  }

  #settle(window: Uint8Array): void {
    const { encoding } = this.#fallback;
    const isUtf8 = encoding.startsWith('utf-') || isMeantAsUtf8(window, encoding);
    this.#use(isUtf8 ? { encoding: 'utf-8', basis: 'bytes' } : this.#fallback);
  }

  /** Whole characters at a time, which runtimes decode several times as fast as a stream. */
  #decodeUtf8(bytes: Uint8Array, isLast: boolean): string {
    const whole = isLast ? bytes : bytes.subarray(0, wholeLength(bytes));
    this.#hold(bytes, whole.length);
    const text = this.#decoder.decode(whole);
    return text.includes(REPLACEMENT) && !isValidUtf8(whole) ? this.#failIn(text) : text;
  }

  /** Always as a stream: otherwise some releases of Node read windows-1252 as Latin-1, and lose the euro sign. */
  #decodeOther(bytes: Uint8Array, isLast: boolean): string {
    this.#hold(bytes, bytes.length);
    const decoded = this.#decoder.decode(bytes, { stream: true });
    // Node lacks the syllables that Windows added to EUC-KR, and gives control characters for them.
    const text = this.choice.encoding === 'euc-kr' ? decoded.replace(/[\x80-\x9f]/, REPLACEMENT) : decoded;
    const rest = isLast ? this.#decoder.decode() : '';
    // UTF-16 can hold the replacement character itself.
    const hasBadBytes = (this.choice.encoding.startsWith('utf-') ? rest : text + rest).includes(REPLACEMENT);
    return hasBadBytes ? this.#failIn(text + rest) : text + rest;
  }

  #failIn(text: string): string {
    this.hasFailed = true;
    return text.slice(0, text.indexOf(REPLACEMENT));
  }
}
