// CLDR's notation for patterns, read into the same tokens as strftime's.
//   pattern = {field | "{0}" | "{1}" | quoted | text}
//   field   = a run of one ASCII letter
//   quoted  = "'" text "'", in and outside of which '' is a quote
import { FormatError } from '../../errors.js';
import { excerpt } from '../../support/excerpt.js';
import { fieldToken, literalToken, mergeLiterals, tokenize } from './tokens.js';
import type { Token } from './tokens.js';

/** Matches each piece of a pattern. The group is the letter of a field. */
export const LDML_PIECE = /''|'(?:''|[^'])*'|([a-zA-Z])\1*|\{[01]\}|[^]/g;

/** Each field as the specifier that means the same, or as its row of the table where strftime has none. */
// prettier-ignore
const FIELDS: Readonly<Record<string, string>> = {
  G: 'era', GG: 'era', GGG: 'era', GGGG: 'wideEra', GGGGG: 'narrowEra',
  // The few patterns with the year of the week mean the year.
  y: '%Y', yy: '%y', yyyy: '%Y', Y: '%Y', YY: '%y',
  M: '%-m', MM: '%m', MMM: '%b', MMMM: '%B', MMMMM: 'narrowMonth',
  L: '%-m', LL: '%m', LLL: '%Ob', LLLL: '%OB', LLLLL: 'narrowMonthAlone',
  d: '%-d', dd: '%d',
  E: '%a', EE: '%a', EEE: '%a', EEEE: '%A', EEEEE: 'narrowWeekday',
  ccc: '%Oa', cccc: '%OA', ccccc: 'narrowWeekdayAlone',
  a: '%p', B: '%Ep', BBBB: 'wideDayPeriod', BBBBB: 'narrowDayPeriod',
  H: '%-H', HH: '%H', h: '%-I', hh: '%I', K: '-hourFrom0To11', KK: 'hourFrom0To11', k: '-hourFrom1To24', kk: 'hourFrom1To24',
  m: '%-M', mm: '%M', s: '%-S', ss: '%S', S: '%1N', SS: '%2N', SSS: '%3N',
  z: '%EZ', zz: '%EZ', zzz: '%EZ', zzzz: '%OZ', v: '%EZ', vvvv: '%OZ', O: '%EZ', OOOO: '%OZ', Z: '%z',
  '{0}': '%X', '{1}': '%x',
};

/** Splits a pattern in LDML's notation. Throws a `FormatError` for a field that the table lacks. */
export function tokenizeLdml(pattern: string): Token[] {
  const tokens = Array.from(pattern.matchAll(LDML_PIECE), ({ 0: text, 1: letter, index }): Token => {
    if (Object.hasOwn(FIELDS, text)) return { ...tokenOf(FIELDS[text]!), index };
    if (letter) throw new FormatError(`The pattern has the unsupported field ${excerpt(text)}`, index);
    const isQuoted = text.length > 2 && text.startsWith("'");
    return literalToken((isQuoted ? text.slice(1, -1) : text).replaceAll("''", "'"));
  });
  return mergeLiterals(tokens);
}

function tokenOf(field: string): Token {
  if (field.startsWith('%')) return tokenize(field)[0]!;
  return field.startsWith('-') ? fieldToken(field.slice(1), '-') : fieldToken(field);
}

/** Makes text a literal of an LDML pattern. */
export function quoteLdml(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-zA-Z{](?:[^]*[a-zA-Z{])?/, "'$&'");
}
