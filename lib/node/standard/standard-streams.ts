// [iostream.objects]. Making these touches no descriptor, and a bundler drops those that are not used.
import { Fmt } from '../../../facets/ios.js';
import { IStream } from '../../stream/istream.js';
import { Mode } from '../../stream/modes.js';
import { OStream } from '../../stream/ostream.js';
import { codeOf, Descriptor } from '../files/descriptor.js';
import { isExiting } from '../files/flush-at-exit.js';
import { FileBuf } from '../files/file-buf.js';

/** Ends the process once no one reads its output. Node ignores SIGPIPE, which does that in C++. */
class StandardOutput extends Descriptor {
  override write(bytes: Uint8Array, offset: number): number {
    try {
      return super.write(bytes, offset);
    } catch (error) {
      // A parent that is itself Node hands out sockets, not pipes.
      if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'ECONNRESET') throw error;
      // Exiting a second time would skip the files that are still to be flushed.
      return isExiting() ? offset : process.exit();
    }
  }
}

function standardOutput(): OStream {
  return new OStream(new FileBuf().attach(new StandardOutput(1, 'standard output', Mode.out)));
}

function standardLog(): OStream {
  return new OStream(new FileBuf().attach(new Descriptor(2, 'standard error', Mode.out)));
}

function standardInput(): IStream {
  const stream = new IStream(new FileBuf().attach(new Descriptor(0, 'standard input', Mode.in)));
  stream.tie(cout);
  return stream;
}

function standardError(): OStream {
  // One buffer for both keeps their messages in order.
  const stream = new OStream(clog.rdbuf());
  stream.tie(cout);
  stream.setf(Fmt.unitbuf);
  return stream;
}

/**
 * Standard output. It is buffered, by line on a terminal, and flushed at exit.
 *
 * @example
 * cout.insert('total ', setw(8), total, '\n');
 */
export const cout: OStream = /* @__PURE__ */ standardOutput();

/** Standard input. It flushes `cout` before it waits. */
export const cin: IStream = /* @__PURE__ */ standardInput();

/** Standard error, buffered. */
export const clog: OStream = /* @__PURE__ */ standardLog();

/** Standard error. Each operation flushes `cout` first, and itself after. */
export const cerr: OStream = /* @__PURE__ */ standardError();
