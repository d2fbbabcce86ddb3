import test from 'ava';
import { asMoney, IStringStream, locale, moneyFormat, numberFormat } from 'imbue-js';
import {
  ledgerReader,
  magnitudeOf,
  sideLettersIn,
  sideMarkOf,
} from '../../../facets/monetary/text/read/ledger.js';

const [de, en] = [locale('de-DE'), locale('en-US')];
const numbers = (loc, spellings?, options?) =>
  ledgerReader(numberFormat(loc, options).tryParseExact, spellings);
const amounts = (loc, spellings?) => ledgerReader(moneyFormat(loc).tryParseExact, spellings);

/** Each text's value, or the reason for its refusal. */
const outcomes = (read, texts) => texts.map(read).map((each) => each.value ?? each.error.details.reason);

test('parentheses and a trailing minus make a number or a percent negative, once', (t) => {
  t.deepEqual(outcomes(numbers(en), ['(1,234.50)', '5-', '5 −', '5']), ['-1234.50', '-5', '-5', '5']);
  t.deepEqual(
    outcomes(numbers(en, {}, { style: 'percent' }), ['(5%)', '(5)%', '5%-']),
    Array(3).fill('-0.05'),
  );
  for (const text of ['(-5)', '(+5)', '-5-', '(5', '(5)-', '5+', '(5)%']) t.false(numbers(en)(text).ok, text);
});

test('a dash that may stand for zeros is no minus', (t) => {
  t.false(numbers(de)('5,-').ok);
  t.deepEqual(outcomes(amounts(de), ['5,-']), ['5']);
  t.deepEqual(outcomes(amounts(locale('ja')), ['¥11,000-']), ['ambiguous']);
});

test('CR and DR are read only when asked for, with the sign that credit gives', (t) => {
  const texts = ['$15.00 CR', '15.00DR', 'DB 15.00', '15.00 (Cr.)', '15.00', '0.00 DR'];
  t.false(amounts(en)('15.00 CR').ok);
  t.deepEqual(outcomes(amounts(en, { sides: true }), texts), [
    '15.00',
    '-15.00',
    '-15.00',
    '15.00',
    '15.00',
    '0.00',
  ]);
  t.deepEqual(outcomes(amounts(en, { sides: true, credit: 'negative' }), texts.slice(0, 2)), [
    '-15.00',
    '15.00',
  ]);
  const { error } = amounts(en, { sides: true, credit: 'unknown' })('15.00 CR');
  t.deepEqual(error.details, { reason: 'ambiguous', readings: ['15.00', '-15.00'], option: 'credit' });
  t.deepEqual(
    outcomes(amounts(en, { sides: true }), ['-5 DR', '(5) CR', '+5 DR']),
    Array(3).fill('two-signs'),
  );
});

test('a mark that may be a unit proves nothing, and decibels are never a debit', (t) => {
  for (const text of ['4 db', '1.25 Cr', '1.2 CR', '63.5 DB']) t.false(sideMarkOf(text).isCertain, text);
  for (const text of ['4.00 DB', '1,20,000.00 Dr', '500 CR']) t.true(sideMarkOf(text).isCertain, text);
  for (const text of ['48 dB', '5 SCR', '5 IDR', 'CRC 5']) t.is(sideMarkOf(text), undefined, text);
  t.false(numbers(en, { sides: true })('48 dB').ok);
});

test('single letters count where they are named, or end every amount and some are debits', (t) => {
  t.deepEqual(outcomes(numbers(de, { sides: 'HS' }), ['5,00 H', '5,00S', '5,00 D']), [
    '5.00',
    '-5.00',
    'extra-text',
  ]);
  t.false(numbers(de, { sides: true })('5,00 S').ok);
  t.is(sideLettersIn(['5,00 C', '7,10 D', '0,00']), 'CD');
  t.is(sideLettersIn(['21,50 C', '19,25 C']), undefined);
  t.is(sideLettersIn(['5,00 D', '7,10']), undefined);
});

test("a market's suffix, or the locale's own, scales a number exactly", (t) => {
  const texts = ['61,42M', '873,60K', '-1,005B', '(2,5k)', '4,8 Mio.', '7', '5 m', '5 MB'];
  const values = ['61420000', '873600', '-1005000000', '-2500', '4800000', '7', 'extra-text', 'extra-text'];
  t.deepEqual(outcomes(numbers(de, { magnitudes: de }), texts), values);
  t.deepEqual(outcomes(amounts(en, { magnitudes: en }), ['$1.2bn', '1.2M USD']), ['1200000000', '1200000']);
  t.false(numbers(de)('61,42M').ok);
  t.is(magnitudeOf('5K2', en), undefined);
});

test('a suffix that is another power in the locale has two readings', (t) => {
  const [id, tr] = [locale('id'), locale('tr')];
  t.deepEqual(numbers(id, { magnitudes: id })('2M').error.details.readings, ['2000000', '2000000000']);
  t.deepEqual(numbers(tr, { magnitudes: tr })('2 B').error.details.readings, ['2000000000', '2000']);
});

test('an amount with a mark has two readings, so a stream does not take it for the bare amount', (t) => {
  const { tryParse } = moneyFormat(en);
  for (const text of ['$5 CR', '5DR ', '$5 (Cr.)'])
    t.deepEqual(tryParse(text).error.details.readings, ['5', '-5'], text);
  for (const text of ['$5 CRATES', '$5 x CR', '48 dB'])
    t.is(tryParse(text).error.details.reason, 'extra-text', text);
  const failsOn = (text) => {
    const input = new IStringStream(text);
    input.imbue(en);
    input.extract(asMoney);
    return input.fail();
  };
  t.deepEqual(['$5 CR', '$5.00 DR next', '$5 each'].map(failsOn), [true, true, false]);
});
