// CLDR's styles: as typed fields for TimeText, and in strftime's notation for the members of TimePunct.
import { tokenizeLdml } from './pattern/ldml.js';
import { Field } from './pattern/specifiers.js';
import { fieldOf, literalToken, spell, tokenize } from './pattern/tokens.js';
import type { Token } from './pattern/tokens.js';
import type { CldrTime, DateStyle } from './time-data.js';

/** A date, a time, or how they are joined. */
export type StyleKind = 'date' | 'time' | 'join';

/**
 * The fields of one of CLDR's styles, if the locale is CLDR's. Dates are in the locale's own calendar.
 * A style's era is the present one, and so is fixed text.
 */
export function cldrStyle(cldr: CldrTime, kind: StyleKind, style: DateStyle): Token[] | undefined {
  const pattern = { date: cldr.calendarDates ?? cldr.dates, time: cldr.times, join: cldr.joins }[kind]?.[
    style
  ];
  if (pattern === undefined) return undefined;
  const era = (cldr.calendarDates ? cldr.calendarEra : cldr.era) ?? '';
  return tokenizeLdml(pattern).flatMap((token) => {
    if (fieldOf(token) === Field.calendarEra) return { ...literalToken(era), isEra: true };
    return token.letter === 'm' && kind === 'date' && cldr.romanMonths === style ? tokenize('%Em') : token;
  });
}

/** The same in `strftime`'s notation. */
export function cldrStylePattern(cldr: CldrTime, kind: StyleKind, style: DateStyle): string | undefined {
  const tokens = cldrStyle(cldr, kind, style);
  return tokens && spell(tokens);
}
