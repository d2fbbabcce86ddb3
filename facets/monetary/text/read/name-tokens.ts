// A currency's name in running text: whole, as in `48 US dollars`, or only its noun, as in `48 dollars`.
import { LocaleError } from '../../../errors.js';
import { inAnyCase, token } from '../../../numeric/text/read/grammar.js';
import type { Token } from '../../../numeric/text/read/grammar.js';
import { wordsOf } from '../../../numeric/text/read/vocabulary.js';
import { defaultCurrency } from '../currency.js';
import type { EverydayMoneyStyle } from '../everyday-style.js';

const SHORTEST_NOUN = 3;

/** The name of a style's currency in every plural form. There is none where the runtime lacks the language. */
export function nameTokens({ facet, context, currency }: EverydayMoneyStyle): Token[] {
  const namesOf = (code: string | undefined): string[] => {
    try {
      const forms = code === undefined ? [] : Object.values(facet.currencyNames(code, context.language));
      // A form without a number, such as the Arabic for two dinars, is an amount and no name.
      return forms.flatMap((form) => (form?.includes('#') ? wordsOf(form).join('') : []));
    } catch (error) {
      if (error instanceof LocaleError) return [];
      throw error;
    }
  };
  // Two dollars show at which end of a name the language has its noun.
  const [canadian = [], australian = []] = ['CAD', 'AUD'].map((code) => namesOf(code)[0]?.split(/[ -]/));
  const place = [0, -1].find((index) => canadian.at(index) === australian.at(index));
  const nounsOf = (code: string | undefined): string[] =>
    place === undefined ? [] : namesOf(code).map((name) => name.split(/[ -]/).at(place)!.toLowerCase());

  // Like its short symbol, a noun means the home currency: in the United States, dollars are never Canadian.
  const home = defaultCurrency(context.locale);
  const homeNouns = home === currency.code ? [] : nounsOf(home);
  const nouns = nounsOf(currency.code);
  const ownNouns = nouns.some((noun) => homeNouns.includes(noun)) ? [] : nouns;
  return [
    ...namesOf(currency.code).map((name) => token(name, 'qualifier')),
    ...ownNouns.filter((noun) => noun.length >= SHORTEST_NOUN).map((noun) => token(noun, 'unit')),
  ].map(inAnyCase);
}
