import test from 'ava';
import {
  day,
  days,
  December,
  duration,
  February,
  Friday,
  HhMmSs,
  hours,
  isAm,
  isPm,
  January,
  last,
  localDays,
  make12,
  make24,
  May,
  microseconds,
  milliseconds,
  minutes,
  Monday,
  month,
  MonthDay,
  MonthDayLast,
  months,
  MonthWeekday,
  MonthWeekdayLast,
  nanoseconds,
  ratio,
  Saturday,
  seconds,
  Sunday,
  sysDays,
  weekday,
  weeks,
  Year,
  year,
  YearMonth,
  YearMonthDay,
  YearMonthDayLast,
  YearMonthWeekday,
  YearMonthWeekdayLast,
  years,
} from 'imbue-js/chrono';

test('the fifth Sunday of May 2016 is the 29th', (t) => {
  const fifth = new YearMonthWeekday(year(2016), May, Sunday.at(5));
  t.deepEqual(new YearMonthDay(sysDays(fifth)), new YearMonthDay(year(2016), May, day(29)));
  t.deepEqual(new YearMonthWeekday(localDays(2016, 5, 29)), fifth);
  t.deepEqual(sysDays(new YearMonthWeekdayLast(2016, May, Sunday.at(last))), sysDays(fifth));
});

test('the range of years is that of [time.cal.ymd.members]', (t) => {
  t.deepEqual(sysDays(Year.min(), 1, 1), sysDays(days(-12_687_428)));
  t.deepEqual(sysDays(Year.max(), 12, 31), sysDays(days(11_248_737)));
  t.throws(() => new YearMonthDay(sysDays(days(11_248_738))), { instanceOf: RangeError });
  t.throws(() => Year.max().plus(years(1)), { instanceOf: RangeError });
});

test('ok() tells what exists', (t) => {
  const good = [
    day(31),
    month(12),
    year(0),
    weekday(7),
    Sunday.at(5),
    Sunday.at(last),
    new MonthDay(February, 29),
    new MonthDayLast(May),
    new MonthWeekday(May, Sunday.at(5)),
    new MonthWeekdayLast(May, Sunday.at(last)),
    new YearMonth(1, 1),
    new YearMonthDay(2000, 2, 29),
    new YearMonthDayLast(1900, 2),
    new YearMonthWeekdayLast(2016, 5, Monday.at(last)),
  ];
  const bad = [
    day(0),
    day(32),
    month(13),
    year(-32_768),
    weekday(8),
    Sunday.at(0),
    Sunday.at(6),
    weekday(8).at(last),
    new MonthDay(February, 30),
    new MonthDayLast(0),
    new MonthWeekday(13, Sunday.at(1)),
    new MonthWeekdayLast(0, Sunday.at(last)),
    new YearMonth(1, 0),
    new YearMonthDay(1900, 2, 29),
    new YearMonthDayLast(1900, 13),
    new YearMonthWeekday(2016, May, Friday.at(5)),
    new YearMonthWeekdayLast(2016, 0, Monday.at(last)),
  ];
  t.deepEqual(
    good.filter((value) => !value.ok()),
    [],
  );
  t.deepEqual(
    bad.filter((value) => value.ok()),
    [],
  );
});

test('months and weekdays wrap around; days and years do not', (t) => {
  t.deepEqual(February.plus(months(11)), January);
  t.deepEqual(January.minus(months(25)), December);
  t.deepEqual(month(14).plus(months(0)), February);
  t.deepEqual(January.minus(February), months(11));
  t.deepEqual(Monday.plus(days(6)), Sunday);
  t.deepEqual(Sunday.minus(days(15)), Saturday);
  t.deepEqual(Sunday.minus(Monday), days(6));
  t.deepEqual([Sunday.cEncoding(), Sunday.isoEncoding(), Monday.isoEncoding()], [0, 7, 1]);
  t.deepEqual(day(31).plus(weeks(1)), day(38));
  t.deepEqual([day(3).minus(day(5)), day(3).minus(days(1))], [days(-2), day(2)]);
  t.deepEqual([year(1).minus(years(2)), year(2016).minus(year(2000))], [year(1).negated(), years(16)]);
  t.deepEqual([year(2000).isLeap(), year(2100).isLeap()], [true, false]);
});

test('adding months or years keeps the rest of a date', (t) => {
  t.deepEqual(new YearMonth(0, 1).minus(months(1)), new YearMonth(-1, 12));
  t.deepEqual(new YearMonth(2016, 1).minus(new YearMonth(2014, 11)), months(14));
  t.deepEqual(new YearMonthDay(2016, 1, 31).plus(months(13)), new YearMonthDay(2017, 2, 31));
  t.deepEqual(new YearMonthDay(2016, 13, 1).plus(years(1)), new YearMonthDay(2017, 13, 1));
  t.deepEqual(new YearMonthDay(new YearMonthDayLast(2015, 2).plus(years(1))), new YearMonthDay(2016, 2, 29));
  t.deepEqual(sysDays(new YearMonthWeekday(2016, 5, Sunday.at(1)).plus(months(1))), sysDays(2016, 6, 5));
  t.deepEqual(
    sysDays(new YearMonthWeekdayLast(2016, 5, Friday.at(last)).minus(months(1))),
    sysDays(2016, 4, 29),
  );
});

test('a day or index outside its month runs on into the neighbouring ones', (t) => {
  t.deepEqual(sysDays(2017, 1, 0), sysDays(2016, 12, 31));
  t.deepEqual(sysDays(2017, 1, 32), sysDays(2017, 2, 1));
  t.deepEqual(sysDays(new YearMonthWeekday(2016, May, Sunday.at(0))), sysDays(2016, 4, 24));
});

test('values compare field by field', (t) => {
  t.is(new YearMonthDay(2015, 12, 31).compare(new YearMonthDay(2016, 1, 1)), -1);
  t.is(new YearMonthDay(sysDays(2016, 2, 1)).compare(new YearMonthDay(2016, 1, 31)), 1);
  t.is(new MonthDay(1, 31).compare(new MonthDay(2, 1)), -1);
  t.is(new YearMonth(2016, 5).compare(new YearMonth(2016, May)), 0);
  t.is(new YearMonthDayLast(2016, 5).compare(new YearMonthDayLast(2016, 4)), 1);
  t.false(Sunday.at(1).equals(Sunday.at(2)));
});

test('what C++ leaves unspecified throws', (t) => {
  for (const unspecified of [
    () => day(256),
    () => day(1.5),
    () => month(-1),
    () => sysDays(2016, 13, 1),
    () => new YearMonthDayLast(2016, 0).day(),
    () => month(13).minus(May),
    () => weekday(9).minus(Sunday),
    () => make12(hours(24)),
  ]) {
    t.throws(unspecified, { instanceOf: RangeError });
  }
});

test('what C++ does not compile throws', (t) => {
  for (const misuse of [
    () => new YearMonthDay(2016, day(5) as never, 29),
    () => new YearMonthDay(2016, 5, 29).plus(days(1) as never),
    () => new YearMonthDay(sysDays(2016, 5, 29).plus(hours(1)) as never),
    () => new MonthWeekday(May, Sunday as never),
    () => May.equals(day(5) as never),
  ]) {
    t.throws(misuse, { instanceOf: TypeError });
  }
});

test('HhMmSs splits a duration', (t) => {
  const split = new HhMmSs(milliseconds(-94_083_007));
  t.true(split.isNegative());
  t.deepEqual(
    [split.hours(), split.minutes(), split.seconds(), split.subseconds()],
    [hours(26), minutes(8), seconds(3), milliseconds(7)],
  );
  t.deepEqual(split.toDuration(), milliseconds(-94_083_007));
  t.deepEqual(new HhMmSs(hours(2)).toDuration(), seconds(7200));
  t.deepEqual(new HhMmSs(nanoseconds.min()).subseconds(), nanoseconds(854_775_808));
  t.deepEqual(new HhMmSs(duration(ratio(1, 3), 'integer')(2)).subseconds(), microseconds(666_666));
  t.is(new HhMmSs(duration(ratio(1), 'float')(61.25)).subseconds().count(), 0.25);
});

test('HhMmSs has the fractional widths of [time.hms.members]', (t) => {
  const width = (num: number, den: number): number =>
    new HhMmSs(duration(ratio(num, den), 'integer')(1)).fractionalWidth;
  t.deepEqual(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((den) => width(1, den)),
    [0, 1, 6, 2, 1, 6, 6, 3, 6, 1],
  );
  t.is(width(756, 625), 4);
});

test('12-hour and 24-hour clocks', (t) => {
  t.deepEqual(
    [0, 11, 12, 23].map((hour) => make12(hours(hour)).count()),
    [12, 11, 12, 11],
  );
  t.deepEqual(
    [make24(hours(12), false), make24(hours(12), true), make24(hours(1), true)],
    [hours(0), hours(12), hours(13)],
  );
  t.deepEqual(
    [-1, 0, 11, 12].map((hour) => isAm(hours(hour))),
    [false, true, true, false],
  );
  t.deepEqual(
    [11, 12, 23, 24].map((hour) => isPm(hours(hour))),
    [false, true, true, false],
  );
});
