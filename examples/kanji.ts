// A new kind of facet: it needs only an id to live in a locale beside the standard ones.
//   npx tsx examples/kanji.ts 漢字とカナ
import { endl, Facet, FacetId, locale, useFacet } from 'imbue-js';
import { cout } from 'imbue-js/node';

class JCtype extends Facet {
  static readonly id = new FacetId('JCtype');

  isKanji(character: string): boolean {
    return /^\p{Script=Han}$/u.test(character);
  }
}

const japanese = locale('ja-JP').with(new JCtype());

for (const character of process.argv[2] ?? '字かA') {
  const verdict = useFacet(JCtype, japanese).isKanji(character) ? 'is' : 'is not';
  cout.insert(character, ' ', verdict, ' a kanji', endl);
}
