import test from 'ava';
import { fixed, format, hex, IStringStream, Locale, locale, OStringStream } from 'imbue-js';
import { Plurals, setprecision, setw, useFacet } from 'imbue-js';
import type { Extractor, Insertable } from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { duration, durationLong, DurationPunct, durationShort, durationSpaced, hours } from 'imbue-js/chrono';
import { milliseconds, nanoseconds, ratio, seconds, timePoint, withEpoch } from 'imbue-js/chrono';

const floatHours = duration(ratio(3600), 'float');
const frames = duration(ratio(1, 24), 'integer');
const russian = locale('ru').with(
  new DurationPunct({
    plural: new Intl.PluralRules('ru'),
    units: { hours: { symbol: 'ч', one: 'час', few: 'часа', many: 'часов', other: 'часа' } },
    epochs: { system: 'с 1970 года' },
  }),
);

function write(where: Locale, ...values: Insertable[]): string {
  const out = new OStringStream();
  out.imbue(where);
  return out.insert(...values).str();
}

function read<T>(text: string, type: Extractor<T>, where = Locale.classic): unknown {
  const input = new IStringStream(text);
  input.imbue(where);
  const value = input.extract(type);
  return input.bad() ? input.cause() : value;
}

test('the manipulators choose the form, and it stays', (t) => {
  const ms = milliseconds(5);
  t.is(
    write(
      Locale.classic,
      ms,
      '|',
      durationLong,
      ms,
      '|',
      setw(15),
      ms,
      durationSpaced,
      '|',
      ms,
      durationShort,
      '|',
      ms,
    ),
    '5ms|5 milliseconds| 5 milliseconds|5 ms|5ms',
  );
});

test('English names agree with the digits shown', (t) => {
  const long = (...values: Insertable[]): string => write(locale('en'), durationLong, ...values);
  t.deepEqual(
    [hours(1), hours(-1), hours(0), chrono.weeks(2), frames(36), floatHours(0.9999999)].map((each) =>
      long(each),
    ),
    ['1 hour', '-1 hour', '0 hours', '2 weeks', '36 [1/24]seconds', '1 hour'],
  );
  t.is(long(fixed, setprecision(1), floatHours(1)), '1.0 hours');
});

test('another language has its own words and plural forms', (t) => {
  const long = (...values: Insertable[]): string => write(russian, durationLong, ...values);
  t.deepEqual(
    [1, 2, 5, 11, 21].map((count) => long(hours(count))),
    ['1 час', '2 часа', '5 часов', '11 часов', '21 час'],
  );
  t.is(long(fixed, setprecision(1), floatHours(5)), '5,0 часа');
  t.regex(long(duration(ratio(3600), 'bigint')(9_000_000_000_000_000_021n)), /021 час$/);
  t.is(format(russian, '{0} {0:L} {0:L%q}', hours(2)), '2h 2ч ч');
  for (const text of ['1,5 часа', '1,5 ч', '90min']) t.deepEqual(read(text, seconds, russian), seconds(5400));

  const dual = new DurationPunct({
    plural: (count) => (count === 2 ? 'two' : 'other'),
    units: { hours: { two: 'uri', other: 'ur' } },
  });
  t.is(write(Locale.classic.with(dual), durationLong, hours(2), ' ', hours(7)), '2 uri 7 ur');
});

test("a user's words take the locale's plural forms, and English words those of English", (t) => {
  const units = { hours: { one: 'час', few: 'часа', many: 'часов', other: 'часа' } };
  const long = (where: Locale, ...values: Insertable[]): string => write(where, durationLong, ...values);
  const ru = locale('ru').with(new DurationPunct({ units }));
  t.is(
    long(ru, hours(21), ' ', hours(5), ' ', fixed, setprecision(1), floatHours(5)),
    '21 час 5 часов 5,0 часа',
  );
  t.is(long(locale('ru'), hours(21), ' ', hours(1)), '21 hours 1 hour');

  class Forms extends DurationPunct {
    protected override doUnitName(_unit, form) {
      return form;
    }
  }
  t.is(long(locale('ru').with(new Forms()), hours(3)), '3 few');

  class AlwaysOne extends Plurals {
    protected override doSelect() {
      return 'one' as const;
    }
  }
  t.is(long(locale('en').with(new AlwaysOne()), hours(7)), '7 hour');
  t.is(long(ru.with(new AlwaysOne()), hours(7)), '7 час');
  t.regex(long(ru, fixed, setprecision(200), floatHours(1e30)), / часа$/);
});

test('every form is read into the unit that is asked for', (t) => {
  for (const text of [
    '5 milliseconds',
    ' 5 ms',
    '5ms',
    '+5000us',
    '5000\u00b5s',
    '.005 second',
    '5e-3s',
    '1[1/200]s',
  ]) {
    t.deepEqual(read(text, milliseconds), milliseconds(5), text);
  }
  t.deepEqual(read('-9223372036854775808ns', nanoseconds), nanoseconds.min());
  t.deepEqual(read('1,500 ms', frames, locale('en')), frames(36));
  t.deepEqual(read('20 minutes', floatHours), floatHours(1 / 3));
  t.deepEqual(read('1Ms', seconds), seconds(1e6));
  t.deepEqual(read('1Es', duration(ratio(1), 'bigint')), duration(ratio(1), 'bigint')(10n ** 18n));
  t.deepEqual([...new IStringStream('1h30min').values(seconds)], [seconds(3600), seconds(1800)]);
});

test('reading fails rather than truncate, overflow or guess', (t) => {
  const texts = [
    '',
    '5',
    's',
    '1500ms',
    '1.5s',
    '5 sec',
    '5 monkeys',
    '1e16s',
    '1e99999s',
    '1e+s',
    '1[1/0]s',
    '1[3s',
  ];
  for (const text of texts) t.is(read(text, seconds), undefined, text);
  t.is(read('1,50 s', seconds, locale('en')), undefined);
  t.is(read('1e400s', floatHours), undefined);
  t.is(new IStringStream('10s').extract(hex, seconds), undefined);
  const twins = new DurationPunct({ units: { minutes: { symbol: 'm' }, months: { symbol: 'm' } } });
  t.is(read('1m', seconds, Locale.classic.with(twins)), undefined);
});

test('a count too large for a double is read into a unit that holds it', (t) => {
  const floatSeconds = duration(ratio(1), 'float');
  t.is(read('1e310ps', floatSeconds)?.count(), 1e298);
  t.is(read('-1e310ps', floatSeconds)?.count(), -1e298);
  t.is(read('1e310s', floatSeconds), undefined);
});

test("a time is written and read with its clock's epoch", (t) => {
  const time = chrono.sysTime(seconds(5));
  const sysSeconds = timePoint(chrono.systemClock, seconds);
  t.is(
    write(Locale.classic, durationLong, withEpoch(time), '|', time),
    '5 seconds since Jan 1, 1970|1970-01-01 00:00:05',
  );
  t.is(write(russian, withEpoch(time)), '5s с 1970 года');
  t.is(String(new chrono.TimePoint({ name: 'constructor' }, hours(1))), '1h since the constructor epoch');
  t.deepEqual(read('5000 ms since Jan 1, 1970', sysSeconds), time);
  for (const clock of [chrono.utcClock, chrono.localClock, chrono.taiClock, chrono.steadyClock]) {
    const other = new chrono.TimePoint(clock, seconds(5));
    const text = write(Locale.classic, withEpoch(other));
    t.deepEqual([read(text, timePoint(clock, seconds)), read(text, sysSeconds)], [other, undefined]);
  }
});

test('every locale has the facet, and a subclass replaces it', (t) => {
  t.is(useFacet(DurationPunct, locale('ja')).unitName('days'), 'days');
  class Ascii extends DurationPunct {
    protected override doSymbol(unit: chrono.NamedUnit): string {
      return super.doSymbol(unit).replace('\u00b5', 'u');
    }
  }
  t.is(write(Locale.classic.with(new Ascii()), chrono.microseconds(5)), '5us');
});

test('bad options are refused', (t) => {
  t.throws(() => new DurationPunct({ units: { hour: {} } as never }), { message: /"hour"/ });
  t.throws(() => new DurationPunct({ units: { hours: { plural: 'x' } as never } }), { message: /"plural"/ });
  t.throws(() => new DurationPunct({ units: { hours: { one: '' } } }), { instanceOf: TypeError });
  t.throws(() => new DurationPunct({ plural: 'n != 1' as never }), { instanceOf: TypeError });
});
