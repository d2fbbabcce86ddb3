import test from 'ava';
import {
  float64,
  IosBase,
  Locale,
  MoneyGet,
  MoneyPut,
  NumGet,
  NumPut,
  StringBuf,
  TimeGet,
  TimePut,
} from 'imbue-js';
import type { IosFormat, Numeric, Sink } from 'imbue-js';
import { put } from './numeric/support.js';

const PLACES = IosBase.xalloc();
const plain = (): IosFormat => ({
  flags: () => IosBase.dec,
  precision: () => 6,
  width: () => 0,
  getloc: () => Locale.classic,
});

class Private {
  #flags: number = IosBase.dec;
  flags(): number {
    return this.#flags;
  }
  useHex(): void {
    this.#flags = IosBase.hex;
  }
  precision = () => 6;
  width = () => 0;
  getloc = () => Locale.classic;
}

class MorePlacesEachTime extends NumPut {
  protected override doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    ios.iword(PLACES, ios.iword(PLACES) + 1);
    const flags = ios.setf(IosBase.fixed, IosBase.floatfield);
    const precision = ios.precision(ios.iword(PLACES));
    super.doPut(out, ios, fill, value);
    ios.flags(flags);
    ios.precision(precision);
  }
}

const nowhere: Sink = { write: () => {} };

/** Runs `hook` as a facet's `doPut`. */
function during(ios: IosFormat, hook: () => unknown): void {
  Object.assign(new MoneyPut(), { doPut: hook }).put(nowhere, false, ios, ' ', 1);
}

const calls: [object, string, (facet, ios: IosFormat) => unknown][] = [
  [new NumPut(), 'doPut', (facet, ios) => facet.put(nowhere, ios, ' ', 1)],
  [new NumGet(), 'doGet', (facet, ios) => facet.get(new StringBuf('1'), ios, float64)],
  [new MoneyPut(), 'doPut', (facet, ios) => facet.put(nowhere, false, ios, ' ', 1)],
  [new MoneyGet(), 'doGet', (facet, ios) => facet.get(new StringBuf('1'), false, ios)],
  [new TimePut(), 'doPut', (facet, ios) => facet.put(nowhere, ios, ' ', {}, '%Y')],
  [new TimePut(), 'doPut', (facet, ios) => facet.putField(nowhere, ios, ' ', {}, 'Y')],
  [new TimeGet(), 'doGet', (facet, ios) => facet.get(new StringBuf('1'), ios, '%H')],
  [new TimeGet(), 'doGet', (facet, ios) => facet.getField(new StringBuf('1'), ios, 'H')],
  [new TimeGet(), 'doDateOrder', (facet, ios) => facet.dateOrder(ios)],
  ...['Time', 'Date', 'Weekday', 'Monthname', 'Year'].map((part): (typeof calls)[0] => [
    new TimeGet(),
    `doGet${part}`,
    (facet, ios) => facet[`get${part}`](new StringBuf('1'), ios),
  ]),
];

test('every hook gets the very object, with the members of a stream if it can take them', (t) => {
  for (const [facet, member, call] of calls) {
    for (const ios of [plain(), new Private(), Object.freeze(plain()), Object.seal(plain())]) {
      let seen;
      facet[member] = (...args: unknown[]) => {
        seen = [args.includes(ios), 'setf' in ios];
        return { value: {}, state: IosBase.failbit };
      };
      call(facet, ios);
      t.deepEqual(seen, [true, Object.isExtensible(ios)], `${facet.constructor.name}.${member}`);
    }
  }
});

test('the idioms of do_put work with a stream and with a plain object', (t) => {
  const facet = new MorePlacesEachTime();
  t.is(put(Locale.classic.with(facet), 1, ' ', 1), '1.0 1.00');
  for (const ios of [plain(), new Private()]) {
    const written: string[] = [];
    for (const value of [1, 2]) facet.put({ write: (text) => written.push(text) }, ios, ' ', value);
    t.deepEqual(written, ['1.0', '2.00']);
  }
});

test('a plain object keeps its own say', (t) => {
  const own = new Private();
  const ios: IosFormat = own;
  during(ios, () => {
    t.is(ios.setf(IosBase.oct | IosBase.left, IosBase.basefield), IosBase.dec);
    during(ios, () => ios.setf(IosBase.showpos | IosBase.fixed));
    ios.unsetf(IosBase.fixed);
    t.is(ios.flags(), IosBase.oct | IosBase.showpos);
    own.useHex();
    t.is(ios.flags(), IosBase.hex);
    t.deepEqual(
      [ios.pword(PLACES, 'a'), ios.pword(PLACES, undefined), ios.pword(PLACES)],
      [undefined, 'a', undefined],
    );
  });
  const withWords = { ...plain(), iword: () => 7 };
  during(withWords, () => t.is(withWords.iword(), 7));
});

test('what was lent is taken back, even after an error, and what the hook wrote stays', (t) => {
  for (const ios of [plain(), new Private()]) {
    const before = Object.getOwnPropertyDescriptors(ios);
    t.throws(() => during(ios, () => BigInt(0.5)), { instanceOf: RangeError });
    t.deepEqual(Object.getOwnPropertyDescriptors(ios), before);

    during(ios, () => Object.assign(ios, { calls: 1, precision: () => 2 }));
    t.deepEqual([Reflect.get(ios, 'calls'), ios.precision()], [1, 2]);
  }
});
