// A format that has refused many texts screens the next ones. It must read all that a new format does.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { dateFormat, locale, TimePunct } from 'imbue-js';
import { planOf } from '../../../facets/time/text/layout/plan.js';
import { grammarOf } from '../../../facets/time/text/read/grammar/grammar.js';
import { Screen } from '../../../facets/time/text/read/screen.js';
import { contextOf } from '../../../lib/everyday/locale-context.js';
import { check } from '../../support/property.js';

const LOCALES = 'C en en-GB de fr sv da fi hu pl nl eu vi ja ko th fa ar-EG pt ca lv mn'.split(' ');
const PATTERNS =
  '%Y%m%d|%d%m%y%H%M|%e%m%Y|%d%b%y|%d.%m.%Y 00h|%T%z|%j/%Y|%s|%Om-%Y|%-d. %B|%H%M%S|%d%Z%m'.split('|');
const OPTIONS = [
  {},
  { lenient: true },
  { dateStyle: 'medium' },
  { dateStyle: 'full', timeStyle: 'long' },
  { timeStyle: 'medium' },
  { month: 'short', day: 'numeric' },
  ...PATTERNS.map((pattern) => ({ pattern })),
];
const TYPED = [
  '2031-03-09T14:05:06.5+01:00[Europe/Berlin]',
  '2031-03-09[u-ca=roc]',
  '20310309T1405Z',
  '2031 03 09',
  '2031-W10-7',
  'Sun, 09 Mar 2031 14:05 +0100 (CET)',
  'March 23rd, 2031',
  '1er mars 2031',
  '3:e mars 2031',
  '14:05:06,5',
  '2 p.m.',
  '９.３.２０３１',
];

function seasoned(where, options) {
  const format = dateFormat(where, options);
  for (let i = 0; i < 500; i++) format.tryParse('1?');
  return format;
}

const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', '', '', ' ', ',', '.', '0', '/', '\t', 'th'));
function edited(text, [context, cut, inserted]) {
  const at = context % (text.length + 1);
  return text.slice(0, at) + inserted + text.slice(at + cut);
}

test('a screen rules out no text that can be read', (t) => {
  const date = fc.date({ min: new Date('1970-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
  const options = fc.oneof(fc.constantFrom(...OPTIONS.slice(0, 2)), fc.constantFrom(...OPTIONS));
  const edits = fc.array(edit, { minLength: 10, maxLength: 10 });
  let read = 0;
  const property = fc.property(
    fc.constantFrom(...LOCALES),
    options,
    date,
    edits,
    (name, options, date, edits) => {
      const where = locale(name);
      const written = [options, ...OPTIONS.slice(2, 6), { dateStyle: 'short', timeStyle: 'short' }].map(
        (each) => dateFormat(where, { ...each, timeZone: 'UTC' }).format(date),
      );
      const [screened, fresh] = [seasoned(where, options), dateFormat(where, options)];
      for (const whole of [...written, ...TYPED]) {
        for (const text of [whole, ...edits.map((each) => edited(whole, each))]) {
          const { ok, value } = fresh.tryParse(text);
          assert.deepEqual([text, screened.tryParse(text).value], [text, value]);
          read += Number(ok);
        }
      }
    },
  );
  check(property, 250);
  t.true(read > 1000);
});

test('it rules out another order, a day that no month has, and a word after the date', (t) => {
  const screen = new Screen(grammarOf(planOf(contextOf(locale('de'), 'time'), {})), false);
  const texts = ['31/12/2031', '32.12.2031', '31.12.2031 ca.', '31.12.2031'];
  t.deepEqual(
    texts.map((text) => screen.rulesOut(text)),
    [true, true, true, false],
  );
});

test('a screened text gets the same error', (t) => {
  const de = locale('de');
  const [screened, fresh] = [seasoned(de, {}), dateFormat(de)].map((format) => format.tryParse('32.12.2031'));
  t.deepEqual(screened.error.toJSON(), fresh.error.toJSON());
});

test('digits and names that a facet spells in ASCII are still read', (t) => {
  const en = locale('en');
  const lettered = en.with(TimePunct.from(en, { digits: 'abcdefghij' }));
  t.deepEqual(seasoned(lettered, { pattern: '%d/%m/%Y' }).parse('aj/ad/cadb'), {
    year: 2031,
    month: 3,
    day: 9,
  });
  const months = [...'!#$%&*+;<=>?'];
  const marked = en.with(TimePunct.from(en, { months: { wide: months, abbreviated: months } }));
  t.deepEqual(seasoned(marked, { pattern: '%B%Y' }).parse('$2031'), { year: 2031, month: 3 });
});

test('a long pattern gets a screen at once', (t) => {
  for (const [pattern, text] of [
    ['%d'.repeat(39), '09'.repeat(39)],
    [`%d${'%%'.repeat(4900)}`, `09${'%'.repeat(4900)}`],
  ]) {
    t.deepEqual(seasoned(locale('en'), { pattern }).parse(text), { day: 9 });
  }
});
