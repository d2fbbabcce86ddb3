import test from 'ava';
import { Locale, Plurals, locale, useFacet } from 'imbue-js';
import { pluralsOf } from '../../../facets/plurals/plurals.js';
import { loadCldr } from '../../../tools/generate/cldr-loader.js';

/** The numbers that CLDR lists after a rule, with `2~4` and `0.0~0.2` spelled out. */
function samplesOf(rule) {
  const listed = rule.slice(rule.indexOf('@')).match(/\d[\d.c]*(~[\d.]+)?(?=,| |$)/g);
  return listed.flatMap((item) => {
    const [from, to] = item.split('~');
    if (to === undefined) return [from];
    const places = from.split('.')[1]?.length ?? 0;
    const [first, last] = [from, to].map((end) => Math.round(end * 10 ** places));
    return Array.from({ length: last - first + 1 }, (_, i) => ((first + i) / 10 ** places).toFixed(places));
  });
}

for (const [type, file] of [
  ['cardinal', 'plurals'],
  ['ordinal', 'ordinals'],
]) {
  test(`each ${type} sample of CLDR has its category`, (t) => {
    const wrong = [];
    let count = 0;
    const languages = loadCldr(`supplemental/${file}`).supplemental[`plurals-type-${type}`];
    for (const [language, rules] of Object.entries(languages)) {
      const plurals = new Plurals(language);
      const categories = Object.keys(rules).map((key) => key.replace('pluralRule-count-', ''));
      t.deepEqual(plurals.categories(type), categories, language);
      for (const category of categories) {
        for (const sample of samplesOf(rules[`pluralRule-count-${category}`])) {
          count++;
          if (plurals.select(sample, type) !== category) wrong.push(`${language} ${sample}`);
        }
      }
    }
    t.deepEqual(wrong, []);
    t.true(count > 2000);
  });
}

test('a locale has the rules of its language', (t) => {
  t.is(useFacet(Plurals, locale('en')).select(22, 'ordinal'), 'two');
  t.is(useFacet(Plurals, locale('ru-UA')).select(-3), 'few');
  t.is(useFacet(Plurals, locale('pt-BR')).select(0), 'one');
  t.is(useFacet(Plurals, locale('pt-PT')).select(0), 'other');
  t.is(useFacet(Plurals, Locale.classic).select(1), 'one');
  t.is(new Plurals('sr_RS@latin').select(2), 'few');
  t.is(new Plurals('xx').select(1), 'other');
});

test('numbers of every kind and size are exact', (t) => {
  const [en, ru, fr] = ['en', 'ru', 'fr'].map((language) => new Plurals(language));
  t.is(en.select('1.0'), 'other');
  t.is(en.select(1n), 'one');
  t.is(en.select(10n ** 30n + 1n), 'other');
  t.is(ru.select(10n ** 30n + 21n), 'one');
  t.is(ru.select('100000000000000000000000022'), 'few');
  t.is(ru.select(1.5), 'other');
  t.is(fr.select(1e21), 'many');
  t.is(fr.select(1e-7), 'one');
  t.is(en.select(Infinity), 'other');
  t.throws(() => en.select('one'), { instanceOf: RangeError, message: /decimal string/ });
  t.throws(() => en.select(1, 'plural'), { instanceOf: RangeError, message: /"cardinal" or "ordinal"/ });
  t.throws(() => new Plurals(locale('de')), { instanceOf: TypeError, message: /language tag/ });
});

test('a range has the category that Intl gives it', (t) => {
  for (const language of ['en', 'ru', 'sl', 'ar', 'fr', 'ro', 'lv', 'ja']) {
    const peer = new Intl.PluralRules(language);
    for (const [start, end] of [0, 1, 2, 3, 5].flatMap((a) => [6, 21, 101, 102].map((b) => [a, b]))) {
      t.is(new Plurals(language).selectRange(start, end), peer.selectRange(start, end), language);
    }
  }
});

test('an override answers for its own language, and not for a fallback', (t) => {
  class AlwaysFew extends Plurals {
    doSelect() {
      return 'few';
    }
  }
  const ru = locale('ru').with(new AlwaysFew('ru'));
  t.is(pluralsOf(ru, 'ru-RU').select(1), 'few');
  t.is(pluralsOf(ru, 'en').select(1), 'one');
  t.is(pluralsOf(locale('ru').with(new AlwaysFew()), 'ru').select(1), 'few');
  t.is(pluralsOf(locale('pt-PT'), 'pt').select(0), 'one');
});
