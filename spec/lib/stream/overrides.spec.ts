import test from 'ava';
import { bool, float32, float64, int16, int64, IosBase, IStringStream, Locale, uint8 } from 'imbue-js';
import { getMoney, getTime, MoneyGet, MoneyPut, NumGet, NumPut, putMoney, putTime } from 'imbue-js';
import { TimeGet, TimePut } from 'imbue-js';
import type { NumericType, ReadResult, Sink } from 'imbue-js';
import { get, put } from '../../facets/numeric/support.js';
import { stateOf } from './support.js';

const hash = (out: Sink) => void out.write('#');

test('a NumPut is obeyed however it was overridden', (t) => {
  for (const member of ['doPut', 'put']) {
    const proxy = new Proxy(new NumPut(), {
      get: (facet, key) => (key === member ? hash : Reflect.get(facet, key)),
    });
    t.is(put(Locale.classic.with(proxy), 1, 2.5), '##');

    const facet = new NumPut();
    const loc = Locale.classic.with(facet);
    t.is(put(loc, 1), '1');
    Object.assign(facet, { [member]: hash });
    t.is(put(loc, 1, 2.5), '##');

    const original = Reflect.get(NumPut.prototype, member);
    Reflect.set(NumPut.prototype, member, hash);
    try {
      t.is(put(Locale.classic, 1, 2.5), '##');
    } finally {
      Reflect.set(NumPut.prototype, member, original);
    }
  }
});

test('what a NumGet gives must fit the type', (t) => {
  const read = (value: unknown, type: NumericType<unknown>) => {
    class Constant extends NumGet {
      protected override doGet<T>(): ReadResult<T> {
        return { value: value as T, state: IosBase.goodbit };
      }
    }
    const input = new IStringStream('x');
    input.imbue(Locale.classic.with(new Constant()));
    return input.extract(type) ?? stateOf(input);
  };
  for (const value of [40000, -32769, 1.5, NaN, '1', undefined, true]) t.is(read(value, int16), 'fail');
  t.deepEqual(
    [read(-1, uint8), read(2n ** 63n, int64), read(1e39, float32), read(2, bool)],
    Array(4).fill('fail'),
  );
  t.deepEqual(
    [read(32767, int16), read(-32768n, int16), read(5, int64), read(1, bool)],
    [32767, -32768, 5n, true],
  );
  t.deepEqual(
    [read(0.1, float32), read(Infinity, float32), read(NaN, float64)],
    [Math.fround(0.1), Infinity, NaN],
  );
});

const giving = (value: unknown) => () => ({ value, state: IosBase.goodbit });
const onInstance = (facet, member: string, hook: unknown) =>
  Locale.classic.with(Object.assign(facet, { [member]: hook }));
const behindProxy = (facet, member: string, hook: unknown) =>
  Locale.classic.with(new Proxy(facet, { get: (_, key) => (key === member ? hook : facet[key]) }));

test('the hooks of the other put and get facets are obeyed too', (t) => {
  for (const install of [onInstance, behindProxy]) {
    t.is(put(install(new MoneyPut(), 'doPut', hash), putMoney(1)), '#');
    t.is(get(install(new MoneyGet(), 'doGet', giving('7')), '1', getMoney())[0], '7');
    t.is(get(install(new NumGet(), 'doGet', giving(7)), '1', float64)[0], 7);
    t.is(put(install(new TimePut(), 'doPut', hash), putTime({}, '%Y')), '#');
    t.like(get(install(new TimeGet(), 'doGet', giving({ tmHour: 7 })), '1', getTime('%H'))[0], { tmHour: 7 });
  }
});

test('what a MoneyGet or a TimeGet gives must fit its type', (t) => {
  const read = (facet: MoneyGet | TimeGet, type, value: unknown) =>
    get(onInstance(facet, 'doGet', giving(value)), 'x', type)[0];
  for (const value of ['', '-', '12.50', '1e3', 12]) t.is(read(new MoneyGet(), getMoney(), value), undefined);
  t.is(read(new MoneyGet(), getMoney(), '-012'), '-012');
  for (const tmHour of [NaN, 1.5, 2 ** 31, '7'])
    t.is(read(new TimeGet(), getTime('%H'), { tmHour }), undefined);
  // As in C, a member may be any `int`.
  t.like(read(new TimeGet(), getTime('%H'), { tmHour: 24 }), { tmHour: 24 });
});
