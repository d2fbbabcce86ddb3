import test from 'ava';
import {
  abs,
  ceil,
  days,
  duration,
  durationCast,
  floor,
  hours,
  microseconds,
  milliseconds,
  minutes,
  months,
  nanoseconds,
  ratio,
  round,
  seconds,
  weeks,
  years,
} from 'imbue-js/chrono';

const frames = duration(ratio(1, 24), 'integer');
const floatSeconds = duration(ratio(1), 'float');

test('a ratio is positive and in lowest terms', (t) => {
  t.deepEqual(ratio(2, 48), { num: 1n, den: 24n });
  t.deepEqual(ratio(1n, 10n ** 18n), { num: 1n, den: 10n ** 18n });
  for (const bad of [0, -1, 1.5, NaN, 2 ** 53]) t.throws(() => ratio(1, bad), { instanceOf: RangeError });
});

test('the standard units have the periods of [time.syn]', (t) => {
  t.is(nanoseconds(microseconds(1)).count(), 1000n);
  t.is(microseconds(milliseconds(1)).count(), 1000n);
  t.is(milliseconds(minutes(1)).count(), 60_000);
  t.is(hours(weeks(1)).count(), 168);
  t.is(minutes(days(1)).count(), 1440);
  t.true(years(400).equals(days(146_097)));
  t.is(months(years(1)).count(), 12);
});

test('one second in microfortnights, nanocenturies and frames', (t) => {
  const microfortnights = duration(ratio(2n * weeks.period.num, 1e6), 'float');
  const nanocenturies = duration(ratio(100n * years.period.num, 1e9), 'float');
  t.is(microfortnights(seconds(1)).count().toPrecision(5), '0.82672');
  t.is(nanocenturies(seconds(1)).count().toPrecision(6), '0.316887');
  t.is(frames(seconds(1)).count(), 24);
});

test('arithmetic works in the common type', (t) => {
  t.deepEqual(minutes(2).plus(seconds(5)), seconds(125));
  t.deepEqual(seconds(1).minus(nanoseconds(1)), nanoseconds(999_999_999n));
  t.deepEqual(nanoseconds(1).plus(seconds(1)), nanoseconds(1_000_000_001n));
  t.deepEqual(frames(1).plus(milliseconds(1)), duration(ratio(1, 3000), 'integer')(128));
  t.deepEqual(floatSeconds(0.5).plus(microseconds(1)), duration(ratio(1, 1e6), 'float')(500_001));
  t.notDeepEqual(seconds(1), seconds(2));
});

test('division truncates and the remainder has the sign of the dividend', (t) => {
  t.deepEqual(seconds(-7).dividedBy(2), seconds(-3));
  t.deepEqual(seconds(-7).mod(2), seconds(-1));
  t.deepEqual(seconds(-130).mod(minutes(1)), seconds(-10));
  t.is(hours(1).dividedBy(minutes(7)), 8);
  t.is(seconds(1).dividedBy(nanoseconds(3)), 333_333_333n);
  t.is(floatSeconds(1).dividedBy(seconds(4)), 0.25);
  t.deepEqual(nanoseconds(7).times(3), nanoseconds(21));
  t.deepEqual(floatSeconds(3).times(0.5), floatSeconds(1.5));
  t.throws(() => seconds(1).dividedBy(0), { message: 'Division by zero' });
  t.throws(() => floatSeconds(1).mod(seconds(0)), { message: 'Division by zero' });
});

test('no count is negative zero', (t) => {
  for (const zero of [seconds(-0), seconds(0).negated(), seconds(-2).mod(2), seconds(0).times(-1)])
    t.is(zero.count(), 0);
});

test('casts round as [time.duration.cast] says', (t) => {
  const table = [
    // milliseconds, cast, floor, ceil, round
    [1499, 1, 1, 2, 1],
    [1500, 1, 1, 2, 2],
    [2500, 2, 2, 3, 2],
    [2501, 2, 2, 3, 3],
    [-500, 0, -1, 0, 0],
    [-1500, -1, -2, -1, -2],
    [-2500, -2, -3, -2, -2],
    [-3000, -3, -3, -3, -3],
  ] as const;
  for (const [count, ...expected] of table) {
    for (const value of [milliseconds(count), floatSeconds(count / 1000)]) {
      const results = [
        durationCast(seconds, value),
        floor(seconds, value),
        ceil(seconds, value),
        round(seconds, value),
      ];
      t.deepEqual(
        results.map((result) => result.count()),
        expected,
      );
    }
  }
  t.deepEqual(abs(seconds(-3)), seconds(3));
});

test('a conversion that could truncate needs a cast', (t) => {
  const needsCast = { instanceOf: TypeError, message: /use durationCast/ };
  t.throws(() => seconds(frames(24)), needsCast);
  t.throws(() => frames(milliseconds(1000)), needsCast);
  t.throws(() => seconds(floatSeconds(1) as never), needsCast);
});

test('limits are exact, and passing them throws', (t) => {
  t.is(nanoseconds.max().count(), 9_223_372_036_854_775_807n);
  t.is(nanoseconds.min().count(), -9_223_372_036_854_775_808n);
  t.is(seconds.max().count(), Number.MAX_SAFE_INTEGER);
  t.is(floatSeconds.min().count(), -Number.MAX_VALUE);
  t.is(microseconds.zero().count(), 0n);
  t.is(years.max().compare(nanoseconds.max()), 1);
  for (const overflow of [
    () => seconds.max().plus(seconds(1)),
    () => seconds.min().times(2),
    () => nanoseconds.max().plus(nanoseconds(1)),
    () => abs(nanoseconds.min()),
    () => nanoseconds(years(293)),
    () => floatSeconds.max().times(2),
    () => durationCast(seconds, floatSeconds(1e300)),
    () => durationCast(nanoseconds, floatSeconds(1e308)),
  ]) {
    t.throws(overflow, { instanceOf: RangeError });
  }
});

test('a count that the unit cannot hold is refused', (t) => {
  for (const count of [1.5, NaN, Infinity, 2 ** 53]) {
    t.throws(() => seconds(count), { instanceOf: RangeError });
    t.throws(() => nanoseconds(count), { instanceOf: RangeError });
  }
  t.throws(() => floatSeconds(NaN), { instanceOf: RangeError });
});

// [time.duration.nonmember]: the count of a product has the common type of the count and the factor.
test('a fraction as factor or divisor makes the count floating, and an integer does not', (t) => {
  const floatNanoseconds = duration(nanoseconds.period, 'float');
  t.deepEqual(seconds(3).times(1.5), floatSeconds(4.5));
  t.deepEqual(seconds(2).times(-0.5), floatSeconds(-1));
  t.deepEqual(nanoseconds(3).times(0.5), floatNanoseconds(1.5));
  t.deepEqual(seconds(3).dividedBy(0.4), floatSeconds(7.5));
  t.deepEqual([seconds(3).times(2), seconds(3).dividedBy(2)], [seconds(6), seconds(1)]);
  t.throws(() => seconds(3).mod(1.5), { instanceOf: RangeError });
  for (const factor of [NaN, Infinity, 2 ** 53]) {
    t.throws(() => seconds(2).times(factor), { instanceOf: RangeError });
  }
});

test('misuse is a TypeError', (t) => {
  for (const misuse of [
    () => seconds('5' as never),
    () => seconds(1).plus(1 as never),
    () => seconds(10) < seconds(9),
    () => floor(minutes(15) as never, seconds(1)),
    () => round(floatSeconds as never, seconds(1)),
    () => duration(ratio(1), 'double' as never),
    () => duration(60 as never, 'integer'),
  ]) {
    t.throws(misuse, { instanceOf: TypeError });
  }
});
