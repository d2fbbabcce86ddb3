import { MAX_ROW_LENGTH } from '../../limits.js';
import { MAX_SHARED_LENGTH, MAX_SHARED_STRINGS, MAX_SHARED_STRINGS_SIZE, tooLarge } from './limits.js';
import { streamXml, unescaped } from './xml.js';
import type { Zip } from './zip.js';

const BLOCK_SIZE = 64;

/** Strings that are joined, which takes a fraction of the memory that each would by itself. */
interface Block {
  readonly text: string;
  readonly ends: readonly number[];
}

/** Gathers the text of a string, `<t>` by `<t>`: its runs if it is rich, but not the readings above Japanese words. */
export class StringText {
  #text = '';
  #isInText = false;
  #isInReading = false;

  /** Hears that an element opens or closes. */
  mark(name: string, isOpen: boolean): void {
    if (name === 't') this.#isInText = isOpen;
    else if (name === 'rPh') this.#isInReading = isOpen;
  }

  /** Hears a piece of text. */
  add(text: string): void {
    if (!this.#isInText || this.#isInReading) return;
    this.#text += text;
    if (this.#text.length > MAX_ROW_LENGTH)
      throw tooLarge(`a text has more than ${MAX_ROW_LENGTH} characters`);
  }

  /** The text since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescaped(text);
  }
}

/** The texts that cells refer to by number. */
export class SharedStrings {
  readonly #blocks: Block[] = [];
  #pending: string[] = [];
  #length = 0;

  /** @param part A workbook need not have one. */
  constructor(zip: Zip, part: string | undefined) {
    if (part === undefined) return;
    const string = new StringText();
    const pieces = streamXml(zip, part, MAX_SHARED_STRINGS_SIZE, {
      open: (name) => string.mark(name, true),
      attribute: () => undefined,
      text: (text) => string.add(text),
      close: (name) => (name === 'si' ? this.#add(string.take()) : string.mark(name, false)),
    });
    Array.from(pieces);
  }

  /** The string with an index, if there is one. */
  at(index: number): string | undefined {
    const [number, place] = [Math.floor(index / BLOCK_SIZE), index % BLOCK_SIZE];
    if (number === this.#blocks.length) return this.#pending[place];
    const block = this.#blocks[number];
    return block?.text.slice(place === 0 ? 0 : block.ends[place - 1], block.ends[place]);
  }

  #add(text: string): void {
    this.#length += text.length;
    if (this.#length > MAX_SHARED_LENGTH)
      throw tooLarge(`its shared strings have more than ${MAX_SHARED_LENGTH} characters`);
    if (this.#blocks.length * BLOCK_SIZE + this.#pending.push(text) > MAX_SHARED_STRINGS)
      throw tooLarge(`it has more than ${MAX_SHARED_STRINGS} shared strings`);
    if (this.#pending.length < BLOCK_SIZE) return;
    let end = 0;
    this.#blocks.push({
      text: this.#pending.join(''),
      ends: this.#pending.map(({ length }) => (end += length)),
    });
    this.#pending = [];
  }
}
