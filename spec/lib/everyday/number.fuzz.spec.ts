import test from 'ava';
import fc from 'fast-check';
import { availableLocales, formatNumber, locale, moneyFormat, numberFormat, ParseError } from 'imbue-js';
import { ROUNDING_MODES } from '../../../facets/numeric/digits/round.js';
import { magnitudes, nearTie, withPoint } from '../../facets/numeric/oracle.js';
import { check, textOf } from '../../support/property.js';

const unusual = ['hi', 'bn', 'ar-EG', 'fa', 'fr', 'de-CH', 'sv', 'ff-Adlm', 'pt-CV', 'fy', 'tr', 'eu', 'C'];
const locales = fc
  .oneof(fc.constantFrom(...availableLocales()), fc.constantFrom(...unusual))
  .map((name) => locale(name));
const signDisplay = fc.constantFrom('auto', 'always', 'exceptZero');
const useGrouping = fc.constantFrom('auto', 'always', 'min2', false);
const style = fc.constantFrom('decimal', 'percent');
const numberFormats = fc
  .tuple(locales, fc.record({ signDisplay, useGrouping, style }))
  .map(([loc, options]) => numberFormat(loc, { ...options, maximumFractionDigits: 100 }));
const moneyOptions = fc.record({
  signDisplay,
  useGrouping,
  currency: fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'XOF', 'CVE', 'DKK', 'PEN', 'NPR', 'AED'),
  currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code'),
  currencySign: fc.constantFrom('standard', 'accounting'),
});
const moneyFormats = fc.tuple(locales, moneyOptions).map(([loc, options]) => moneyFormat(loc, options));
const PIECES = [...'0012359.,-+()%$€eE \t', '000', ',000', '\u00a0', '\u200e', '٣', '𞥑', '∞', 'USD', 'kr'];

test('a double reads back', (t) => {
  const values = fc.tuple(magnitudes, fc.boolean()).filter(([value]) => value > 1e-80);
  check(
    fc.property(numberFormats, values, ({ format, parse }, [magnitude, negative]) => {
      const value = negative ? -magnitude : magnitude;
      t.is(parse(format(value)), value);
    }),
    1500,
  );
});

test('a decimal string reads back digit for digit', (t) => {
  check(
    fc.property(
      numberFormats,
      fc.bigInt(0n, 10n ** 60n),
      fc.integer({ min: 2, max: 50 }),
      (numbers, units, places) => {
        const value = `-${withPoint(units * 10n + 7n, places)}`;
        t.is(numbers.parseExact(numbers.format(value)), value);
      },
    ),
  );
});

test('an amount reads back', (t) => {
  check(
    fc.property(moneyFormats, fc.bigInt(-(10n ** 30n), 10n ** 30n), ({ format, parse }, minorUnits) => {
      const money = { ...parse('0'), minorUnits };
      t.deepEqual(parse(format(money)), money);
    }),
    1000,
  );
});

test('a number rounds as Intl does and as its own decimal string does, beside ties too', (t) => {
  const cases = fc.oneof(nearTie, fc.record({ value: magnitudes, places: fc.nat(20) }));
  const modes = fc.constantFrom(...ROUNDING_MODES);
  check(
    fc.property(cases, fc.boolean(), modes, style, ({ value, places }, negative, roundingMode, style) => {
      const signed = negative && value > 0 ? -value : value;
      const maximumFractionDigits = Math.min(style === 'percent' ? Math.max(places - 2, 0) : places, 20);
      const options = { style, roundingMode, maximumFractionDigits };
      const text = formatNumber(signed, locale('en'), options);
      t.is(text, new Intl.NumberFormat('en', options).format(signed));
      t.is(text, formatNumber(`${signed}`, locale('en'), options));
    }),
    3000,
  );
});

test('each prefix of valid text is valid or incomplete', (t) => {
  const amounts = fc.integer().map((value) => value / 8);
  check(
    fc.property(fc.oneof(numberFormats, moneyFormats), amounts, textOf(PIECES, 6), (codec, value, typed) => {
      for (const text of [codec.format(value), typed].filter((each) => codec.tryParse(each).ok)) {
        let prefix = '';
        for (const character of text) {
          const result = codec.tryParse(prefix);
          // A size that is out of reach is never called incomplete, though an exponent could mend it.
          const isSize = !result.ok && /too-precise|out-of-range/.test(result.error.code) && text === typed;
          t.true(result.ok || result.error.incomplete || isSize, JSON.stringify([text, prefix]));
          prefix += character;
        }
      }
    }),
    1500,
  );
});

test('any text gives a value or a ParseError that points into it', (t) => {
  check(
    fc.property(fc.oneof(numberFormats, moneyFormats), fc.array(textOf(PIECES, 8)), (codec, texts) => {
      for (const text of texts) {
        for (const parse of [codec.parse, codec.parseExact]) {
          try {
            t.not(parse(text), NaN);
          } catch (error) {
            if (!(error instanceof ParseError)) throw error;
            t.true(error.index >= 0 && error.index <= text.length);
            t.regex(error.message, /^Expected [^\p{C}]{1,400}$/u);
          }
        }
      }
    }),
    1000,
  );
});

test('English accepts exactly what an independent grammar does, with its value', (t) => {
  const grammar = /^ *([+-]?) *((?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?) *$/;
  const texts = fc
    .array(fc.constantFrom(...'001199,.+-e ', ',123'), { maxLength: 7 })
    .map((parts) => parts.join(''));
  const { tryParse } = numberFormat(locale('en'));
  check(
    fc.property(texts, (text) => {
      const [match, result] = [grammar.exec(text), tryParse(text)];
      if (result.ok) t.is(result.value, Number(match![1]! + match![2]!.replaceAll(',', '')));
      else t.is(match !== null, /too-precise|out-of-range/.test(result.error.code), text);
    }),
    10_000,
  );
});
