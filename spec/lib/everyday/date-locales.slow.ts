import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { availableLocales, dateFormat, locale } from 'imbue-js';

const STYLES = ['full', 'long', 'medium', 'short'];
// A day above 12 and one below in turn, so that a swap of day and month shows.
const DATES = Array.from({ length: 12 }, (_, i) => ({ year: 2031, month: i + 1, day: i % 2 ? 25 : 12 - i }));
const TIMES = [0, 5, 9, 12, 13, 19, 23].map((hour) => ({ hour, minute: 7, second: 40 }));
const withoutSeconds = ({ hour, minute }) => ({ hour, minute });
const instantOf = ({ year = 2031, month = 3, day = 9, hour = 0, minute = 0, second = 0 }) =>
  new Date(Date.UTC(year, month - 1, day, hour, minute, second));

function timesIn(timeStyle) {
  if (timeStyle === 'short') return TIMES.map(withoutSeconds);
  return timeStyle === 'medium' ? TIMES : TIMES.map((time) => ({ ...time, offset: '-03:30' }));
}

function misreadings(name, options, values, write) {
  const formats = [dateFormat(locale(name), options), freeFormat(name)];
  return values.flatMap((value) => {
    const text = (write ?? formats[0].format)(value);
    const results = formats.map((format) => format.tryParse(text));
    const wrong = results.find((result) => !isDeepStrictEqual(result.value, value));
    return wrong
      ? [`${name} ${JSON.stringify(options)} ${text}: ${wrong.error ?? JSON.stringify(wrong.value)}`]
      : [];
  });
}

let last;
function freeFormat(name) {
  if (last?.name !== name) last = { name, format: dateFormat(locale(name)) };
  return last.format;
}

test('our own output reads back in every locale, with its style and with no option', (t) => {
  const failures = availableLocales().flatMap((name) => [
    ...STYLES.flatMap((style, i) => [
      ...misreadings(name, { dateStyle: style }, DATES),
      ...misreadings(name, { timeStyle: style }, timesIn(style)),
      ...STYLES.flatMap((timeStyle) =>
        misreadings(name, { dateStyle: style, timeStyle }, [{ ...DATES[i], ...timesIn(timeStyle)[5] }]),
      ),
    ]),
    ...misreadings(name, {}, [{ ...DATES[2], ...TIMES[4], millisecond: 50, offset: '+05:45' }]),
  ]);
  t.is(availableLocales().length, 766);
  t.deepEqual(failures, []);
});

test('ISO 8601 means the same in every locale', (t) => {
  const values = [DATES[2], { ...DATES[2], ...TIMES[4] }];
  const write = (value) =>
    instantOf(value)
      .toISOString()
      .slice(0, 'hour' in value ? 19 : 10);
  t.deepEqual(
    availableLocales().flatMap((name) => misreadings(name, {}, values, write)),
    [],
  );
});

test("Intl's output reads back in at least 99% of the locales that it resolves", (t) => {
  const resolved = availableLocales().filter(
    (name) => name !== 'und' && new Intl.DateTimeFormat(name).resolvedOptions().locale === name,
  );
  const failures = resolved.map((name) =>
    [...STYLES.map((dateStyle) => ({ dateStyle })), { timeStyle: 'short' }, { timeStyle: 'medium' }].flatMap(
      (options) => {
        const intl = new Intl.DateTimeFormat(name, { ...options, timeZone: 'UTC' });
        const values = options.dateStyle ? DATES : timesIn(options.timeStyle);
        return misreadings(name, options, values, (value) => intl.format(instantOf(value)));
      },
    ),
  );
  const failed = failures.filter((list) => list.length > 0);
  t.log(`${resolved.length - failed.length} of ${resolved.length} locales`);
  // Another CLDR has other patterns. Then a text may be refused, but never misread.
  const isSameData = process.versions.cldr?.startsWith('48');
  t.deepEqual(
    isSameData ? failed.map((list) => list[0]) : failed.flat().filter((line) => !line.includes('ParseError')),
    [],
  );
});
