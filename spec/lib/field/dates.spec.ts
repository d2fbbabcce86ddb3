// What a date field reads and shows, without a browser.
import test from 'ava';
import { dateFormat, locale, TimeText } from 'imbue-js';
import { YearMonthDay } from 'imbue-js/chrono';
import { blurred, moved, ruleOf, verdicts } from './helpers.js';

const [de, en] = [locale('de-DE'), locale('en-US')];

test('a date field keeps the century, and takes any form of what it shows', (t) => {
  const day = dateFormat(de, { dateStyle: 'short' });
  t.is(blurred(day, '9. März 1965'), '09.03.1965');
  t.is(blurred(dateFormat(en, { dateStyle: 'short' }), '1965-03-09'), '3/9/1965');
  t.is(blurred(dateFormat(de, { year: 'numeric', month: 'long' }), 'märz 1965'), 'März 1965');
  for (const text of ['14:30', '9.3.2031 14:30']) t.false(ruleOf(day).read(text).ok, text);
  t.deepEqual(ruleOf(dateFormat(locale('da'))).read('21.12.2026').value.value, {
    year: 2026,
    month: 12,
    day: 21,
  });
  t.false(ruleOf(dateFormat(de)).read('14:30').ok);
  const { error } = ruleOf(dateFormat(de, { dateStyle: 'short', timeStyle: 'short' })).read('9.3.2031');
  t.like(error, { incomplete: true, details: { reason: 'missing-field', field: 'hour' } });
});

test('formatting adds what the format would lose', (t) => {
  t.is(blurred(dateFormat(de, { timeStyle: 'short' }), '9:05'), '09:05');
  t.is(blurred(dateFormat(de, { timeStyle: 'short' }), '9:05:30'), '09:05:30');
  t.is(blurred(dateFormat(de, { dateStyle: 'short', accept: 'any' }), '9:05:30'), '09:05:30');
});

test('a date that the field cannot hold is an error', (t) => {
  const day = ruleOf(dateFormat(de, { timeZone: 'Asia/Tokyo' }));
  t.throws(() => day.textFor({ year: 2031, month: 3, day: 9, hour: 8 }), {
    instanceOf: RangeError,
    message: /cannot hold/,
  });
  t.throws(() => day.textFor({ year: 2031, month: 2, day: 30 }), {
    instanceOf: RangeError,
    message: /day must be/,
  });
  t.is(day.textFor(new Date('2031-03-09T20:00Z')), '10.03.2031');
});

test('bounds compare by the units that both sides have', (t) => {
  const edges = ['below-min', 'ok', 'ok', 'above-max'];
  const day = { year: 2031, month: 3, day: 9 };
  const moments = dateFormat(de, { dateStyle: 'short', timeStyle: 'short', timeZone: 'UTC' });
  const local = ['9.3.2031 10:00', '9.3.2031 10:00:30', '9.3.2031 23:59', '10.3.2031 00:00'];
  t.deepEqual(verdicts(moments, { min: new Date('2031-03-09T10:00:30Z'), max: day }, local), edges);
  const zoned = ['09T10:59+01:00', '09T11:00+01:00', '10T01:00+02:00', '09T22:01-01:00'].map(
    (text) => `2031-03-${text}`,
  );
  const [min, max] = [10, 23].map((hour) => ({ ...day, hour, offset: '+00:00' }));
  t.deepEqual(verdicts(moments, { min, max }, zoned), edges);
});

test('a bound must have some unit of the field', (t) => {
  t.throws(
    () =>
      ruleOf(dateFormat(de))
        .within({ min: { hour: 9 } })
        .requireSatisfiable(),
    { message: /year, month, day/ },
  );
});

test('a date keeps its day and month from one locale to the next', (t) => {
  t.is(moved('3/9/2031', dateFormat(en), dateFormat(locale('en-GB'), { dateStyle: 'short' })), '09/03/2031');
});

test('a field holds part of a date, and a bound may be one', (t) => {
  const expiry = ruleOf(dateFormat(en, { year: '2-digit', month: '2-digit' }));
  t.is(expiry.textFor({ year: 1965, month: 3 }), '03/1965');
  t.is(
    ruleOf(dateFormat(de, { month: 'long', day: 'numeric' })).textFor({ month: 2, day: 29 }),
    '29. Februar',
  );
  t.throws(() => expiry.textFor({ year: 1965, month: 13 }), {
    instanceOf: RangeError,
    message: /month must be/,
  });

  const day = ruleOf(dateFormat(de));
  const bounds = day.within({ min: { year: 1900 }, max: { year: 2031, month: 3 } });
  const expected = (text) => bounds.check(text).error?.details.expected;
  t.deepEqual(['31.12.1899', '1.1.1900', '31.3.2031', '1.4.2031'].map(expected), [
    '1900',
    undefined,
    undefined,
    'März 2031',
  ]);
});

test('a field takes whatever formatDate does', (t) => {
  const day = ruleOf(dateFormat(de, { timeZone: 'UTC' }));
  const instant = Date.UTC(1965, 2, 9, 14, 5);
  for (const value of [instant, { epochMilliseconds: instant }, new YearMonthDay(1965, 3, 9)]) {
    t.is(day.textFor(value), '09.03.1965');
  }
  t.is(ruleOf(dateFormat(de, { accept: 'time', timeZone: 'UTC' })).textFor(instant), '14:05');
  for (const iso of ['1965-03-09', '1965-03-09T14:05Z']) t.is(day.textFor(iso), '09.03.1965');
  t.throws(() => day.textFor('1965-03-09T14:05'), { instanceOf: RangeError, message: /cannot hold/ });
  t.deepEqual(verdicts(dateFormat(de), { min: '1965-03-09' }, ['8.3.1965', '9.3.1965']), ['below-min', 'ok']);
});

test('a field follows a custom facet', (t) => {
  class Loud extends TimeText {
    doFormat(value, style) {
      return super.doFormat(value, style).toUpperCase();
    }
  }
  t.is(blurred(dateFormat(de.with(new Loud()), { dateStyle: 'long' }), '9.3.1965'), '9. MÄRZ 1965');
});
