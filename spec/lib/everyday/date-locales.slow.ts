import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { availableLocales, dateFormat, locale, TimePunct } from 'imbue-js';
import { resolvedLocales } from '../../intl/dates.js';
import { withSameCldr } from './number-support.js';

const STYLES = ['full', 'long', 'medium', 'short'];
// A day above 12 and one below in turn, so that a swap of day and month shows.
const DATES = Array.from({ length: 12 }, (_, i) => ({ year: 2031, month: i + 1, day: i % 2 ? 25 : 12 - i }));
const TIMES = [0, 5, 9, 12, 13, 19, 23].map((hour) => ({ hour, minute: 17, second: 40 }));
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

const resolved = resolvedLocales();

withSameCldr("Intl's styles read back in each locale that it resolves", (t) => {
  const failures = resolved.flatMap((name) =>
    [...STYLES.map((dateStyle) => ({ dateStyle })), { timeStyle: 'short' }, { timeStyle: 'medium' }].flatMap(
      (options) => {
        const intl = new Intl.DateTimeFormat(name, { ...options, timeZone: 'UTC' });
        const values = options.dateStyle ? DATES : timesIn(options.timeStyle);
        return misreadings(name, options, values, (value) => intl.format(instantOf(value)));
      },
    ),
  );
  t.deepEqual(failures, []);
});

/** As the manual lists them. */
const TWO_ORDERS = ['ks-Deva', 'ky', 'mt', 'sbp', 'so', 'so-DJ', 'so-ET', 'so-KE', 'ug', 'vai-Latn'];

withSameCldr(
  'toLocaleDateString and toLocaleString read with no option, unless a locale has two orders',
  (t) => {
    const [doubted, failures] = [new Set(), []];
    for (const name of resolved) {
      const numbers = { year: 'numeric', month: 'numeric', day: 'numeric', timeZone: 'UTC' };
      const clock = { hour: 'numeric', minute: 'numeric', second: 'numeric' };
      for (const [options, time] of [
        [numbers, {}],
        [{ ...numbers, ...clock }, TIMES[5]],
      ]) {
        const intl = new Intl.DateTimeFormat(name, options);
        for (const value of [DATES[2], DATES[3], DATES[8]].map((date) => ({ ...date, ...time }))) {
          const text = intl.format(instantOf(value));
          // In es-AR, Intl writes 19:17 as 07:17.
          if (options.hour && text === intl.format(instantOf({ ...value, hour: 7 }))) continue;
          const { value: read, error } = freeFormat(name).tryParse(text);
          const isSwapped = isDeepStrictEqual(read, { ...value, day: value.month, month: value.day });
          if (isSwapped || error?.details.reason === 'ambiguous') doubted.add(name);
          else if (!isDeepStrictEqual(read, value))
            failures.push(`${name} ${text}: ${error ?? JSON.stringify(read)}`);
        }
      }
    }
    t.deepEqual([failures, [...doubted]], [[], TWO_ORDERS]);
  },
);

test("each region of a language reads the others' months", (t) => {
  const languageOf = (name) => new Intl.Locale(name).maximize().toString().split('-', 2).join('-');
  const namesOf = (name) =>
    ['wide', 'abbreviated'].map((width) => locale(name).use(TimePunct).monthNames(width));
  const byLanguage = new Map();
  // These differ in their spelling and not by region, or have only the root's M01.
  for (const name of availableLocales().filter((each) => !/^(und|mn-Mong|el-polyton)/.test(each))) {
    byLanguage.set(languageOf(name), [...(byLanguage.get(languageOf(name)) ?? []), name]);
  }
  const failures = [...byLanguage.values()].flatMap((names) => {
    const lists = [...new Set(names.flatMap(namesOf).map((list) => list.join('|')))].map((list) =>
      list.split('|'),
    );
    return names.flatMap((name) => {
      const { tryParse } = dateFormat(locale(name), { pattern: '%B' });
      return lists.flatMap((list) =>
        list.filter((month, i) => tryParse(month).value?.month !== i + 1).map((month) => `${name} ${month}`),
      );
    });
  });
  // Morocco's June could be July anywhere else.
  t.deepEqual(
    failures.filter((line) => !/^fr.* jui\.$/.test(line)),
    [],
  );
});

test('an English month is never another one, unless CLDR says so', (t) => {
  const failures = availableLocales().flatMap((name) => {
    const punct = locale(name).use(TimePunct);
    const own = ['format', 'standalone'].flatMap((form) =>
      ['wide', 'abbreviated'].flatMap((width) => punct.monthNames(width, form)),
    );
    const { tryParse } = dateFormat(locale(name), { pattern: '%b' });
    return 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ').flatMap((month, i) => {
      const isOwn = own.some((each) => each.toLowerCase().replace('.', '') === month);
      return isOwn || (tryParse(month).value?.month ?? i + 1) === i + 1 ? [] : `${name} ${month}`;
    });
  });
  t.deepEqual(failures, []);
});

/** One locale of each language and script. */
const languages = resolved.filter((name) => !/-(?:[A-Z]{2}|\d+)\b/.test(name));

withSameCldr(
  "Intl's parts of the day, and a time before its date, read with no option in each language",
  (t) => {
    const evening = { ...DATES[3], hour: 18, minute: 15 };
    const failures = languages.flatMap((name) => {
      const intl = new Intl.DateTimeFormat(name, {
        ...({ hour: 'numeric', minute: 'numeric', dayPeriod: 'long' } as const),
        ...({ hourCycle: 'h12', timeZone: 'UTC' } as const),
      });
      const [date, time] = [{ dateStyle: 'long' }, { timeStyle: 'short' }].map((options) =>
        dateFormat(locale(name), options).format(evening),
      );
      return [
        ...TIMES.map(withoutSeconds).map((value) => [intl.format(instantOf(value)), value]),
        [`${time}, ${date}`, evening],
        [`${date} – ${time}`, evening],
      ].flatMap(([text, value]) =>
        isDeepStrictEqual(freeFormat(name).tryParse(text).value, value) ? [] : `${name} ${text}`,
      );
    });
    t.deepEqual(failures, []);
  },
);
