import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { describe } from '../../../facets/support/excerpt.js';
import type { Locale } from '../../../locales/locale.js';
import { requireBits } from '../../stream/ios-base.js';
import { IosFailure } from '../../stream/failure.js';
import { Mode } from '../../stream/modes.js';
import type { SeekDir } from '../../stream/modes.js';
import { StreamBuf } from '../../stream/buffers/stream-buf.js';
import type { Tie } from '../../stream/buffers/stream-buf.js';
import { openDescriptor } from './descriptor.js';
import type { Descriptor } from './descriptor.js';
import { ByteOrderMark } from './byte-order-mark.js';
import { FileReader } from './file-reader.js';
import { FileWriter } from './file-writer.js';
import { previousCharacter } from './previous-character.js';

/**
 * `std::filebuf`: a file's text, through the `CodeCvt` of the imbued locale. Reading and writing share
 * one position, which is a byte offset.
 */
export class FileBuf extends StreamBuf {
  #file: Descriptor | undefined;
  #mark: ByteOrderMark | undefined;
  // A seekable file has at most one of these two, and `#offset` is its position while it has neither.
  #reader: FileReader | undefined;
  #writer: FileWriter | undefined;
  #offset = 0;
  #unflushedTie: Tie | undefined;
  #cause: unknown;

  /** Opens a file in a mode such as `IosBase.in | IosBase.out`, and tells whether that worked. */
  open(path: string | URL, mode: number): boolean {
    if (typeof path !== 'string' && !(path instanceof URL)) {
      throw new TypeError(`Expected a path or a file URL, not ${describe(path)}`);
    }
    requireBits(mode);
    return this.#attempt(() => {
      if (this.#file) throw new IosFailure('A file is already open');
      const file = openDescriptor(path, mode);
      this.attach(file);
      if (mode & Mode.ate || (mode & Mode.app && !(mode & Mode.in))) this.seekoff(0, 'end');
    });
  }

  /** Whether a file is open. */
  isOpen(): boolean {
    return this.#file !== undefined;
  }

  /** The descriptor of the open file, for calls such as `fsyncSync`. Flush first, and do not close it. */
  nativeHandle(): number | undefined {
    return this.#file?.fd;
  }

  /** Flushes and closes the file, and tells whether that worked. It is closed either way. */
  close(): boolean {
    return this.#attempt(() => {
      const file = this.#file;
      if (!file) throw new IosFailure('No file is open');
      this.#file = undefined;
      try {
        this.#moveTo(0);
      } finally {
        file.close();
      }
    });
  }

  /** The error that made the last `open` or `close` fail. */
  cause(): unknown {
    return this.#cause;
  }

  /** Closes the file if it is open. Then it throws if any output was lost, unless a stream has cleared that. */
  [Symbol.dispose](): void {
    if (this.isOpen() && !this.close()) this.noteLostOutput(this.#cause);
    this.throwLostOutput();
  }

  /** @internal */
  attach(file: Descriptor): this {
    this.#file = file;
    this.#mark = new ByteOrderMark(file);
    this.#offset = 0;
    return this;
  }

  /**
   * Waits for `underflow`, so that a filter does not make a system call for every line. A tie that may
   * throw is flushed at once, because the reading stream would swallow its error.
   * @internal
   */
  override flushTie(tie: Tie): void {
    if (tie.exceptions()) tie.flush();
    else this.#unflushedTie = tie;
  }

  /** @internal */
  override forgetLostOutput(): void {
    super.forgetLostOutput();
    if (this.#writer) this.#writer.fault = undefined;
  }

  /** @internal */
  override resume(): void {
    this.#reader?.resume();
  }

  /** @internal */
  takeBytes(most: number): Uint8Array {
    const reader = this.#startReading();
    const unread = this.unread().length;
    this.setg('');
    return reader?.nextBytes(most, unread) ?? new Uint8Array(0);
  }

  /** @internal */
  putBytes(bytes: Uint8Array): void {
    (this.#writer ?? this.#startWriting()).writeBytes(bytes);
  }

  protected override underflow(): string | undefined {
    return this.#startReading()?.next(this.unread().length);
  }

  protected override overflow(text: string): boolean {
    (this.#writer ?? this.#startWriting()).write(text);
    return true;
  }

  protected override sync(): boolean {
    this.#writer?.flush();
    return true;
  }

  protected override imbue(locale: Locale): void {
    this.#writer?.imbue(locale.use(CodeCvt));
    if (this.#reader) this.dropLast(this.#reader.imbue(locale.use(CodeCvt), this.unread().length));
  }

  protected override seekoff(offset: number, dir: SeekDir): number {
    const file = this.#file;
    if (!file?.isSeekable) return -1;
    if (dir === 'cur' && offset === 0) return this.#tell();
    if (this.#writer) this.#moveTo(undefined);
    const target = offset + (dir === 'beg' ? 0 : dir === 'cur' ? this.#tell() : file.size());
    if (target < 0) return -1;
    this.#moveTo(target);
    return target;
  }

  /** A seek leaves no text at hand to step back into, so this seeks again. */
  protected override pbackfail(character: string | undefined): boolean {
    const file = this.#file;
    if (!file?.isSeekable || !(file.mode & Mode.in) || this.gptr() > 0) return false;
    const end = this.#tell();
    const start = previousCharacter(file, this.#mark!, this.getloc().use(CodeCvt), end);
    if (start === undefined) return false;
    this.#moveTo(start);
    if (character === undefined || this.sgetc() === character) return true;
    this.#moveTo(end);
    return false;
  }

  #startReading(): FileReader | undefined {
    const [file, tie] = [this.#file, this.#unflushedTie];
    this.#unflushedTie = undefined;
    tie?.flush();
    if (!file || !(file.mode & Mode.in)) return undefined;
    if (file.isSeekable && this.#writer) this.#moveTo(undefined);
    this.#writer?.flush();
    this.#reader ??= new FileReader(file, this.#mark!, this.getloc().use(CodeCvt), this.#offset);
    return this.#reader;
  }

  #startWriting(): FileWriter {
    const file = this.#file;
    if (!file || !(file.mode & Mode.out)) throw new IosFailure('No file is open for writing');
    if (file.isSeekable && this.#reader) this.#moveTo(this.#tell());
    const onLoss = (error: unknown): void => this.noteLostOutput(error);
    this.#writer = new FileWriter(file, this.#mark!, this.getloc().use(CodeCvt), this.#offset, onLoss);
    return this.#writer;
  }

  #tell(): number {
    this.#writer?.flush();
    const offset = this.#writer?.offset ?? this.#reader?.offsetOf(this.unread().length) ?? this.#offset;
    if (offset < 0) throw new IosFailure('Too much was put back to tell the position');
    return offset;
  }

  /** Ends reading and writing. With no offset, the position is where writing ends. */
  #moveTo(offset: number | undefined): void {
    const writer = this.#writer;
    this.#reader = undefined;
    this.#writer = undefined;
    this.setg('');
    try {
      writer?.finish();
    } finally {
      this.#offset = offset ?? writer?.offset ?? this.#offset;
    }
  }

  #attempt(action: () => void): boolean {
    this.#cause = undefined;
    try {
      action();
      return true;
    } catch (error) {
      this.#cause = error;
      return false;
    }
  }
}
