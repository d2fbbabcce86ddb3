/**
 * `codecvt_base::result`.
 *
 * - `ok`: all the input was converted.
 * - `partial`: the input ends inside a character, or the output reached its limit.
 * - `error`: what comes next cannot be converted.
 * - `noconv`: nothing needed converting, because bytes are characters or there is no shift state.
 */
export type CodeCvtResult = 'ok' | 'partial' | 'error' | 'noconv';

/** `mbstate_t`: start each text with `{}` and pass that object on. Only stateful encodings write to it. */
export type CodeCvtState = Record<string, unknown>;

/** What `CodeCvt.in` made of some bytes. */
export interface Decoded {
  /** Why the conversion stopped. */
  readonly result: CodeCvtResult;
  /** The text up to where it stopped. */
  readonly text: string;
  /** How many bytes were consumed. An incomplete or bad character is not. */
  readonly read: number;
}

/** What `CodeCvt.out` made of some text. */
export interface Encoded {
  /** Why the conversion stopped. */
  readonly result: CodeCvtResult;
  /** The bytes up to where it stopped. */
  readonly bytes: Uint8Array;
  /** How many UTF-16 code units were consumed. An incomplete or bad character is not. */
  readonly read: number;
}

/** A stateless encoding. The limits are on output: characters for `decode`, bytes for `encode`. */
export interface Codec {
  /** The fewest bytes that a character takes. */
  readonly minLength: number;
  /** The most bytes that a character takes. */
  readonly maxLength: number;
  decode(bytes: Uint8Array, limit: number): Decoded;
  encode(text: string, limit: number): Encoded;
}

/** Copies pieces into one array, which has its `buffer` to itself. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** The string of these UTF-16 code units. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  const batch = 8192; // Engines limit the number of arguments.
  let text = '';
  for (let i = 0; i < units.length; i += batch) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + batch)) as string;
  }
  return text;
}
