import test from 'ava';
import { dateFormat, locale, moneyFormat, numberFormat, NumText, ParseError } from 'imbue-js';

const [de, ja] = [locale('de-DE'), locale('ja-JP')];

test('a refusal has an example in the format that refused', (t) => {
  for (const [format, example] of [
    [numberFormat(de), '1.234,5'],
    [numberFormat(de, { style: 'percent' }), '13\u00a0%'],
    [numberFormat(de, { style: 'currency', currency: 'EUR' }), '1.234,50\u00a0€'],
    [moneyFormat(ja), '￥1,235'],
    [dateFormat(de, { dateStyle: 'long' }), '24. Dezember 2031'],
    [dateFormat(de, { accept: 'time' }), '18:30'],
  ]) {
    t.is(format.tryParse('?').error.example, example);
    t.is((format.tryParseExact ?? format.tryParse)('?').error.example, example);
    t.is(format['~standard'].validate('').issues[0].example, example);
  }
});

test('an example that the format would refuse is left out', (t) => {
  class Never extends NumText {
    doParse() {
      return { ok: false, error: new ParseError('out-of-range', 'Never', 0) };
    }
  }
  t.is(numberFormat(de.with(new Never())).tryParse('1').error.example, undefined);
});

test('a facet that cannot write the sample still refuses as it did', (t) => {
  class Whole extends NumText {
    doFormat() {
      throw new RangeError('Expected a whole number');
    }
  }
  t.like(numberFormat(de.with(new Whole())).tryParse('x').error, { example: undefined, index: 0 });
});
