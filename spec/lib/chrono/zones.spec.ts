import test from 'ava';
import {
  AmbiguousLocalTime,
  currentZone,
  getTzdb,
  posixZone,
  hours,
  last,
  localDays,
  localTime,
  locateZone,
  milliseconds,
  minutes,
  NonexistentLocalTime,
  seconds,
  Sunday,
  sysDays,
  sysTime,
  YearMonthWeekday,
  YearMonthWeekdayLast,
  ZonedTime,
} from 'imbue-js/chrono';

const newYork = locateZone('America/New_York');
const skipped = localDays(2016, 3, 13).plus(minutes(150));
const repeated = localDays(2016, 11, 6).plus(minutes(90));

test('getInfo gives the period around an instant', (t) => {
  const info = newYork.getInfo(sysDays(2016, 7, 1));
  t.deepEqual([info.offset, info.save, info.abbrev], [seconds(-14_400), minutes(60), 'EDT']);
  t.true(info.begin.equals(sysDays(2016, 3, 13).plus(hours(7))));
  t.true(info.end.equals(sysDays(2016, 11, 6).plus(hours(6))));
  t.is(newYork.getInfo(info.end.minus(milliseconds(1))).abbrev, 'EDT');
  t.is(newYork.getInfo(info.end).abbrev, 'EST');
});

test('the first and last periods have no bound', (t) => {
  const { begin, end } = locateZone('UTC').getInfo(sysDays(2000, 1, 1));
  t.deepEqual([begin, end], [sysTime(seconds.min()), sysTime(seconds.max())]);
  t.is(newYork.getInfo(begin).abbrev, 'LMT');
  t.is(locateZone('Asia/Tokyo').getInfo(localTime(seconds.max())).first.abbrev, 'JST');
});

test('unusual zones', (t) => {
  const at = (name: string, year: number, month: number): unknown[] => {
    const { offset, save, abbrev } = locateZone(name).getInfo(sysDays(year, month, 15));
    return [offset.count(), save.count(), abbrev];
  };
  t.deepEqual(at('Europe/Dublin', 2020, 1), [0, -60, 'GMT']);
  t.deepEqual(at('Australia/Lord_Howe', 2020, 1), [39_600, 30, '+11']);
  t.deepEqual(at('Asia/Kathmandu', 2020, 1), [20_700, 0, '+0545']);
  t.deepEqual(at('Europe/London', 1944, 6), [7200, 120, 'BDST']);
  t.deepEqual(at('Africa/Monrovia', 1971, 1), [-2670, 0, 'MMT']);
  t.is(locateZone('Pacific/Apia').getInfo(localDays(2011, 12, 30).plus(hours(12))).result, 'nonexistent');
  // Menominee moved a zone to the west just as summer time began, so its clocks did not change.
  t.is(locateZone('America/Menominee').getInfo(localDays(1973, 4, 29).plus(minutes(90))).result, 'unique');
});

test('rules run on into any future year', (t) => {
  const berlin = locateZone('Europe/Berlin');
  const wrong = [];
  for (let year = 2030; year <= 32_767; year += year < 3000 ? 1 : 97) {
    const change = (month: number) =>
      sysDays(new YearMonthWeekdayLast(year, month, Sunday.at(last))).plus(hours(1));
    const summer = berlin.getInfo(sysDays(year, 7, 1));
    const winter = berlin.getInfo(summer.begin.minus(seconds(1)));
    if (!summer.begin.equals(change(3)) || !summer.end.equals(change(10)) || !winter.end.equals(change(3)))
      wrong.push(year);
  }
  t.deepEqual(wrong, []);
  const gap = localDays(new YearMonthWeekday(9999, 3, Sunday.at(2))).plus(hours(2));
  t.is(newYork.getInfo(gap).result, 'nonexistent');
});

test('a skipped local time shows both sides of the change', (t) => {
  const error = t.throws(() => newYork.toSys(skipped), { instanceOf: NonexistentLocalTime });
  t.deepEqual(error.message.split('\n'), [
    '2016-03-13 02:30:00 is in a gap between',
    '2016-03-13 02:00:00 EST and',
    '2016-03-13 03:00:00 EDT which are both equivalent to',
    '2016-03-13 07:00:00 UTC',
  ]);
  const change = sysDays(2016, 3, 13).plus(milliseconds(hours(7)));
  t.deepEqual(newYork.toSys(skipped.plus(milliseconds(1)), 'earliest'), change);
  t.deepEqual(newYork.toSys(skipped.plus(milliseconds(1)), 'latest'), change);
});

test('a repeated local time shows both readings', (t) => {
  const error = t.throws(() => newYork.toSys(repeated), { instanceOf: AmbiguousLocalTime });
  t.deepEqual(error.message.split('\n'), [
    '2016-11-06 01:30:00 is ambiguous.  It could be',
    '2016-11-06 01:30:00 EDT == 2016-11-06 05:30:00 UTC or',
    '2016-11-06 01:30:00 EST == 2016-11-06 06:30:00 UTC',
  ]);
  t.throws(() => newYork.toSys(repeated.plus(milliseconds(7))), { message: /^2016-11-06 01:30:00.007 is/ });
  t.true(newYork.toSys(repeated, 'earliest').equals(sysDays(2016, 11, 6).plus(minutes(330))));
  t.true(newYork.toSys(repeated, 'latest').equals(sysDays(2016, 11, 6).plus(minutes(390))));
  t.throws(() => newYork.toSys(repeated, 'later' as never), { instanceOf: TypeError });
});

test('ZonedTime pairs a zone with an instant', (t) => {
  const meeting = new ZonedTime('America/New_York', localDays(2016, 5, 2).plus(hours(9)));
  const inLondon = new ZonedTime(locateZone('Europe/London'), meeting);
  t.deepEqual(meeting.getSysTime(), sysDays(2016, 5, 2).plus(seconds(hours(13))));
  t.true(inLondon.getLocalTime().equals(localDays(2016, 5, 2).plus(hours(14))));
  t.is(inLondon.getInfo().abbrev, 'BST');
  t.is(meeting.getTimeZone(), newYork);
  t.false(meeting.equals(inLondon));
  t.true(meeting.equals(new ZonedTime('US/Eastern', meeting.getSysTime())));
  t.throws(() => new ZonedTime(newYork, repeated), { instanceOf: AmbiguousLocalTime });
  t.is(new ZonedTime(newYork, repeated, 'latest').getInfo().abbrev, 'EST');
  t.throws(() => new ZonedTime(newYork, new Date() as never), { instanceOf: TypeError });
});

test('the database lists its version, zones, links and leap seconds', (t) => {
  const { version, zones, links, leapSeconds } = getTzdb();
  t.regex(version, /^20\d\d[a-z]$/);
  const names = zones.map((zone) => zone.name());
  t.true(names.length > 300);
  t.deepEqual(names, names.toSorted());
  t.is(links.find((link) => link.name() === 'Asia/Calcutta')?.target(), 'Asia/Kolkata');
  t.true(leapSeconds[0]!.date().equals(sysDays(1972, 7, 1)));
  t.true(leapSeconds[26]!.date().equals(sysDays(2017, 1, 1)));
  t.deepEqual(leapSeconds[26]!.value(), seconds(1));
});

test('an unknown zone is named in the error', (t) => {
  for (const name of ['Mars/Olympus', 'europe/berlin', '', '__proto__', 'constructor', '../x']) {
    t.throws(() => locateZone(name), {
      name: 'LocaleError',
      code: 'bad-name',
      message: `Unknown time zone "${name}"`,
    });
  }
});

test('currentZone follows TZ', (t) => {
  for (const [setting, name] of [
    ['Asia/Kolkata', 'Asia/Kolkata'],
    ['UTC', 'Etc/UTC'],
    ['', 'Etc/UTC'],
  ]) {
    process.env.TZ = setting;
    t.is(currentZone().name(), name!);
  }
});

// [time.zone.zonedtime.ctor]
test('a zoned time is in UTC without a zone, and at the epoch without a time', (t) => {
  const tokyo = new ZonedTime('Asia/Tokyo');
  t.is(String(tokyo), '1970-01-01 09:00:00 JST');
  t.deepEqual(new ZonedTime(locateZone('Asia/Tokyo')), tokyo);
  t.deepEqual(new ZonedTime(tokyo), tokyo);
  t.is(String(new ZonedTime()), '1970-01-01 00:00:00 UTC');
  t.is(String(new ZonedTime(sysDays(2016, 5, 29))), '2016-05-29 00:00:00 UTC');
  t.throws(() => new ZonedTime(localDays(2016, 5, 29)), { instanceOf: TypeError });
  t.throws(() => new ZonedTime('Asia/Tokyo', undefined), { instanceOf: TypeError });
});

test('posixZone makes a zone of a rule, and of nothing else', (t) => {
  const berlin = posixZone('CET-1CEST,M3.5.0,M10.5.0/3');
  t.deepEqual(berlin.getInfo(sysDays(2016, 7, 1)), locateZone('Europe/Berlin').getInfo(sysDays(2016, 7, 1)));
  t.is(String(new ZonedTime(posixZone('<+0530>-5:30'))), '1970-01-01 05:30:00 +0530');
  t.throws(() => posixZone('Europe/Berlin'), { code: 'bad-name' });
  t.throws(() => posixZone(9), { instanceOf: TypeError });
});
