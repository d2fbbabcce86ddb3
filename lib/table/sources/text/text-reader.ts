import { TableError } from '../../table-error.js';
import type { ChunkReader } from '../chunk-reader.js';
import { countOf } from '../csv/splitter.js';
import type { SourceOptions } from '../source.js';
import { createDecoder, REPLACEMENT } from './decoders.js';
import type { Decoder } from './decoders.js';
import { encodingAtStart, encodingOfText, EVIDENCE_LENGTH } from './encoding.js';
import type { EncodingChoice } from './encoding.js';

/** A source as text, without its byte-order mark. The text does not depend on where the chunks end. */
export class TextReader {
  choice: EncodingChoice;
  #decoder: Decoder | undefined;
  /** Text that was looked at, and is still to be given. */
  #ahead: string[] = [];
  /** The last character of the text so far, while all of it is ASCII. */
  #lastAscii = '';
  #isAtStart = true;
  #hasEnded = false;
  #fault: 'bad-encoding' | 'not-text' | undefined;

  /** @param start The first bytes, or `undefined` if the chunks are text. */
  constructor(
    readonly chunks: ChunkReader,
    private readonly start: Uint8Array | undefined,
    private readonly options: SourceOptions,
  ) {
    this.choice = start ? encodingAtStart(start, options) : { encoding: 'utf-8', basis: 'text' };
  }

  /** Whether the text stops at bytes that are no text. */
  get hasFault(): boolean {
    return this.#fault !== undefined;
  }

  /** The start of the text, which `next` will give again. It throws if a fault comes sooner. */
  async peek(length: number): Promise<string> {
    let head = '';
    for (let text; head.length < length && (text = await this.#read()) !== undefined;) head += text;
    if (head.length < length) this.requireCleanEnd(1 + (countOf('\n', head) || countOf('\r', head)));
    this.#ahead = [head];
    return head.slice(0, length);
  }

  /** The next piece of text, or `undefined` at the end or at a fault. */
  async next(): Promise<string | undefined> {
    return this.#ahead.pop() ?? this.#read();
  }

  /** Throws if the text stopped at a fault, which is on `line`. */
  requireCleanEnd(line: number): void {
    if (this.#fault === undefined) return;
    const message =
      this.#fault === 'not-text'
        ? `Expected CSV or TSV text, found a zero byte on line ${line}`
        : `Line ${line} is not valid ${this.choice.encoding}. If the file has another encoding, give the encoding option`;
    throw new TableError(this.#fault, message, line);
  }

  async #read(): Promise<string | undefined> {
    if (this.#hasEnded || this.#fault) return undefined;
    const chunk = await this.chunks.next();
    this.#hasEnded = chunk === undefined;
    let text = typeof chunk === 'string' ? chunk : await this.#decode(chunk);
    if (this.#isAtStart) {
      text = text.replace(/^\ufeff+/, '');
      this.#isAtStart = text === '';
    }
    const zero = text.indexOf('\0');
    if (zero < 0) return text;
    this.#fault = 'not-text';
    return text.slice(0, zero);
  }

  async #decode(bytes: Uint8Array | undefined): Promise<string> {
    if (!bytes && !this.#decoder) return '';
    if (this.choice.basis === 'ascii') return this.#decodeAscii(bytes!);
    this.#decoder ??= await createDecoder(this.choice.encoding);
    const { text, isValid } = this.#decoder(bytes);
    if (isValid) return text;
    this.#fault = 'bad-encoding';
    return text.slice(0, text.indexOf(REPLACEMENT));
  }

  /** The text before the first byte that is not ASCII. That byte and those after it settle the encoding. */
  async #decodeAscii(bytes: Uint8Array): Promise<string> {
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const first = text.search(/[^\0-\x7f]/);
    const ascii = first < 0 ? text : text.slice(0, first);
    this.#lastAscii = ascii.at(-1) ?? this.#lastAscii;
    if (first < 0) return ascii;
    this.chunks.unread(bytes.subarray(first));
    const evidence = { before: this.#lastAscii, bytes: (await this.chunks.peek(EVIDENCE_LENGTH))! };
    this.choice = encodingOfText(evidence, this.start!, this.options);
    return ascii;
  }
}
