// Phrases among the rest of the library: overrides, the modules of single languages, and whatever takes a format.
import test from 'ava';
import { IStringStream, LocaleError, Messages, NumText, Plurals, bounded, dateFormat } from 'imbue-js';
import { asFormatted, locale, moneyFormat, numberFormat, scan, translate, word } from 'imbue-js';
import { errorMessage } from 'imbue-js/errors';
import * as all from 'imbue-js/phrases';
import * as german from 'imbue-js/phrases/de';

const { DurationText, IntervalText, ListText, RelativeTimeText } = all;
const { durationFormat, intervalFormat, listFormat, relativeTimeFormat } = all;
const [en, de] = [locale('en'), locale('de')];
const textOf = (parts) => parts.map(({ value }) => value).join('');

const PHRASES = [
  [ListText, listFormat, ['A', 'B'], 'A and B'],
  [RelativeTimeText, relativeTimeFormat, { value: 12, unit: 'day' }, 'in 12 days'],
  [DurationText, durationFormat, { hours: 12 }, '12 hr'],
  [IntervalText, (loc) => intervalFormat(numberFormat(loc)), { start: 1, end: 12 }, '1–12'],
];

for (const [Base, create, value, text] of PHRASES) {
  test(`overrides of ${Base.name} compose`, (t) => {
    class Starred extends Base {
      doFormatToParts(value, style) {
        return [...super.doFormatToParts(value, style), { type: 'literal', value: '*' }];
      }
    }
    class Bracketed extends Starred {
      doFormat(value, style) {
        return `[${super.doFormat(value, style)}]`;
      }
      doParse(text, style) {
        return super.doParse(text.slice(1, -2), style);
      }
    }
    const { format, formatToParts, parse } = create(en.with(new Bracketed()));
    t.is(format(value), `[${text}*]`);
    t.is(textOf(formatToParts(value)), `[${text}*]`);
    if (parse) t.deepEqual(parse(`[${text}*]`), value);
  });
}

test("numbers go through the locale's NumText, both ways", (t) => {
  class Dozen extends NumText {
    doFormat(value, style) {
      return value === 12 ? 'twelve' : super.doFormat(value, style);
    }
    doParse(text, style) {
      return super.doParse(text.replace('twelve', '12'), style);
    }
  }
  for (const [, create, value, text] of PHRASES.slice(1)) {
    const { format, parse } = create(en.with(new Dozen()));
    t.is(format(value), text.replace('12', 'twelve'));
    t.deepEqual(parse(format(value)), value);
  }
});

test('a plus sign from NumText stands only where a minus sign could', (t) => {
  class Signed extends NumText {
    doFormatToParts(value, style) {
      return super.doFormatToParts(value, style.with({ signDisplay: 'always' }));
    }
  }
  const signed = en.with(new Signed());
  for (const [{ format, formatToParts, parse }, value, text] of [
    [durationFormat(signed, { style: 'digital' }), { hours: 1, minutes: 5 }, '+1:05:00'],
    [durationFormat(signed), { hours: -1, minutes: -5 }, '-1 hr, 5 min'],
    [relativeTimeFormat(signed), { value: -3, unit: 'day' }, '3 days ago'],
  ]) {
    t.deepEqual([format(value), textOf(formatToParts(value)), parse(text)], [text, text, value]);
  }
});

test("the locale's Plurals chooses the form, and an override may change an option", (t) => {
  class Singular extends Plurals {
    doSelect() {
      return 'one';
    }
  }
  class Long extends DurationText {
    doFormat(value, style) {
      return super.doFormat(value, style.with({ style: 'long' }));
    }
  }
  const changed = en.with(new Singular(), new Long());
  t.is(durationFormat(changed).format({ hours: 3 }), '3 hour');
  t.is(relativeTimeFormat(changed).format({ value: 3, unit: 'day' }), 'in 3 day');
});

test("a language's module has the same names, for that language alone", (t) => {
  t.deepEqual(Object.keys(german), Object.keys(all));
  t.is(german.DurationText, DurationText);
  t.is(german.durationFormat(locale('de-CH'), { style: 'long' }).format({ days: 1234 }), "1'234 Tage");
  t.throws(() => german.listFormat(en), { instanceOf: LocaleError, message: /no data for lists in "en"/ });
});

test('streams and scan read a phrase out of a longer text', (t) => {
  const input = new IStringStream('2 Std. 30 Min. Pause vor 3 Tagen 14.–18. Juni 2031 Urlaub');
  t.deepEqual(
    input.extract(durationFormat(de), word, relativeTimeFormat(de), intervalFormat(dateFormat(de)), word),
    [
      { hours: 2, minutes: 30 },
      'Pause',
      { value: -3, unit: 'day' },
      { start: { year: 2031, month: 6, day: 14 }, end: { year: 2031, month: 6, day: 18 } },
      'Urlaub',
    ],
  );
  const { value } = scan(
    de,
    '10–20 € für 2h45',
    '{} für {}',
    intervalFormat(moneyFormat(de)),
    durationFormat(de),
  );
  t.deepEqual([value[0].end.minorUnits, value[1]], [2000n, { hours: 2, minutes: 45 }]);
});

test('a stream does not take the start of an interval in another currency', (t) => {
  t.is(new IStringStream('10–20 $').extract(intervalFormat(moneyFormat(de))), undefined);
});

test('a message holds a phrase', (t) => {
  const messages = new Messages({ catalogs: { app: { de: { messages: { 'Due {}': 'Fällig {}' } } } } });
  const when = asFormatted({ value: 2, unit: 'week' }, relativeTimeFormat(de));
  t.is(translate(de.with(messages), 'app', 'Due {}', { args: [when] }), 'Fällig in 2 Wochen');
});

test('bounded orders durations and relative times by their lengths, and errors have an example', (t) => {
  const shift = bounded(durationFormat(de), { min: { minutes: 30 }, max: { hours: 8 } });
  t.deepEqual(
    ['29 min', '90 min', '1 Tag'].map((text) => shift.tryParse(text).ok),
    [false, true, false],
  );
  const past = bounded(relativeTimeFormat(de), { max: { value: -1, unit: 'week' } });
  t.deepEqual(
    ['vor 8 Tagen', 'gestern'].map((text) => past.tryParse(text).ok),
    [true, false],
  );
  t.regex(errorMessage(durationFormat(de).tryParse('bald').error, de), /2 Std\., 45 Min\./);
});
