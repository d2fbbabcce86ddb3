import test from 'ava';
import {
  ceil,
  clockCast,
  days,
  defineClockTimeConversion,
  duration,
  fileClock,
  fileTime,
  floor,
  getLeapSecondInfo,
  gpsClock,
  gpsTime,
  highResolutionClock,
  hours,
  localDays,
  milliseconds,
  nanoseconds,
  ratio,
  round,
  seconds,
  steadyClock,
  sysDays,
  systemClock,
  sysTime,
  taiClock,
  taiTime,
  timePoint,
  TimePoint,
  timePointCast,
  utcClock,
  utcTime,
} from 'imbue-js/chrono';
import type { Clock, SysTime, UtcTime } from 'imbue-js/chrono';

const y2k = sysDays(2000, 1, 1);

test('time points add durations and subtract each other', (t) => {
  const noon = y2k.plus(hours(12));
  t.deepEqual(noon.minus(y2k), hours(12));
  t.true(noon.minus(hours(12)).equals(y2k));
  t.is(y2k.compare(noon), -1);
});

test('time points round like their durations', (t) => {
  const time = sysTime(hours(-36));
  t.deepEqual(timePointCast(days, time), sysTime(days(-1)));
  t.deepEqual(floor(days, time), sysTime(days(-2)));
  t.deepEqual(ceil(days, time), sysTime(days(-1)));
  t.deepEqual(round(days, time), sysTime(days(-2)));
});

test('two clocks do not mix at run time either', (t) => {
  const local = localDays(2000, 1, 1) as never;
  const message = 'Expected a time on the "system" clock, not on "local"';
  t.throws(() => y2k.minus(local), { instanceOf: TypeError, message });
  t.throws(() => y2k.equals(local), { message });
  t.throws(() => utcClock.fromSys(local), { message });
});

test('every clock tells the current time', (t) => {
  for (const clock of [systemClock, fileClock, utcClock, taiClock, gpsClock]) {
    const before = Date.now();
    const now = systemClock.toDate(clockCast(systemClock, clock.now())).getTime();
    t.true(before <= now && now <= Date.now(), clock.name);
  }
  t.true(steadyClock.now().compare(highResolutionClock.now()) <= 0);
  t.true(steadyClock.isSteady);
});

test('system time converts to and from Date and time_t', (t) => {
  t.true(systemClock.fromDate(new Date('2000-01-01T00:00Z')).equals(y2k));
  t.deepEqual(systemClock.toDate(sysTime(nanoseconds(-1))), new Date(-1));
  t.is(systemClock.toTimeT(y2k), 946_684_800);
  t.true(systemClock.fromTimeT(946_684_800).equals(y2k));
  t.throws(() => systemClock.fromDate(new Date(NaN)), { message: 'The Date is invalid' });
  t.throws(() => systemClock.toDate(sysTime(days(100_000_001))), { instanceOf: RangeError });
});

test('2000-01-01 00:00:00 UTC is 946,684,822 s of UTC, 00:00:32 TAI and 00:00:13 GPS', (t) => {
  t.deepEqual(clockCast(utcClock, y2k), utcTime(seconds(946_684_822)));
  const tai = taiTime(y2k.minus(sysDays(1958, 1, 1)).plus(seconds(32)));
  const gps = gpsTime(y2k.minus(sysDays(1980, 1, 6)).plus(seconds(13)));
  t.deepEqual(clockCast(taiClock, y2k), tai);
  t.deepEqual(clockCast(gpsClock, y2k), gps);
  t.deepEqual(clockCast(gpsClock, tai), gps);
  t.deepEqual(clockCast(fileClock, tai), fileTime(seconds(946_684_800)));
  t.deepEqual(clockCast(taiClock, clockCast(fileClock, y2k)), tai);
});

test('a leap second converts to the last instant before it', (t) => {
  const midnight = sysDays(2017, 1, 1);
  const leap = clockCast(utcClock, midnight).minus(seconds(1));
  t.deepEqual(getLeapSecondInfo(leap.minus(nanoseconds(1))), { isLeapSecond: false, elapsed: seconds(26) });
  t.deepEqual(getLeapSecondInfo(leap), { isLeapSecond: true, elapsed: seconds(27) });
  t.deepEqual(getLeapSecondInfo(leap.plus(seconds(1))), { isLeapSecond: false, elapsed: seconds(27) });
  t.deepEqual(utcClock.toSys(leap), midnight.minus(seconds(1)));
  t.deepEqual(utcClock.toSys(leap.plus(milliseconds(250))), midnight.minus(milliseconds(1)));
  t.deepEqual(utcClock.toSys(leap.plus(nanoseconds(0))), midnight.minus(nanoseconds(1)));
  const floating = utcClock.toSys(leap.plus(duration(ratio(1), 'float')(0.5)));
  t.is(floating.timeSinceEpoch().count(), 1_483_228_800 - 2 ** -22);
});

/** A clock that starts in 2000, with the conversions asked for. */
function clockVia(...routes: ('sys' | 'utc')[]): Clock {
  const utcEpoch = clockCast(utcClock, y2k);
  const clock: Clock = {
    name: routes.join(' and '),
    ...(routes.includes('sys') && {
      toSys: (time: TimePoint) => y2k.plus(time.timeSinceEpoch()),
      fromSys: (time: SysTime) => new TimePoint(clock, time.minus(y2k)),
    }),
    ...(routes.includes('utc') && {
      toUtc: (time: TimePoint) => utcEpoch.plus(time.timeSinceEpoch()),
      fromUtc: (time: UtcTime) => new TimePoint(clock, time.minus(utcEpoch)),
    }),
  };
  return clock;
}

test("clockCast routes users' clocks through system time, UTC or both", (t) => {
  const [civil, atomic] = [clockVia('sys'), clockVia('utc')];
  const in2010 = new TimePoint(civil, days(3653));
  t.deepEqual(clockCast(systemClock, in2010), sysDays(2010, 1, 1));
  // There were leap seconds in 2005 and 2008.
  t.deepEqual(clockCast(atomic, in2010).timeSinceEpoch(), days(3653).plus(seconds(2)));
  t.true(clockCast(civil, clockCast(atomic, in2010)).equals(in2010));
});

test('clockCast refuses an ambiguous route, until a direct conversion settles it', (t) => {
  const [from, to] = [clockVia('sys', 'utc'), clockVia('sys', 'utc')];
  const time = new TimePoint(from, seconds(5));
  t.throws(() => clockCast(to, time), { instanceOf: TypeError, message: /two equally short routes/ });
  defineClockTimeConversion(to, from, (source) => new TimePoint(to, source.timeSinceEpoch().times(2)));
  t.deepEqual(clockCast(to, time).timeSinceEpoch(), seconds(10));
});

test('clockCast refuses a missing route, and a conversion that ends on another clock', (t) => {
  t.throws(() => clockCast(systemClock, steadyClock.now()), {
    message: 'There is no conversion from the "steady" clock to "system"',
  });
  const broken = { name: 'broken', fromSys: (time: SysTime) => time };
  t.throws(() => clockCast(broken, y2k), { instanceOf: TypeError });
});

test('a clock names the unit of its now()', (t) => {
  for (const clock of [systemClock, utcClock, taiClock, gpsClock, fileClock, steadyClock]) {
    const { rep, period } = clock.now().timeSinceEpoch();
    t.deepEqual([clock.duration.rep, clock.duration.period, clock.period], [rep, period, period], clock.name);
  }
});

test("a type of time point has its unit's min and max", (t) => {
  const type = timePoint(systemClock, nanoseconds);
  t.is(String(type.min()), '1677-09-21 00:12:43.145224192');
  t.is(String(type.max()), '2262-04-11 23:47:16.854775807');
});
