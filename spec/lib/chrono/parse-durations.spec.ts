import test from 'ava';
import fc from 'fast-check';
import { hex, IStringStream, Locale, locale, NumGet, NumPut, OStringStream } from 'imbue-js';
import { days, duration, HhMmSs, hours, milliseconds, minutes, nanoseconds, parse } from 'imbue-js/chrono';
import { ratio, seconds, systemClock, sysTime, timePoint } from 'imbue-js/chrono';
import { check } from '../../support/property.js';

const floatSeconds = duration(ratio(1), 'float');

/** The value, and the text that is left. */
function read(text, extractor, where = Locale.classic) {
  const input = new IStringStream(text);
  input.imbue(where);
  return [input.extract(extractor), input.rdbuf().sgetn(99)];
}

test("no clock face bounds a duration's largest field", (t) => {
  for (const [pattern, text, unit, count] of [
    ['%T', '30:15:00', seconds, 108_900],
    ['%M:%S', '90:00', seconds, 5400],
    ['%M:%S', '1440:00.5', milliseconds, 86_400_500],
    ['%R', '100:01', minutes, 6001],
    ['%H%M', '3015', minutes, 1815],
    ['%H', '24', hours, 24],
    ['%3H', '100', hours, 100],
    ['%S', '60', seconds, 60],
    ['%S', '99.5', milliseconds, 99_500],
    ['%S s', '1000.25 s', milliseconds, 1_000_250],
    ['%jd %H', '1000d 23', hours, 24_023],
    ['%T', '-02:46:40', seconds, -10_000],
    ['%T', '-00:00:00.001', milliseconds, -1],
    ['%j', '-2', days, -2],
  ]) {
    t.deepEqual(read(text, parse(pattern, unit)), [unit(count), ''], text);
  }
});

test('the smaller fields and the 12-hour clock keep their bounds, and only the first takes a sign', (t) => {
  for (const [pattern, text] of [
    ['%T', '01:60:00'],
    ['%T', '01:00:60'],
    ['%M:%S', '90:60'],
    ['%j %H', '1 24'],
    ['%I %p', '13 PM'],
    ['%H %p', '36 PM'],
    ['%H %p', '24 AM'],
    ['%H %I', '25 01'],
    ['%T', '01:-15:00'],
    ['%T', '--01:15:00'],
    ['%T', `${'9'.repeat(16)}:00:00`],
    ['%T', `${'9'.repeat(15)}:00:00`],
  ]) {
    t.is(read(text, parse(pattern, seconds))[0], undefined, text);
  }
});

test('a field past the safe integers is not rounded to fit', (t) => {
  t.is(read('9007199254741021 s', parse('%S s', minutes))[0], undefined);
});

test('a number that no text closes keeps its two digits', (t) => {
  t.deepEqual(read('100', parse('%H', hours)), [hours(10), '0']);
  t.deepEqual(read('120', parse('%H0', hours)), [hours(12), '']);
  t.deepEqual(read('1020', parse('%H %M', minutes)), [minutes(620), '']);
});

test('what HhMmSs writes reads back', (t) => {
  const frames = duration(ratio(1, 24), 'integer');
  const whole = fc.tuple(fc.constantFrom(seconds, milliseconds, frames), fc.maxSafeInteger());
  const fine = fc.tuple(fc.constant(nanoseconds), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
  check(
    fc.property(fc.oneof(whole, fine), ([unit, count]) => {
      t.deepEqual(read(String(new HhMmSs(unit(count))), parse('%T', unit)), [unit(count), '']);
    }),
  );
});

const TALLY = '|'.codePointAt(0);

class TallyPut extends NumPut {
  doPut(sink, _ios, _fill, { value }) {
    sink.write('|'.repeat(Number(value)));
  }
}

class TallyGet extends NumGet {
  doGet(source, ios, type) {
    let count = 0;
    for (; source.peek(0) === TALLY; source.skip(1)) count++;
    if (count === 0) return super.doGet(source, ios, type);
    return { value: type.name === 'int64' ? BigInt(count) : count, state: 0 };
  }
}

test("a count is read through the locale's NumGet, as it is written through its NumPut", (t) => {
  const tally = Locale.classic.with(new TallyPut()).with(new TallyGet());
  const out = new OStringStream();
  out.imbue(tally);
  t.is(out.insert(minutes(3)).str(), '|||min');
  t.deepEqual(read('|||min', seconds, tally), [seconds(180), '']);
  t.deepEqual(read('|| s', floatSeconds, tally), [floatSeconds(2), '']);
  t.deepEqual(read('|s since Jan 1, 1970', timePoint(systemClock, seconds), tally), [
    sysTime(seconds(1)),
    '',
  ]);
});

test('what a NumGet makes of plain digits counts, and so does its refusal', (t) => {
  class Doubling extends NumGet {
    doGet(source, ios, type) {
      const { value, state } = super.doGet(source, ios, type);
      return { value: value + value, state: Number(value) === 13 ? IStringStream.failbit : state };
    }
  }
  const doubling = Locale.classic.with(new Doubling());
  t.deepEqual(read('21s', seconds, doubling), [seconds(42), '']);
  t.deepEqual(read('0.1s', milliseconds, doubling), [milliseconds(200), '']);
  t.is(read('13s', seconds, doubling)[0], undefined);
});

test('going through NumGet loses no digit and takes no letter of the unit', (t) => {
  t.deepEqual(read('9007199254.740993123s', nanoseconds), [nanoseconds(9_007_199_254_740_993_123n), '']);
  t.deepEqual(read('9223372036854775807ns', nanoseconds), [nanoseconds.max(), '']);
  t.deepEqual(read('10000000000000000000000as', seconds), [seconds(10_000), '']);
  t.deepEqual(read('5Es', floatSeconds), [floatSeconds(5e18), '']);
  t.deepEqual(read('5E2s', seconds), [seconds(500), '']);
  t.deepEqual(read('1.234,5 s', milliseconds, locale('de')), [milliseconds(1_234_500), '']);
  t.is(new IStringStream('10s').extract(hex, seconds), undefined);
});

test('what NumGet would take as hexadecimal or round to zero is refused', (t) => {
  for (const text of ['0x10fs', '0X10s', '1e-2000s', `0.${'0'.repeat(20_000)}1s`]) {
    for (const unit of [seconds, floatSeconds]) t.is(read(text, unit)[0], undefined, text.slice(0, 9));
  }
  t.is(read('1e-400s', seconds)[0], undefined);
});

test('a leading zero is not octal, even without dec', (t) => {
  const input = new IStringStream('010s');
  input.unsetf(IStringStream.basefield);
  t.deepEqual(input.extract(seconds), seconds(10));
});

test('a count that is not finite sets failbit and not badbit', (t) => {
  class Endless extends NumGet {
    doGet(source, ios, type) {
      return { ...super.doGet(source, ios, type), value: Infinity };
    }
  }
  const input = new IStringStream('1s');
  input.imbue(Locale.classic.with(new Endless()));
  t.deepEqual([input.extract(floatSeconds), input.fail(), input.bad()], [undefined, true, false]);
});
