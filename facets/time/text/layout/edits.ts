// Questions about a list of fields, and changes to it. Aliases such as %T must have been expanded.
import { Field, Kind } from '../../pattern/specifiers.js';
import { fieldOf, fieldToken, literalToken, mergeLiterals, rowOf, tokenize } from '../../pattern/tokens.js';
import type { Token } from '../../pattern/tokens.js';
import type { HourCycle } from '../../time-data.js';

/** A pattern as its fields and text. */
export type Tokens = readonly Token[];

const HOUR_ROWS = { h11: 'hourFrom0To11', h12: 'I', h23: 'H', h24: 'hourFrom1To24' };

/** Whether a token is a year in any count. */
export function isYear(token: Token): boolean {
  const field = fieldOf(token);
  return (
    field === Field.year ||
    field === Field.yearOfCentury ||
    field === Field.eraYear ||
    rowOf(token)?.kind === Kind.eraPattern
  );
}

/** Whether a token is the name of an era, as a field or as fixed text. */
export function isEra(token: Token): boolean {
  return token.isEra === true || fieldOf(token) === Field.calendarEra;
}

/** Whether a token is a zone or an offset. */
export function isZone(token: Token): boolean {
  return fieldOf(token) === Field.offset || rowOf(token)?.kind === Kind.zone;
}

function isHour(token: Token): boolean {
  return fieldOf(token) === Field.hour || fieldOf(token) === Field.hour12;
}

/** Whether a clock has twelve hours. */
export function is12(cycle: HourCycle | undefined): boolean {
  return cycle === 'h11' || cycle === 'h12';
}

/** The clock of a pattern that has an hour. */
export function cycleOf(tokens: Tokens): HourCycle | undefined {
  const hour = tokens.find(isHour);
  if (!hour) return undefined;
  const { field, min } = rowOf(hour)!;
  if (field === Field.hour12) return min === 0 ? 'h11' : 'h12';
  return min === 0 ? 'h23' : 'h24';
}

/** Takes fields out, with the blanks and brackets that set them off. */
export function without(tokens: Tokens, goes: (token: Token) => boolean): Tokens {
  if (!tokens.some(goes)) return tokens;
  const gap = '\0';
  const kept = mergeLiterals(tokens.map((token) => (goes(token) ? literalToken(gap) : token)));
  return kept.flatMap((token, i) => {
    if (token.letter !== undefined || !token.text.includes(gap)) return token;
    const isAtEdge =
      (i === 0 && /^[([]?\0/.test(token.text)) || (i === kept.length - 1 && /\0[)\]]?$/.test(token.text));
    const text = token.text.replace(/,?\s*(?:[([]\0[)\]]|\0)\s*/g, isAtEdge ? '' : ' ');
    return text === '' ? [] : literalToken(text);
  });
}

/** The same time on another clock, with AM or PM just if that has twelve hours. */
export function withCycle(tokens: Tokens, cycle: HourCycle): Tokens {
  if (!tokens.some(isHour)) return tokens;
  const isPeriod = (token: Token): boolean => fieldOf(token) === Field.dayPart;
  const changed = tokens.map((token) =>
    isHour(token) && cycleOf([token]) !== cycle ? fieldToken(HOUR_ROWS[cycle], token.flags) : token,
  );
  if (!is12(cycle)) return is12(cycleOf(tokens)) ? without(changed, isPeriod) : changed;
  if (changed.some(isPeriod)) return changed;
  const isClock = (token: Token): boolean => isHour(token) || 'MSN'.includes(token.letter ?? '-');
  const last = changed.reduce((found, token, i) => (isClock(token) ? i : found), 0);
  // A unit may stand right after the number, as in 9時.
  const end = /^\p{L}+$/u.test(changed[last + 1]?.text ?? '') ? last + 2 : last + 1;
  return [...changed.slice(0, end), ...tokenize(' %p'), ...changed.slice(end)];
}

/** With the whole year in place of its last two digits. */
export function withFullYear(tokens: Tokens): Tokens {
  if (tokens.some((token) => fieldOf(token) === Field.century)) return tokens;
  return tokens.map((token) => (fieldOf(token) === Field.yearOfCentury ? fieldToken('Y') : token));
}

/** With a year of two digits, which may be read with four as well. */
export function withShortYear(tokens: Tokens): Tokens {
  const touchesField = (i: number): boolean => rowOf(tokens[i + 1] ?? literalToken(''))?.kind === Kind.number;
  return tokens.map((token, i) =>
    token.letter === 'Y' && token.modifier === '' && !touchesField(i) ? fieldToken('y') : token,
  );
}

/** Without the decimals after the seconds, which read their own, however many there are and after either mark. */
export function withoutFraction(tokens: Tokens): Tokens {
  const fraction = tokens.findIndex((token) => rowOf(token)?.kind === Kind.fraction);
  const followsSeconds = fraction >= 2 && fieldOf(tokens[fraction - 2]!) === Field.second;
  return followsSeconds ? tokens.filter((_, i) => i !== fraction && i !== fraction - 1) : tokens;
}

/** The order of a date's fields, such as `dMy`. */
export function orderOf(tokens: Tokens): string {
  const letterOf = (token: Token): string =>
    isYear(token) ? 'y' : fieldOf(token) === Field.month ? 'M' : fieldOf(token) === Field.day ? 'd' : '';
  return tokens.map(letterOf).join('');
}

/** Whether a date starts as one of ISO 8601 does. */
export function looksLikeIso(tokens: Tokens): boolean {
  return tokens.length > 1 && isYear(tokens[0]!) && tokens[1]!.text === '-';
}

/** Whether the month is a name. */
export function namesMonth(tokens: Tokens): boolean {
  return tokens.some((token) => fieldOf(token) === Field.month && rowOf(token)!.kind === Kind.name);
}

/** With another mark wherever punctuation alone stands between day, month and year. */
export function withSeparator(tokens: Tokens, separator: string): Tokens {
  const standsBetween = (i: number): boolean => i > 0 && orderOf(tokens.slice(i - 1, i + 2)).length === 2;
  return tokens.map((token, i) =>
    /^[\s./-]+$/.test(token.text) && standsBetween(i) ? literalToken(separator) : token,
  );
}

/** Puts a date and a time in the places of `%x` and `%X`. */
export function joined(join: Tokens, date: Tokens, time: Tokens): Tokens {
  return mergeLiterals(
    join.flatMap((token) => (token.text === '%x' ? date : token.text === '%X' ? time : token)),
  );
}
