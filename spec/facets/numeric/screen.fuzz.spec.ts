import test from 'ava';
import fc from 'fast-check';
import { Locale, locale, moneyFormat, numberFormat, NumPunct } from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const odd = Locale.classic.with(
  new NumPunct({ thousandsSep: '^', decimalPoint: '\\', grouping: [2, 4], minusSign: ']' }),
);
const formats = [
  ...['en', 'de', 'fr', 'de-CH', 'hi', 'fa', 'ja', 'pt-CV', 'en-DE'].flatMap((name) => [
    numberFormat(locale(name)),
    numberFormat(locale(name), { lenient: true, notation: 'compact' }),
    moneyFormat(locale(name)),
  ]),
  numberFormat(odd),
  numberFormat(locale('de'), { style: 'unit', unit: 'kilometer-per-hour' }),
];
const PIECES = [
  ..."1170.,' -+()$€eK\\^]٫",
  '23',
  '234',
  '234',
  '.234',
  ',234',
  ',-',
  '/-',
  'USD',
  'km/h',
  'Mio.',
];

// A bidi mark means nothing anywhere, and beside one neither fast path judges the digits.
const withMarks = (text: string): string => text.replace(/\d/g, '$&\u200e');

test('the fast paths accept and refuse what the full scan does', (t) => {
  let [accepted, refused] = [0, 0];
  check(
    fc.property(
      fc.constantFrom(...formats),
      fc.array(textOf(PIECES, 4), { minLength: 8 }),
      ({ tryParseExact }, texts) => {
        for (const text of texts) {
          const [fast, full] = [tryParseExact(text), tryParseExact(withMarks(text))];
          t.is(fast.value, full.value, text);
          // A refusal that the scan does not share would have no error.
          t.is(fast.error?.name, fast.ok ? undefined : 'ParseError', text);
          if (fast.ok) accepted++;
          else refused++;
        }
      },
    ),
    2000,
  );
  t.true(accepted > 50 && refused > 50);
});
