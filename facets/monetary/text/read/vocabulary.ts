import { NumPunct } from '../../../numeric/num-punct.js';
import { inAnyCase, token, tokenText } from '../../../numeric/text/read/grammar.js';
import type { Token, Vocabulary } from '../../../numeric/text/read/grammar.js';
import { localMinusSigns } from '../../../numeric/text/read/local-spellings.js';
import { otherSteps } from '../../../numeric/text/read/vocabulary.js';
import { splitSign } from '../../pattern.js';
import { currencyIn } from '../currency.js';
import type { EverydayMoneyStyle } from '../everyday-style.js';
import { currencyNamedBy, symbolKey, symbolsIn } from './currency-named.js';

/** What receipts and price tags put in place of a whole amount's decimals. Longer ones come first. */
const CLOSERS = [',--', '.--', ':--', ',-', '.-', ':-', '/-', '/='];

/** A sign of several characters, which C++ writes around an amount. */
function enclosingSign(sign: string, negative: boolean, side?: 'before'): Token {
  const [head, tail] = splitSign(sign);
  return token(head, 'sign', { negative, side, closer: tokenText(tail) });
}

/** A symbol in any case, but for the K of kwacha, kina and kyat: `50k` is fifty thousand. */
function unitToken(symbol: string): Token {
  return symbol === 'K' ? token(symbol, 'unit') : inAnyCase(token(symbol, 'unit'));
}

/** What may stand around an amount of one currency. */
export interface MoneyVocabulary extends Vocabulary {
  /** The symbols that mean another currency here, unless the code stands with them, as in `$5 CAD`. */
  readonly sharedSymbols: readonly Token[];
}

/** The symbols, codes and signs of a style's currency. */
export function moneyVocabulary(style: EverydayMoneyStyle): MoneyVocabulary {
  const { locale, context, options, punct, currency, writer } = style;
  const { code, symbol, narrowSymbol = symbol, nicknames = [] } = currency;
  const { around, notation, exponentSign } = writer.spelling;
  const isForeign = (name: string): boolean => (symbolsIn(locale).get(symbolKey(name)) ?? code) !== code;
  // "$" is no name for Canadian dollars where it means American ones, but "CA$" is.
  const regional = ['', ' '].map((space) => code.slice(0, 2) + space + narrowSymbol);
  const spellings = [symbol, narrowSymbol, ...regional, ...nicknames].map(tokenText);
  const others = [...spellings, ...spellings.map((name) => name.replace(/\.$/, ''))];
  const unitsOf = (names: readonly string[]): Token[] =>
    [...new Set(names)].filter((name) => name !== code).map(unitToken);
  const units = unitsOf([symbol, around.symbol?.value ?? '', ...others.filter((name) => !isForeign(name))]);
  const sharedSymbols = unitsOf(others.filter(isForeign));
  // Markets write GBp and ZAc for pence and cents, so a code does not take every mix of cases.
  const codes = [code, code.toLowerCase(), code[0] + code.slice(1).toLowerCase()];
  const names = [...codes.map((name) => token(name, 'qualifier')), ...units];

  const isStandard = options.notation === 'standard';
  const [negative, positive] = [punct.negativeSign(), punct.positiveSign()];
  return {
    noun: 'an amount',
    tokens: [
      ...names,
      ...sharedSymbols,
      ...[negative, '-', ...localMinusSigns(context.language)].map((sign) =>
        token(sign, 'sign', { negative: true }),
      ),
      ...[positive, punct.plusSign(), '+'].map((sign) => token(sign, 'sign')),
      enclosingSign(negative, true),
      enclosingSign(positive, false),
      enclosingSign('()', true, 'before'),
    ],
    sharedSymbols,
    exponentSigns: notation.showsExponent ? [exponentSign, 'e', 'E'] : [],
    otherSteps: otherSteps(locale.use(NumPunct).compactSteps(), context.language),
    centPlaces: isStandard ? currency.fractionDigits : 0,
    spacedCents: options.lenient,
    isWhole: isStandard && currency.fractionDigits === 0 && options.maximumFractionDigits === 0,
    closers: CLOSERS,
    checkCurrency(word) {
      // One letter, such as the L of the lempira, is more often something else, as is dB for the dobra's Db.
      const named = word.length > 1 ? currencyNamedBy(locale, word) : undefined;
      const isShortForm = named !== undefined && currencyIn(locale, named).narrowSymbol === word;
      const isCurrency = /\p{Sc}|^[A-Z]{3}$/u.test(word) || isForeign(word) || isShortForm;
      return isCurrency && !names.some(({ text }) => text === word) ? code : undefined;
    },
  };
}
