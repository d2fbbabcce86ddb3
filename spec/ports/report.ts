// A sales report in a house style: its own NumPut, MoneyPut and TimePut, and a manipulator for the unit.
import { boolalpha, endl, fixed, float64, gmtime, hex, int32, int64, internal, Ios, IosBase } from 'imbue-js';
import { left, Locale, MoneyPunct, MoneyPut, NumPunct, NumPut, OStringStream, putMoney } from 'imbue-js';
import { putTime, quoted, right, scientific, setfill, setprecision, setw, showbase } from 'imbue-js';
import { showpos, TimePut, uppercase } from 'imbue-js';
import type { IosFormat, MinorUnits, Numeric, OStream, Sink, Tm } from 'imbue-js';
import { cout } from 'imbue-js/node';

const UNIT = IosBase.xalloc();
const PLACES = IosBase.xalloc();

function kilos(out: OStream): void {
  out.pword(UNIT, ' kg');
  out.iword(PLACES, 3);
}

function plain(out: OStream): void {
  out.pword(UNIT, undefined);
}

const swiss = new NumPunct({ thousandsSep: "'", grouping: [3], truename: 'paid', falsename: 'open' });

// A float is followed by the stream's unit, and a negative integer stands in parentheses.
class HouseNumbers extends NumPut {
  protected override doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    if (typeof value !== 'object') return super.doPut(out, ios, fill, value);
    const unit = ios.pword(UNIT) as string | undefined;
    if (value.kind === 'float' && unit) {
      const flags = ios.setf(IosBase.fixed, IosBase.floatfield);
      const precision = ios.precision(ios.iword(PLACES));
      ios.width(ios.width() - unit.length);
      super.doPut(out, ios, fill, value);
      ios.flags(flags);
      ios.precision(precision);
      out.write(unit);
    } else if (value.kind === 'signed' && value.value < 0) {
      const digits = new OStringStream();
      digits.imbue(ios.getloc());
      digits.insert('(', int64(-value.value), ')');
      out.write(digits.str().padStart(ios.width(0), fill));
    } else super.doPut(out, ios, fill, value);
  }
}

const francs = new MoneyPunct({
  decimalPoint: '.',
  thousandsSep: "'",
  grouping: [3],
  currSymbol: 'Fr.',
  negativeSign: '()',
  fracDigits: 2,
  posFormat: ['sign', 'symbol', 'none', 'value'],
  negFormat: ['sign', 'symbol', 'none', 'value'],
});

// Amounts are rounded to five cents, and always show their symbol.
class HouseMoney extends MoneyPut {
  protected override doPut(out: Sink, intl: boolean, ios: IosFormat, fill: string, cents: MinorUnits): void {
    const flags = ios.flags(ios.flags() | IosBase.showbase);
    super.doPut(out, intl, ios, fill, Math.round(Number(cents) / 5) * 5);
    ios.flags(flags);
  }
}

const MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

// %q is the quarter, and %m is a Roman numeral.
class HouseDates extends TimePut {
  protected override doPut(
    out: Sink,
    ios: IosFormat,
    fill: string,
    time: Tm,
    format: string,
    modifier: string,
  ): void {
    if (format !== 'q' && format !== 'm') return super.doPut(out, ios, fill, time, format, modifier);
    out.write(format === 'q' ? `Q${Math.floor(time.tmMon / 3) + 1}` : MONTHS[time.tmMon]!);
  }
}

const sales = [
  { when: 1930000000, item: 'Gruyere', count: 1200, weight: 3456.7895, cents: 8765432, paid: true },
  { when: 1941234567, item: 'Tete de Moine', count: -3, weight: -2.5, cents: -10498, paid: false },
  { when: 1955555555, item: '"Alp" butter', count: 42, weight: 10, cents: 103, paid: true },
];

const house = Locale.classic.with(swiss).with(new HouseNumbers()).with(francs);
cout.imbue(house.with(new HouseMoney()).with(new HouseDates()));

const saved = new Ios(null).copyfmt(cout);
let row = 0;
let total = 0;
let weight = 0;
for (const sale of sales) {
  cout.insert(setfill('0'), setw(2), int32(++row), setfill(' '), ' ', left, setw(18), quoted(sale.item));
  cout.insert(right, setw(7), int32(sale.count), kilos, setw(15), float64(sale.weight), ' ');
  cout.insert(internal, setfill('.'), setw(16), putMoney(sale.cents), ' ', boolalpha, sale.paid);
  cout.insert(' ', putTime(gmtime(sale.when), '%a %e.%m.%Y %H:%M, %q'), '\n');
  total += sale.cents;
  weight += sale.weight;
}
cout.copyfmt(saved);
cout.insert(setfill('-'), setw(60), '', setfill(' '), '\n');
cout.insert(int32(row), ' rows, ', float64(weight), ' in all, ', kilos, float64(weight / row), ' each\n');
cout.insert(plain, fixed, setprecision(1), float64(100), '% of ', int32(row), ' is ', putMoney(total), '\n');
cout.insert(scientific, uppercase, showpos, float64(weight), ' ', hex, showbase, int64(total), endl);
