import { IosBase, Locale, NumPut, OStringStream } from 'imbue-js';
import type { IosFormat, Numeric, Sink } from 'imbue-js';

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
