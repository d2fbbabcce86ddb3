import { IosBase, Locale, NumPut, OStringStream } from 'imbue-js';
import { format, formatNumber, numberFormat, NumGet, NumPunct, useFacet } from 'imbue-js';
import type { Cursor, FacetSource, IosFormat, Numeric, NumericType, ReadResult, Sink } from 'imbue-js';

export class Idioms extends NumPut {
  protected override doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    const flags: number = ios.setf(IosBase.fixed, IosBase.floatfield);
    const precision: number = ios.precision(ios.iword(0));
    ios.unsetf(IosBase.showpos);
    ios.pword(0, ios.pword(1));
    super.doPut(out, ios, fill, value);
    ios.flags(flags);
    ios.precision(precision);
    new OStringStream().imbue(ios.getloc());
    // @ts-expect-error flags are bits
    ios.setf('fixed');
    // @ts-expect-error there is no such member
    ios.setflags(1);
  }
}

export class Watched extends OStringStream {
  override imbue(locale: Locale): Locale {
    return super.imbue(locale);
  }
}

// Four members are enough to call a facet.
export const literal: IosFormat = {
  flags: () => IosBase.dec,
  precision: () => 6,
  width: () => 0,
  getloc: () => Locale.classic,
};

export class Four implements IosFormat {
  flags = (): number => IosBase.dec;
  precision = (): number => 6;
  width = (): number => 0;
  getloc = (): Locale => Locale.classic;
}

export const callers: IosFormat[] = [new Four(), new OStringStream()];

// @ts-expect-error three are not
export const three: IosFormat = { flags: () => 0, precision: () => 6, width: () => 0 };

export class Localized extends NumPut {
  protected override doPut(out: Sink, ios: IosFormat, _fill: string, value: Numeric): void {
    const loc: Locale = ios.getloc();
    out.write(formatNumber(Number(value), ios.getloc()) + format(ios.getloc(), '{:L}', 1) + loc.name());
    out.write(numberFormat(ios.getloc()).format(1) + useFacet(NumPunct, ios.getloc()).decimalPoint());
    // @ts-expect-error a locale is no text
    out.write(ios.getloc());
  }
}

export class AsInCpp extends NumPut {
  protected override doPut(out: Sink, ios: IosBase, fill: string, value: Numeric): void {
    super.doPut(out.write(ios.getloc().name()) as Sink, ios, fill, value);
  }
}

declare const facets: FacetSource;
export const withoutLocale: IosFormat = { ...literal, getloc: () => facets };
// @ts-expect-error it must still give facets
export const withoutFacets: IosFormat = { ...literal, getloc: () => 'de' };

export class Generic extends NumGet {
  protected override doGet<T>(input: Cursor, ios: IosFormat, type: NumericType<T>): ReadResult<T> {
    return super.doGet(input, ios, type);
  }
}

export class Plain extends NumGet {
  protected override doGet(input: Cursor, ios: IosFormat, type: NumericType<Numeric>): ReadResult<Numeric> {
    return input.peek(0) === 0x58 ? { value: 10, state: IosBase.goodbit } : super.doGet(input, ios, type);
  }
}
