import type { FacetSource } from './facet.js';

/** The bits of `ios_base::fmtflags`. Users know them as `IosBase.fixed` and so on. */
export * as Fmt from './flags/format.js';

/** The bits of `ios_base::iostate`. Users know them as `IosBase.failbit` and so on. */
export * as State from './flags/state.js';

/** The members of `ios_base` that a facet can always call, and that whoever calls the facet may leave out. */
interface IosControls {
  /** Sets flags, and returns the previous ones. With a `mask`, clears the other flags in it. */
  setf(flags: number, mask?: number): number;
  /** Clears flags. */
  unsetf(flags: number): void;
  /** Returns the number kept at an index from `xalloc`, after which it sets a new one if given. */
  iword(index: number, value?: number): number;
  /** Returns the value kept at an index from `xalloc`, after which it sets a new one if given. */
  pword(index: number, value?: unknown): unknown;
}

/**
 * Members that an object need not have, but that can be called without a check. TypeScript adds no
 * `undefined` to an optional member of a mapped type that already mentions `void`.
 */
type Supplied<T> = { [K in keyof Partial<T>]: T[K] | (T[K] & void) };

/**
 * What a facet sees of a stream. To call a facet, an object with `flags`, `precision`, `width` and `getloc`
 * is enough: the facet supplies the rest to its `do…` members.
 */
export interface IosFormat extends Supplied<IosControls> {
  /** Returns the format flags, such as `IosBase.showbase`, after which it sets new ones if given. */
  flags(flags?: number): number;
  /** Returns the precision of floating-point output, after which it sets a new one if given. */
  precision(precision?: number): number;
  /** Returns the field width, after which it sets a new one if given. */
  width(width?: number): number;
  /**
   * The stream's locale, which can be passed where a `Locale` is wanted. Every stream gives a `Locale`: only a
   * plain object that calls a facet itself can give less. To call its methods, declare `ios` as `IosBase`.
   */
  getloc<L extends FacetSource = FacetSource>(): L;
  /** All that a plain object has to give. */
  getloc(): FacetSource;
}

/** Where a facet writes. */
export interface Sink {
  /** Appends text. */
  write(text: string): unknown;
}

/** What a facet read. */
export interface ReadResult<T> {
  /** What C++ would store. It is meaningless where `state` has `failbit`, except as [facet.num.get.virtuals] says. */
  readonly value: T;
  /** `IosBase.goodbit`, or `eofbit` and `failbit` as they apply. */
  readonly state: number;
}
