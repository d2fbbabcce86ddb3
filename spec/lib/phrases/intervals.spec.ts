import test from 'ava';
import { NumText, TimePunct, TimeText, dateFormat, locale, moneyFormat, numberFormat } from 'imbue-js';
import { intervalFormat } from 'imbue-js/phrases';
import { plain, reads, refuses } from './support.js';

const [en, de] = [locale('en-US'), locale('de')];
const span = (start, end) => ({ start, end });
const numbers = (loc, options) => intervalFormat(numberFormat(loc, options));
const dates = (loc, options) => intervalFormat(dateFormat(loc, options));
const euros = (amount) => ({ minorUnits: BigInt(amount * 100), currency: 'EUR', fractionDigits: 2 });
const day = (month, day, year = 2031) => ({ year, month, day });
const at = (hour, minute = 0) => ({ hour, minute });

test('numbers share a name, and any symbol that is longer than a character', (t) => {
  const write = (format, start, end) => plain(format.format(span(start, end)));
  t.is(write(numbers(en), 1200, '3400.5'), '1,200–3,400.5');
  t.is(write(numbers(en), -5, 3), '-5 – 3');
  t.is(write(numbers(en, { maximumFractionDigits: 0 }), 2.9, 3.1), '~3');
  t.is(write(numbers(en, { style: 'unit', unit: 'meter', unitDisplay: 'long' }), 0, 1), '0–1 meters');
  t.is(write(intervalFormat(moneyFormat(en)), 3, 5), '$3.00 – $5.00');
  t.is(write(intervalFormat(moneyFormat(de)), euros(10), 20), '10,00–20,00 €');
});

test('unlike Intl, it shares nothing that would make an end another number', (t) => {
  t.is(plain(intervalFormat(moneyFormat(de)).format(span(-5, -3))), '-5,00 € – -3,00 €');
  t.is(plain(numbers(de, { notation: 'compact' }).format(span(2, 5e6))), '2 – 5 Mio.');
});

test('both ends keep what a house style adds', (t) => {
  class Bracketed extends NumText {
    doFormat(value, style) {
      return `[${super.doFormat(value, style)}]`;
    }
  }
  class Starred extends NumText {
    doFormatToParts(value, style) {
      return [...super.doFormatToParts(value, style), { type: 'literal', value: '*' }];
    }
  }
  class Signed extends Starred {
    doFormat(value, style) {
      return `+${super.doFormat(value, style)}`;
    }
  }
  const write = (facet, options) => plain(numbers(en.with(facet), options).format(span(1, 2)));
  t.is(write(new Bracketed()), '[1]–[2]');
  t.is(write(new Bracketed(), { style: 'unit', unit: 'meter' }), '[1 m]–[2 m]');
  t.is(write(new Signed()), '+1* – +2*');
});

test('parts say which end they belong to', (t) => {
  const options = { style: 'currency', currency: 'EUR' };
  t.deepEqual(
    intervalFormat(moneyFormat(de)).formatToParts(span(10, 20)),
    new Intl.NumberFormat('de', options).formatRangeToParts(10, 20),
  );
  const parts = dates(de, { dateStyle: 'long' }).formatToParts(span(day(3, 9), day(3, 12)));
  t.is(
    parts.map(({ value, source }) => (source === 'shared' ? value : `[${source} ${value}]`)).join(''),
    '[startRange 9].–[endRange 12]. März 2031',
  );
});

test('numbers are read with any dash, with words, and with a symbol given once', (t) => {
  reads(t, numbers(en), [
    ['1 ~ 2', span(1, 2)],
    ['1—2', span(1, 2)],
    ['-5--3', span(-5, -3)],
    ['-5-3', span(-5, 3)],
    ['1e-5-3', span(1e-5, 3)],
    ['Between 1 and 5', span(1, 5)],
    ['~5', span(5, 5)],
  ]);
  reads(t, numbers(en, { style: 'percent' }), [['10-20%', span(0.1, 0.2)]]);
  reads(t, numbers(en, { notation: 'compact' }), [['500-2K', span(500, 2000)]]);
  reads(t, numbers(de, { notation: 'compact' }), [['2-5 Mio.', span(2e6, 5e6)]]);
  reads(t, intervalFormat(moneyFormat(de)), [
    ['€10-20', span(euros(10), euros(20))],
    ['10,- bis 20,- €', span(euros(10), euros(20))],
    ['-5–10 €', span(euros(-5), euros(10))],
  ]);
});

test('it refuses what is no interval of numbers, or two', (t) => {
  refuses(t, numbers(en), [
    ['5', 'unexpected-character', { incomplete: true }],
    ['1990-95', 'reversed'],
    ['10--20', 'reversed'],
    ['1-2-3', 'unexpected-character', { index: 3 }],
    ['1-3,40', 'group-size', { index: 3 }],
    ['1-'.repeat(4000), 'unexpected-character'],
  ]);
  refuses(t, numbers(en, { notation: 'compact' }), [
    ['10-20K', 'ambiguous', { readings: ['10/20000', '10000/20000'] }],
    ['10 – 20K', 'ambiguous'],
  ]);
  refuses(t, intervalFormat(moneyFormat(de)), [
    ['-5–3 €', 'ambiguous', { readings: ['-5/3', '-5/-3'] }],
    ['10 € – 20 $', 'wrong-currency'],
  ]);
  const anyCurrency = (text) =>
    moneyFormat(de, { currency: text.includes('$') ? 'USD' : 'EUR' }).tryParse(text);
  refuses(t, intervalFormat({ ...moneyFormat(de), tryParse: anyCurrency }), [
    ['10 € – 20 $', 'mixed-currencies'],
  ]);
});

test('dates share what they have in common', (t) => {
  const write = (loc, options, start, end) => plain(dates(loc, options).format(span(start, end)));
  const long = { dateStyle: 'long' };
  t.is(write(de, long, day(3, 9), '2031-04-12'), '9. März – 12. April 2031');
  t.is(write(en, long, day(12, 27), day(1, 4, 2032)), 'December 27, 2031 – January 4, 2032');
  t.is(write(en, long, day(3, 9), { ...day(3, 9), hour: 5 }), 'March 9, 2031');
  t.is(write(en, { timeStyle: 'short' }, at(9), at(11, 30)), '9:00 – 11:30 AM');
  t.is(write(locale('fa-u-nu-latn'), long, day(3, 18), day(3, 20)), '27 تا 29 اسفند 1409');
  t.regex(write(locale('fa-u-nu-latn'), long, day(3, 20), day(3, 22)), /1409.*1410/);
});

test('dates are written in full where sharing would lose something', (t) => {
  const write = (loc, options, start, end) => plain(dates(loc, options).format(span(start, end)));
  t.is(write(de, { pattern: '%Y%m%d' }, day(3, 9), day(3, 12)), '20310309 – 20310312');
  t.is(
    write(de, {}, { ...day(3, 9), ...at(9) }, { ...day(3, 9), ...at(11) }),
    '09.03.2031, 09:00 – 09.03.2031, 11:00',
  );
  const zoned = {
    hour: 'numeric',
    minute: 'numeric',
    timeZoneName: 'shortOffset',
    timeZone: 'Europe/Berlin',
  };
  const night = [new Date('2031-10-26T01:30+02:00'), new Date('2031-10-26T03:30+01:00')];
  t.is(write(en, zoned, ...night), '1:30 AM GMT+2 – 3:30 AM GMT+1');
  // CLDR's Swahili pattern for two months names only the second.
  t.is(write(locale('sw'), { dateStyle: 'long' }, day(6, 2), day(7, 4)), '2 Juni 2031 – 4 Julai 2031');

  // Its Telugu one has the year between the end's month and weekday.
  const telugu = dates(locale('te'), { dateStyle: 'full' });
  t.deepEqual(telugu.parse(telugu.format(span(day(6, 2), day(7, 4)))), span(day(6, 2), day(7, 4)));

  const house = de.with(TimePunct.from(de, { dateStyles: { medium: '%Y/%m/%d' } }));
  t.is(write(house, {}, day(3, 9), day(3, 12)), '2031/03/09 – 2031/03/12');

  class Christmas extends TimeText {
    doFormat(value, style) {
      return style.fieldsOf(value).day === 24 ? 'Heiligabend' : super.doFormat(value, style);
    }
  }
  t.is(write(de.with(new Christmas()), {}, day(12, 24), day(12, 26)), 'Heiligabend – 26.12.2031');
});

test('each date takes what it lacks from the other', (t) => {
  const june = span(day(6, 14), day(6, 18));
  reads(t, dates(de), [
    ['14.-18.6.2031', june],
    ['vom 14. bis zum 18. Juni 2031', june],
    ['2031-06-14 - 2031-06-18', june],
    ['2031-06-14–18', june],
    ['2031-06-14', span(day(6, 14), day(6, 14))],
    ['09:05-09:40', span(at(9, 5), at(9, 40))],
    ['22:00–02:30', span(at(22), at(2, 30))],
    ['14.6.2031, 10:00–11:30 Uhr', span({ ...day(6, 14), ...at(10) }, { ...day(6, 14), ...at(11, 30) })],
  ]);
  reads(t, dates(en), [
    ['10:00–11:30 PM', span(at(22), at(23, 30))],
    ['11:00-1:00 PM', span(at(11), at(13))],
  ]);
  t.is(dates(en).parse('2031-06-14T10:00-11:00').end.offset, '-11:00');
  reads(t, dates(en, { month: 'short', day: 'numeric' }), [
    ['Dec 27 – Jan 4', span({ month: 12, day: 27 }, { month: 1, day: 4 })],
  ]);
});

test('a PM or a year that is given once is not shared where the interval would run backwards', (t) => {
  const newYear = span(day(12, 28, 2030), day(1, 3));
  reads(t, dates(en), [
    ['9:00-5:00 PM', span(at(9), at(17))],
    ['9-5pm', span({ hour: 9 }, { hour: 17 })],
    [
      'June 14, 2031, 9:30 – 12:15 PM',
      span({ ...day(6, 14), ...at(9, 30) }, { ...day(6, 14), ...at(12, 15) }),
    ],
    ['Dec 28 - Jan 3, 2031', newYear],
    ['Saturday, December 28 – Friday, January 3, 2031', newYear],
  ]);
  reads(t, dates(de), [['28.12.–3.1.2031', newYear]]);
  reads(t, dates(locale('ja')), [['2030年12月28日～1月3日', newYear]]);
  refuses(t, dates(en), [
    ['9:00 PM-5:00 PM', 'reversed'],
    ['12:30-12:15 PM', 'reversed'],
    ['Jan 28 - 3, 2031', 'reversed'],
  ]);
  refuses(t, dates(locale('zh')), [['下午9:00-5:00', 'reversed']]);
});

test('it refuses what is no interval of dates', (t) => {
  refuses(t, dates(de), [
    ['28. Dez. 2032 – 4. Jan. 2032', 'reversed'],
    ['18. Juni – 4. März 2032', 'reversed'],
    ['21-17 Uhr', 'reversed'],
    ['27.–30. Februar 2031', 'no-such-day'],
    ['14.–18. Juni', 'unexpected-character', { incomplete: true }],
    ['14.6.2031 – 18.6.2031, 10:00', 'unexpected-character'],
  ]);
  refuses(t, dates(en), [['10/11–12/13', 'unexpected-character']]);
  refuses(t, dates(en, { month: 'short', day: 'numeric' }), [['Jun 18–14', 'reversed']]);
  refuses(t, dates(locale('en-GB'), { timeStyle: 'short' }), [
    ['1:00 pm – 3:00', 'reversed'],
    ['11:00–09:00', 'reversed'],
  ]);
});

test('a copy of a format keeps its own rule for reading', (t) => {
  const ends = dateFormat(de, { dateStyle: 'long' });
  const notIn2031 = { ...ends, tryParse: (text) => ends.tryParse(text.replace('2031', '?')) };
  t.false(intervalFormat(notIn2031).tryParse('9.–12. März 2031').ok);
});

test('a wrong format, option or interval is an error', (t) => {
  t.throws(() => intervalFormat(de), { instanceOf: TypeError, message: /number, money or date format/ });
  t.throws(() => intervalFormat(numberFormat(de), { collapse: 'all' }), { instanceOf: RangeError });
  t.throws(() => numbers(de).format({ start: 1 }), { instanceOf: TypeError, message: /\{ start, end \}/ });
  t.throws(() => numbers(de).format(span(1, NaN)), { instanceOf: RangeError, message: /NaN/ });
  const mixed = span(euros(1), { ...euros(2), currency: 'USD' });
  t.throws(() => intervalFormat(moneyFormat(de)).format(mixed), {
    instanceOf: RangeError,
    message: /one currency/,
  });
});
