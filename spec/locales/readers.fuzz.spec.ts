import test from 'ava';
import fc from 'fast-check';
import { getMoney, locale, LocaleError, localeFromPosix, numberFormat, putMoney, showbase } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { get, put } from '../facets/numeric/support.js';
import { check, textOf } from '../support/property.js';

/** The locale, or `undefined` for a `LocaleError` with a short message of one line. */
function attempt(make: () => Locale): Locale | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof LocaleError && /^.{1,400}$/.test(error.message)) return undefined;
    throw error;
  }
}

test('any name gives a working locale whose own name gives it back, or a LocaleError', (t) => {
  const languages = fc.constantFrom(
    'de',
    'en',
    'zh',
    'sr',
    'ar',
    'no',
    'nb',
    'und',
    'iw',
    'sh',
    'xx',
    'C',
    'LC_',
    '..',
  );
  const regions = ['-DE', '_TW', '-ME', '-419', '-UK', '-ZZ', '-Latn', '-Hant', '-valencia', '-1996', '-'];
  const extras = [
    '-u',
    '-u-nu-arab',
    '-u-nu-thai',
    '-cu-eur',
    '-nu',
    '-kn',
    '.UTF-8',
    '@latin',
    '@__proto__',
    '=',
    ';',
  ];
  let made = 0;
  check(
    fc.property(languages, textOf([...regions, ...extras], 3), (language, rest) => {
      const loc = attempt(() => locale(language + rest));
      if (!loc) return;
      made++;
      t.true(locale(loc.name()).equals(loc));
      const { format, parse } = numberFormat(loc);
      t.is(parse(format(-12345.5)), -12345.5);
    }),
    3000,
  );
  t.true(made > 300);
});

test('any definition gives a locale that streams can use, or a LocaleError', (t) => {
  const line = (keywords: string[], values: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc.tuple(fc.constantFrom(...keywords), values).map((pair) => pair.join('='));
  const separators = ['decimal_point', 'thousands_sep', 'mon_decimal_point', 'mon_thousands_sep'];
  const symbols = ['currency_symbol', 'int_curr_symbol', 'positive_sign', 'negative_sign', '__proto__'];
  const placements = ['p', 'n', 'int_n'].flatMap((side) =>
    ['cs_precedes', 'sep_by_space', 'sign_posn'].map((setting) => `${side}_${setting}`),
  );
  const lines = fc.oneof(
    {
      weight: 8,
      arbitrary: line(
        [...separators, ...symbols],
        textOf([...'.,-$ "', 'EUR'], 2).map((text) => `"${text}"`),
      ),
    },
    { weight: 8, arbitrary: line([...placements, 'frac_digits'], fc.constantFrom(...'001124', '-1', '127')) },
    { weight: 2, arbitrary: line(['grouping', 'mon_grouping'], textOf([...'0123;', '-1'], 4)) },
    { weight: 1, arbitrary: textOf([...'="#\n', 'LC_NUMERIC', 'frac_digits']) },
  );
  let made = 0;
  check(
    fc.property(fc.array(lines, { maxLength: 12 }), fc.boolean(), (list, intl) => {
      const loc = attempt(() => localeFromPosix(['decimal_point="."', ...list].join('\n')));
      if (!loc) return;
      made++;
      const text = put(loc, showbase, putMoney(-777777, intl), 7777.5);
      t.true(text.replace(/[^7]/g, '').length >= 10);
      t.true(text.endsWith(get(loc, text, getMoney(intl))[1]));
    }),
    2000,
  );
  t.true(made > 300);
});
