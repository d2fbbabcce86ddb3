// Decoders that give what the WHATWG Encoding Standard does, or refuse. Browsers follow it. Node's TextDecoder
// uses other tables, which lack Hong Kong's characters and most Korean syllables, and gives wrong ones instead.
import type Iconv from 'iconv-lite';
import { joinBytes } from '../chunk-reader.js';

/** What stands in a text for bytes that the encoding does not have. */
export const REPLACEMENT = '\ufffd';

/** Gives the text of the next bytes, as far as it is certain. No bytes mean the end. */
export type Decoder = (bytes: Uint8Array | undefined) => { text: string; isValid: boolean };

type Decode = (bytes: Uint8Array | undefined) => string;

/** For each encoding that a runtime may get wrong: bytes that show it, and what they stand for. */
const PROBES: Readonly<Record<string, readonly [bytes: readonly number[], text: string]>> = {
  big5: [[0x87, 0x40], '\u43f0'],
  'euc-kr': [[0x81, 0x41], '\uac02'],
  'euc-jp': [[0x80], REPLACEMENT],
};
/** What such a runtime gives for the characters that it lacks: controls, those for private use, and one shade. */
const STAND_INS = /[\x80-\x9f\ue000-\uf8ff▓]/g;
/** Node exchanges these control characters in Shift_JIS and code page 866, as IBM did. */
const CONTROLS = '\x1a\x1c\x7f';

/** How many of the bytes are left without a last UTF-8 character that may be cut short. */
export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3); i--) {
    if (bytes[i]! < 0x80) break; // ASCII
    if (bytes[i]! >= 0xc0) return i; // a lead byte
  }
  return bytes.length;
}

/** Whether bytes are whole characters of UTF-8. */
export function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whole characters at a time, which runtimes decode several times as fast as a stream. */
export function utf8Decoder(): Decoder {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let held: Uint8Array = new Uint8Array();
  return (chunk) => {
    const bytes = chunk && held.length === 0 ? chunk : joinBytes(chunk ? [held, chunk] : [held]);
    const whole = chunk ? bytes.subarray(0, wholeUtf8Length(bytes)) : bytes;
    held = bytes.slice(whole.length);
    const text = decoder.decode(whole);
    return { text, isValid: !text.includes(REPLACEMENT) || isValidUtf8(whole) };
  };
}

/** Always as a stream: otherwise some releases of Node read windows-1252 as Latin-1, and lose the euro sign. */
export function runtimeDecode(encoding: string): Decode {
  // The standard has one decoder for both, and Node has two.
  const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** It is `undefined` in a bundle that runs without the package. */
async function iconvDecode(encoding: string): Promise<Decode | undefined> {
  // The name is hidden from bundlers: a browser has no need of the package, and lacks the modules that it imports.
  const name = 'iconv-lite';
  try {
    const loaded = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as {
      default: typeof Iconv;
    };
    const decoder = loaded.default.getDecoder(encoding);
    return (bytes) => (bytes ? decoder.write(bytes as Buffer) : (decoder.end() ?? ''));
  } catch {
    return undefined;
  }
}

async function codePageDecode(encoding: string, load: typeof iconvDecode): Promise<Decode> {
  const decode = runtimeDecode(encoding);
  const textOf = (bytes: readonly number[]): string => runtimeDecode(encoding)(Uint8Array.from(bytes));
  const probe = PROBES[encoding];
  if (probe && textOf(probe[0]) !== probe[1]) {
    return (await load(encoding)) ?? ((bytes) => decode(bytes).replace(STAND_INS, REPLACEMENT));
  }
  // Chromium gives half a surrogate pair for the four characters that are a letter and an accent.
  if (encoding === 'big5') return (bytes) => decode(bytes).replace(/\p{Surrogate}/gu, REPLACEMENT);
  const controls = textOf(Array.from(CONTROLS, (control) => control.charCodeAt(0)));
  if (controls === CONTROLS) return decode;
  const exchanged = new RegExp(`[${CONTROLS}]`, 'g');
  return (bytes) => decode(bytes).replace(exchanged, (control) => CONTROLS[controls.indexOf(control)]!);
}

/** The decoder of an encoding, by its standard name. `load` gives one for an encoding that the runtime gets wrong. */
export async function createDecoder(encoding: string, load = iconvDecode): Promise<Decoder> {
  if (encoding === 'utf-8') return utf8Decoder();
  const isUtf16 = encoding.startsWith('utf-16');
  const decode = isUtf16 ? runtimeDecode(encoding) : await codePageDecode(encoding, load);
  return (bytes) => {
    const text = decode(bytes);
    // UTF-16 can hold the replacement character itself.
    return { text, isValid: (isUtf16 && bytes !== undefined) || !text.includes(REPLACEMENT) };
  };
}
