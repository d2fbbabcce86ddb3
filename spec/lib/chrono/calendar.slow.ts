import test from 'ava';
import { days, sysDays, weekday, YearMonthDay, YearMonthWeekday } from 'imbue-js/chrono';

test('every day of a 400-year cycle agrees with Date', (t) => {
  const wrong = [];
  for (let count = -73_000; count < 73_097; count++) {
    const date = new Date(count * 86_400_000);
    const time = sysDays(days(count));
    const expected = new YearMonthDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    const byWeekday = new YearMonthWeekday(time);
    const agrees = new YearMonthDay(time).equals(expected) && weekday(time).cEncoding() === date.getUTCDay();
    const returns = sysDays(expected).equals(time) && sysDays(byWeekday).equals(time);
    if (!agrees || !returns || !expected.ok() || !byWeekday.ok()) wrong.push(count);
  }
  t.deepEqual(wrong, []);
});
