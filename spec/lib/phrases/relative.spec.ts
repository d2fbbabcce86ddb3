import test from 'ava';
import { LocaleError, locale } from 'imbue-js';
import { relativeTimeFormat } from 'imbue-js/phrases';
import { reads, refuses } from './support.js';

const [en, de] = [locale('en'), locale('de')];
const time = (value, unit) => ({ value, unit });

test('it writes a count, or a word where asked to', (t) => {
  const { format } = relativeTimeFormat(de);
  t.is(format(time(-1, 'day')), 'vor 1 Tag');
  t.is(format(time(1234.5, 'days')), 'in 1.234,5 Tagen');
  t.is(format(time(-0, 'hour')), 'vor 0 Stunden');
  t.is(format(time(1.0001, 'day')), 'in 1 Tag');
  t.is(relativeTimeFormat(de, { numeric: 'auto' }).format(time(-2, 'day')), 'vorgestern');
  t.is(relativeTimeFormat(en, { numberingSystem: 'arab' }).format(time(3, 'day')), 'in ٣ days');
});

test('a form without a number is written only for the count that it means', (t) => {
  const { format } = relativeTimeFormat(locale('he'));
  t.is(format(time(-1, 'year')), 'לפני שנה');
  t.is(format(time(-0.5, 'year')), 'לפני 0.5 שנים');
});

test('of two instants, it writes the largest whole unit', (t) => {
  const { format } = relativeTimeFormat(en, { numeric: 'auto', timeZone: 'Europe/Berlin' });
  const from = new Date('2031-03-31T00:30+02:00');
  for (const [to, text] of [
    ['2031-03-31T00:30:00.5+02:00', 'now'],
    ['2031-03-31T00:29:01+02:00', '59 seconds ago'],
    ['2031-03-31T01:29:59+02:00', 'in 59 minutes'],
    ['2031-04-01T00:29+02:00', 'in 23 hours'],
    ['2031-04-01T23:00+02:00', 'tomorrow'],
    ['2031-03-29T23:00+01:00', '2 days ago'],
    ['2031-04-07T00:00+02:00', 'in 1 week'],
    ['2031-04-30T12:00+02:00', 'in 4 weeks'],
    ['2031-05-01T12:00+02:00', 'in 1 month'],
    ['2029-04-01T12:00+02:00', '1 year ago'],
  ]) {
    t.is(format({ from, to: Date.parse(to) }), text, to);
  }
  const longDay = { from: new Date('2031-10-26T00:00+02:00'), to: new Date('2031-10-26T23:30+01:00') };
  t.is(format(longDay), 'in 24 hours');
});

test('it reads every width, the words, and what people write', (t) => {
  reads(t, relativeTimeFormat(en), [
    ['3m ago', time(-3, 'minute')],
    ['in 2 mo', time(2, 'month')],
    ['5 mins ago', time(-5, 'minute')],
    [' Last Year ', time(-1, 'year')],
    ['in a week', time(1, 'week')],
    ['1,200.5 hours ago', time(-1200.5, 'hour')],
    ['0 days ago', time(-0, 'day')],
  ]);
  reads(t, relativeTimeFormat(de), [['vor einer Stunde', time(-1, 'hour')]]);
  reads(t, relativeTimeFormat(locale('ja')), [['2四半期前', time(-2, 'quarter')]]);
});

test('it refuses what is no relative time, or two', (t) => {
  refuses(t, relativeTimeFormat(en), [
    ['', 'empty'],
    ['in 4 days ago', 'unexpected-character', { index: 10, incomplete: false }],
    ['in -3 days', 'unexpected-character', { incomplete: false }],
    ['am ago', 'unexpected-character'],
    ['in 3', 'unexpected-character', { index: 4, incomplete: true }],
    ['yester', 'unexpected-character', { incomplete: true }],
    ['in 1,5 days', 'group-size', { index: 4 }],
    ['in 9007199254740993 days', 'too-large'],
    [' '.repeat(10_001), 'too-long'],
  ]);
  refuses(t, relativeTimeFormat(locale('hi')), [['कल', 'ambiguous', { readings: ['P1D', '-P1D'] }]]);
});

test('a wrong value or option is an error', (t) => {
  const { format } = relativeTimeFormat(en);
  t.throws(() => format(time(NaN, 'day')), { instanceOf: RangeError, message: /^value must/ });
  t.throws(() => format(time(1, 'decade')), { instanceOf: RangeError, message: /^unit must/ });
  t.throws(() => format(-1), { instanceOf: TypeError, message: /^Expected \{ value, unit \}/ });
  t.throws(() => format({ to: 0 }), { instanceOf: TypeError, message: /^Expected a Date/ });
  t.throws(() => format({ from: 0, to: new Date(NaN) }), { instanceOf: RangeError });
  t.throws(() => relativeTimeFormat(en, { unit: 'day' }), { instanceOf: RangeError, message: /"unit"/ });
});

test("a language's gaps are filled with symbols, and never with English", (t) => {
  const { format } = relativeTimeFormat(locale('bm'), { numeric: 'auto' });
  t.deepEqual([time(-1, 'day'), time(-1, 'year')].map(format), ['kunu', '-1 y']);
  t.throws(() => relativeTimeFormat(locale('aa')), { instanceOf: LocaleError, message: /"aa"/ });
});

test('a capital M may be months as well as minutes', (t) => {
  refuses(t, relativeTimeFormat(en), [
    ['3M ago', 'ambiguous', { readings: ['-P3M', '-PT3M'] }],
    ['in 3 M', 'ambiguous'],
  ]);
  reads(t, relativeTimeFormat(en), [
    ['In 3m', time(3, 'minute')],
    ['3 MIN AGO', time(-3, 'minute')],
    ['3H ago', time(-3, 'hour')],
  ]);
});
