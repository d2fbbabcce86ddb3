import { spawnSync } from 'node:child_process';
import test from 'ava';
import { CType, formatMoney, formatNumber, LocaleError, useFacet } from 'imbue-js';
import { locale, MoneyPunctByname, NumPunctByname } from 'imbue-js';
import { systemLocale } from 'imbue-js/node';

const installed = spawnSync('locale', ['-a'], { encoding: 'utf8' }).stdout?.split('\n') ?? [];
const given = (name: string) => (installed.includes(name) ? test : test.skip);

given('de_DE.utf8')('numbers and money are the host’s', (t) => {
  const de = systemLocale('de_DE.UTF-8');
  t.is(formatNumber(1234.5, de), '1.234,5');
  // CLDR has a no-break space here.
  t.is(formatMoney(-1234.5, de), '-1.234,50 €');
});

given('de_DE@euro')('a definition is decoded from its own codeset', (t) => {
  t.is(formatMoney(1, systemLocale('de_DE@euro')), '1,00 €');
});

given('tr_TR.utf8')('casing stays CLDR’s', (t) => {
  t.is(useFacet(CType, systemLocale('tr_TR.utf8')).toupper('i'), 'İ');
});

given('de_CH.utf8')('the empty name follows the environment, category by category', (t) => {
  const before = process.env;
  process.env = { PATH: before.PATH, LANG: 'C', LC_MONETARY: 'de_CH.utf8' };
  try {
    const user = systemLocale('');
    t.is(formatNumber(1234.5, user), '1234.5');
    t.regex(formatMoney(1234.5, user), /^CHF 1['’]234\.50$/);
  } finally {
    process.env = before;
  }
});

given('C.utf8')('a locale that is not installed is an error, not "C"', (t) => {
  t.is(formatNumber(1234.5, systemLocale('C')), '1234.5');
  for (const name of ['xx_XX', 'constructor', '__proto__']) {
    t.throws(() => systemLocale(name), { instanceOf: LocaleError, code: 'unknown-locale' });
  }
});

test('a path or a command is no name', (t) => {
  for (const name of ['../x', '/tmp/x', '-a', 'de; true', 'de\0', 'a'.repeat(101), undefined]) {
    t.throws(() => systemLocale(name as string), { instanceOf: LocaleError, code: 'bad-name' });
  }
});

given('tr_TR.utf8')('the empty name minds a bad variable only in a category that it reads', (t) => {
  const before = process.env;
  try {
    for (const bad of [{ LC_CTYPE: 'UTF-8' }, { LC_PAPER: 'xx_XX' }, { LC_MESSAGES: '?' }]) {
      process.env = { PATH: before.PATH, LANG: 'tr_TR.utf8', ...bad };
      t.is(formatNumber(1234.5, systemLocale('')), '1.234,5');
    }
    t.is(useFacet(CType, systemLocale('')).toupper('i'), 'İ');
    process.env = { PATH: before.PATH, LANG: 'tr_TR.utf8', LC_TIME: 'xx_XX' };
    t.throws(() => systemLocale(''), { code: 'unknown-locale', message: /xx_XX/ });
  } finally {
    process.env = before;
  }
});

given('de_AT.utf8')('a Byname facet keeps what was loaded under its name', (t) => {
  const at = systemLocale('de_AT.UTF-8');
  // glibc groups with a point, and CLDR with a no-break space.
  for (const name of ['de_AT.UTF-8', at.name(), at]) {
    t.is(formatNumber(1234.5, at.with(new NumPunctByname(name))), '1.234,5');
    t.is(formatMoney(-1234.5, at.with(new MoneyPunctByname(name))), formatMoney(-1234.5, at));
  }
  t.is(new NumPunctByname('de-AT').thousandsSep(), '\u00a0');
  t.is(formatNumber(1234.5, locale('de_AT.UTF-8')), '1\u00a0234,5');
});

given('de_AT.utf8')('a locale has the name that it was asked by, and equals another of that name', (t) => {
  const at = systemLocale('de_AT.UTF-8');
  t.is(at.name(), 'de_AT.UTF-8');
  t.true(at.equals(systemLocale('de_AT.UTF-8')));
  t.false(at.equals(locale('de_AT.UTF-8')));
  t.false(at.equals(systemLocale('C')));

  const before = process.env;
  try {
    process.env = { PATH: before.PATH, LANG: 'de_AT.UTF-8' };
    t.true(systemLocale('').equals(at));
    process.env.LC_TIME = 'C';
    const user = systemLocale('');
    t.regex(user.name(), /;LC_NUMERIC=de_AT.UTF-8;LC_TIME=C;/);
    t.true(user.equals(systemLocale('')));
    for (const name of ['', user.name()]) t.is(new NumPunctByname(name).thousandsSep(), '.');
  } finally {
    process.env = before;
  }
});
