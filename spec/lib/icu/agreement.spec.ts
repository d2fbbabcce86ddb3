// intl-messageformat is the oracle here.
import test from 'ava';
import { locale, translate } from 'imbue-js';
import { IcuMessages } from 'imbue-js/icu';
import { IntlMessageFormat } from 'intl-messageformat';

const NAMES = ['en-US', 'de-DE', 'ru-RU', 'fr-FR', 'ar-EG', 'ja-JP'];

/** Runtimes differ in the space before AM and PM. */
const plainSpaces = (text) => text.replaceAll('\u202f', ' ');

function compare(t, messages, valuesList, names = NAMES) {
  for (const name of names) {
    const translations = Object.fromEntries(messages.map((message) => [message, message]));
    const loc = locale(name).with(
      new IcuMessages({ catalogs: { app: { [name]: { messages: translations } } } }),
    );
    for (const message of messages) {
      const theirs = new IntlMessageFormat(message, name);
      t.deepEqual(
        valuesList.map((values) => plainSpaces(translate(loc, 'app', message, { values }))),
        valuesList.map((values) => plainSpaces(theirs.format(values))),
        `${name}: ${message}`,
      );
    }
  }
}

const forms = 'zero {z #} one {o #} two {t #} few {f #} many {m #} other {x #}';

test('plurals, ordinals, offsets and exact matches', (t) => {
  const counts = [0, 1, 2, 3, 5, 11, 21, 22, 103, 1200, 1e6, -1, 1.5, 0.25, 1.0004, 2.9999, 7n];
  const messages = [
    `{n, plural, ${forms}}`,
    `{n, selectordinal, ${forms}}`,
    `{n, plural, offset:1 =0 {none} =1 {one alone} =-1 {owed} ${forms}}`,
    `{n, plural, one {{m, plural, offset:2 other {# of}} #} other {'#' {g, select, a {# a} other {b}} #}}`,
  ];
  compare(
    t,
    messages,
    counts.map((n) => ({ n, m: 5, g: 'a' })),
  );
});

test('selects and quoting', (t) => {
  const messages = [
    "{g, select, female {She} true {Yes} 1 {One} other {They}} said: It''s '{{name}}' l'eau {name} # }",
  ];
  compare(
    t,
    messages,
    ['female', 'x', 'constructor', true, 1, null].map((g) => ({ g, name: '{g}' })),
    ['en-US'],
  );
});

test('numbers, by style and skeleton', (t) => {
  const skeletons = `percent;% .0;currency/EUR;currency/JPY group-off;currency/USD unit-width-narrow;currency/EUR ();
    currency/CHF .00/w;currency/EUR precision-integer;currency/USD unit-width-full-name;currency/EUR K;K;compact-long;
    scientific;engineering;.00;.0#;.##;.;@@@;@@#;@@+;.00/@@@r;.00/@@@s;,_;+!;+?;+_;000;integer-width/*00;scale/1000;
    unit/kilometer;measure-unit/length-meter unit-width-full-name;. rounding-mode-floor;. rounding-mode-ceiling;
    . rounding-mode-up;. rounding-mode-down;. rounding-mode-half-even;. rounding-mode-half-down;. rounding-mode-half-up`;
  const styles = [
    '',
    ', integer',
    ', percent',
    ...skeletons.split(/;\s*/).map((skeleton) => `, ::${skeleton}`),
  ];
  const values = [0, 2.5, -0.125, 5, 1234.5, -9876543.25].map((n) => ({ n }));
  compare(
    t,
    styles.map((style) => `{n, number${style}}`),
    values,
    ['en-US', 'de-DE', 'fr-FR'],
  );
});

test('dates and times, by style and skeleton', (t) => {
  const styles = ['', ', short', ', medium', ', long', ', full'];
  const skeletons = 'yMd yyyyMMdd yMMMd yMMMM MMMEd EEEE LLLL GyMMMd Hm HHmmss hmma yMMMdHm'.split(' ');
  const messages = [
    ...styles.flatMap((style) => [`{d, date${style}}`, `{d, time${style}}`]),
    ...skeletons.map((skeleton) => `{d, date, ::${skeleton}}`),
    '{d, time, ::jm}',
  ];
  const values = [new Date(2031, 2, 9, 21, 40, 5), new Date(1999, 11, 31, 9, 5).getTime()].map((d) => ({
    d,
  }));
  compare(t, messages, values, ['en-US', 'de-DE', 'ru-RU', 'ja-JP']);
});
