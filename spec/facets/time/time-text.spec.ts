import test from 'ava';
import {
  asDate,
  dateFormat,
  format,
  formatDate,
  Locale,
  locale,
  OStringStream,
  parseDate,
  setw,
  TimePunct,
  TimeText,
} from 'imbue-js';

const de = locale('de');
const MARCH_9 = { year: 2031, month: 3, day: 9 };
const EVE = { year: 2031, month: 12, day: 24 };

class Christmas extends TimeText {
  doFormat(value, style) {
    const { month, day } = style.fieldsOf(value);
    return month === 12 && day === 24 ? 'Heiligabend' : super.doFormat(value, style);
  }
  doParse(text, style) {
    return text === 'Heiligabend' ? { ok: true, value: EVE } : super.doParse(text, style);
  }
}

test('one override reaches formatDate, parseDate, asDate and the schema', (t) => {
  const mine = de.with(new Christmas());
  t.is(formatDate(new Date('2031-12-23T20:00Z'), mine, { timeZone: 'Asia/Tokyo' }), 'Heiligabend');
  t.is(formatDate(MARCH_9, mine, { dateStyle: 'long' }), '9. März 2031');
  t.deepEqual([parseDate('Heiligabend', mine), parseDate('09.03.2031', mine)], [EVE, MARCH_9]);
  t.deepEqual(dateFormat(mine)['~standard'].validate('Heiligabend'), { value: EVE });
  t.is(format(mine, '{:13}|{:>11}', asDate(EVE), asDate(MARCH_9)), 'Heiligabend  | 09.03.2031');
  const out = new OStringStream();
  out.imbue(mine);
  t.is(out.insert(setw(12), asDate(EVE)).str(), ' Heiligabend');
  t.deepEqual(dateFormat(mine).formatToParts(EVE), [{ type: 'literal', value: 'Heiligabend' }]);
  t.deepEqual(
    dateFormat(mine)
      .formatToParts(MARCH_9)
      .map(({ type }) => type),
    ['day', 'literal', 'month', 'literal', 'year'],
  );
});

test('a hook may be set on an instance at any time, or sit behind a proxy', (t) => {
  const hooks = { doFormat: () => '#', doParse: () => ({ ok: true, value: EVE }) };
  const facet = new TimeText();
  const formats = [
    facet,
    new Proxy(new TimeText(), { get: (own, key) => (Object.hasOwn(hooks, key) ? hooks : own)[key] }),
  ].map((each) => dateFormat(de.with(each)));
  t.deepEqual(formats[0].parse('09.03.2031'), MARCH_9);
  Object.assign(facet, hooks);
  for (const { format, parse } of formats) t.deepEqual([format(MARCH_9), parse('09.03.2031')], ['#', EVE]);
});

test('a hook may use the format that called it, even in the middle of a text', (t) => {
  let depth = 0;
  class Nosy extends TimeText {
    doZoneName() {
      if (depth++ === 0) own.parse(own.format(0).replace('Ortszeit', 'UTC'));
      depth--;
      return 'Ortszeit';
    }
  }
  const own = dateFormat(de.with(new Nosy()), {
    pattern: '%F %Z %R',
    timeZoneName: 'long',
    timeZone: 'Asia/Tokyo',
  });
  t.is(own.format(Date.UTC(2031, 2, 9, 1, 5)), '2031-03-09 Ortszeit 10:05');
  t.deepEqual(own.parse('2031-03-09 Ortszeit 10:05'), { ...MARCH_9, hour: 10, minute: 5, offset: '+09:00' });
});

test("a facet's own words and patterns replace the runtime's", (t) => {
  class Own extends TimeText {
    doNames() {
      return ['vor Minguo', 'Minguo'];
    }
    doCalendarPattern() {
      return { date: "d. MMMM 'des Jahres' y G" };
    }
    doFieldName() {
      return 'T';
    }
  }
  const mine = de.with(new Own());
  const { format, parse } = dateFormat(mine, { calendar: 'roc', dateStyle: 'long' });
  t.is(format(MARCH_9), '9. März des Jahres 120 Minguo');
  t.deepEqual(parse('9. März des Jahres 1 vor Minguo'), { ...MARCH_9, year: 1911 });
  t.is(formatDate(MARCH_9, mine, { year: 'numeric', day: 'numeric' }), '2031 (T: 9)');
});

test('timestamps, instants and values that convert themselves are dates', (t) => {
  const write = (value, pattern = '%F %T.%3N') => formatDate(value, de, { pattern, timeZone: '+01:00' });
  const instant = { epochNanoseconds: -1n };
  for (const value of [-1, { epochMilliseconds: -1 }, instant, { toDateInput: () => instant }])
    t.is(write(value), '1970-01-01 00:59:59.999');
  t.is(write(instant, '%T.%N'), '00:59:59.999999999');
  t.is(write({ ...instant, ...MARCH_9 }, '%F'), '2031-03-09');
  for (const value of [NaN, 1e16, { epochNanoseconds: 10n ** 30n }])
    t.throws(() => write(value), { message: /valid Date/ });
});

test('parts name a fraction and an era that is part of a style', (t) => {
  const pairs = (parts) => parts.flatMap(({ type, value }) => (type === 'literal' ? [] : `${type} ${value}`));
  const time = dateFormat(de).formatToParts({ hour: 9, second: 7, millisecond: 60 });
  t.deepEqual(pairs(time), ['hour 09', 'minute 00', 'second 07', 'fractionalSecond 060']);
  t.true(pairs(dateFormat(locale('th'), { dateStyle: 'full' }).formatToParts(MARCH_9)).includes('era พ.ศ.'));
});

test('each second of one format has its own fraction, or none', (t) => {
  const { format } = dateFormat(Locale.classic);
  const texts = [undefined, 250, 500, undefined].map((millisecond) =>
    format({ hour: 9, second: 7, millisecond }),
  );
  t.deepEqual(texts, ['09:00:07', '09:00:07.250', '09:00:07.500', '09:00:07']);
  t.is(formatDate({ second: 7, millisecond: 250 }, de, { pattern: '%S' }), '07');
});

test('TimePunct.from changes one thing and keeps the rest', (t) => {
  const mine = de.with(TimePunct.from(de, { dateStyles: { medium: '%F' }, skeletons: { yM: 'MM.y' } }));
  t.is(formatDate({ ...MARCH_9, hour: 9 }, mine), '2031-03-09, 09:00');
  t.is(formatDate(MARCH_9, mine, { dateStyle: 'full' }), 'Sonntag, 9. März 2031');
  t.is(formatDate(MARCH_9, mine, { year: 'numeric', month: 'numeric' }), '03.2031');
  t.is(formatDate(MARCH_9, mine, { month: 'numeric', day: 'numeric' }), '9.3.');
  const twice = mine.with(TimePunct.from(mine, { amPm: ['früh', 'spät'] }));
  t.is(formatDate({ ...MARCH_9, hour: 21 }, twice, { pattern: '%c %p' }), '2031-03-09, 21:00:00 spät');
  t.throws(() => TimePunct.from(de, { month: [] }), { message: /"month" is not supported/ });
  t.throws(() => TimePunct.from('de'), { message: /Expected a Locale/ });
});

test('an override changes one option with style.with, and the rest stay', (t) => {
  class Long extends TimeText {
    doFormat(value, style) {
      return super.doFormat(value, style.with({ dateStyle: 'long' }));
    }
    doParse(text, style) {
      return super.doParse(text, style.with({ lenient: true }));
    }
  }
  const mine = de.with(new Long());
  const instant = new Date('2031-03-08T20:00Z');
  t.is(formatDate(instant, mine, { timeStyle: 'short', timeZone: 'Asia/Tokyo' }), '9. März 2031 um 05:00');
  for (const options of [{ pattern: '%F' }, { year: 'numeric', timeZoneName: 'short' }])
    t.is(formatDate(MARCH_9, mine, options), '9. März 2031');
  t.like(dateFormat(mine).formatToParts(MARCH_9)[2], { type: 'month', value: 'März' });
  t.deepEqual(parseDate('9/3/31', mine), MARCH_9);
});

test('style.with checks its options, and lets one kind of form replace another', (t) => {
  const write = (options, changes) => {
    class Changed extends TimeText {
      doFormat(value, style) {
        return super.doFormat(value, style.with(changes));
      }
    }
    return formatDate({ ...MARCH_9, hour: 21 }, de.with(new Changed()), options);
  };
  t.is(write({ dateStyle: 'long' }, { month: 'long' }), 'März');
  t.is(write({ timeStyle: 'short', hour12: true }, { pattern: '%H' }), '21');
  t.is(write({ timeStyle: 'short', hour12: true }, { hourCycle: 'h23' }), '21:00');
  t.is(write({ dateStyle: 'short', timeStyle: 'short' }, { timeStyle: undefined }), '09.03.31');
  t.throws(() => write({}, { hours: 12 }), { instanceOf: RangeError, message: /"hours" is not supported/ });
  t.throws(() => write({}, { dateStyle: 'tiny' }), { instanceOf: RangeError, message: /dateStyle must be/ });
});

test('an override of the parts changes the text, and text around super keeps its parts', (t) => {
  class Starred extends TimeText {
    doFormatToParts(value, style) {
      return [...super.doFormatToParts(value, style), { type: 'literal', value: '*' }];
    }
  }
  class Bracketed extends TimeText {
    doFormat(value, style) {
      return `[${super.doFormat(value, style)}]`;
    }
  }
  t.is(formatDate(MARCH_9, de.with(new Starred())), '09.03.2031*');
  t.deepEqual(dateFormat(de.with(new Bracketed()), { year: 'numeric' }).formatToParts(MARCH_9), [
    { type: 'literal', value: '[' },
    { type: 'year', value: '2031' },
    { type: 'literal', value: ']' },
  ]);
});

test('the style of formatDate says that it cannot read', (t) => {
  class Checked extends TimeText {
    doFormat(value, style) {
      const text = super.doFormat(value, style);
      return this.parse(text, style).ok ? text : '?';
    }
  }
  t.is(dateFormat(de.with(new Checked())).format(MARCH_9), '09.03.2031');
  t.throws(() => formatDate(MARCH_9, de.with(new Checked())), {
    instanceOf: TypeError,
    message: /use dateFormat/,
  });
});
