import { TableError } from '../../table-error.js';
import type { TableSource } from '../../table.js';
import { chunksOf } from './chunks.js';
import type { Chunk } from './chunks.js';
import { Decoder } from './decoder.js';
import type { EncodingChoice } from './decoder.js';
import { countOf } from '../csv/records.js';

const BYTE_ORDER_MARK = '\ufeff';

/** A source as text, without its byte-order mark. */
export class TextInput {
  bytesRead = 0;
  isClosed = false;
  readonly #chunks: AsyncGenerator<Chunk, void>;
  readonly #decoder: Decoder;
  #isText = false;
  #isAtStart = true;
  #hasEnded = false;
  /** Why the text stops where it does. */
  #fault: 'bad-encoding' | 'not-text' | undefined;

  constructor(source: TableSource, fallback: EncodingChoice) {
    this.#chunks = chunksOf(source);
    this.#decoder = new Decoder(fallback);
  }

  get choice(): EncodingChoice {
    return this.#isText ? { encoding: 'utf-8', basis: 'text' } : this.#decoder.choice;
  }

  /** The next piece of text, or `undefined` at the end or at a fault. */
  async next(): Promise<string | undefined> {
    if (this.#hasEnded || this.#fault) return undefined;
    const chunk = (await this.#chunks.next()).value ?? undefined;
    this.#hasEnded = chunk === undefined;
    this.#isText ||= typeof chunk === 'string';
    this.bytesRead += chunk?.length ?? 0;
    let text = typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk);
    if (this.#decoder.hasFailed) this.#fault = 'bad-encoding';
    if (this.#isAtStart && text !== '') {
      this.#isAtStart = false;
      while (text.startsWith(BYTE_ORDER_MARK)) text = text.slice(1);
    }
    const zero = text.indexOf('\0');
    if (zero < 0) return text;
    this.#fault = 'not-text';
    return text.slice(0, zero);
  }

  /** Throws if the text stopped at a fault. `rest` is the last of the text, from the start of `firstLine`. */
  requireCleanEnd(firstLine: number, rest: string): void {
    if (this.#fault === undefined) return;
    const line = firstLine + (countOf('\n', rest) || countOf('\r', rest));
    const message =
      this.#fault === 'not-text'
        ? `Expected CSV or TSV text, found a zero byte on line ${line}`
        : `Line ${line} is not valid ${this.choice.encoding}. If the file has another encoding, give the encoding option`;
    throw new TableError(this.#fault, message, line);
  }

  /** Releases the source. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.#chunks.return();
  }
}
