import test from 'ava';
import { float64, format, formatNumber, Locale, locale, NumPunct, NumPunctByname } from 'imbue-js';
import { parseNumber, useFacet } from 'imbue-js';
import type { Grouping } from 'imbue-js';
import { get, put } from './support.js';

const everywhere = (loc: Locale, value: number): string[] => [
  ...new Set([put(loc, value), format(loc, '{:L}', value), formatNumber(value, loc)]),
];

test('the classic values', (t) => {
  const punct = useFacet(NumPunct, Locale.classic);
  t.deepEqual(
    [punct.decimalPoint(), punct.thousandsSep(), punct.grouping(), punct.truename(), punct.falsename()],
    ['.', ',', [], 'true', 'false'],
  );
});

test('one override shows in streams, {:L} and the everyday API', (t) => {
  class Apostrophes extends NumPunctByname {
    protected override doThousandsSep(): string {
      return "'";
    }
  }
  const mine = locale('de').with(new Apostrophes('de'));
  t.deepEqual(everywhere(mine, 1234.5), ["1'234,5"]);
  t.deepEqual(get(mine, "1'234,5", float64), [1234.5, '']);
  t.is(parseNumber("1'234,5", mine), 1234.5);
  t.deepEqual(everywhere(locale('de'), 1234.5), ['1.234,5']);
});

test('so do the members that C++ lacks', (t) => {
  const punct = new NumPunct({
    digits: '〇一二三四五六七八九',
    minusSign: '▲',
    grouping: [4],
    minimumGroupingDigits: 2,
  });
  const mine = Locale.classic.with(punct);
  t.deepEqual(everywhere(mine, -12345), ['▲一二三四五']);
  t.deepEqual(everywhere(mine, 123450), ['一二,三四五〇']);
  t.is(parseNumber('▲一二,三四五〇', mine), -123450);
});

test('an overridden grouping holds where percents have one of their own', (t) => {
  class Pairs extends NumPunct {
    protected override doGrouping(): Grouping {
      return [2];
    }
  }
  const options = { grouping: [3], percentLayout: { positive: '#%', grouping: [4] } };
  t.is(formatNumber(1234, Locale.classic.with(new NumPunct(options)), { style: 'percent' }), '12,3400%');
  t.is(formatNumber(1234, Locale.classic.with(new Pairs(options)), { style: 'percent' }), '12,34,00%');
});

test('a facet keeps its own copy of its options', (t) => {
  const options = { grouping: [3], thousandsSep: '_' };
  const mine = Locale.classic.with(new NumPunct(options));
  options.grouping[0] = 1;
  options.thousandsSep = '!';
  t.deepEqual(everywhere(mine, 1234), ['1_234']);
});

test('values that cannot work are refused', (t) => {
  t.throws(() => new NumPunct({ grouping: '\x03' as never }), {
    instanceOf: TypeError,
    message: /such as \[3\]/,
  });
  const using = (punct: NumPunct) => () => formatNumber(1, Locale.classic.with(punct));
  t.throws(using(new NumPunct({ digits: '012' })), { message: 'Expected ten digits, not "012"' });
  t.throws(using(new NumPunct({ decimalPoint: ',', grouping: [3] })), { message: /must differ/ });
});
