import type { FacetSource } from '../../../facets/facet.js';
import { Fmt } from '../../../facets/ios.js';
import { Locale } from '../../../locales/locale.js';
import { IosBase } from '../../stream/ios-base.js';
import { sameStream } from '../../stream/protocols.js';
import type { SameStream } from '../../stream/protocols.js';

/** How a unit follows its count: `5ms`, `5 ms` or `5 milliseconds`. */
export enum UnitForm {
  short,
  spaced,
  long,
}

/** What a stream or a format spec asks of a value's text, apart from padding. */
export interface TextStyle {
  readonly locale: FacetSource;
  /** A stream's flags and precision, for a duration's count. */
  readonly flags: number;
  readonly precision: number;
  /** A format spec's precision. */
  readonly decimals: number | undefined;
  readonly units: UnitForm;
}

const DEFAULT_PRECISION = 6;

/** Where streams keep their {@link UnitForm}, once any has one. */
let unitFormIndex: number | undefined;

/** The style of a new stream, with any fixed number of decimals. */
export function plainStyle(locale: FacetSource = Locale.classic, decimals?: number): TextStyle {
  const flags = decimals === undefined ? Fmt.dec : Fmt.dec | Fmt.fixed;
  return { locale, flags, precision: decimals ?? DEFAULT_PRECISION, decimals, units: UnitForm.short };
}

/** The style that a stream is set to. */
export function styleOf(ios: IosBase): TextStyle {
  const units = unitFormIndex === undefined ? UnitForm.short : ios.iword(unitFormIndex);
  return { locale: ios.getloc(), flags: ios.flags(), precision: ios.precision(), decimals: undefined, units };
}

/** Writes durations as C++20 does: `5ms`. This is the default. */
export function durationShort<S extends IosBase>(ios: S): SameStream<S> {
  return setUnitForm(ios, UnitForm.short);
}

/** Writes durations with a space before the symbol: `5 ms`. */
export function durationSpaced<S extends IosBase>(ios: S): SameStream<S> {
  return setUnitForm(ios, UnitForm.spaced);
}

/** Writes durations with the name of their unit: `5 milliseconds`. */
export function durationLong<S extends IosBase>(ios: S): SameStream<S> {
  return setUnitForm(ios, UnitForm.long);
}

function setUnitForm<S extends IosBase>(ios: S, form: UnitForm): SameStream<S> {
  ios.iword((unitFormIndex ??= IosBase.xalloc()), form);
  return sameStream(ios);
}
