import test from 'ava';
import { locale } from 'imbue-js';
import { ordinalFormat, wordsFormat } from 'imbue-js/phrases';
import { RuleSets } from '../../../facets/phrases/words/rules.js';
import { cldrLocaleNames } from '../../../tools/generate/cldr-loader.js';
import { rulesOf } from '../../../tools/generate/facets/phrases/rule-texts.js';

const WHOLE = '0 1 2 6 11 16 21 80 100 101 600 1000 1100 2005 21000 200000 2000001 987654321987654321'.split(
  ' ',
);
const SIGNED = ['-5', '0.5', '-21.05'];

/** The options that choose a rule set of CLDR. */
function optionsOf(name) {
  const [, type, variant] =
    /^(?:spellout|digits)-(cardinal|ordinal|numbering(?:-year)?$)-?(.*)/.exec(name) ?? [];
  if (!type) return undefined;
  const inflection = variant ? { variant: variant.replace('reale', 'common') } : {};
  if (name.startsWith('digits')) return inflection;
  return { type: type.replace('numbering-', '').replace('numbering', 'cardinal'), ...inflection };
}

test('every form of every language reads back, and never as another number', (t) => {
  const seen = new Set();
  const wrong = [];
  const ambiguous = new Set();
  for (const name of cldrLocaleNames()) {
    for (const [kind, create] of [
      ['Spellout', wordsFormat],
      ['Ordinal', ordinalFormat],
    ]) {
      const { rules } = rulesOf(name, kind) ?? {};
      if (!rules || seen.has(rules)) continue;
      seen.add(rules);
      for (const options of new RuleSets(rules).names().map(optionsOf).filter(Boolean)) {
        const format = create(locale(name), options);
        for (const value of options.type === 'cardinal' ? [...WHOLE, ...SIGNED] : WHOLE) {
          const { value: read, error } = format.tryParseExact(format.format(value));
          if (error?.details.readings?.includes(value)) ambiguous.add(name);
          else if (read !== value)
            wrong.push(`${name} ${JSON.stringify(options)} ${value}: ${read ?? error.message}`);
        }
      }
    }
  }
  t.deepEqual(wrong, []);
  // Fula puts a count after its unit, so "thousand twenty and one" is both 21,000 and 20,001.
  t.deepEqual([...ambiguous], ['ff']);
  t.true(seen.size > 100);
});
