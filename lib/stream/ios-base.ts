import type { FacetSource } from '../../facets/facet.js';
import { Fmt, State } from '../../facets/ios.js';
import type { IosFormat } from '../../facets/ios.js';
import { describe } from '../../facets/support/excerpt.js';
import { MAX_WIDTH } from '../../facets/support/limits.js';
import { Locale, requireLocale } from '../../locales/locale.js';
import { Mode } from './modes.js';

/** Why a registered callback is called. `erase` comes before `copyfmt` replaces the stream's words. */
export type IosEvent = 'erase' | 'imbue' | 'copyfmt';

/** Called with the index that it was registered with. */
export type IosCallback = (event: IosEvent, ios: IosBase, index: number) => void;

let nextWordIndex = 0;

/**
 * `std::ios_base`: format flags, width, precision, locale and users' own words. As in C++, an accessor
 * that is given a new value returns the previous one.
 */
export class IosBase implements IosFormat {
  /** Write and read `bool` by name. */
  static readonly boolalpha: number = Fmt.boolalpha;
  /** Integers in base 10. */
  static readonly dec: number = Fmt.dec;
  /** Floats as `%f`. */
  static readonly fixed: number = Fmt.fixed;
  /** Integers in base 16. */
  static readonly hex: number = Fmt.hex;
  /** Pad after the sign or base. */
  static readonly internal: number = Fmt.internal;
  /** Pad on the right. */
  static readonly left: number = Fmt.left;
  /** Integers in base 8. */
  static readonly oct: number = Fmt.oct;
  /** Pad on the left. */
  static readonly right: number = Fmt.right;
  /** Floats as `%e`. */
  static readonly scientific: number = Fmt.scientific;
  /** Show `0x`, `0` or the currency symbol. */
  static readonly showbase: number = Fmt.showbase;
  /** Always show the decimal point. */
  static readonly showpoint: number = Fmt.showpoint;
  /** Show a plus sign. */
  static readonly showpos: number = Fmt.showpos;
  /** Skip white space before formatted input. */
  static readonly skipws: number = Fmt.skipws;
  /** Flush after each output operation. */
  static readonly unitbuf: number = Fmt.unitbuf;
  /** Upper-case letters in numbers. */
  static readonly uppercase: number = Fmt.uppercase;
  /** `left | right | internal` */
  static readonly adjustfield: number = Fmt.adjustfield;
  /** `dec | oct | hex` */
  static readonly basefield: number = Fmt.basefield;
  /** `fixed | scientific` */
  static readonly floatfield: number = Fmt.floatfield;

  /** No state bit. */
  static readonly goodbit: number = State.good;
  /** The buffer or a facet failed. */
  static readonly badbit: number = State.bad;
  /** Input reached its end. */
  static readonly eofbit: number = State.eof;
  /** An operation did not get what it needed. */
  static readonly failbit: number = State.fail;

  /** Write at the end, always. */
  static readonly app: number = Mode.app;
  /** Start at the end. */
  static readonly ate: number = Mode.ate;
  /** Has no effect: text is still encoded. For bytes, use `readBytes` and `writeBytes`. */
  static readonly binary: number = Mode.binary;
  /** Open for reading. */
  static readonly in: number = Mode.in;
  /** Open for writing. */
  static readonly out: number = Mode.out;
  /** Empty the file first. */
  static readonly trunc: number = Mode.trunc;
  /** Fail if the file exists. */
  static readonly noreplace: number = Mode.noreplace;

  /** Seek from the beginning. */
  static readonly beg = 'beg';
  /** Seek from the current position. */
  static readonly cur = 'cur';
  /** Seek from the end. */
  static readonly end = 'end';

  #flags: number = Fmt.skipws | Fmt.dec;
  #width = 0;
  #precision = 6;
  #locale = Locale.global();
  // These three are replaced, never changed, so that streams can share them.
  #iwords: ReadonlyMap<number, number> | undefined;
  #pwords: ReadonlyMap<number, unknown> | undefined;
  #callbacks: readonly { callback: IosCallback; index: number }[] = [];

  /**
   * Tells a facet that it need supply no member.
   * @internal
   */
  get isIosBase(): boolean {
    return true;
  }

  /** A new index for {@link IosBase.iword} and {@link IosBase.pword}, valid in every stream. */
  static xalloc(): number {
    return nextWordIndex++;
  }

  /** Gets or replaces all the format flags. */
  flags(flags?: number): number {
    const previous = this.#flags;
    if (flags !== undefined) this.#flags = requireBits(flags);
    return previous;
  }

  /** Sets flags. With a `mask`, clears the other flags in it. */
  setf(flags: number, mask: number = flags): number {
    return this.flags((this.#flags & ~mask) | (requireBits(flags) & mask));
  }

  /** Clears flags. */
  unsetf(flags: number): void {
    this.#flags &= ~requireBits(flags);
  }

  /** Gets or sets the width of the next field, at most 1,000,000. */
  width(width?: number): number {
    const previous = this.#width;
    // Every field resets the width, which is nearly always 0 already.
    if (width !== undefined && width !== previous) this.#width = requireSize('width', width);
    return previous;
  }

  /** Gets or sets the precision of floats, at most 1,000,000. */
  precision(precision?: number): number {
    const previous = this.#precision;
    if (precision !== undefined) this.#precision = requireSize('precision', precision);
    return previous;
  }

  /** The stream's locale: the global one when the stream was made, until `imbue`. */
  getloc(): Locale {
    return this.#locale;
  }

  /** Sets the locale and returns the previous one. */
  imbue(locale: Locale): Locale;
  /** In a facet's hook, takes what `ios.getloc()` gives. That must be a `Locale`, as any stream's is. */
  imbue(locale: FacetSource): Locale;
  imbue(locale: FacetSource): Locale {
    const previous = this.#locale;
    this.#locale = requireLocale(locale);
    this.#announce('imbue');
    return previous;
  }

  /** Gets or sets the number kept at an index from `xalloc`. It starts as 0. */
  iword(index: number, value?: number): number {
    const previous = this.#iwords?.get(index) ?? 0;
    if (value !== undefined) this.#iwords = new Map(this.#iwords).set(index, value);
    return previous;
  }

  /** Gets or sets the value kept at an index from `xalloc`. It starts as `undefined`. */
  pword(index: number, ...value: [value?: unknown]): unknown {
    const previous = this.#pwords?.get(index);
    if (value.length > 0) this.#pwords = new Map(this.#pwords).set(index, value[0]);
    return previous;
  }

  /** Calls `callback` on `imbue` and `copyfmt`, the latest registered first. */
  registerCallback(callback: IosCallback, index = 0): void {
    this.#callbacks = [{ callback, index }, ...this.#callbacks];
  }

  /**
   * This class's share of `copyfmt`. `copyRest` runs between the two events.
   * @internal
   */
  protected copyBase(other: IosBase, copyRest: () => void): void {
    this.#announce('erase');
    this.assignBase(other);
    copyRest();
    this.#announce('copyfmt');
  }

  /**
   * Copies this class's members, and tells no callback.
   * @internal
   */
  protected assignBase(other: IosBase): void {
    this.#flags = other.#flags;
    this.#width = other.#width;
    this.#precision = other.#precision;
    this.#locale = other.#locale;
    this.#iwords = other.#iwords;
    this.#pwords = other.#pwords;
    this.#callbacks = other.#callbacks;
  }

  #announce(event: IosEvent): void {
    for (const { callback, index } of this.#callbacks) callback(event, this, index);
  }
}

/** Refuses what is no bit mask, such as the manipulator `hex` in place of `IosBase.hex`. */
export function requireBits(bits: number): number {
  if (Number.isInteger(bits)) return bits;
  throw new TypeError(`Expected bits such as IosBase.hex or IosBase.failbit, not ${describe(bits)}`);
}

/** Returns a manipulator's argument. That is the stream itself where the caller left out the parentheses. */
export function notAStream<T>(name: string, argument: T): T {
  if (argument instanceof IosBase) throw new TypeError(`${name} must be called, as in ${name}(…)`);
  return argument;
}

function requireSize(name: string, size: number): number {
  if (Number.isInteger(size) && size <= MAX_WIDTH) return size;
  throw new RangeError(`A ${name} must be a whole number up to ${MAX_WIDTH}, not ${describe(size)}`);
}
