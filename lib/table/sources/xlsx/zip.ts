// Reads the parts of a ZIP archive in any order, each as a stream. fflate inflates them. Its own readers either
// unpack a part whole or go through the parts in turn, and a sheet usually comes before the strings that it needs.
// The offsets are those of PKWARE's APPNOTE.TXT, section 4.3.
import { Inflate, ZipPassThrough } from 'fflate';
import { asLatin1, notATable } from '../signatures.js';
import type { FileBytes } from './file-bytes.js';
import { damaged, MAX_EXPANSION, MAX_PART_SIZE, megabytes, tooLarge } from './limits.js';

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END = { signature: 'PK\x05\x06', length: 22, directorySize: 12, directoryOffset: 16 };
const LOCATOR_64 = { signature: 'PK\x06\x07', length: 20, endOffset: 8 };
const END_64 = { length: 56, directorySize: 40, directoryOffset: 48 };
const ENTRY = {
  signature: 'PK\x01\x02',
  length: 46,
  flags: 8,
  method: 10,
  checksum: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
};
const LOCAL_HEADER = { length: 30, nameLength: 26, extraLength: 28 };
const MAX_COMMENT_LENGTH = 0xffff;
/** A field with this value is given in the extra field of ZIP64. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_EXTRA = 1;
const [STORED, DEFLATED] = [0, 8];
/** So many bytes unpack to 16 MB at most. */
const PACKED_CHUNK_SIZE = 16_384;

/** A little-endian number. */
function numberAt(bytes: Uint8Array, at: number, size: 2 | 4 | 8): number {
  if (at + size > bytes.length) throw damaged('its index is cut short');
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + byte, 0);
}

function hasSignature(bytes: Uint8Array, at: number, { signature }: { signature: string }): boolean {
  return at >= 0 && asLatin1(bytes.subarray(at, at + signature.length)) === signature;
}

function directoryOf(file: FileBytes): Uint8Array {
  const tailLength = Math.min(file.length, LOCATOR_64.length + END.length + MAX_COMMENT_LENGTH);
  const tail = file.read(file.length - tailLength, tailLength);
  let at = tail.length - END.length;
  while (at >= 0 && !hasSignature(tail, at, END)) at--;
  if (at < 0) throw damaged('the end of the .xlsx file or ZIP archive is missing');
  const locator = at - LOCATOR_64.length;
  const [end, fields, width] = hasSignature(tail, locator, LOCATOR_64)
    ? ([file.read(numberAt(tail, locator + LOCATOR_64.endOffset, 8), END_64.length), END_64, 8] as const)
    : ([tail.subarray(at), END, 4] as const);
  const size = numberAt(end, fields.directorySize, width);
  if (size > MAX_PART_SIZE) throw tooLarge(`its index has more than ${megabytes(MAX_PART_SIZE)}`);
  return file.read(numberAt(end, fields.directoryOffset, width), size);
}

/** The fields with their values from the extra field, where they are too large for their own place. */
function widened(fields: readonly number[], extra: Uint8Array): number[] {
  if (!fields.includes(IN_ZIP64)) return [...fields];
  let at = 0;
  while (numberAt(extra, at, 2) !== ZIP64_EXTRA) at += 4 + numberAt(extra, at + 2, 2);
  let count = 0;
  return fields.map((value) => (value === IN_ZIP64 ? numberAt(extra, at + 4 + 8 * count++, 8) : value));
}

function* entriesIn(directory: Uint8Array): Generator<Entry> {
  const decoder = new TextDecoder();
  for (let at = 0; hasSignature(directory, at, ENTRY);) {
    const field = (offset: number, size: 2 | 4): number => numberAt(directory, at + offset, size);
    const nameEnd = at + ENTRY.length + field(ENTRY.nameLength, 2);
    const extraEnd = nameEnd + field(ENTRY.extraLength, 2);
    const sizes = [ENTRY.size, ENTRY.packedSize, ENTRY.offset].map((offset) => field(offset, 4));
    const [size = 0, packedSize = 0, offset = 0] = widened(sizes, directory.subarray(nameEnd, extraEnd));
    yield {
      name: decoder.decode(directory.subarray(at + ENTRY.length, nameEnd)),
      isEncrypted: (field(ENTRY.flags, 2) & 1) === 1,
      method: field(ENTRY.method, 2),
      checksum: field(ENTRY.checksum, 4),
      size,
      packedSize,
      offset,
    };
    at = extraEnd + field(ENTRY.commentLength, 2);
  }
}

/** The names of parts are the same in any case, and some programs write Windows's paths. */
function keyOf(name: string): string {
  return name.toLowerCase().replaceAll('\\', '/').replace(/^\//, '');
}

/** A ZIP archive. */
export class Zip {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly file: FileBytes) {
    for (const entry of entriesIn(directoryOf(file))) this.#entries.set(keyOf(entry.name), entry);
  }

  /** Whether there is a part of this name. */
  has(name: string): boolean {
    return this.#entries.has(keyOf(name));
  }

  /** The bytes of a part. One that says it is larger than `maxSize` is refused at once, and one that lies as it shows. */
  *read(name: string, maxSize: number): Generator<Uint8Array, void> {
    const entry = this.#entries.get(keyOf(name));
    if (!entry) throw damaged(`it lacks ${name}`);
    const { size, packedSize } = entry;
    if (size > maxSize) throw tooLarge(`${name} unpacks to more than ${megabytes(maxSize)}`);
    if (size > MAX_PART_SIZE && size > packedSize * MAX_EXPANSION)
      throw tooLarge(`${name} unpacks to more than ${MAX_EXPANSION} times its size`);
    // This is the one way in which fflate gives a checksum.
    const sum = new ZipPassThrough(name);
    sum.ondata = (): void => undefined;
    for (const bytes of this.#unpack(entry)) {
      sum.push(bytes);
      if (sum.size > size) throw damaged(`${name} is larger than its index says`);
      yield bytes;
    }
    sum.push(new Uint8Array(), true);
    if (sum.crc >>> 0 !== entry.checksum) throw damaged(`${name} has a wrong checksum`);
  }

  *#unpack({ name, isEncrypted, method, offset, packedSize }: Entry): Generator<Uint8Array, void> {
    if (isEncrypted) throw notATable('an encrypted ZIP archive. Unpack it first');
    if (method !== STORED && method !== DEFLATED) throw damaged(`${name} is packed in an unknown way`);
    const header = this.file.read(offset, LOCAL_HEADER.length);
    const nameAndExtra =
      numberAt(header, LOCAL_HEADER.nameLength, 2) + numberAt(header, LOCAL_HEADER.extraLength, 2);
    const start = offset + LOCAL_HEADER.length + nameAndExtra;
    if (start + packedSize > this.file.length) throw damaged(`${name} is cut short`);
    const unpacked: Uint8Array[] = [];
    const inflate = new Inflate((bytes) => unpacked.push(bytes));
    for (let at = 0; at < packedSize; at += PACKED_CHUNK_SIZE) {
      const packed = this.file.read(start + at, Math.min(PACKED_CHUNK_SIZE, packedSize - at));
      try {
        if (method === STORED) unpacked.push(packed);
        else inflate.push(packed, at + packed.length === packedSize);
      } catch {
        throw damaged(`${name} cannot be unpacked`);
      }
      yield* unpacked.splice(0);
    }
  }
}
