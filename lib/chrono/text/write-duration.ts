// A count and its unit: [time.duration.io], and Boost.Chrono's long forms.
import type { FacetSource } from '../../../facets/facet.js';
import { Fmt } from '../../../facets/ios.js';
import { NumPut } from '../../../facets/numeric/num-put.js';
import { DurationPunct } from '../../../facets/time/duration-punct.js';
import type { NamedUnit } from '../../../facets/time/duration-punct.js';
import { float64, int64 } from '../../../facets/value-types.js';
import { Locale } from '../../../locales/locale.js';
import type { Ticks } from '../counts/count.js';
import type { Ratio } from '../counts/ratio.js';
import { namedPeriods } from './named-units.js';
import { UnitForm } from './style.js';
import type { TextStyle } from './style.js';

/** Plural rules look at no more than the last few digits, which this keeps exact in a `number`. */
const PLURAL_CYCLE = 10n ** 15n;

/** What decides a count's plural form. */
type ShownSize = [size: number, decimals: number];

/** A duration's count, as the style's `NumPut` writes it. */
export function writeCount(duration: Ticks, { locale, flags, precision }: TextStyle): string {
  const count = duration.count();
  let text = '';
  const ios = { flags: () => flags, precision: () => precision, width: () => 0, getloc: () => locale };
  const typed = duration.rep === 'float' ? float64(Number(count)) : int64(BigInt(count));
  locale.use(NumPut).put({ write: (part) => (text += part) }, ios, ' ', typed);
  return text;
}

/** The short form of a period: `ms`, or `[1/24]s`. */
export function writeSymbol(period: Ratio, locale: FacetSource): string {
  const [factor, unit] = unitOf(period);
  return factor + locale.use(DurationPunct).symbol(unit);
}

/** A duration's count and unit. */
export function writeDuration(duration: Ticks, style: TextStyle): string {
  return withUnit(writeCount(duration, style), duration.period, style, () => shownSize(duration, style));
}

/** Puts the unit after a count's text. Only the long form asks for its size. */
export function withUnit(count: string, period: Ratio, style: TextStyle, size: () => ShownSize): string {
  if (style.units !== UnitForm.long) {
    return count + (style.units === UnitForm.spaced ? ' ' : '') + writeSymbol(period, style.locale);
  }
  const punct = style.locale.use(DurationPunct);
  const [factor, unit] = unitOf(period);
  return `${count} ${factor}${punct.unitName(unit, punct.plural(...size(), style.locale))}`;
}

function unitOf({ num, den }: Ratio): [factor: string, unit: NamedUnit] {
  const named = namedPeriods().find((period) => period.num === num && period.den === den);
  return named ? ['', named.unit] : [den === 1n ? `[${num}]` : `[${num}/${den}]`, 'seconds'];
}

/** The form goes by the digits that are shown: 0.9999999 is written as "1 second". */
function shownSize(duration: Ticks, style: TextStyle): ShownSize {
  const count = duration.count();
  if (duration.rep !== 'float') {
    const size = BigInt(count < 0 ? -count : count);
    return [Number(size < PLURAL_CYCLE ? size : PLURAL_CYCLE + (size % PLURAL_CYCLE)), 0];
  }
  const isHex = (style.flags & Fmt.floatfield) === Fmt.floatfield;
  const shown = isHex ? String(count) : writeCount(duration, { ...style, locale: Locale.classic });
  const [, fraction = '', exponent = 0] = /\d+(?:\.(\d*))?(?:e(.+))?/i.exec(shown)!;
  return [Math.abs(Number(shown)), Math.max(0, fraction.length - Number(exponent))];
}
