import test from 'ava';
import fc from 'fast-check';
import { char, displayWidth, float32, format, FormatError, tuple, vformat } from 'imbue-js';
import { graphemes } from '../../../lib/format/unicode/graphemes.js';
import { check, textOf } from '../../support/property.js';

const spec = textOf([...'<>^+ #0159.Lnm:aAbcdeEfgGopsxX?🤡{}', '{}', '{1}', '?s'], 5);
const field = spec.map((text) => `{:${text}}`);
const formatString = fc.array(fc.oneof(field, textOf(['{', '}', '{{', '}}', '{}', '{0}', ':'], 3)), {
  maxLength: 3,
});
const scalar = fc.oneof(
  fc.nat(20),
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(true, null, undefined, char('\n'), float32(0.1)),
);
const argument = fc.oneof(scalar, fc.array(scalar), fc.constantFrom(tuple(1, 'a'), new Map([[1, [2]]])));

const CLUSTER_PARTS = [...'a\r\n日한\u1112\u1161\u11ab\u0301\u200d\ufe0f🇩🇪👍🏽❄\u0600क्षि', '\ud800', '\udc00'];
const unicodeText = fc
  .array(fc.tuple(textOf(CLUSTER_PARTS, 4), fc.constantFrom(1, 1, 2, 70, 150)))
  .map((runs) => runs.map(([run, count]) => run.repeat(count)).join(''));
const segmenter = new Intl.Segmenter('en');
const clustersOf = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);

test('any format string gives text or a placed FormatError, and the same again from the cache', (t) => {
  const outcome = (text: string, args: unknown[]) => {
    try {
      return vformat(text, args);
    } catch (error) {
      if (error instanceof FormatError && error.index >= 0 && error.index < text.length) return error.message;
      throw error;
    }
  };
  const property = fc.property(formatString, fc.array(argument, { maxLength: 4 }), (parts, args) => {
    return outcome(parts.join(''), args) === outcome(parts.join(''), args);
  });
  t.notThrows(() => check(property, 3000));
});

test('doubling the braces of a text makes a format string for it', (t) => {
  const property = fc.property(
    textOf(['{', '}', ':', '0']),
    (text) => format(text.replace(/[{}]/g, '$&$&')) === text,
  );
  t.notThrows(() => check(property));
});

test('numbers read back from {} and from {:#x}', (t) => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  t.notThrows(() => check(fc.property(finite, (x) => Object.is(Number(format('{}', x)), x))));
  t.notThrows(() => check(fc.property(fc.bigInt({ min: 0n }), (n) => BigInt(format('{:#020x}', n)) === n)));
});

test('escaped text reads back', (t) => {
  const short: Record<string, string> = { t: '\t', n: '\n', r: '\r' };
  const unescape = (text: string) =>
    text.replace(/\\(?:[ux]\{(\w+)\}|(.))/g, (_all, hex, c) =>
      hex ? String.fromCodePoint(parseInt(hex, 16)) : (short[c] ?? c),
    );
  const text = textOf([...CLUSTER_PARTS, ...'\\"\' \tu{}']);
  t.notThrows(() => check(fc.property(text, (value) => unescape(format('{:?}', value)) === `"${value}"`)));
});

test('segmenting by windows finds the same clusters as segmenting the whole', (t) => {
  const same = (text: string) => JSON.stringify([...graphemes(text)]) === JSON.stringify(clustersOf(text));
  t.notThrows(() => check(fc.property(unicodeText, same), 100));
});

test('no character that skips the segmenter ever joins another', (t) => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const skipping = units.filter((unit) => typeof graphemes(unit) === 'string');
  t.true(skipping.length > 30_000);
  t.deepEqual(
    skipping.filter((unit) => clustersOf(`a${unit}${unit}가`).length !== 4),
    [],
  );
});

test('precision keeps the longest run of clusters that fits', (t) => {
  const property = fc.property(textOf(CLUSTER_PARTS), fc.nat(12), (text, limit) => {
    const prefixes = clustersOf(text).map((_, i, clusters) => clusters.slice(0, i + 1).join(''));
    return (
      format('{:.{}}', text, limit) === (prefixes.findLast((prefix) => displayWidth(prefix) <= limit) ?? '')
    );
  });
  t.notThrows(() => check(property));
});

test('the fast path for a double equals the full rules', (t) => {
  const sized = fc.tuple(fc.double({ min: -10, max: 10 }), fc.integer({ min: -12, max: 24 }));
  const edge = fc.constantFrom(
    1e-3,
    1.2e-4,
    9e-4,
    1e-4,
    1e-5,
    1e-6,
    1e-7,
    1e-9,
    1e-10,
    2 ** 53,
    1e21,
    1e22,
    0,
    Infinity,
    NaN,
  );
  const beside = fc.tuple(edge, fc.constantFrom(1, -1, 1 - 2 ** -53, 1 + 2 ** -52)).map(([x, k]) => x * k);
  const decimal = fc.tuple(fc.noBias(fc.nat(2 ** 31 - 1)), fc.integer({ min: -20, max: 15 }));
  const double = fc.oneof(
    fc.double(),
    beside,
    sized.map(([x, power]) => x * 10 ** power),
    decimal.map(([digits, power]) => Number(`${digits}e${power}`) / 7),
  );
  check(
    // The sign option "-" changes nothing, but is no plain spec.
    fc.property(double, (x) => void t.is(format('{0} {0:<9} {0:30}', x), format('{0:-} {0:<-9} {0:-30}', x))),
    3000,
  );
});
