import { CType } from '../../facets/ctype/ctype.js';
import type { FacetSource } from '../../facets/facet.js';
import { State } from '../../facets/ios.js';
import { describe } from '../../facets/support/excerpt.js';
import { char } from '../../facets/value-types.js';
import type { Locale } from '../../locales/locale.js';
import { Interruption, IosFailure } from './failure.js';
import { IosBase, requireBits } from './ios-base.js';
import type { OStream } from './ostream.js';
import { StreamBuf } from './buffers/stream-buf.js';

/** `std::basic_ios`: a stream's state, buffer, fill and tie. */
export class Ios extends IosBase {
  #buffer: StreamBuf | null;
  #state: number;
  #exceptions: number = State.good;
  #cause: unknown;
  #fill = ' ';
  #tie: OStream | null = null;

  constructor(buffer: StreamBuf | null) {
    super();
    this.#buffer = requireBuffer(buffer);
    this.#state = buffer ? State.good : State.bad;
  }

  /** The state bits. */
  rdstate(): number {
    return this.#state;
  }
  /** Whether no state bit is set. */
  good(): boolean {
    return this.#state === State.good;
  }
  /** Whether input has reached its end. */
  eof(): boolean {
    return (this.#state & State.eof) !== 0;
  }
  /** Whether `failbit` or `badbit` is set. C++'s `if (stream)` is `if (!stream.fail())`. */
  fail(): boolean {
    return (this.#state & (State.fail | State.bad)) !== 0;
  }
  /** Whether `badbit` is set. */
  bad(): boolean {
    return (this.#state & State.bad) !== 0;
  }

  /** The error behind the present failure, such as a full disk or a format's `ParseError`, if there was one. */
  cause(): unknown {
    return this.#cause;
  }

  /** Replaces the state. Throws {@link IosFailure} if the `exceptions()` mask names a bit of it. */
  clear(state: number = State.good): void {
    if (!(requireBits(state) & (State.fail | State.bad))) this.#buffer?.forgetLostOutput();
    this.#enter(state);
  }

  /**
   * Makes the state good for a new file or buffer. Unlike `clear`, it leaves lost output for disposal to throw.
   * @internal
   */
  restart(): void {
    this.#enter(State.good);
  }

  /** Adds state bits, with the error behind them if there is one. */
  setstate(state: number, cause?: unknown): void {
    if (cause !== undefined) this.#cause ??= cause;
    if (state !== State.good || this.#state & this.#exceptions) this.#enter(this.#state | requireBits(state));
  }

  /** Gets or sets the state bits that throw. Setting throws at once if one of them is set. */
  exceptions(mask?: number): number {
    const previous = this.#exceptions;
    if (mask !== undefined) {
      this.#exceptions = requireBits(mask);
      this.#enter(this.#state);
    }
    return previous;
  }

  /** Gets or sets the buffer. Setting clears the state. */
  rdbuf(buffer?: StreamBuf | null): StreamBuf | null {
    const previous = this.#buffer;
    if (buffer !== undefined) {
      this.#buffer = requireBuffer(buffer);
      this.restart();
    }
    return previous;
  }

  /** Gets or sets the character that pads fields. */
  fill(fill?: string): string {
    const previous = this.#fill;
    if (fill !== undefined) this.#fill = char(fill).value;
    return previous;
  }

  /** Gets or sets the stream that is flushed before each operation on this one. */
  tie(stream?: OStream | null): OStream | null {
    const previous = this.#tie;
    if (stream !== undefined) this.#tie = this.#requireTie(stream);
    return previous;
  }

  /** Sets the locale of the stream and of its buffer, and returns the previous one. */
  override imbue(locale: Locale): Locale;
  /** In a facet's hook, takes what `ios.getloc()` gives. That must be a `Locale`, as any stream's is. */
  override imbue(locale: FacetSource): Locale;
  override imbue(locale: FacetSource): Locale {
    const previous = super.imbue(locale);
    this.#buffer?.pubimbue(locale as Locale);
    return previous;
  }

  /** Copies everything but the state and the buffer from another stream. */
  copyfmt(other: Ios): this {
    if (other === this) return this;
    const tie = this.#requireTie(other.#tie);
    this.copyBase(other, () => {
      this.#fill = other.#fill;
      this.#tie = tie;
    });
    this.exceptions(other.#exceptions);
    return this;
  }

  /** The character for a byte, by the locale's `CType`. */
  widen(byte: number): string {
    return this.getloc().use(CType).widen(byte);
  }

  /** The byte for a character, or `fallback`, by the locale's `CType`. */
  narrow(character: string, fallback: number): number {
    return this.getloc().use(CType).narrow(character, fallback);
  }

  /**
   * Clears `eofbit` before a seek or a step back. Unlike `clear`, it leaves lost output for disposal to throw.
   * @internal
   */
  clearEofbit(): void {
    this.#enter(this.#state & ~State.eof);
  }

  /**
   * Records what a facet or buffer threw, and throws it on if the mask names `bit`.
   * @internal
   */
  recordError(error: unknown, bit: number = State.bad): void {
    if (error instanceof Interruption) throw error;
    this.#state |= bit;
    this.#cause = error;
    if (this.#exceptions & bit) throw error;
  }

  /**
   * Becomes a copy of another stream, state and buffer included. It throws nothing and tells no callback.
   * @internal
   */
  assign(other: Ios): void {
    this.assignBase(other);
    this.#buffer = other.#buffer;
    this.#state = other.#state;
    this.#exceptions = other.#exceptions;
    this.#cause = other.#cause;
    this.#fill = other.#fill;
    this.#tie = other.#tie;
  }

  #enter(state: number): void {
    if (this.#state & ~state & State.eof) this.#buffer?.resume();
    this.#state = state | (this.#buffer ? State.good : State.bad);
    if (!this.fail()) this.#cause = undefined;
    const raised = this.#state & this.#exceptions;
    if (raised === 0) return;
    const bit = raised & State.bad ? 'badbit' : raised & State.fail ? 'failbit' : 'eofbit';
    const cause = this.#cause;
    const detail = cause instanceof Error ? `: ${cause.message}` : '';
    throw new IosFailure(`The stream's ${bit} is set${detail}`, this.#state, cause ? { cause } : undefined);
  }

  #requireTie(stream: OStream | null): OStream | null {
    for (let link: Ios | null = stream; link; link = link.#tie) {
      if (link === this) throw new RangeError('Streams cannot be tied in a circle');
    }
    return stream;
  }
}

function requireBuffer(buffer: StreamBuf | null): StreamBuf | null {
  if (buffer === null || buffer instanceof StreamBuf) return buffer;
  throw new TypeError(`Expected a StreamBuf or null, not ${describe(buffer)}`);
}
