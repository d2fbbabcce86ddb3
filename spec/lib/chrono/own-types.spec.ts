import test from 'ava';
import { format, formatDate, int32, IStringStream, locale } from 'imbue-js';
import type { IStream } from 'imbue-js';
import { fromStream, hours, localDays, localTime, milliseconds, minutes, Month } from 'imbue-js/chrono';
import { parse, sysDays, sysTime, ZonedTime } from 'imbue-js/chrono';
import type { LocalTime } from 'imbue-js/chrono';
import { stateOf } from '../stream/support.js';

class Quarter {
  constructor(readonly number: number) {}

  static fromStream(input: IStream, pattern: string) {
    if (pattern === '%q') return { value: new Quarter(input.extract(int32)!) };
    const read = fromStream(input, pattern, Month);
    const month = read?.value.value() ?? 0;
    return month % 3 === 1 ? { ...read, value: new Quarter((month + 2) / 3) } : undefined;
  }
}

test("parse and fromStream read a user's type, by specifiers of its own too", (t) => {
  const input = new IStringStream('Oct 2 Jul +0200 CEST');
  t.deepEqual(input.extract(parse('%b', Quarter), parse('%q', Quarter)), [new Quarter(4), new Quarter(2)]);
  t.deepEqual(fromStream(input, ' %b %z %Z', Quarter), {
    value: new Quarter(3),
    abbrev: 'CEST',
    offset: minutes(120),
  });
});

test("a user's type fails the stream by giving nothing, and gives nothing on a failed stream", (t) => {
  for (const [text, pattern] of [
    ['Feb ', '%b'],
    ['x', '%q'],
  ]) {
    const input = new IStringStream(text);
    t.deepEqual([fromStream(input, pattern, Quarter), stateOf(input)], [undefined, 'fail']);
  }
});

/** The zone of Howard Hinnant's example of a custom time zone, with a fixed offset. */
class OffsetZone {
  constructor(readonly offset: ReturnType<typeof minutes>) {}
  getInfo() {
    return { offset: this.offset, abbrev: 'OFF' };
  }
  toSys(time: LocalTime) {
    return sysTime(time.timeSinceEpoch().minus(this.offset));
  }
  name() {
    return 'offset';
  }
}

test("a ZonedTime takes a user's zone", (t) => {
  const zone = new OffsetZone(minutes(-225));
  const time = new ZonedTime(zone, localDays(2031, 3, 9).plus(hours(9)).plus(milliseconds(5)));
  t.is(time.getTimeZone(), zone);
  t.is(String(time.getSysTime()), '2031-03-09 12:45:00.005');
  t.is(format('{} {:%Ez}', time, time), '2031-03-09 09:00:00.005 OFF -03:45');
  t.is(time.toJSON(), '2031-03-09T09:00:00.005-03:45[offset]');
  t.is(formatDate(time, locale('de'), { timeStyle: 'short' }), '09:00');
  t.is(String(new ZonedTime('Asia/Tokyo', time)), '2031-03-09 21:45:00.005 JST');
  t.true(time.equals(new ZonedTime(time)));
  t.false(time.equals(new ZonedTime(new OffsetZone(minutes(-225)), time)));
  t.false(new ZonedTime('UTC', time).equals(time));
});

test('a zone needs only the members that are used', (t) => {
  const [begin, end] = [sysDays(2031, 1, 1), sysDays(2032, 1, 1)];
  const ship = { getInfo: () => ({ offset: hours(-3), abbrev: 'SHIP', save: hours(1), begin, end }) };
  const time = new ZonedTime(ship, sysDays(2031, 3, 9));
  t.is(time.toJSON(), '2031-03-08T21:00:00-03:00');
  t.is(String(time.getInfo()), '[2031-01-01 00:00:00, 2032-01-01 00:00:00) -03:00:00 60min "SHIP"');
  t.throws(() => new ZonedTime(ship, localDays(2031, 3, 9)), { instanceOf: TypeError, message: /toSys/ });

  const stopped = { ...ship, toLocal: () => localTime(hours(1)) };
  t.is(String(new ZonedTime(stopped).getLocalTime()), '1970-01-01 01:00:00');
});

test("a zone's wrong answers are errors", (t) => {
  for (const info of [undefined, { offset: hours(1) }, { offset: 3600, abbrev: 'X' }]) {
    t.throws(() => String(new ZonedTime({ getInfo: () => info as never })), { instanceOf: TypeError });
  }
  const confused = Object.assign(new OffsetZone(minutes(0)), { toSys: (time: never) => time });
  t.throws(() => new ZonedTime(confused, localDays(2031, 3, 9)), { instanceOf: TypeError });
});
