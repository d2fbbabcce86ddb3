// Brings a pattern's tokens to the plain fields that the rest of the everyday API works with.
import type { CalendarSystem } from '../../calendars/calendar.js';
import { compileTokens } from '../../pattern/compile.js';
import type { Conventions } from '../../pattern/compile.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import { fieldOf, fieldToken, literalToken, rowOf, tokenize } from '../../pattern/tokens.js';
import type { Tokens } from './edits.js';

/** One of a locale's patterns with the fields of each alias, such as `%T` and `%r`, in its place. */
export function expanded(tokens: Tokens, conventions: Conventions): Tokens {
  return compileTokens(tokens, conventions, true).nodes.map(({ token, casing, kind, text }) => {
    if (kind === Kind.literal && token.width === 0) return literalToken(casing ? text.toUpperCase() : text);
    // An alias hands its capitals down.
    return casing === 'upper' && !/[#^]/.test(token.flags) ? tokenize(`%^${token.text.slice(1)}`)[0]! : token;
  });
}

/** A caller's pattern with the fields of `%F` and `%D` in their places. Those of `%x` stay the locale's. */
export function withPlainDates(tokens: Tokens): Tokens {
  return tokens.flatMap((token) => {
    if (token.text !== '%F' && token.text !== '%D') return token;
    return tokenize(rowOf(token)!.text).map((inner) => ({ ...inner, index: token.index }));
  });
}

/** A year has no padding in a calendar whose years are short, or beside BC and AD. Elsewhere 74 is no whole year. */
export function inCalendar(tokens: Tokens, calendar: CalendarSystem): Tokens {
  const namesEra = tokens.some((token) => fieldOf(token) === Field.calendarEra);
  if (!calendar.hasShortYears && !(namesEra && calendar.id === 'gregory')) return tokens;
  const countsReigns = calendar.usualEra === undefined;
  return tokens.map((token, i) => {
    // No reign has lasted for a hundred years, so two digits are the whole year.
    if (fieldOf(token) === Field.yearOfCentury && countsReigns) return fieldToken('paddedYearOfEra');
    if (fieldOf(token) !== Field.year) return token;
    return fieldToken(
      countsReigns && tokens[i + 1]?.text.startsWith('年') ? 'yearOfEraOrFirst' : 'yearOfEra',
    );
  });
}

/** A caller's pattern in a calendar that the options name, whose eras are those of `%EC`, `%Ey` and `%EY`. */
export function patternInCalendar(tokens: Tokens, calendar: CalendarSystem): Tokens {
  const fields: Readonly<Record<string, Tokens>> = {
    '%EC': [fieldToken('era')],
    '%Ey': [fieldToken('Y')],
    '%EY': [fieldToken('era'), literalToken(' '), fieldToken('Y')],
  };
  return inCalendar(
    tokens.flatMap((token) => (token.letter === undefined ? undefined : fields[token.text]) ?? token),
    calendar,
  );
}
