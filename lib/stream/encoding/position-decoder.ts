import { ChunkDecoder, facetInForce } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { CodeCvtState } from '../../../facets/ctype/conversion.js';
import { IosFailure } from '../failure.js';
import { PUTBACK_SIZE } from '../buffers/stream-buf.js';

/** A place between two characters: its byte offset, and how many code units were decoded before it. */
interface Point {
  readonly offset: number;
  readonly units: number;
  readonly state: CodeCvtState;
}

/**
 * Decodes a source and keeps the bytes of the text that is still at hand, so that a reader's place can be
 * told in bytes, and decoded again in another encoding. `unread` is always the number of code units that
 * {@link PositionDecoder.next} has given and the reader has not consumed.
 */
export class PositionDecoder {
  #decoder: ChunkDecoder;
  /** The source from the anchor on, with room to grow. */
  #bytes = new Uint8Array(0);
  /** The earliest place that is kept. It moves to `#nextAnchor` once the reader is well past that. */
  #anchor: Point;
  #nextAnchor: Point;
  /** The last point found, so that telling in a loop stays linear. */
  #known: Point;
  #decodedEnd: number;
  #end: number;
  #units = 0;

  constructor(imbued: CodeCvt, offset = 0, marked?: CodeCvt) {
    this.#decoder = new ChunkDecoder(imbued, offset, marked);
    this.#anchor = { offset, units: 0, state: {} };
    this.#nextAnchor = this.#anchor;
    this.#known = this.#anchor;
    this.#decodedEnd = offset;
    this.#end = offset;
  }

  /** The offset after the last byte pushed. */
  get end(): number {
    return this.#end;
  }

  /** See {@link ChunkDecoder.marked}. */
  get marked(): CodeCvt | undefined {
    return this.#decoder.marked;
  }

  /** Copies in the next bytes of the source. */
  push(chunk: Uint8Array): void {
    const length = this.#end - this.#anchor.offset;
    if (length + chunk.length > this.#bytes.length) {
      const kept = this.#bytes.subarray(0, length);
      this.#bytes = new Uint8Array(2 * length + chunk.length);
      this.#bytes.set(kept);
    }
    this.#bytes.set(chunk, length);
    this.#end += chunk.length;
  }

  /** The text that the bytes so far complete, if any. Throws once undecodable bytes come next. */
  next(unread: number, hasEnded: boolean): string {
    if (this.#nextAnchor.units < this.#units - unread - PUTBACK_SIZE) this.#moveAnchor();
    const fresh = this.#from(this.#decodedEnd);
    this.#decodedEnd = this.#end;
    const text = this.#decoder.decode(fresh) || (hasEnded ? this.#decoder.end() : '');
    this.#units += text.length;
    return text;
  }

  /** The byte offset of the reader's place, or -1 if it has stepped back past the bytes kept. */
  offsetOf(unread: number): number {
    if (unread === 0) return this.#decoder.offset;
    const units = this.#units - unread;
    return units < this.#anchor.units ? -1 : this.#locate(units).offset;
  }

  /** The bytes from the reader's place on. */
  unreadBytes(unread: number): Uint8Array {
    const offset = this.#firstUnreadByte(unread);
    if (offset < 0) throw new IosFailure('Too much was put back to tell the position');
    return this.#from(offset);
  }

  /** Changes the encoding from the reader's place on, and says how many unread code units that takes back. */
  imbue(facet: CodeCvt, unread: number): number {
    if (facetInForce(facet, this.marked) === this.#decoder.facet) return 0;
    const stale = Math.min(unread, this.#units - this.#anchor.units);
    const offset = this.#firstUnreadByte(stale);
    this.#units -= stale;
    this.#anchorAt({ offset, units: this.#units, state: {} });
    this.#nextAnchor = this.#anchor;
    this.#decoder = new ChunkDecoder(facet, offset, this.marked);
    this.#decodedEnd = offset;
    return stale;
  }

  /** A byte-order mark counts as unread until some of the text after it has been consumed. */
  #firstUnreadByte(unread: number): number {
    return unread === this.#units ? this.#anchor.offset : this.offsetOf(unread);
  }

  #from(offset: number): Uint8Array {
    return this.#bytes.subarray(offset - this.#anchor.offset, this.#end - this.#anchor.offset);
  }

  #moveAnchor(): void {
    const hasShiftStates = this.#decoder.facet.encoding() < 0;
    this.#anchorAt(hasShiftStates ? this.#locate(this.#nextAnchor.units) : this.#nextAnchor);
    this.#nextAnchor = { offset: this.#decoder.offset, units: this.#units, state: {} };
  }

  #anchorAt(point: Point): void {
    this.#bytes.copyWithin(0, point.offset - this.#anchor.offset, this.#end - this.#anchor.offset);
    this.#anchor = point;
    this.#known = point;
  }

  #locate(target: number): Point {
    const { facet, markLength } = this.#decoder;
    const start = this.#known.units <= target ? this.#known : this.#anchor;
    const state = { ...start.state };
    let offset = Math.max(start.offset, markLength);
    let units = start.units;
    while (units < target) {
      const [bytes, missing] = [this.#from(offset), target - units];
      // The limit counts characters, each of which may be two code units. A few sequences are two characters.
      let step = facet.in(bytes, state, Math.ceil(missing / 2));
      if (step.read === 0) step = facet.in(bytes, state, missing);
      if (step.result === 'noconv') return { offset: offset + missing, units: target, state };
      if (step.read === 0) break;
      offset += step.read;
      units += step.text.length;
    }
    this.#known = { offset, units, state };
    return this.#known;
  }
}
