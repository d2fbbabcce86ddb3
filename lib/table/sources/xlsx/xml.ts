// Streams a part's XML through htmlparser2's tokenizer. It knows only XML's five entities, so a document cannot
// define its own, and it keeps no tree.
import { Tokenizer } from 'htmlparser2';
import type { TokenizerCallbacks } from 'htmlparser2';
import { MAX_ROW_LENGTH } from '../../limits.js';
import { utf8Decoder } from '../text/decoders.js';
import { damaged, MAX_PART_SIZE, tooLarge } from './limits.js';
import type { Zip } from './zip.js';

/** Hears a document in order. Names come without their prefixes, and a text may come in pieces. */
export interface XmlHandler {
  open(name: string): void;
  attribute(name: string, value: string): void;
  text(text: string): void;
  close(name: string): void;
}

/** Small enough that the rows of a piece die young. */
const PIECE_SIZE = 65_536;
const COLON = 0x3a;

class XmlReader implements TokenizerCallbacks {
  readonly #tokenizer = new Tokenizer({ xmlMode: true }, this);
  /** The text from `#offset` on. The tokenizer counts from the start of the document. */
  #text = '';
  #offset = 0;
  /** All before this index has been reported. */
  #done = 0;
  #tag = '';
  #attribute = '';
  #value = '';
  depth = 0;

  constructor(
    private readonly part: string,
    private readonly handler: XmlHandler,
  ) {}

  write(text: string): void {
    this.#text = this.#text.slice(this.#done - this.#offset) + text;
    this.#offset = this.#done;
    if (this.#text.length + this.#value.length > MAX_ROW_LENGTH)
      throw tooLarge(`${this.part} has a tag of more than ${MAX_ROW_LENGTH} characters`);
    this.#tokenizer.write(text);
  }

  #take(start: number, end: number): string {
    this.#done = end;
    return this.#text.slice(start - this.#offset, end - this.#offset);
  }

  #takeName(start: number, end: number): string {
    let from = end;
    while (from > start && this.#text.charCodeAt(from - 1 - this.#offset) !== COLON) from--;
    return this.#take(from, end);
  }

  onopentagname(start: number, end: number): void {
    this.depth++;
    this.handler.open((this.#tag = this.#takeName(start, end)));
  }
  onattribname(start: number, end: number): void {
    this.#attribute = this.#takeName(start, end);
  }
  onattribdata(start: number, end: number): void {
    this.#value += this.#take(start, end);
  }
  onattribentity(codePoint: number): void {
    this.#value += String.fromCodePoint(codePoint);
  }
  onattribend(): void {
    this.handler.attribute(this.#attribute, this.#value);
    this.#value = '';
  }
  onselfclosingtag(): void {
    this.depth--;
    this.handler.close(this.#tag);
  }
  onclosetag(start: number, end: number): void {
    this.depth--;
    this.handler.close(this.#takeName(start, end));
  }
  ontext(start: number, end: number): void {
    this.handler.text(this.#take(start, end));
  }
  ontextentity(codePoint: number, end: number): void {
    this.#done = end;
    this.handler.text(String.fromCodePoint(codePoint));
  }
  oncdata(start: number, end: number, endLength: number): void {
    this.ontext(start, end - endLength);
  }
  oncomment(_start: number, end: number): void {
    this.#done = end;
  }
  ondeclaration(): void {
    throw damaged(`${this.part} has a document type, which no workbook may have`);
  }
  onprocessinginstruction(): void {}
  onopentagend(): void {}
  onend(): void {}
}

/** Reads a part into a handler, and pauses after each piece. */
export function* streamXml(zip: Zip, part: string, maxSize: number, handler: XmlHandler): Generator<void> {
  const reader = new XmlReader(part, handler);
  const decode = utf8Decoder();
  let endsInReturn = false;
  for (const bytes of zip.read(part, maxSize)) {
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      const { text, isValid } = decode(bytes.subarray(at, at + PIECE_SIZE));
      if (!isValid) throw damaged(`${part} is not UTF-8`);
      // In XML every line ends with a line feed, however it is written.
      const rest = endsInReturn ? text.replace(/^\n/, '') : text;
      reader.write(rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest);
      endsInReturn = text.endsWith('\r');
      yield;
    }
  }
  if (reader.depth !== 0) throw damaged(`${part} has a tag that is not closed`);
}

/** An element's attributes. */
export type Attributes = ReadonlyMap<string, string>;

/** Visits each element of a small part, when its attributes are known. */
export function visitElements(
  zip: Zip,
  part: string,
  visit: (name: string, attributes: Attributes, section: string) => void,
): void {
  let [name, section, depth] = ['', '', 0];
  let attributes: Map<string, string> | undefined;
  const flush = (): void => {
    if (attributes) visit(name, attributes, section);
    attributes = undefined;
  };
  const handler: XmlHandler = {
    open(opened) {
      flush();
      [name, attributes] = [opened, new Map()];
      // The sections are the children of the root.
      if (++depth === 2) section = opened;
    },
    attribute: (key, value) => attributes?.set(key, value),
    text: () => undefined,
    close() {
      flush();
      depth--;
    },
  };
  Array.from(streamXml(zip, part, MAX_PART_SIZE, handler));
}

/** A string of a workbook without its escapes, such as `_x000D_`, which stand for what XML cannot hold. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
