import { State } from '../../facets/ios.js';
import type { Sink } from '../../facets/ios.js';
import { NumPut } from '../../facets/numeric/num-put.js';
import { padField } from '../../facets/pad.js';
import { describe } from '../../facets/support/excerpt.js';
import { memoize } from '../../facets/support/memoize.js';
import { putsAsBuiltIn } from '../../facets/support/overrides.js';
import { char, Typed } from '../../facets/value-types.js';
import type { Numeric } from '../../facets/value-types.js';
import type { Locale } from '../../locales/locale.js';
import { byteBufOf, bytesOf } from './encoding/bytes.js';
import { insertBuffer } from './buffers/copy-buffer.js';
import { Ios } from './ios.js';
import { Mode } from './modes.js';
import type { SeekDir } from './modes.js';
import { beginOutput, beginWriting, endOutput, output, outputPlain } from './output.js';
import { isClass, streamAdapters } from './protocols.js';
import type { Insertable, Inserter, Manipulator } from './protocols.js';
import { seek, tell } from './buffers/seek.js';
import { StreamBuf } from './buffers/stream-buf.js';

/** `std::ostream`: formatted and unformatted output onto a {@link StreamBuf}. */
export class OStream extends Ios {
  /**
   * `<<`: writes values and applies manipulators, in order.
   *
   * @example
   * out.insert(fixed, setprecision(2), setw(12), 1234.5, endl);
   */
  insert(...values: Insertable[]): this {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value === 'number') insertNumber(this, value);
      else if (typeof value === 'string' && this.width() === 0) outputPlain(this, value);
      else insertValue(this, value);
    }
    return this;
  }

  /** Writes one character, unpadded. */
  put(character: string): this {
    return this.write(char(character).value);
  }

  /** Writes text, unpadded. */
  write(text: string): this {
    if (typeof text !== 'string') throw new TypeError(`write takes a string, not ${describe(text)}`);
    outputPlain(this, text);
    return this;
  }

  /**
   * Writes bytes to a file or a standard stream, unencoded.
   *
   * @example
   * file.writeBytes(Uint8Array.of(0x89)).write('PNG');
   */
  writeBytes(view: ArrayBufferView): this {
    const [target, bytes] = [byteBufOf(this), bytesOf(view)];
    output(this, () => bytes.length > 0 && target.putBytes(bytes), undefined);
    return this;
  }

  /** Makes the buffer send on what it holds back. */
  flush(): this {
    const buffer = this.rdbuf();
    if (!buffer || !beginOutput(this)) return this;
    let synced = true;
    try {
      synced = buffer.pubsync();
    } catch (error) {
      this.recordError(error);
    }
    if (!synced) this.setstate(State.bad);
    return this;
  }

  /** The write position, or -1. */
  tellp(): number {
    beginOutput(this);
    return tell(this, Mode.out);
  }

  /** Moves the write position to `offset`, counted from `dir` if given. */
  seekp(offset: number, dir?: SeekDir): this {
    beginOutput(this);
    seek(this, Mode.out, offset, dir);
    return this;
  }
}

const numPutOf = /* @__PURE__ */ memoize((locale: Locale) => locale.use(NumPut));
const isBuiltIn = /* @__PURE__ */ putsAsBuiltIn(NumPut);

function insertNumber(stream: Ios, value: number): void {
  if (isBuiltIn(numPutOf(stream.getloc()))) outputPlain(stream, value);
  else output(stream, writeNumber, value);
}

function writeNumber(out: Sink, stream: Ios, value: Numeric): void {
  numPutOf(stream.getloc()).put(out, stream, stream.fill(), value);
}

function writePadded(out: Sink, stream: Ios, text: string): void {
  out.write(padField(stream, stream.fill(), '', text));
}

function insertValue(stream: OStream, value: unknown): void {
  switch (typeof value) {
    case 'string':
      return output(stream, writePadded, value);
    case 'bigint':
    case 'boolean':
      return output(stream, writeNumber, value);
    case 'function':
      // A class, or a type such as int32, is a function too, and must not pass for a manipulator.
      if (!('kind' in value) && !isClass(value)) return void (value as Manipulator<OStream>)(stream);
      break;
    case 'object':
      if (insertObject(stream, value)) return;
  }
  throw new TypeError(`Cannot insert ${describe(value)}: give it insertInto(), or register a stream adapter`);
}

function insertObject(stream: OStream, value: object | null): boolean {
  if (value === null) output(stream, writePadded, 'nullptr');
  else if (value instanceof Typed) {
    if (value.kind === 'char') output(stream, writePadded, value.value as string);
    else output(stream, writeNumber, value as Numeric);
  } else if (typeof (value as Partial<Inserter>).insertInto === 'function')
    (value as Inserter).insertInto(stream);
  else if (value instanceof StreamBuf) {
    if (beginWriting(stream)) insertBuffer(stream, value);
    endOutput(stream);
  } else {
    const adapter = streamAdapters.find(value);
    adapter?.insert?.(stream, value);
    return adapter?.insert !== undefined;
  }
  return true;
}
