import { withCompleteIos } from '../complete-ios.js';
import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import { Fmt } from '../ios.js';
import type { IosFormat, Sink } from '../ios.js';
import { isNegative } from '../numeric/digits/binary.js';
import { fixedDigits } from '../numeric/digits/float-digits.js';
import { padField } from '../pad.js';
import { describe } from '../support/excerpt.js';
import { splitSign, templateFields } from './pattern.js';
import { widenedMoneyOf } from './widened-money.js';

/** An amount in the currency's smallest unit: a number, which is rounded, a bigint, or `-` and digits. */
export type MinorUnits = number | bigint | string;

/** `std::money_put`: writes money as [locale.money.put.virtuals] says. */
export class MoneyPut extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyPut',
    'monetary',
    () => new MoneyPut(),
  );

  /** Writes `units` by the local or international `MoneyPunct`. The symbol needs `showbase`. */
  put(out: Sink, intl: boolean, ios: IosFormat, fill: string, units: MinorUnits): void {
    withCompleteIos(ios, () => this.doPut(out, intl, ios, fill, requireUnits(units)));
  }

  protected doPut(out: Sink, intl: boolean, ios: IosFormat, fill: string, units: MinorUnits): void {
    const punct = widenedMoneyOf(ios.getloc(), intl);
    // As in C++, anything after the digits is ignored.
    const [, minus, digits = ''] = /^(-?)(\d*)/.exec(digitsOf(units))!;
    const padded = digits.padStart(punct.fracDigits + 1, '0');
    const point = padded.length - punct.fracDigits;
    const value = punct.numerals.write({ whole: padded.slice(0, point), fraction: padded.slice(point) });

    const pattern = minus ? punct.negFormat : punct.posFormat;
    const [head, tail] = splitSign(minus ? punct.negativeSign : punct.positiveSign);
    const symbol = ios.flags() & Fmt.showbase ? punct.symbol : '';
    const contents: Partial<Record<string, string>> = { '#': value, '-': head, '¤': symbol };
    const fields = templateFields(pattern, symbol && punct.symbolSpace).map((field, index) =>
      pattern[index] === 'space' ? punct.space : (contents[field] ?? field),
    );
    const gap = pattern.findIndex((part) => part === 'none' || part === 'space');
    // The symbol's own space stays beside it, so the fill follows that of a symbol in front.
    const padAt = pattern[gap] === 'none' && pattern[gap - 1] === 'symbol' ? gap + 1 : gap;
    out.write(padField(ios, fill, fields.slice(0, padAt).join(''), fields.slice(padAt).join('') + tail));
  }
}

/** Returns an amount, or refuses what has no digits to write. */
export function requireUnits(units: MinorUnits): MinorUnits {
  if (typeof units === 'string' || typeof units === 'bigint' || Number.isFinite(units)) return units;
  throw new RangeError(`Expected a finite number, a bigint or digits, not ${describe(units)}`);
}

function digitsOf(units: MinorUnits): string {
  if (typeof units !== 'number') return String(units);
  return (isNegative(units) ? '-' : '') + fixedDigits(Math.abs(units), 0).whole;
}
