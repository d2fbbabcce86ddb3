import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { availableLocales, dateFormat, FormatError, locale, ParseError, toDate } from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const anyLocale = fc.constantFrom(...availableLocales()).map(locale);
const style = fc.constantFrom('full', 'long', 'medium', 'short');
const secondsBetween = (from, to) =>
  fc.integer({ min: Date.UTC(from, 0) / 1000, max: Date.UTC(to, 0) / 1000 }).map((s) => new Date(s * 1000));
const TEXT = [
  '0',
  '1',
  '9',
  '12',
  '31',
  '2031',
  '.',
  ',',
  ':',
  '/',
  '-',
  '+',
  ' ',
  'T',
  'Z',
  'W',
  'Mar',
  'März',
  'PM',
  'GMT',
  '٣',
  '\u200f',
  '\0',
];
const SPECIFIERS = [...'aAbBcCdDeFgGHIjklmMnNpPrRsStTuUVwWxXyYzZ%'].map((letter) => `%${letter}`);
const pattern = textOf(
  [...SPECIFIERS, '%', '%E', '%O', '%-', '%_5', '%^', '%EY', '%Ep', '%OZ', 'y', 'd', ' ', '.', ':'],
  6,
);

test('an instant reads back from any locale, style and zone', (t) => {
  const zone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const property = fc.property(
    anyLocale,
    style,
    zone,
    secondsBetween(1971, 2067),
    (where, dateStyle, timeZone, date) => {
      const { format, parse } = dateFormat(where, { dateStyle, timeStyle: 'long', timeZone });
      assert.deepEqual(toDate(parse(format(date))), date);
    },
  );
  t.notThrows(() => check(property));
});

test('offsets in named zones equal those of Intl', (t) => {
  const zone = fc.constantFrom(
    'Africa/Casablanca',
    'America/Boa_Vista',
    'Asia/Gaza',
    'Australia/Lord_Howe',
    'Europe/Berlin',
  );
  const property = fc.property(zone, secondsBetween(1890, 2080), (timeZone, date) => {
    const expected = date.toLocaleString('sv', { timeZone });
    assert.equal(dateFormat(undefined, { pattern: '%F %T', timeZone }).format(date), expected);
  });
  t.notThrows(() => check(property));
});

test('week dates and days of the year read back', (t) => {
  const form = fc.constantFrom('%G-W%V-%u', '%Y %U %a', '%Y %W %w', '%C%y%j', '%A %e %b %Y', '%s');
  const property = fc.property(form, secondsBetween(1000, 9999), (form, date) => {
    const { format, parse } = dateFormat(undefined, { pattern: form, timeZone: 'UTC' });
    const { year, month, day } = parse(format(date));
    assert.deepEqual([year, month, day], [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]);
  });
  t.notThrows(() => check(property));
});

test('each start of a valid text is valid or incomplete', (t) => {
  const property = fc.property(
    anyLocale,
    style,
    style,
    secondsBetween(1971, 2067),
    (where, dateStyle, timeStyle, date) => {
      const { format, tryParse } = dateFormat(where, { dateStyle, timeStyle, timeZone: '-03:30' });
      const characters = [...format(date)];
      characters.forEach((_, length) => {
        const text = characters.slice(0, length).join('');
        for (const result of [tryParse(text), dateFormat(where).tryParse(text)].slice(
          0,
          length % 8 ? 1 : 2,
        )) {
          assert.ok(
            result.ok || result.error.incomplete,
            `${where.name()} ${text} of ${characters.join('')}`,
          );
        }
      });
    },
  );
  t.notThrows(() => check(property, 100));
});

function assertSound({ ok, value, error }, text) {
  if (!ok) return assert.ok(error instanceof ParseError && error.index >= 0 && error.index <= text.length);
  const { year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = value;
  const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
  assert.deepEqual([date.getUTCMonth() + 1, date.getUTCDate()], [month, day]);
  assert.ok(hour < 24 && minute < 60 && second < 60);
}

test('any text gives a real date or a ParseError', (t) => {
  const formats = ['de', 'en', 'th', 'fa', 'ja', 'C'].map((name) => dateFormat(locale(name)));
  const property = fc.property(fc.constantFrom(...formats), textOf(TEXT), (format, text) => {
    assertSound(format.tryParse(text), text);
  });
  t.notThrows(() => check(property, 3000));
});

test('any pattern is a FormatError, or writes and reads soundly', (t) => {
  const where = fc.constantFrom('en', 'th', 'fa', 'zh-Hant', 'C').map(locale);
  const property = fc.property(
    where,
    pattern,
    textOf(TEXT, 6),
    secondsBetween(1900, 2100),
    (where, pattern, text, date) => {
      let format;
      try {
        format = dateFormat(where, { pattern, timeZone: 'UTC' });
      } catch (error) {
        return assert.ok(error instanceof FormatError);
      }
      for (const each of [text, format.format(date)]) assertSound(format.tryParse(each), each);
    },
  );
  t.notThrows(() => check(property, 2000));
});

test('any pattern of fields reads back what it wrote', (t) => {
  const year = fc.constantFrom('%Y', '%y', '%C%y');
  const [month, day] = [fc.constantFrom('%m', '%b', '%B'), fc.constantFrom('%d', '%e')];
  const hour = fc.constantFrom('%H', '%k', '%I%p', '%p %l');
  const fields = fc
    .tuple(year, month, day, hour, fc.constantFrom('%a', '%A', '%u'), fc.constantFrom('%z', '%Ez'))
    .chain((some) => fc.shuffledSubarray([...some, '%M', '%S'], { minLength: 1 }));
  const between = fc.array(fc.constantFrom('', '', ' ', '.', '/', '-', ':', ', ', 'T'), {
    minLength: 8,
    maxLength: 8,
  });
  const where = fc.constantFrom('C', 'de', 'en', 'fr', 'fi', 'ru', 'ja', 'ar-EG', 'eu').map(locale);
  const property = fc.property(
    where,
    fields,
    between,
    secondsBetween(1970, 2068),
    (where, fields, between, date) => {
      const pattern = fields.map((field, i) => (i > 0 ? between[i] : '') + field).join('');
      const { format, parse } = dateFormat(where, { pattern, timeZone: '-03:30' });
      const local = new Date(+date - 3.5 * 3_600_000);
      const [year, month, day, hour, minute, second] = local.toISOString().match(/\d+/g).map(Number);
      const has = (letters) => new RegExp(`%E?[${letters}]`).test(pattern);
      assert.deepEqual(parse(format(date)), {
        ...(has('Yy') && { year }),
        ...(has('mbB') && { month }),
        ...(has('de') && { day }),
        ...(has('aAu') && !(has('Yy') && has('mbB') && has('de')) && { dayOfWeek: local.getUTCDay() || 7 }),
        ...(has('HkIl') && { hour }),
        ...(has('M') && { minute }),
        ...(has('S') && { second }),
        ...(has('z') && { offset: '-03:30' }),
      });
    },
  );
  t.notThrows(() => check(property, 1000));
});

test('ruling forms out by their openings changes no result', (t) => {
  const formats = ['de', 'en', 'fr', 'da', 'ja', 'ko', 'vi', 'sv', 'ru', 'hu'].flatMap((name) =>
    [{}, { lenient: true }].map((options) => [name, options]),
  );
  const property = fc.property(
    fc.constantFrom(...formats),
    style,
    style,
    secondsBetween(1971, 2067),
    fc.nat(),
    fc.constantFrom('', ' ', ',', '.', 'st', 'h', '/'),
    ([name, options], dateStyle, timeStyle, date, place, edit) => {
      const written = dateFormat(locale(name), { dateStyle, timeStyle, timeZone: 'UTC' }).format(date);
      const index = place % written.length;
      const text = written.slice(0, index) + edit + written.slice(index + (place % 2));
      // Openings judge only ASCII, so with full-width digits every form is tried.
      const wide = text.replace(/\d/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + 0xfee0));
      const { tryParse } = dateFormat(locale(name), options);
      assert.deepEqual(tryParse(text).value, tryParse(wide).value, text);
    },
  );
  t.notThrows(() => check(property, 3000));
});
