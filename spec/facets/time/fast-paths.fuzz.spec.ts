// Each fast path against the full one, which the same date reaches in another guise.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { availableLocales, dateFormat, locale } from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const anyLocale = fc.constantFrom('en', 'de', 'ar-EG', 'ja', 'th').map((name) => locale(name));

test('writing a field from its table equals writing it with a width of 1', (t) => {
  const field = fc.tuple(
    fc.constantFrom('', '-', '_', '^'),
    fc.constantFrom(...'aAbBCdeHIjmMpSuUVyY', 'Od', 'Ep'),
  );
  const parts = fc.array(fc.tuple(field, fc.constantFrom('', ' ', '. x', '%%', '%n%t')), { minLength: 1 });
  const date = fc.date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
  const property = fc.property(anyLocale, parts, fc.array(date, { minLength: 1 }), (where, parts, dates) => {
    const [tabled, full] = ['', '1'].map((width) => {
      const pattern = parts.map(([[flag, letter], after]) => `%${flag}${width}${letter}${after}`).join('');
      return dates.map(dateFormat(where, { pattern, timeZone: 'UTC' }).format);
    });
    assert.deepEqual(tabled, full);
  });
  t.notThrows(() => check(property, 500));
});

test('reading ASCII digits equals reading full-width ones', (t) => {
  const pattern = fc.constantFrom(
    '%d.%m.%Y',
    '%Y%m%d',
    '%H:%M:%S',
    '%S.%M',
    '%d %d',
    '%m.%d %H',
    '%d%m%y',
    '%-d.%-m.%y',
    '%H:%M',
    '%d.%m.%y %H:%M',
    '%y-%m-%d %T',
    undefined,
  );
  const digits = fc.constantFrom('00', '01', '09', '12', '13', '24', '31', '59', '60', '5', '2031', '');
  const text = fc
    .array(fc.tuple(digits, textOf(['.', ':', ' ', '-', ','], 1)), { minLength: 2, maxLength: 6 })
    .map((parts) => parts.flat().join(''));
  const widened = (digit) => String.fromCharCode(digit.charCodeAt(0) + 0xfee0);
  const property = fc.property(anyLocale, pattern, text, (where, pattern, text) => {
    const [ascii, wide] = [text, text.replace(/\d/g, widened)].map((each) => {
      const { value, error } = dateFormat(where, { pattern }).tryParse(each);
      return [value, error?.code, error?.index, error?.incomplete];
    });
    assert.deepEqual(ascii, wide);
  });
  t.notThrows(() => check(property, 3000));
});

test('the reader of plain numbers equals the full one on texts of the right shape', (t) => {
  const pattern = fc.constantFrom('%d.%m.%Y', '%m/%d/%y', '%Y%m%d', '%F %T', '%d.%m.%y %R', '%T', '%H%M');
  const numbers = fc.array(fc.constantFrom(0, 1, 2, 4, 12, 13, 23, 24, 29, 30, 31, 59, 60, 68, 69), {
    minLength: 7,
    maxLength: 7,
  });
  const property = fc.property(pattern, numbers, fc.boolean(), (pattern, numbers, pads) => {
    const fields = pattern.replace('%F', '%Y-%m-%d').replace('%T', '%R:%S').replace('%R', '%H:%M');
    const text = fields
      .replace('%Y', '20%y')
      .replace(/%./g, () => `${numbers.pop()}`.padStart(pads ? 2 : 1, '0'));
    const { tryParse } = dateFormat(locale('de'), { pattern });
    // A blank in front is more than the fast path takes.
    assert.deepEqual(tryParse(text).value, tryParse(` ${text}`).value);
  });
  t.notThrows(() => check(property, 2000));
});

test("and so it does with a month's name, in any locale", (t) => {
  const pattern = fc.constantFrom('%d. %B %Y %T', '%d-%b-%y', '%b %-d, %Y', '%Y/%OB/%d');
  const date = fc.date({ min: new Date('1970-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
  const property = fc.property(
    fc.constantFrom(...availableLocales()),
    pattern,
    date,
    (name, pattern, date) => {
      const { format, tryParse } = dateFormat(locale(name), { pattern, timeZone: 'UTC' });
      assert.deepEqual(tryParse(format(date)).value, tryParse(` ${format(date)}`).value);
    },
  );
  t.notThrows(() => check(property, 500));
});
