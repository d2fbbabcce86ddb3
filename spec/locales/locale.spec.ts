import { inspect, isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { Facet, FacetId, formatMoney, formatNumber, hasFacet, Locale, locale, LocaleError } from 'imbue-js';
import {
  localeFromCldr,
  localeFromPosix,
  MoneyPunct,
  MoneyPunctIntl,
  NumPunct,
  NumPunctByname,
  NumPut,
  OStringStream,
  useFacet,
} from 'imbue-js';
import { load } from './support.js';

class Greeting extends Facet {
  static readonly id = new FacetId('Greeting');
}
class Loud extends Greeting {}

const [de, us] = [locale('de-DE'), locale('en-US')];
const point = (loc: Locale): string => useFacet(NumPunct, loc).decimalPoint();

test('with adds or replaces facets in a copy, and the last of a kind wins', (t) => {
  const [greeting, punct] = [new Greeting(), new NumPunct({ decimalPoint: '·' })];
  const mine = de.with(new NumPunct(), greeting, punct);
  t.is(useFacet(Greeting, mine), greeting);
  t.is(useFacet(NumPunct, mine), punct);
  t.is(useFacet(MoneyPunct, mine).currSymbol(), '€');
  t.false(hasFacet(Greeting, de));
  t.is(point(de), ',');
});

test('a subclass stands for its base, and not the reverse', (t) => {
  t.true(hasFacet(Greeting, de.with(new Loud())));
  t.false(hasFacet(Loud, de.with(new Greeting())));
  t.false(hasFacet(NumPunctByname, de));
  t.throws(() => useFacet(Loud, de.with(new Greeting())), {
    code: 'missing-facet',
    message: /no Loud facet/,
  });
  t.throws(() => useFacet(Greeting, de), { instanceOf: LocaleError, message: /no Greeting facet/ });
});

test("hasFacet takes any source of facets, as a facet's hook gets one", (t) => {
  const source = { use: (kind) => locale('de').use(kind) };
  t.true(hasFacet(NumPunct, source));
  t.false(hasFacet(Greeting, source));
  t.throws(() => hasFacet(NumPunct, 'de'), { message: /Expected a Locale/ });
  t.throws(() => hasFacet(source, NumPunct), { message: /Expected a facet class/ });
});

test('a standard facet is made once', (t) => {
  t.is(useFacet(NumPut, de), useFacet(NumPut, de));
});

test('combine takes one facet', (t) => {
  const mixed = de.combine(MoneyPunct, us);
  t.is(formatMoney(1234.5, mixed), '$1,234.50');
  t.is(useFacet(MoneyPunctIntl, mixed).currSymbol(), 'EUR');
  t.is(mixed.name(), '*');
  t.throws(() => de.combine(Greeting, us), { code: 'missing-facet' });
});

test('combine takes whole categories with their overrides, and leaves custom facets', (t) => {
  const dotted = us.with(new NumPunct({ decimalPoint: '·' }), new Greeting());
  t.is(point(de.combine('numeric', dotted)), '·');
  t.is(point(de.combine('monetary', dotted)), ',');
  t.is(point(dotted.combine(['numeric', 'time'], de)), ',');
  t.false(hasFacet(Greeting, de.combine('all', dotted)));
  t.true(hasFacet(Greeting, dotted.combine('all', de)));
  t.is(useFacet(MoneyPunctIntl, de.combine('monetary', us)).currSymbol(), 'USD');
});

test('a mix of named locales has a name that gives it back', (t) => {
  const mixed = de.combine('numeric', Locale.classic);
  t.is(
    mixed.name(),
    'LC_CTYPE=de-DE;LC_NUMERIC=C;LC_TIME=de-DE;LC_COLLATE=de-DE;LC_MONETARY=de-DE;LC_MESSAGES=de-DE',
  );
  t.true(locale(mixed.name()).equals(mixed));
  t.true(locale(`${mixed.name()};LC_PAPER=en_US.UTF-8`).equals(mixed));
  t.is(de.combine('all', us).name(), 'en-US');
});

test('locales are equal if they are one object or have one name', (t) => {
  const unnamed = de.with(new NumPunct());
  t.true(de.equals(locale('de_DE.UTF-8')));
  t.true(de.equals(de.with()));
  t.true(unnamed.equals(unnamed));
  t.false(de.equals(locale('de')));
  t.false(unnamed.equals(de.with(new NumPunct())));
  t.false(de.equals(unnamed));
});

test('the global locale serves new streams and calls without a locale', (t) => {
  const before = new OStringStream();
  t.is(formatNumber(1234.5), '1234.5');
  t.is(Locale.global(de), Locale.classic);
  t.is(formatNumber(1234.5), '1.234,5');
  t.is(new OStringStream().insert(1234.5).str(), '1.234,5');
  t.is(before.insert(1234.5).str(), '1234.5');
  t.throws(() => Locale.global('fr' as never), { instanceOf: TypeError });
  t.is(Locale.global(Locale.classic), de);
});

test('misuse is explained', (t) => {
  class Anonymous extends Facet {}
  t.throws(() => de.with(NumPunct as never), {
    instanceOf: TypeError,
    message: 'Expected a facet, not a function',
  });
  t.throws(() => de.with(new Anonymous()), { instanceOf: TypeError, message: /new FacetId/ });
  t.throws(() => de.combine('numeric', 'fr' as never), {
    instanceOf: TypeError,
    message: /Expected a Locale/,
  });
  t.throws(() => de.combine('__proto__' as never, us), {
    instanceOf: RangeError,
    message: /Expected a category/,
  });
});

test('a locale shows its name in a log and in JSON', (t) => {
  t.is(inspect(locale('de_DE')), "Locale { id: 'de-DE' }");
  t.is(inspect(locale('de').with(new NumPunct())), 'Locale { id: Symbol(*) }');
  t.is(JSON.stringify({ in: locale('de_DE') }), '{"in":"de-DE"}');
});

test('deep equality tells locales apart', (t) => {
  const de = locale('de');
  const posix = (mark: string): Locale => localeFromPosix(`decimal_point="${mark}"`);
  for (const [one, other] of [
    [de, locale('en')],
    [de, locale('de-u-nu-arab')],
    [de, de.combine('time', locale('en'))],
    [de, localeFromCldr('de', load)],
    [de.with(new NumPunct()), de.with(new NumPut())],
    [posix(','), posix('.')],
  ]) {
    t.notDeepEqual(one, other);
    t.false(isDeepStrictEqual(one, other));
  }
  // A used locale holds facets, which must not count.
  formatNumber(1, de);
  t.deepEqual(de, locale('DE'));
  t.true(isDeepStrictEqual(de, locale('DE')));
});
