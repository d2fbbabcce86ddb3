// Feeds one job ever new keys, and prints by how many bytes the live heap grew at most.
// usage: node --expose-gc tools/memory-probe.js JOB COUNT
// Plain Node resolves 'imbue-js' to the built package, and tsx to the source.
import assert from 'node:assert/strict';
import cldr from 'cldr-core/availableLocales.json' with { type: 'json' };
import {
  formatDate,
  formatMoney,
  formatNumber,
  locale,
  ParseError,
  parseDate,
  parseMoney,
  vformat,
} from 'imbue-js';

const SAMPLES = 10;
const de = locale('de-DE');
const kept = [];

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const CHOICES = Object.entries({
  minimumFractionDigits: upTo(50),
  maximumFractionDigits: upTo(51).map((i) => 50 + i),
  roundingMode: 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' '),
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: ['auto', 'always', 'min2', true, false],
  style: ['decimal', 'percent'],
});

/** One of 1,147,500 combinations. */
function optionSet(index) {
  const options = {};
  for (const [name, values] of CHOICES) {
    options[name] = values[index % values.length];
    index = Math.floor(index / values.length);
  }
  return options;
}

const LOCALES = cldr.availableLocales.full;
const CURRENCIES = Intl.supportedValuesOf('currency');
const DAY = { year: 2031, month: 3, day: 9 };
const DATE_STYLES = ['short', 'medium', 'long', 'full'];

/** Goes through every locale with the first of some choices, then with the second, and so on. */
function inEveryLocale(choices, use) {
  return (i) =>
    use(locale(LOCALES[i % LOCALES.length]), choices[Math.floor(i / LOCALES.length) % choices.length]);
}

const JOBS = {
  'locales and currencies': inEveryLocale(CURRENCIES, (place, currency) =>
    parseMoney(formatMoney(1234, place, { currency }), place, { currency }),
  ),
  'locales and date styles': inEveryLocale(DATE_STYLES, (place, dateStyle) => {
    const options = { dateStyle, calendar: 'gregory' };
    // A wrong text is tried against every form, so all of the grammar is built.
    assert.throws(() => parseDate(`${formatDate(DAY, place, options)} ?`, place, options), ParseError);
  }),
  'format strings': (i) => vformat(`${i} {:>8.2f}`, [1.5]),
  'option sets': (i) => formatNumber(1.5, de, optionSet(i)),
  'date patterns': (i) => formatDate(DAY, de, { pattern: `${i} %F` }),
  'locale names': (i) => formatNumber(1.5, locale(`de-DE-v${String(i).padStart(7, '0')}`)),
  // Shows that the probe would notice.
  'a leak': (i) => kept.push(new Array(64).fill(i)),
};

function liveBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const job = JOBS[process.argv[2]];
const count = Number(process.argv[3]);
job(0);
const before = liveBytes();
let growth = 0;
for (let i = 1; i <= count; i++) {
  job(i);
  if (i % Math.ceil(count / SAMPLES) === 0) growth = Math.max(growth, liveBytes() - before);
}
console.log(growth);
