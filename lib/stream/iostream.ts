import { IStream } from './istream.js';
import type { SeekDir } from './modes.js';
import { OStream } from './ostream.js';
import type { Insertable } from './protocols.js';

/**
 * `std::iostream`: input and output over one buffer. It fits wherever an `IStream` or an `OStream` does.
 * A class has only one base, so it borrows the methods of the second.
 */
export class IOStream extends IStream implements OStream {
  /** See {@link OStream.insert}. */
  insert(...values: Insertable[]): this {
    return OStream.prototype.insert.apply(this, values) as this;
  }
  /** See {@link OStream.put}. */
  put(character: string): this {
    return OStream.prototype.put.call(this, character) as this;
  }
  /** See {@link OStream.write}. */
  write(text: string): this {
    return OStream.prototype.write.call(this, text) as this;
  }
  /** See {@link OStream.writeBytes}. */
  writeBytes(view: ArrayBufferView): this {
    return OStream.prototype.writeBytes.call(this, view) as this;
  }
  /** See {@link OStream.flush}. */
  flush(): this {
    return OStream.prototype.flush.call(this) as this;
  }
  /** See {@link OStream.tellp}. */
  tellp(): number {
    return OStream.prototype.tellp.call(this);
  }
  /** See {@link OStream.seekp}. */
  seekp(offset: number, dir?: SeekDir): this {
    return OStream.prototype.seekp.call(this, offset, dir) as this;
  }
}
