import test from 'ava';
import { bounded, dateFormat, locale, moneyFormat, numberFormat, ParseError } from 'imbue-js';
import { durationFormat, intervalFormat, wordsFormat } from 'imbue-js/phrases';

const [de, en, gb] = ['de-DE', 'en-US', 'en-GB'].map((tag) => locale(tag));
const outcome = (format, text) => {
  const result = format.tryParse(text);
  return result.ok ? result.value : result.error.details.reason;
};
const refusal = (message) => ({ ok: false, error: new ParseError('unexpected-character', message, 0) });

/** A user's format: `#12` is 12. */
const tickets = {
  format: (value) => `#${Math.round(value)}`,
  tryParse: (text) =>
    /^#\d+$/.test(text) ? { ok: true, value: Number(text.slice(1)) } : refusal('No ticket'),
};

test('a bounded format is a format, and a Standard Schema', (t) => {
  const euros = moneyFormat(de);
  const { format, formatToParts, parse, '~standard': schema } = bounded(euros, { min: 10, max: 5000 });
  t.is(format(5), '5,00\u00a0€');
  t.deepEqual(formatToParts(5), euros.formatToParts(5));
  t.deepEqual(parse('10'), { minorUnits: 1000n, currency: 'EUR', fractionDigits: 2 });
  t.throws(() => parse('9,99'), {
    instanceOf: ParseError,
    message: 'Expected a value that is not below 10,00\u00a0€',
  });
  t.like(schema.validate('5.000,01').issues[0], { code: 'out-of-range', details: { reason: 'above-max' } });
  t.is(schema.validate(null).issues[0].code, 'empty');
});

test('bounds of bounds all hold', (t) => {
  const format = bounded(bounded(numberFormat(en), { min: 1, max: 10 }), { min: 0, max: 5 });
  t.deepEqual(
    ['0', '1', '5', '6'].map((text) => outcome(format, text)),
    ['below-min', 1, 5, 'above-max'],
  );
});

test("a refusal's example is within the bounds", (t) => {
  const exampleOf = (format, bounds) => bounded(format, bounds).tryParse('?').error.example;
  t.is(exampleOf(numberFormat(de), { min: 0 }), '1.234,5');
  t.is(exampleOf(moneyFormat(de), { min: 10, max: 99 }), '10,00\u00a0€');
  t.is(exampleOf(moneyFormat(de), { min: '0.001', max: 99 }), '99,00\u00a0€');
  t.is(exampleOf(dateFormat(de), { max: { year: 2000 } }), '24.12.2000');
  t.is(exampleOf(tickets, { min: 3 }), '#3');
});

const LIVING = { min: { year: 1900 }, max: { year: 2026, month: 12, day: 25 } };

test('a two-digit year takes the one century that the bounds allow', (t) => {
  const birthday = bounded(dateFormat(de, { dateStyle: 'short' }), LIVING);
  t.deepEqual(birthday.parse('9.3.65'), { year: 1965, month: 3, day: 9 });
  t.deepEqual(
    ['25.12.26', '26.12.26', '9.3.99'].map((text) => birthday.parse(text).year),
    [2026, 1926, 1999],
  );
  t.is(outcome(birthday, '9.3.2065'), 'above-max');
  t.is(bounded(dateFormat(de), { min: { year: 2030 }, max: { year: 2090 } }).parse('9.3.75').year, 2075);
});

test('no century is chosen among several, or against the option', (t) => {
  const short = dateFormat(de, { dateStyle: 'short' });
  t.is(outcome(bounded(short, { max: LIVING.max }), '9.3.65'), 'above-max');
  t.is(outcome(bounded(short, { ...LIVING, min: { year: 1850 } }), '9.3.65'), 'above-max');
  t.is(outcome(bounded(dateFormat(de, { twoDigitYearStart: 2000 }), LIVING), '9.3.65'), 'above-max');
});

test('a locale with no two-digit years reads one only if it has a single century', (t) => {
  const birthday = bounded(dateFormat(gb, { dateStyle: 'short' }), LIVING);
  t.is(birthday.parse('9/3/65').year, 1965);
  t.false(birthday.tryParse('9/3/20').ok);
});

test('a bounded date reads what its field does, and so no time in place of a day', (t) => {
  const day = bounded(dateFormat(de, { dateStyle: 'short' }), LIVING);
  t.is(day.parse('9. März 1965').year, 1965);
  t.false(bounded(dateFormat(de), LIVING).tryParse('14:30').ok);
});

test('an instant as a bound is shown in the units of the format', (t) => {
  const max = new Date('2031-03-09T10:20:30.456Z');
  const shown = (options, text) =>
    bounded(dateFormat(de, { timeZone: 'UTC', ...options }), { max }).tryParse(text).error.details.expected;
  t.is(shown({ dateStyle: 'medium' }, '10.3.2031'), '09.03.2031');
  t.is(shown({ dateStyle: 'medium', timeStyle: 'medium' }, '9.3.2031 11:00'), '09.03.2031, 10:20:30');
});

test("a user's format is bounded by its values' own order, or by compare", (t) => {
  const few = bounded(tickets, { min: 2, max: 10 });
  t.deepEqual(
    ['#1', '#9', '#11', ' '].map((text) => outcome(few, text)),
    ['below-min', 9, 'above-max', 'empty'],
  );
  t.is(few.tryParse('x').error.message, 'No ticket');
  t.deepEqual(few.formatToParts(3), [{ type: 'literal', value: '#3' }]);

  const sizes = ['S', 'M', 'L'];
  const size = { format: (value) => value, tryParse: (text) => ({ ok: true, value: text }) };
  t.throws(() => bounded(size, { max: 'M' }), { instanceOf: TypeError, message: /"compare"/ });
  const small = bounded(size, { max: 'M', compare: (a, b) => sizes.indexOf(a) - sizes.indexOf(b) });
  t.deepEqual(
    sizes.map((text) => outcome(small, text)),
    ['S', 'M', 'above-max'],
  );
});

test('a copy of a format keeps the tryParse that it was given', (t) => {
  for (const [original, bounds, valid, beyond] of [
    [dateFormat(de), LIVING, '9.3.1965', '9.3.2065'],
    [moneyFormat(de), { max: 10 }, '10', '10,01'],
    [bounded(numberFormat(de), { min: 0 }), { max: 10 }, '10', '11'],
  ]) {
    const copy = { ...original, tryParse: (text) => original.tryParse(text === 'x' ? valid : text) };
    t.deepEqual(outcome(bounded(copy, bounds), 'x'), original.parse(valid));
    t.is(outcome(bounded(copy, bounds), beyond), 'above-max');
  }
});

test('phrases can be bounded, and so can the ends of an interval', (t) => {
  const shift = bounded(durationFormat(de), { max: { hours: 8 } });
  t.deepEqual(
    ['480 Min.', '481 Min.'].map((text) => outcome(shift, text)),
    [{ minutes: 480 }, 'above-max'],
  );
  t.is(bounded(wordsFormat(de), { min: 3 }).tryParse('zwei').error.details.expected, 'drei');
  const range = intervalFormat(bounded(numberFormat(de), { max: 20 }));
  t.deepEqual(range.parse('10–20'), { start: 10, end: 20 });
  t.is(outcome(range, '10–21'), 'above-max');
  const years = intervalFormat(bounded(dateFormat(de), LIVING));
  t.deepEqual(
    ['1.–2.3.2020', '1.–2.3.2030'].map((text) => years.tryParse(text).ok),
    [true, false],
  );
});

test('wrong arguments are named', (t) => {
  const numbers = numberFormat(de);
  t.throws(() => bounded(numbers, { min: 2, max: 1 }), {
    instanceOf: RangeError,
    message: /min must not be/,
  });
  t.throws(() => bounded(numbers, { least: 2 }), { instanceOf: RangeError, message: /"least"/ });
  t.throws(() => bounded(numbers, { compare: 1 }), { instanceOf: TypeError, message: /compare must be/ });
  t.throws(() => bounded(new Intl.NumberFormat(), {}), {
    instanceOf: TypeError,
    message: /Expected a format/,
  });
  t.throws(() => bounded(tickets, { max: 2.5 }), { instanceOf: RangeError, message: /cannot hold 2.5/ });
});
