import test from 'ava';
import {
  bool,
  char,
  float32,
  float64,
  fromChars,
  int8,
  int32,
  int64,
  toChars,
  uint8,
  uint64,
} from 'imbue-js';
import { ParseError, stod, stof, stoi, stol, stoul } from 'imbue-js';

test('toChars writes integers in any base', (t) => {
  t.deepEqual(
    [toChars(100000), toChars(-255, 16), toChars(int8(-128), 2), toChars(2n ** 64n, 36), toChars(-0, 10)],
    ['100000', '-ff', '-10000000', '3w5e11264sgsg', '0'],
  );
});

test('toChars writes the shortest float, or a given precision', (t) => {
  t.deepEqual(
    [toChars(float64(100000)), toChars(0.1), toChars(float32(0.1)), toChars(-0), toChars(-Infinity)],
    ['1e+05', '0.1', '0.1', '-0', '-inf'],
  );
  t.deepEqual(
    [toChars(1e23, 'fixed'), toChars(1234.5, 'scientific'), toChars(0, 'scientific'), toChars(3, 'hex')],
    ['99999999999999991611392', '1.2345e+03', '0e+00', '1.8p+1'],
  );
  t.deepEqual(
    [0.0001, 0.00001, 123456, 1234567].map((x) => toChars(x, 'general')),
    ['0.0001', '1e-05', '123456', '1.234567e+06'],
  );
  t.deepEqual([toChars(2.5, 'fixed', 0), toChars(1234.5, 'general', 3)], ['2', '1.23e+03']);
});

test('toChars refuses arguments that do not go together', (t) => {
  const call = toChars as (...values: unknown[]) => string;
  const outOfRange = [
    ...[
      [1.5, 16],
      [2 ** 53, 10],
      [1, 1],
      [1, 37],
      [1, 2.5],
      [1n, 'hex'],
      [1, 'shortest'],
      [1, 10, 2],
    ],
    ...[
      [1, undefined, 2],
      [1, 'fixed', -1],
      [1, 'fixed', 1.5],
      [1, 'fixed', 1_000_001],
      [float64(1), 16],
    ],
  ];
  for (const values of outOfRange) t.throws(() => call(...values), { instanceOf: RangeError });
  for (const value of ['1', true, char('a'), null]) t.throws(() => call(value), { instanceOf: TypeError });
});

test('fromChars gives the value, where it ends, or why there is none', (t) => {
  const read = (text: string, type, form?) => {
    const { value, end, error } = fromChars(text, type, form);
    return [error ?? value, end];
  };
  t.deepEqual(fromChars('-12px', int32), { value: -12, end: 3, error: undefined });
  t.deepEqual(fromChars('128', int8), { value: undefined, end: 3, error: 'resultOutOfRange' });
  t.deepEqual(read('Ffffffffffffffff', uint64, 16), [2n ** 64n - 1n, 16]);
  t.deepEqual(
    [read('0x1f', int64, 16), read('-0', int8)],
    [
      [0n, 1],
      [0, 2],
    ],
  );
  for (const text of ['', ' 1', '+1', '-1', '١']) t.deepEqual(read(text, uint8), ['invalidArgument', 0]);

  t.deepEqual(
    [read('1e3', float64), read('1e3', float64, 'fixed'), read('1e+', float64)],
    [
      [1000, 3],
      [1, 1],
      [1, 1],
    ],
  );
  t.deepEqual(
    [read('1.8p1', float64, 'hex'), read('0.1', float32)],
    [
      [3, 5],
      [Math.fround(0.1), 3],
    ],
  );
  t.deepEqual(
    [read('-Infinit', float64), read('nan(1)', float64)],
    [
      [-Infinity, 4],
      [NaN, 6],
    ],
  );
  t.deepEqual(read('15', float64, 'scientific'), ['invalidArgument', 0]);
  for (const text of ['1e+39', '1e-46']) t.deepEqual(read(text, float32), ['resultOutOfRange', 5]);

  t.throws(() => read('1', bool), { instanceOf: TypeError });
  t.throws(() => read(1 as never, int8), { instanceOf: TypeError });
  t.throws(() => read('1', int8, 0), { instanceOf: RangeError });
  t.throws(() => read('1', float64, 16), { instanceOf: RangeError });
});

test('a text of any length is read', (t) => {
  const digits = '7'.repeat(200_000);
  t.deepEqual(fromChars(digits, int64), { value: undefined, end: digits.length, error: 'resultOutOfRange' });
  t.is(fromChars(`${digits}.${digits}`, float64, 'scientific').error, 'invalidArgument');
  t.is(stod(`0.${digits}`), 7 / 9);
  t.is(stod(`0x0p${digits}`), 0);
  for (const start of ['1e', '1e-', '0x1p', '0x1p-'])
    t.throws(() => stof(start + digits), { code: 'out-of-range' });
});

test('stoi and its kin skip spaces, take a sign and a prefix, and ignore the rest', (t) => {
  t.deepEqual(
    [stoi(' \n+42 px'), stoi('0x1F', 16), stoi('0x1F', 0), stoi('017', 0), stoi('0x1F')],
    [42, 31, 31, 15, 0],
  );
  t.deepEqual([stol('-9223372036854775808'), stoul('-1')], [-(2n ** 63n), 2n ** 64n - 1n]);
  t.deepEqual([stod('-2.5e3m'), stod('0x1.8p1'), stod('1,5'), stod('0x1p-1074')], [-2500, 3, 1, 5e-324]);
  t.deepEqual(
    [stoi.withEnd('0xg', 16), stod.withEnd(' inf!')],
    [
      { value: 0, end: 1 },
      { value: Infinity, end: 4 },
    ],
  );
});

test('stoi and its kin throw where C++ does', (t) => {
  t.throws(() => stoi(' '), { instanceOf: ParseError, code: 'empty' });
  t.throws(() => stod('- 1'), { code: 'unexpected-character', message: /^Expected a number, but found/ });
  for (const read of [() => stoi('2147483648'), () => stoul('-18446744073709551616'), () => stod('1e-320')])
    t.throws(read, { instanceOf: ParseError, code: 'out-of-range' });
  t.throws(() => stoi('1', 1), { instanceOf: RangeError });
});
