// Calls that pass a bound of docs/limits.md, each with the outcome that the manual gives for it.
import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as imbue from 'imbue-js';
import * as chrono from 'imbue-js/chrono';
import { GettextMessages, LegacyCodeCvt, reloadTzdb } from 'imbue-js/node';

const { formatDate, formatMoney, formatNumber, locale, parseDate, parseMoney, parseNumber, vformat } = imbue;
const { float64, getMoney, getTime, int32, putTime, setprecision, setw, TimePunct } = imbue;
const { parse, seconds } = chrono;

const DIGITS = '1'.repeat(20_000_000);
const GROUPS = '1' + ',000'.repeat(5_000_000);
const HUGE = '1e999999999';
const TWO_BILLION = 2_000_000_000;
const DAY = { year: 2031, month: 3, day: 9 };
const en = locale('en-US');

const stateOf = (stream) => (stream.bad() ? 'badbit' : stream.fail() ? 'failbit' : 'good');

function extracted(text, type, loc = en) {
  const input = new imbue.IStringStream(text);
  input.imbue(loc);
  input.extract(type);
  return stateOf(input);
}

function inserted(loc, ...items) {
  const out = new imbue.OStringStream();
  out.imbue(loc);
  return stateOf(out.insert(...items));
}

async function extractedAsync(text, type) {
  const input = new imbue.AsyncIStream(new Blob([text]).stream());
  await input.extract(type);
  return stateOf(input);
}

function nested(depth, wrap) {
  let value = 1;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function cycle() {
  const array = [];
  array.push(array);
  return array;
}

const withPatterns = (patterns) => en.with(new TimePunct({ patterns }));

function translated(data, id, options) {
  const messages = new imbue.Messages({ catalogs: { app: { en: data } } });
  return messages.get(messages.open('app', en), id, options);
}

const plural = (rule) =>
  translated({ pluralForms: `nplurals=2; plural=${rule}`, messages: { a: ['b', 'c'] } }, 'a', { count: 1 });

/** Writes a file in the probe's own folder. A `size` makes it sparse. */
function fileOf(path, text, size) {
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, text);
  if (size) truncateSync(path, size);
  return path;
}

function openPo(text, size) {
  fileOf('en/LC_MESSAGES/app.po', text, size);
  return new GettextMessages({ folders: ['.'] }).open('app', en);
}

const loadTzdata = (text, size) => reloadTzdb(fileOf('tzdata.zi', text, size));

/** Every place that takes a name from outside. */
const lookUps = (name) => [
  ['LocaleError', () => locale(name)],
  ['LocaleError', () => locale(`en-u-nu-${name}`)],
  ['LocaleError', () => locale(`en-u-ca-${name}`)],
  ['LocaleError', () => locale(`en-u-cu-${name}`)],
  ['LocaleError', () => new imbue.TimePunctByname(name)],
  ['LocaleError', () => imbue.localeFromCldr(name, () => undefined)],
  ['RangeError', () => en.combine(name, en)],
  ['RangeError', () => formatMoney(1, en, { currency: name })],
  ['RangeError', () => formatMoney({ minorUnits: 1n, currency: name, fractionDigits: 2 }, en)],
  ['ParseError', () => parseMoney(`1 ${name}`, en)],
  ['ParseError', () => parseDate(`${name} 9, 2031`, en)],
  ['RangeError', () => formatDate(new Date(0), en, { timeZone: name })],
  ['RangeError', () => imbue.toDate(DAY, { timeZone: name })],
  ['LocaleError', () => chrono.locateZone(name)],
  ['LocaleError', () => new imbue.CodeCvt({ encoding: name })],
  ['LocaleError', () => new imbue.CodeCvtByname(name)],
  ['LocaleError', () => new LegacyCodeCvt(name)],
  ['RangeError', () => formatNumber(1, en, { [name]: 1 })],
  ...['style', 'useGrouping', 'signDisplay', 'roundingMode'].map((option) => [
    'RangeError',
    () => formatNumber(1, en, { [option]: name }),
  ]),
  ...['currencyDisplay', 'currencySign'].map((option) => [
    'RangeError',
    () => formatMoney(1, en, { [option]: name }),
  ]),
  ...['dateStyle', 'timeStyle'].map((option) => [
    'RangeError',
    () => formatDate(DAY, en, { [option]: name }),
  ]),
  ['RangeError', () => imbue.toDate(DAY, { disambiguation: name })],
  ['RangeError', () => imbue.transcode('a', name)],
  ['TypeError', () => chrono.duration(chrono.ratio(1), name)],
  ['TypeError', () => chrono.locateZone('UTC').toSys(chrono.localDays(2031, 3, 9), name)],
  ['RangeError', () => new imbue.IStringStream('a').seekg(0, name)],
  ['undefined', () => new imbue.Messages({ catalogs: {} }).open(name, en)],
  ['undefined', () => new imbue.Messages({ catalogs: { app: {} }, fallbacks: [name] }).open('app')],
  ['absent', () => translated({ messages: {} }, name, { default: 'absent' })],
  ['absent', () => translated({ contexts: {} }, 'name', { context: name, default: 'absent' })],
  ['found', () => translated({ messages: { [name]: 'found' } }, name)],
  ['undefined', () => imbue.useFacet(imbue.MoneyPunct, en).currencyStyle(name).symbol],
];

const openFile = (name) => new GettextMessages({ folders: ['.'] }).open(name, en);

/** Text that a message must neither repeat nor let loose on a terminal. */
const NOISE = '\x1b[2J\n\u202e'.repeat(150);

/** By topic: the name of the error, or else the result as a string, and the call. */
export const CASES = {
  'a number of 20 MB': [
    ['ParseError', () => parseNumber(DIGITS, en)],
    ['ParseError', () => imbue.numberFormat(en).parseExact(GROUPS)],
    ['ParseError', () => parseMoney(DIGITS, en)],
    ['ParseError', () => parseDate(DIGITS, en)],
    ['RangeError', () => formatNumber(DIGITS, en)],
    ['RangeError', () => formatMoney(DIGITS, en)],
    ['failbit', () => extracted(DIGITS, int32)],
    ['failbit', () => extracted(DIGITS, imbue.uint64)],
    ['failbit', () => extracted(GROUPS, float64)],
    ['failbit', () => extracted(`0.${DIGITS}`, float64)],
    ['failbit', () => extracted(`0x.${DIGITS}`, float64)],
    ['failbit', () => extracted(`1e-${DIGITS}`, float64)],
    ['failbit', () => extracted(DIGITS, getMoney())],
    ['failbit', () => extracted(GROUPS, getMoney())],
    ['failbit', () => extracted(DIGITS, getTime('%999999Y'))],
    ['failbit', () => extracted(`${DIGITS}s`, seconds)],
    ['failbit', () => extracted(`1[${DIGITS}]s`, seconds)],
    ['failbit', () => extracted(DIGITS, parse('%999999Y', chrono.Year))],
    ['failbit', () => extracted(DIGITS, parse('%999999S', seconds))],
    ['failbit', () => extractedAsync(DIGITS, float64)],
    ['failbit', () => extractedAsync(DIGITS, imbue.word)],
  ],
  'an exponent of a billion': [
    ['ParseError', () => imbue.numberFormat(en).parseExact(HUGE)],
    ['ParseError', () => imbue.numberFormat(en).parseExact('1e-999999999')],
    ['ParseError', () => imbue.moneyFormat(en).parseExact(HUGE)],
    ['ParseError', () => parseNumber(HUGE, en)],
    ['RangeError', () => formatNumber(HUGE, en)],
    ['RangeError', () => formatMoney(HUGE, en)],
    ['failbit', () => extracted(HUGE, float64)],
    ['failbit', () => extracted(`${HUGE}s`, seconds)],
  ],
  'a width or precision of two billion': [
    ['FormatError', () => vformat('{:2000000000}', [1])],
    ['FormatError', () => vformat('{:.2000000000f}', [1])],
    ['FormatError', () => vformat('{:{}}', ['a', TWO_BILLION])],
    ['FormatError', () => vformat('{:.{}f}', [1, TWO_BILLION])],
    ['FormatError', () => vformat('{:2000000000}', [[1]])],
    ['FormatError', () => vformat('{::{}}', [[1], TWO_BILLION])],
    ['FormatError', () => vformat('{:2000000000%T}', [seconds(1)])],
    ['FormatError', () => vformat('{:%2000000000S}', [seconds(1)])],
    ['FormatError', () => vformat('{:.{}%S}', [chrono.duration(chrono.ratio(1), 'float')(1), TWO_BILLION])],
    ['RangeError', () => inserted(en, setw(TWO_BILLION), 1)],
    ['RangeError', () => inserted(en, setprecision(TWO_BILLION), 1.5)],
    ['RangeError', () => formatNumber(1, en, { minimumFractionDigits: TWO_BILLION })],
    ['RangeError', () => formatMoney({ minorUnits: 1n, currency: 'USD', fractionDigits: TWO_BILLION }, en)],
    ['FormatError', () => formatDate(DAY, en, { pattern: '%2000000000d' })],
    ['FormatError', () => formatDate(DAY, en, { pattern: '%999999d'.repeat(1000) })],
    ['badbit', () => inserted(en, putTime({}, '%2000000000d'))],
    ['badbit', () => extracted('1', getTime('%2000000000d'))],
    ['badbit', () => extracted('1', parse('%2000000000S', seconds))],
  ],
  'deep nesting': [
    ['FormatError', () => vformat('{}', [nested(100_000, (value) => [value])])],
    ['FormatError', () => vformat('{}', [nested(100_000, imbue.tuple)])],
    ['FormatError', () => vformat('{}', [cycle()])],
    ['FormatError', () => vformat(`{${':'.repeat(100_000)}}`, [cycle()])],
    ['FormatError', () => vformat(`{:${'{'.repeat(100_000)}${'}'.repeat(100_000)}}`, [1])],
    ['LocaleError', () => plural(`${'('.repeat(400)}n${')'.repeat(400)}`)],
    ['LocaleError', () => plural(`${'!'.repeat(900)}n`)],
    ['LocaleError', () => plural(`${'n?0:'.repeat(200)}1`)],
    ['LocaleError', () => plural('('.repeat(100_000))],
    ['FormatError', () => formatDate(DAY, withPatterns({ x: '%x' }), { pattern: '%x' })],
    [
      'FormatError',
      () => vformat(withPatterns({ c: '%x', x: '%c' }), '{:L%c}', [chrono.sysDays(2031, 3, 9)]),
    ],
    [
      'badbit',
      () => inserted(withPatterns({ c: '%x'.repeat(4000), x: '%F'.repeat(4000) }), putTime({}, '%c')),
    ],
    ['badbit', () => extracted('1', getTime('%x'), withPatterns({ x: '%x' }))],
    ['LocaleError', () => loadTzdata('Z A 0 - A\nL B C\nL C B')],
  ],
  'oversized names, patterns and data': [
    ['LocaleError', () => locale(DIGITS)],
    ['LocaleError', () => locale(`LC_CTYPE=${DIGITS}`)],
    ['RangeError', () => formatDate(DAY, en, { timeZone: DIGITS })],
    ['LocaleError', () => chrono.locateZone(DIGITS)],
    ['LocaleError', () => new imbue.CodeCvtByname(DIGITS)],
    ['LocaleError', () => new LegacyCodeCvt(DIGITS)],
    ['FormatError', () => formatDate(DAY, en, { pattern: DIGITS })],
    ['FormatError', () => vformat(`{:%T${DIGITS}}`, [seconds(1)])],
    ['FormatError', () => vformat(`{${DIGITS}}`, [1])],
    ['LocaleError', () => imbue.localeFromPosix(DIGITS)],
    ['LocaleError', () => openFile(DIGITS)],
    ['LocaleError', () => openPo('', 400_000_000)],
    ['LocaleError', () => loadTzdata('', 400_000_000)],
    ['LocaleError', () => loadTzdata(`Z A 0 - ${'A'.repeat(1_000_000)}`)],
  ],
  'control characters': [
    ...lookUps(NOISE),
    ['ParseError', () => parseNumber(NOISE, en)],
    ['RangeError', () => formatNumber(NOISE, en)],
    ['FormatError', () => vformat(`{${NOISE}}`, [1])],
    ['FormatError', () => vformat(`{:${NOISE}}`, [1])],
    ['FormatError', () => vformat(`{:%${NOISE}}`, [seconds(1)])],
    ['FormatError', () => formatDate(DAY, en, { pattern: `%${NOISE}` })],
    ['LocaleError', () => imbue.localeFromPosix(NOISE)],
    ['LocaleError', () => plural(NOISE)],
    ['LocaleError', () => openFile(NOISE)],
    ['LocaleError', () => openPo(NOISE)],
    ['LocaleError', () => loadTzdata(NOISE)],
  ],
  ...Object.fromEntries(
    ['constructor', '__proto__', 'toString', '../x'].map((name) => [
      `the name ${name}`,
      [...lookUps(name), [name === '../x' ? 'LocaleError' : 'undefined', () => openFile(name)]],
    ]),
  ),
};
