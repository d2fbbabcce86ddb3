import test from 'ava';
import { formatMoney, getMoney, internal, left, Locale, MoneyPunct, parseMoney, putMoney } from 'imbue-js';
import { setfill, setw, showbase } from 'imbue-js';
import type { MoneyPart } from 'imbue-js';
import { get, put } from '../numeric/support.js';

function orders(parts: readonly MoneyPart[]): MoneyPart[][] {
  if (parts.length === 0) return [[]];
  return parts.flatMap((part) =>
    orders(parts.filter((other) => other !== part)).map((rest) => [part, ...rest]),
  );
}

// [locale.moneypunct.general]: none is never first, and space neither first nor last.
const PATTERNS = [
  ...orders(['symbol', 'sign', 'value', 'none']).filter((pattern) => pattern[0] !== 'none'),
  ...orders(['symbol', 'sign', 'value', 'space']).filter((pattern) => pattern.slice(1, 3).includes('space')),
];

for (const pattern of PATTERNS) {
  test(pattern.join(' '), (t) => {
    for (const [head, tail] of [
      ['-', ''],
      ['(', ')'],
      ['😀', 'DR'],
    ] as const) {
      const loc = Locale.classic.with(
        new MoneyPunct({
          currency: 'USD',
          currSymbol: '$',
          fracDigits: 2,
          grouping: [3],
          negativeSign: head + tail,
          posFormat: pattern,
          negFormat: pattern,
        }),
      );
      const text = (symbol: string, sign: string, padding = ''): string => {
        const fields = { symbol, sign, value: '1,234.56', none: padding, space: `${padding} ` };
        return pattern.map((part) => fields[part]).join('') + (sign && tail);
      };
      const negative = text('$', head);
      const padded = [showbase, setfill('*'), setw([...negative].length + 3)];

      t.is(put(loc, putMoney(123456)), text('', ''));
      t.is(put(loc, showbase, putMoney(-123456)), negative);
      t.is(put(loc, ...padded, putMoney(-123456)), `***${negative}`);
      t.is(put(loc, ...padded, left, putMoney(-123456)), `${negative}***`);
      t.is(put(loc, ...padded, internal, putMoney(-123456)), text('$', head, '***'));

      t.deepEqual(get(loc, `${negative};`, getMoney(), showbase), ['-123456', ';']);
      t.is(get(loc, text('', head), getMoney(), showbase)[0], undefined);
      if (tail) t.is(get(loc, negative.slice(0, -1), getMoney(), showbase)[0], undefined);

      t.is(formatMoney(-1234.56, loc), negative);
      t.is(parseMoney(negative, loc).minorUnits, -123456n);
      t.is(parseMoney(text('$', ''), loc).minorUnits, 123456n);
    }
  });
}
