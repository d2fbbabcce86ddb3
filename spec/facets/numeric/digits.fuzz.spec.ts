import test from 'ava';
import fc from 'fast-check';
import { BINARY32, BINARY64, fromBinary, toFloat32 } from '../../../facets/numeric/digits/binary.js';
import { parseDecimal, spellDecimal } from '../../../facets/numeric/digits/decimal.js';
import { DigitBuffer } from '../../../facets/numeric/digits/digit-buffer.js';
import { fixedDigits, generalDigits, hexDigits } from '../../../facets/numeric/digits/float-digits.js';
import { scientificDigits, shortestDigits } from '../../../facets/numeric/digits/float-digits.js';
import type { FloatDigits } from '../../../facets/numeric/digits/float-digits.js';
import { nearestScaled, roundDecimal, ROUNDING_MODES } from '../../../facets/numeric/digits/round.js';
import { check } from '../../support/property.js';
import { fixedText, fractionOf, generalText, magnitudes, nearestEven, nearTie } from './oracle.js';
import { scaled, scientificText, withPoint } from './oracle.js';

const text = ({ whole, fraction, exponent = '' }: FloatDigits): string =>
  whole + (fraction && `.${fraction}`) + exponent;
const precisions = fc.oneof(fc.nat(18), fc.nat(18), fc.nat(1100));
const float32Of = (bits: number): number => new Float32Array(Uint32Array.of(bits).buffer)[0]!;
const FLOAT32_INFINITY = 0x7f800000;

test('%f, %e and %g equal exact arithmetic', (t) => {
  check(
    fc.property(magnitudes, precisions, (value, precision) => {
      t.is(text(fixedDigits(value, precision)), fixedText(value, precision));
      t.is(text(scientificDigits(value, precision)), scientificText(value, precision));
      const general = generalText(value, precision);
      t.is(text(generalDigits(value, precision, true)), general);
      t.is(text(generalDigits(value, precision, false)), general.replace(/(?:\.0*|(\.\d*?)0*)(?=e|$)/, '$1'));
    }),
    2000,
  );
});

test('they do so at and beside ties', (t) => {
  check(
    fc.property(nearTie, ({ value, places }) => {
      const fixed = fixedText(value, places);
      t.is(text(fixedDigits(value, places)), fixed);
      const count = Math.max(fixed.replace(/^[0.]+|\./g, '').length, 1);
      t.is(text(scientificDigits(value, count - 1)), scientificText(value, count - 1));
    }),
    4000,
  );
});

test('%e equals toExponential, except that a tie goes to even', (t) => {
  check(
    fc.property(magnitudes, fc.nat(100), (value, precision) => {
      const exponent = Number(value.toExponential(100).split('e')[1]);
      const [numerator, denominator] = scaled(fractionOf(value), precision - exponent);
      fc.pre((numerator % denominator) * 2n !== denominator);
      const expected = value.toExponential(precision).replace(/(?<=e[+-])\d$/, '0$&');
      t.is(text(scientificDigits(value, precision)), expected);
    }),
    1000,
  );
});

test('the fast rounding answers only where the binary value and its shortest decimal agree', (t) => {
  let answered = 0;
  const anyCase = fc.record({ value: magnitudes, places: fc.integer({ min: -24, max: 24 }) });
  check(
    fc.property(fc.oneof(nearTie, anyCase), ({ value, places }) => {
      const fast = nearestScaled(value, places);
      if (fast < 0) return;
      answered++;
      const [digits = '', exponent] = value.toExponential().replace('.', '').split('e');
      const shortest = scaled([BigInt(digits), 1n], Number(exponent) - digits.length + 1);
      for (const exact of [fractionOf(value), shortest]) {
        const [numerator, denominator] = scaled(exact, places);
        t.is(BigInt(fast), nearestEven([numerator, denominator]));
        t.not((numerator % denominator) * 2n, denominator);
      }
    }),
    5000,
  );
  t.true(answered > 1000);
});

test('every rounding mode equals integer arithmetic', (t) => {
  const digits = fc.array(fc.constantFrom(...'00599145'), { minLength: 1, maxLength: 8 });
  const modes = fc.constantFrom(...ROUNDING_MODES);
  check(
    fc.property(digits, fc.boolean(), fc.nat(4), fc.nat(4), modes, (list, negative, places, extra, mode) => {
      const [units, unit] = [BigInt(list.join('')), 10n ** BigInt(extra)];
      const [below, rest] = [units / unit, units % unit];
      const direction = mode.replace('half', '').toLowerCase();
      const away = { expand: true, trunc: false, ceil: !negative, floor: negative, even: below % 2n === 1n };
      const nearer = mode.startsWith('half') && rest * 2n !== unit ? rest * 2n > unit : undefined;
      const up = rest > 0n && (nearer ?? away[direction as keyof typeof away]);
      const value = parseDecimal(`${negative ? '-' : ''}${units}e-${places + extra}`)!;
      t.is(
        text(spellDecimal(roundDecimal(value, places, mode), places)),
        withPoint(below + BigInt(up), places),
      );
    }),
    3000,
  );
});

test('the shortest text of a double reads back, and is no longer than its scientific form', (t) => {
  check(
    fc.property(magnitudes, (value) => {
      const shortest = text(shortestDigits(value, BINARY64));
      t.is(Number(shortest), value);
      t.true(shortest.length <= value.toExponential().replace(/(?<=e[+-])\d$/, '0$&').length);
    }),
    1000,
  );
});

test('the shortest text of a float reads back, and no text of fewer digits does', (t) => {
  const powersOfTwo = fc.integer({ min: 1, max: 254 }).map((exponent) => exponent << 23);
  check(
    fc.property(fc.oneof(fc.integer({ min: 1, max: FLOAT32_INFINITY - 1 }), powersOfTwo), (bits) => {
      const value = float32Of(bits);
      const digits = shortestDigits(value, BINARY32);
      t.is(Math.fround(Number(text(digits))), value);
      const count = (digits.whole + digits.fraction).replace(/^0+/, '').length;
      // A whole number in fixed notation shows all its digits.
      if (count === 1 || (digits.fraction === '' && !digits.exponent)) return;
      const [nearest = '', exponent] = value
        .toExponential(count - 2)
        .replace('.', '')
        .split('e');
      for (const step of [-1, 0, 1]) {
        t.not(Math.fround(Number(`${Number(nearest) + step}e${Number(exponent) - count + 2}`)), value);
      }
    }),
    1500,
  );
});

test('%a is exact, or rounded to even at its precision', (t) => {
  check(
    fc.property(magnitudes, fc.option(fc.nat(16), { nil: undefined }), (value, precision) => {
      const { whole, fraction, exponent } = hexDigits(value, precision, BINARY64);
      const shift = BigInt(4 * fraction.length - Number(exponent!.slice(1)));
      const [numerator, denominator] = fractionOf(value);
      const exact = shift < 0 ? [numerator, denominator << -shift] : [numerator << shift, denominator];
      t.is(BigInt(`0x${whole}${fraction}`), nearestEven(exact as [bigint, bigint]));
      if (precision === undefined) t.is(exact[0]! % exact[1]!, 0n);
      else t.is(fraction.length, precision);
    }),
    1000,
  );
});

test('collected digits equal Number and BigInt, short or long', (t) => {
  const exponents = fc.oneof(fc.integer({ min: -24, max: 24 }), fc.integer({ min: -360, max: 330 }));
  const digits = fc.array(fc.nat(15), { minLength: 1, maxLength: 30, size: 'max' });
  check(
    fc.property(digits, exponents, (list, exponent) => {
      for (const [radix, prefix] of [
        [8, '0o'],
        [16, '0x'],
        [10, ''],
      ] as const) {
        const buffer = new DigitBuffer();
        for (const digit of list) buffer.push(digit % radix, radix);
        const written = prefix + list.map((digit) => (digit % radix).toString(radix)).join('');
        t.is(BigInt(buffer.toInteger(radix)), BigInt(written));
        if (radix === 10) t.is(buffer.toFloat64(exponent), Number(`${written}e${exponent}`));
      }
    }),
    2000,
  );
});

test('a decimal beside the midpoint of two floats rounds once, not through a double', (t) => {
  const edges = fc.constantFrom(0, 1, 0x7fffff, 0x800000, FLOAT32_INFINITY - 1);
  check(
    fc.property(fc.oneof(fc.nat(FLOAT32_INFINITY - 1), edges), (bits) => {
      const [low, high] = [float32Of(bits), float32Of(bits + 1)];
      const midpoint = nearestEven(scaled(fractionOf((low + Math.min(high, 2 ** 128)) / 2), 200));
      const read = (units: bigint): number => toFloat32(parseDecimal(`${units}e-200`)!);
      t.deepEqual([midpoint - 1n, midpoint, midpoint + 1n].map(read), [low, bits % 2 ? high : low, high]);
    }),
    1000,
  );
});

test('a binary significand rounds as its decimal expansion does', (t) => {
  const exponents = fc.oneof(fc.integer({ min: -1160, max: 1030 }), fc.integer({ min: -230, max: 130 }));
  check(
    fc.property(fc.bigInt(0n, 1n << 70n), exponents, (significand, exponent) => {
      const decimal =
        exponent < 0
          ? `${significand * 5n ** BigInt(-exponent)}e${exponent}`
          : `${significand << BigInt(exponent)}`;
      t.is(fromBinary(significand, exponent, BINARY64), Number(decimal));
      const short = significand >> 30n;
      t.is(fromBinary(short, exponent, BINARY32), Math.fround(Number(short) * 2 ** exponent || 0));
    }),
    2000,
  );
});
