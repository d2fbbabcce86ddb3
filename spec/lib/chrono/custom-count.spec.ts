import test from 'ava';
import { Decimal } from 'decimal.js';
import { format, IStringStream, OStringStream } from 'imbue-js';
import {
  abs,
  ceil,
  duration,
  durationCast,
  durationLong,
  floor,
  hours,
  minutes,
  parse,
} from 'imbue-js/chrono';
import { milliseconds, nanoseconds, ratio, round, seconds, systemClock, timePoint } from 'imbue-js/chrono';

const decimal = {
  treatAsFloatingPoint: true,
  fromFraction: (num, den) => new Decimal(String(num)).dividedBy(String(den)),
  toFraction: (count) => count.toFraction().map((term) => BigInt(term.toFixed())),
};
const wide = { fromFraction: (num) => num, toFraction: (count) => [count, 1n] };
const saturating = {
  min: -128,
  max: 127,
  fromFraction: (num) => Math.max(-128, Math.min(127, Number(num))),
  toFraction: (count) => [BigInt(count), 1n],
};

const decimalHours = duration(ratio(3600), decimal);
const billed = (text) => decimalHours(new Decimal(text));
const wideNanoseconds = duration(ratio(1, 1e9), wide);
const byteSeconds = duration(ratio(1), saturating);

test('arithmetic is exact, in the common period and the first count type', (t) => {
  const results = [
    billed('0.1').plus(billed('0.2')),
    billed('0.1').minus(minutes(1)),
    billed('0.1').times(3),
    billed('0.1').times(0.1),
    billed('0.1').times(new Decimal('2.5')),
    billed('0.1').dividedBy(-4),
    billed('-2.5').mod(hours(1)),
    billed('0.1').negated(),
    abs(billed('-0.1')),
    billed('0.1').dividedBy(minutes(4)),
  ];
  t.is(results.join(' '), '0.3h 5min 0.3h 0.01h 0.25h -0.025h -0.5h -0.1h 0.1h 1.5');
  t.is(wideNanoseconds(nanoseconds.max()).plus(nanoseconds(1)).count(), 2n ** 63n);
  t.is(wideNanoseconds(-7n).dividedBy(2).count(), -3n);
  t.is(byteSeconds(100).plus(minutes(1)).count(), 127);
});

test('durations compare whatever their count types', (t) => {
  t.true(billed('0.1').equals(minutes(6)));
  t.deepEqual(
    [359, 360, 361].map((count) => billed('0.1').compare(seconds(count))),
    [1, 0, -1],
  );
  t.is(byteSeconds(1).compare(billed('0.1')), -1);
});

test('the casts convert both ways', (t) => {
  const casts = [durationCast, floor, ceil, round];
  t.is(casts.map((cast) => cast(hours, billed('-2.5'))).join(' '), '-2h -3h -2h -2h');
  t.is(casts.map((cast) => cast(byteSeconds, milliseconds(-3500))).join(' '), '-3s -4s -3s -4s');
  t.is(durationCast(duration(ratio(60), 'float'), billed('0.01')).count(), 0.6);
  t.is(String(decimalHours(minutes(45))), '0.75h');
  t.throws(() => durationCast(nanoseconds, wideNanoseconds(2n ** 63n)), { instanceOf: RangeError });
  t.throws(() => durationCast(duration(ratio(1), 'float'), billed('1e400')), { instanceOf: RangeError });
});

test('a count that is not floating takes nothing that could truncate', (t) => {
  for (const misuse of [
    () => byteSeconds(milliseconds(1000)),
    () => byteSeconds(billed('1')),
    () => byteSeconds(1).plus(billed('1')),
    () => round(decimalHours, minutes(1)),
  ]) {
    t.throws(misuse, { instanceOf: TypeError });
  }
  t.throws(() => byteSeconds(1).times(1.5), { instanceOf: RangeError });
  t.throws(() => duration(ratio(1), { ...decimal, treatAsFloatingPoint: false })(new Decimal('0.5')), {
    message: /^Expected a whole count/,
  });
});

test("zero, min and max are the count type's", (t) => {
  t.is([byteSeconds.zero(), byteSeconds.min(), byteSeconds.max()].join(' '), '0s -128s 127s');
  t.throws(() => decimalHours.max(), { message: 'The count type has no max' });
});

test('it is written and read like any duration', (t) => {
  t.is(format('{0:>7} {0:%T} {0:%Q %q}', billed('-1.25')), ' -1.25h -01:15:00 -1.25 h');
  t.is(new OStringStream().insert(durationLong, billed('1'), ' ', billed('1.5')).str(), '1 hour 1.5 hours');
  t.is(String(new IStringStream('4.5min').extract(decimalHours)), '0.075h');
  t.is(new IStringStream('100000000000.000000001s').extract(wideNanoseconds).count(), 10n ** 20n + 1n);
  t.is(new IStringStream('1500ms').extract(byteSeconds), undefined);
});

test('misuse names its cause', (t) => {
  t.throws(() => duration(ratio(1), { ...wide, toFraction: (count) => [count, 1] })(1n), {
    message: /^Expected two bigints from toFraction/,
  });
  t.throws(() => duration(ratio(1), { fromFraction: wide.fromFraction }), { instanceOf: TypeError });
  t.throws(() => billed('1').dividedBy(0), { message: 'Division by zero' });
  t.throws(() => billed('1').mod(seconds(0)), { message: 'Division by zero' });
  t.throws(() => billed('1').plus(1), { message: 'Expected a duration, not 1' });
  t.throws(() => seconds(1).plus(billed('1')), { message: /durationCast/ });
  t.throws(() => parse('%T', decimalHours), { message: /^Expected a unit whose count is/ });
  t.throws(() => timePoint(systemClock, decimalHours), { message: /^Expected a unit whose count is/ });
});
