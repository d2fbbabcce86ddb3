// Expected values are glibc 2.36's.
import test from 'ava';
import { OStringStream, putTime } from 'imbue-js';
import { localtime, mktime } from 'imbue-js/chrono';

test('localtime has the abbreviation, offset and daylight saving of the zone', (t) => {
  const tm = localtime(new Date('2016-07-01T02:00Z'), 'America/New_York');
  t.is(
    new OStringStream().insert(putTime(tm, '%a %j %F %T %z %Z')).str(),
    'Thu 182 2016-06-30 22:00:00 -0400 EDT',
  );
  t.deepEqual([tm.tmIsdst, localtime(0, 'America/New_York').tmIsdst], [1, 0]);
  t.throws(() => localtime(0.5), { instanceOf: RangeError });
  t.throws(() => localtime(0, 'Nowhere'), { name: 'LocaleError' });
});

test("both default to the runtime's zone", (t) => {
  const date = new Date('2016-07-01T02:00Z');
  t.is(localtime(date).tmHour, date.getHours());
  t.is(mktime(localtime(date)), date.getTime() / 1000);
});

test('mktime carries members over, and goes by tmIsdst', (t) => {
  // The zone, the month, day, hour and minute in 2016, and the results for a tmIsdst of -1, 0 and 1.
  const cases = [
    ['America/New_York', [6, 1, 12, 0], [1467388800, 1467392400, 1467388800]],
    ['America/New_York', [0, 1, 12, 0], [1451667600, 1451667600, 1451664000]],
    ['America/New_York', [2, 13, 2, 30], [1457854200, 1457854200, 1457850600]],
    ['America/New_York', [10, 6, 1, 30], [1478410200, 1478413800, 1478410200]],
    ['America/New_York', [13, 32, 25, -1], [1488693540, 1488693540, 1488689940]],
    ['Europe/Dublin', [6, 1, 12, 0], [1467370800, 1467370800, 1467374400]],
    ['UTC', [6, 1, 12, 0], [1467374400, 1467374400, 1467370800]],
    ['Australia/Lord_Howe', [6, 1, 12, 0], [1467336600, 1467336600, 1467334800]],
  ] as const;
  for (const [zone, [tmMon, tmMday, tmHour, tmMin], results] of cases) {
    const tm = { tmYear: 116, tmMon, tmMday, tmHour, tmMin };
    t.deepEqual(
      [-1, 0, 1].map((tmIsdst) => mktime({ ...tm, tmIsdst }, zone)),
      [...results],
    );
  }
});
