import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { CodeCvtState } from '../../../facets/ctype/conversion.js';
import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';

/** Text that waits to go through one facet. */
interface Segment {
  readonly facet: CodeCvt;
  readonly state: CodeCvtState;
  text: string;
}

type Send = (bytes: Uint8Array) => void;

/** Gathers text and turns it into bytes through any `CodeCvt`, with the same result wherever it was split. */
export class ChunkEncoder {
  readonly #earlier: (Segment | Uint8Array)[] = [];
  #current: Segment;
  #size = 0;

  constructor(facet: CodeCvt) {
    this.#current = { facet, state: {}, text: '' };
  }

  /** Holds text, and says how many code units have been added since the last drain. */
  add(text: string): number {
    this.#current.text += text;
    this.#size += text.length;
    return this.#size;
  }

  /** Holds bytes, which end the text before them. It counts them as {@link add} counts code units. */
  addBytes(bytes: Uint8Array): number {
    this.#startSegment(this.#current.facet);
    this.#earlier.push(bytes);
    this.#size += bytes.length;
    return this.#size;
  }

  /** Encodes the text that is added from now on with another facet. */
  imbue(facet: CodeCvt): void {
    if (facet !== this.#current.facet) this.#startSegment(facet);
  }

  /**
   * Sends what is held, but for half a surrogate pair at the end unless `isLast`. At a fault it sends the
   * text before it, drops the rest and throws.
   */
  drain(send: Send, isLast: boolean): void {
    const last = { ...this.#current };
    this.#current.text = '';
    this.#size = 0;
    for (const held of this.#earlier.splice(0)) {
      if (held instanceof Uint8Array) send(held);
      else encode(held, send, true);
    }
    this.#current.text = encode(last, send, isLast);
  }

  #startSegment(facet: CodeCvt): void {
    const current = this.#current;
    if (current.text !== '' || Object.keys(current.state).length > 0) this.#earlier.push(current);
    this.#current = { facet, state: {}, text: '' };
  }
}

/** Gives the text that needs more to follow it. */
function encode({ facet, state, text }: Segment, send: Send, isLast: boolean): string {
  while (text !== '') {
    let step = facet.out(text, state);
    // As in C++, a facet that answers `noconv` need not copy anything.
    if (step.result === 'noconv' && step.read === 0) step = new CodeCvt({ encoding: 'latin1' }).out(text);
    if (step.bytes.length > 0) send(step.bytes);
    text = text.slice(step.read);
    if (step.result === 'error' || (step.read === 0 && isLast)) throw unencodable(text);
    if (step.read === 0) break;
  }
  if (isLast) {
    const { result, bytes } = facet.unshift(state);
    if (result === 'error')
      throw new LocaleError('bad-data', 'The encoding cannot return to its initial state');
    if (bytes.length > 0) send(bytes);
  }
  return text;
}

function unencodable(text: string): LocaleError {
  const code = text.codePointAt(0) ?? 0;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return new LocaleError('bad-data', `Cannot encode ${excerpt(String.fromCodePoint(code))} (${name})`);
}
