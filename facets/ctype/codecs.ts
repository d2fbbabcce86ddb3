import { type Codec, type CodeCvtResult, type Decoded, type Encoded, stringOfUnits } from './conversion.js';
import { codePointOf, lengthOf, MAX_UTF_BYTES, TRUNCATED, UTF16, UTF32, UTF8 } from './utf.js';
import type { UnitReader, UtfForm } from './utf.js';

/** The encodings that need no tables. `binary` is Latin-1 that reports `noconv`, like `codecvt<char, char>`. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'latin1' | 'binary';

/** A character of four bytes is two UTF-16 code units. */
const MAX_UTF8_BYTES_PER_UNIT = 3;

/** The built-in encoding that a name such as `UTF8` or `ISO-8859-1` stands for, if there is one. */
export function builtInEncoding(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[-_ ]/g, '');
  if (key === 'utf8') return 'utf-8';
  if (key === 'latin1' || key === 'iso88591') return 'latin1';
  if (key === 'binary') return key;
  const [, bits, order = 'le'] = /^utf(16|32)([lb]e)?$/.exec(key) ?? [];
  return bits === undefined ? undefined : (`utf-${bits}${order}` as Encoding);
}

/** The codec of a built-in encoding. */
export function codecOf(encoding: Encoding): Codec {
  if (encoding === 'utf-8') return utf8Codec();
  if (encoding === 'latin1') return byteCodec('ok');
  if (encoding === 'binary') return byteCodec('noconv');
  return utfCodec(encoding.startsWith('utf-16') ? UTF16 : UTF32, encoding.endsWith('le'));
}

function byteCodec(success: CodeCvtResult): Codec {
  return {
    minLength: 1,
    maxLength: 1,
    decode(bytes, limit) {
      const text = stringOfUnits(bytes.subarray(0, limit));
      return { result: text.length < bytes.length ? 'partial' : success, text, read: text.length };
    },
    encode(text, limit) {
      const bytes = new Uint8Array(Math.min(text.length, limit));
      let read = 0;
      for (; read < bytes.length && text.charCodeAt(read) <= 0xff; read++)
        bytes[read] = text.charCodeAt(read);
      const result = read === text.length ? success : read === limit ? 'partial' : 'error';
      return { result, bytes: bytes.subarray(0, read), read };
    },
  };
}

/** Hands well-formed UTF-8 to the runtime's codec if it has one, which is much faster but cannot say where a fault is. */
function utf8Codec(): Codec {
  const exact = utfCodec(UTF8, true);
  if (typeof TextDecoder !== 'function' || typeof TextEncoder !== 'function') return exact;
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const encoder = new TextEncoder();
  return {
    ...exact,
    decode(bytes, limit) {
      if (limit < bytes.length) return exact.decode(bytes, limit);
      const read = endOfWholeCharacters(bytes);
      try {
        const text = decoder.decode(bytes.subarray(0, read));
        return { result: read < bytes.length ? 'partial' : 'ok', text, read };
      } catch {
        return exact.decode(bytes, limit);
      }
    },
    encode(text, limit) {
      if (limit < text.length * MAX_UTF8_BYTES_PER_UNIT || !isWellFormed(text))
        return exact.encode(text, limit);
      return { result: 'ok', bytes: encoder.encode(text), read: text.length };
    },
  };
}

/** Whether a text has no lone surrogate. The runtime's own test is quicker, where there is one. */
function isWellFormed(text: string & { isWellFormed?(): boolean }): boolean {
  return text.isWellFormed?.() ?? !/\p{Surrogate}/u.test(text);
}

function endOfWholeCharacters(utf8: Uint8Array): number {
  const unitAt: UnitReader = (index) => utf8[index]!;
  for (let index = Math.max(0, utf8.length - MAX_UTF_BYTES + 1); index < utf8.length; index++) {
    if (codePointOf(UTF8.read(unitAt, index, utf8.length)) === TRUNCATED) return index;
  }
  return utf8.length;
}

function utfCodec(form: UtfForm, littleEndian: boolean): Codec {
  return {
    minLength: form.unitSize,
    maxLength: MAX_UTF_BYTES,
    decode: (bytes, limit) => decodeUtf(form, littleEndian, bytes, limit),
    encode: (text, limit) => encodeUtf(form, littleEndian, text, limit),
  };
}

function unitReader(bytes: Uint8Array, unitSize: number, littleEndian: boolean): UnitReader {
  if (unitSize === 1) return (index) => bytes[index]!;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (unitSize === 2) return (index) => view.getUint16(index * 2, littleEndian);
  return (index) => view.getUint32(index * 4, littleEndian);
}

function decodeUtf(form: UtfForm, littleEndian: boolean, bytes: Uint8Array, limit: number): Decoded {
  const unitAt = unitReader(bytes, form.unitSize, littleEndian);
  const end = Math.floor(bytes.length / form.unitSize);
  const output = new Uint16Array(Math.min(bytes.length, limit * 2));
  const units = [0, 0];
  let index = 0;
  let written = 0;
  let codePoint = 0;
  for (let count = 0; index < end && count < limit; count++) {
    const part = form.read(unitAt, index, end);
    codePoint = codePointOf(part);
    if (codePoint < 0) break;
    const length = UTF16.write(codePoint, units);
    for (let i = 0; i < length; i++) output[written++] = units[i]!;
    index += lengthOf(part);
  }
  const read = index * form.unitSize;
  const text = stringOfUnits(output.subarray(0, written));
  return { result: read === bytes.length ? 'ok' : whyStopped(codePoint), text, read };
}

function encodeUtf(form: UtfForm, littleEndian: boolean, text: string, limit: number): Encoded {
  const unitAt: UnitReader = (index) => text.charCodeAt(index);
  const size = form.unitSize;
  const output = new Uint8Array(Math.min(text.length * MAX_UTF_BYTES, limit));
  const units = [0, 0, 0, 0];
  let read = 0;
  let written = 0;
  let codePoint = 0;
  while (read < text.length) {
    const part = UTF16.read(unitAt, read, text.length);
    codePoint = codePointOf(part);
    if (codePoint < 0) break;
    const length = form.write(codePoint, units);
    if (written + length * size > limit) break;
    for (let i = 0; i < length; i++) {
      for (let byte = 0; byte < size; byte++) {
        output[written++] = units[i]! >> (8 * (littleEndian ? byte : size - 1 - byte));
      }
    }
    read += lengthOf(part);
  }
  return {
    result: read === text.length ? 'ok' : whyStopped(codePoint),
    bytes: output.slice(0, written),
    read,
  };
}

function whyStopped(lastCodePoint: number): CodeCvtResult {
  return lastCodePoint >= 0 || lastCodePoint === TRUNCATED ? 'partial' : 'error';
}
