import { accept } from '../../../facets/cursor.js';
import { State } from '../../../facets/ios.js';
import type { ReadResult } from '../../../facets/ios.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { char, word } from '../../../facets/value-types.js';
import { input } from '../input.js';
import { notAStream } from '../ios-base.js';
import type { Extractor, Inserter } from '../protocols.js';
import type { StreamBuf } from '../buffers/stream-buf.js';

/** The characters that {@link quoted} reads by. */
export interface QuoteOptions {
  /** Default `"` */
  readonly delimiter?: string;
  /** Default a backslash. */
  readonly escape?: string;
}

/**
 * `std::quoted` for output: the text in delimiters, with delimiters and escapes inside it escaped.
 *
 * @example
 * out.insert(quoted('say "hi"'));
 */
export function quoted(text: string, delimiter?: string, escape?: string): Inserter;
/** `std::quoted` for input: a quoted string, or a word if no delimiter comes first. */
export function quoted(options?: QuoteOptions): Extractor<string>;
export function quoted(
  subject: string | QuoteOptions = {},
  delimiter = '"',
  escape = '\\',
): Inserter | Extractor<string> {
  if (typeof subject !== 'string') {
    requireKnownOptions(notAStream('quoted', subject), ['delimiter', 'escape']);
    return unquoter(subject.delimiter ?? delimiter, subject.escape ?? escape);
  }
  const special = [char(delimiter).value, char(escape).value];
  const escaped = Array.from(subject, (c) => (special.includes(c) ? escape + c : c)).join('');
  return { insertInto: (out) => out.insert(delimiter + escaped + delimiter) };
}

function unquoter(delimiter: string, escape: string): Extractor<string> {
  const special = [delimiter, escape].map((c) => char(c).value.codePointAt(0));

  function readRest(source: StreamBuf): ReadResult<string> {
    let value = '';
    for (;;) {
      source.consume(
        Infinity,
        (code) => special.includes(code),
        (run) => (value += run),
      );
      // The escape is tried first, as in libstdc++ and libc++.
      if (!accept(source, escape) && accept(source, delimiter)) return { value, state: State.good };
      const escaped = source.sbumpc();
      if (escaped === undefined) return { value, state: State.eof | State.fail };
      value += escaped;
    }
  }

  return {
    extractFrom(stream) {
      const first = stream.extract(char);
      if (first === undefined) return undefined;
      return first === delimiter ? input(stream, true, readRest) : stream.unget().extract(word);
    },
  };
}
