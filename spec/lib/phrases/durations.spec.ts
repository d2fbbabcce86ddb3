import test from 'ava';
import { IStringStream, LocaleError, OStringStream, locale } from 'imbue-js';
import { durationLong, hours, minutes } from 'imbue-js/chrono';
import { durationFormat, durationPunct } from 'imbue-js/phrases';
import { reads, refuses } from './support.js';

const [en, de] = [locale('en'), locale('de')];
const write = (duration, options) => durationFormat(en, options).format(duration);

test('it writes the four styles', (t) => {
  const duration = { days: 1, hours: 2, seconds: 3, milliseconds: 40 };
  t.is(write(duration, { style: 'long' }), '1 day, 2 hours, 3 seconds, 40 milliseconds');
  t.is(write(duration), '1 day, 2 hr, 3 sec, 40 ms');
  t.is(write(duration, { style: 'narrow' }), '1d 2h 3s 40ms');
  t.is(write(duration, { style: 'digital' }), '1 day, 2:00:03.04');
  t.is(durationFormat(locale('fi'), { style: 'digital' }).format({ minutes: 5 }), '0.05.00');
});

test('each unit has options of its own', (t) => {
  t.is(write({}), '');
  t.is(write({}, { minutesDisplay: 'always' }), '0 min');
  t.is(write({ hours: 1, seconds: 5 }, { style: 'digital', minutesDisplay: 'auto' }), '1:00:05');
  t.is(write({ minutes: 2, seconds: 5 }, { minutes: 'numeric' }), '2:05');
  t.is(
    write({ seconds: 1, milliseconds: 1999 }, { milliseconds: 'numeric', fractionalDigits: 2 }),
    '2.99 sec',
  );
  t.is(write({ seconds: 9e15, nanoseconds: 1 }, { seconds: 'numeric' }), '9000000000000000.000000001');
});

test('the first number has the sign, even where it is zero or a word', (t) => {
  t.is(write({ hours: -1, minutes: -30 }), '-1 hr, 30 min');
  t.is(write({ minutes: -5 }, { style: 'digital' }), '-0:05:00');
  const arabic = durationFormat(locale('ar'), { style: 'long' });
  t.deepEqual(arabic.parse(arabic.format({ hours: -2 })), { hours: -2 });
});

test('parts name their unit', (t) => {
  t.deepEqual(durationFormat(en).formatToParts({ hours: 1, minutes: 5 }).slice(0, 4), [
    { type: 'integer', value: '1', unit: 'hour' },
    { type: 'literal', value: ' ', unit: 'hour' },
    { type: 'unit', value: 'hr', unit: 'hour' },
    { type: 'literal', value: ', ' },
  ]);
});

test('it reads names, symbols, fractions, clocks and ISO 8601', (t) => {
  reads(t, durationFormat(en), [
    ['an hour and 5 minutes', { hours: 1, minutes: 5 }],
    ['1 day, 2 hours, and 3 secs.', { days: 1, hours: 2, seconds: 3 }],
    ['2H45M', { hours: 2, minutes: 45 }],
    ['5m 30s', { minutes: 5, seconds: 30 }],
    ['1y 2m', { years: 1, months: 2 }],
    ['2min30', { minutes: 2, seconds: 30 }],
    ['30 min 1 h', { hours: 1, minutes: 30 }],
    ['0 min', {}],
    ['1.5 weeks', { weeks: 1, days: 3, hours: 12 }],
    ['0.1 h', { minutes: 6 }],
    ['-1.25 yr', { years: -1, months: -3 }],
    ['2 days, 1:02:03.5', { days: 2, hours: 1, minutes: 2, seconds: 3, milliseconds: 500 }],
    ['2:45.5', { minutes: 2, seconds: 45, milliseconds: 500 }],
    ['-P1Y2M3DT4,5H', { years: -1, months: -2, days: -3, hours: -4, minutes: -30 }],
  ]);
  reads(t, durationFormat(de), [
    ['1 Std 30 Min', { hours: 1, minutes: 30 }],
    ['1.500 Tagen', { days: 1500 }],
    ['5m 30s', { minutes: 5, seconds: 30 }],
  ]);
  refuses(t, durationFormat(de), [['45m', 'ambiguous']]);
  // "m" is the Spanish narrow name of a month.
  reads(t, durationFormat(locale('es')), [['2h 45m', { hours: 2, minutes: 45 }]]);
});

test('the options settle a clock with two numbers, and a name that two units have', (t) => {
  reads(t, durationFormat(en, { style: 'digital' }), [['2:45', { hours: 2, minutes: 45 }]]);
  reads(t, durationFormat(en, { minutes: 'numeric' }), [['2:45', { minutes: 2, seconds: 45 }]]);
  reads(t, durationFormat(en, { minutes: 'narrow' }), [['45m', { minutes: 45 }]]);
  const either = { style: 'digital', hoursDisplay: 'auto', secondsDisplay: 'auto' };
  refuses(t, durationFormat(en, either), [['2:45', 'ambiguous']]);
});

test('a text that the format writes for two values is refused, and one that it writes for one is that', (t) => {
  const narrow = durationFormat(en, { style: 'narrow' });
  refuses(t, narrow, [
    [narrow.format({ months: 5, seconds: 30 }), 'ambiguous', { readings: ['P5MT30S', 'PT5M30S'] }],
    [narrow.format({ years: 1, minutes: 2 }), 'ambiguous'],
  ]);
  reads(t, narrow, [['2h 45m', { hours: 2, minutes: 45 }]]);
  reads(t, durationFormat(en, { months: 'narrow', seconds: 'narrow' }), [
    ['5m 30s', { months: 5, seconds: 30 }],
  ]);
});

test('only the first number of a clock that is not zero may pass 59', (t) => {
  const digital = durationFormat(en, { style: 'digital' });
  refuses(
    t,
    digital,
    ['1:75:00', '1:00:60', '1:60', '0:01:75.5'].map((text) => [text, 'field-range']),
  );
  reads(t, digital, [
    ['75:59:00', { hours: 75, minutes: 59 }],
    ['0:90:00', { minutes: 90 }],
  ]);
});

test('it refuses what is no duration, or two', (t) => {
  refuses(t, durationFormat(en), [
    ['2:45', 'ambiguous', { readings: ['PT2H45M', 'PT2M45S'], option: 'style' }],
    ['45m', 'ambiguous', { readings: ['P45M', 'PT45M'] }],
    ['2 hours 2 hours', 'repeated-unit', { index: 8, field: 'hours' }],
    ['1 h 1:30:00', 'repeated-unit'],
    ['3 days 45', 'unit-order'],
    ['5 s 3m', 'unit-order'],
    ['2h5', 'unexpected-character', { incomplete: true }],
    ['2h75', 'unexpected-character'],
    ['2.45.00', 'extra-text'],
    ['1 h -5 min', 'misplaced-sign'],
    ['1.5 months', 'inexact-fraction'],
    ['1.5 h 10 min', 'inexact-fraction'],
    ['0.5 ns', 'inexact-fraction'],
    ['9007199254740993 s', 'too-large'],
    ['PT', 'unexpected-character'],
    ['P1.2.3D', 'unexpected-character'],
    ['90', 'unexpected-character', { incomplete: true }],
    ['1 h '.repeat(2000), 'unexpected-character'],
  ]);
});

test('a wrong duration or option is an error', (t) => {
  for (const [duration, instanceOf, message] of [
    [{ hours: 1.5 }, RangeError, /^hours must be a whole number/],
    [{ hours: 1, minutes: -1 }, RangeError, /one sign/],
    [{ hours: 1, minute: 5 }, RangeError, /not "minute"/],
    [new Date(0), TypeError, /^Expected a duration/],
    [90, TypeError, /^Expected a duration/],
  ]) {
    t.throws(() => write(duration), { instanceOf, message });
  }
  for (const [options, message] of [
    [{ hour: 'long' }, /"hour" is not supported/],
    [{ days: 'numeric' }, /^days must be one of/],
    [{ hours: 'numeric', minutes: 'long' }, /^minutes must be numeric/],
    [{ style: 'digital', millisecondsDisplay: 'always' }, /written as decimals/],
    [{ fractionalDigits: 10 }, /from 0 to 9/],
  ]) {
    t.throws(() => durationFormat(en, options), { instanceOf: RangeError, message });
  }
  t.throws(() => durationFormat(locale('aa')), { instanceOf: LocaleError });
});

test("durationPunct gives chrono a locale's names", (t) => {
  const ru = locale('ru').with(durationPunct(locale('ru')));
  const out = new OStringStream();
  out.imbue(ru);
  t.is(
    out.insert(durationLong, hours(21), ', ', hours(3), ', ', minutes(11)).str(),
    '21 час, 3 часа, 11 минут',
  );
  const input = new IStringStream('2 часа');
  input.imbue(ru);
  t.deepEqual(input.extract(minutes), minutes(120));
  t.is(durationPunct(de).unitName('centiseconds'), 'cs');
});
