import test from 'ava';
import { BINARY32, BINARY64 } from '../../../facets/numeric/digits/binary.js';
import { parseDecimal } from '../../../facets/numeric/digits/decimal.js';
import { shortestDigits } from '../../../facets/numeric/digits/float-digits.js';
import { findBadGroup, splitGroups } from '../../../facets/numeric/grouping.js';

test('the shortest text is fixed unless scientific is shorter', (t) => {
  const shortest = (value: number, format = BINARY64): string => {
    const { whole, fraction, exponent = '' } = shortestDigits(value, format);
    return whole + (fraction && `.${fraction}`) + exponent;
  };
  t.deepEqual(
    [0, 10000, 100000, 0.001, 0.0001, 5e-324, 2 ** 70].map((value) => shortest(value)),
    ['0', '10000', '1e+05', '0.001', '1e-04', '5e-324', `${2n ** 70n}`],
  );
  t.deepEqual(
    [0, 0.1, 2 ** -149, 2 ** 128 - 2 ** 104].map((value) => shortest(Math.fround(value), BINARY32)),
    ['0', '0.1', '1e-45', '3.4028235e+38'],
  );
});

test('a decimal string is read exactly, or not at all', (t) => {
  t.deepEqual(parseDecimal('-0012.500'), { negative: true, digits: '125', point: 2 });
  t.deepEqual(parseDecimal('+.05E3'), { negative: false, digits: '5', point: 2 });
  t.deepEqual(parseDecimal('0e99'), { negative: false, digits: '', point: 0 });
  for (const text of ['', '.', '-', 'e5', '1e', ' 1', '1\n', '1,0', '0x10', '١'])
    t.is(parseDecimal(text), undefined);
});

test('the last group size repeats, unless it ends the grouping', (t) => {
  for (const [grouping, expected] of [
    [[], '12345678'],
    [[3], '12,345,678'],
    [[3, 2], '1,23,45,678'],
    [[1, 2, 3], '12,345,67,8'],
    [[2, 0], '123456,78'],
    [[2, -1, 1], '123456,78'],
    [[2, 127], '123456,78'],
  ] as const) {
    t.is(splitGroups('12345678', grouping, 1).join(), expected);
    const sizes = expected.split(',').map((group) => group.length);
    t.is(findBadGroup(sizes, grouping), -1);
    t.is(findBadGroup([...sizes, 9], grouping), sizes.length);
  }
});
