// The forms of a date that a format reads: its pattern, or else styles and ISO 8601.
import { compilePattern } from '../../facets/time/pattern.js';
import type { TimeNode } from '../../facets/time/pattern.js';
import { TimePunct } from '../../facets/time/time-punct.js';
import type { DateStyle } from '../../facets/time/time-punct.js';
import { Locale } from '../../locales/locale.js';
import type { Manner } from './date-words.js';

/** A date, a time or what joins them. */
export interface Part {
  readonly nodes: readonly TimeNode[];
  readonly manner: Manner;
}

/** One way to write a whole text. Forms that start with the same part stand together. */
export type Form = readonly Part[];

/** The styles, in the order in which they are tried. */
export const STYLES: readonly DateStyle[] = ['medium', 'short', 'long', 'full'];

const ISO_DATES = ['%F', '%G-W%V-%u', '%Y-%j', '%Y%m%d'];
const ISO_TIMES = ['%T', '%T%z', '%R', '%R%z'];
const ISO_BASIC_TIMES = ['%H%M%S', '%H%M%S%z', '%H%M', '%H%M%z'];
const ENGLISH_TIMES = ['%I:%M:%S %p', '%I:%M %p'];

function partOf(pattern: string, punct: TimePunct, manner: Manner): Part {
  return { nodes: compilePattern(pattern, punct, 'everyday', manner === 'style').nodes, manner };
}

/** People leave out what follows the year, such as the Russian "г.", and name the Buddhist era before it. */
function variantsOf(pattern: string, punct: TimePunct): string[] {
  const era = punct.calendar().id === 'buddhist' ? punct.eras()[0]?.name.replaceAll('%', '%%') : undefined;
  const withEra = era === undefined ? pattern : pattern.replace(' %Y', () => ` ${era} %Y`);
  return [pattern, pattern.replace(/(?<=%[Yy])[^%]+$/, ''), withEra];
}

/** The one form of a caller's pattern. */
export function patternForms(punct: TimePunct, pattern: string): Form[] {
  return [[partOf(pattern, punct, 'pattern')]];
}

/** The forms of the given styles, or of all if neither is given. */
export function styleForms(punct: TimePunct, dateStyle?: DateStyle, timeStyle?: DateStyle): Form[] {
  const isFree = !dateStyle && !timeStyle;
  const own = (patterns: readonly string[]): Part[] =>
    [...new Set(patterns)].map((pattern) => partOf(pattern, punct, 'style'));
  const iso = (patterns: readonly string[]): Part[] =>
    patterns.map((pattern) => partOf(pattern, Locale.classic.use(TimePunct), 'iso'));

  const timeStyles = timeStyle ? [timeStyle] : isFree ? STYLES : [];
  const ownTimes = own([...timeStyles.map((style) => punct.timeStyle(style)), ...ENGLISH_TIMES]);
  const times = timeStyles.length > 0 ? [...ownTimes, ...iso(ISO_TIMES)] : [];
  if (!dateStyle && !isFree) return times.map((time) => [time]);

  const combine = (dates: readonly Part[], joins: readonly string[], timeParts: readonly Part[]): Form[] => {
    const pieces = [...new Set(joins)].map((join) => join.split(/(%[xX])/).filter((piece) => piece !== ''));
    return dates.flatMap((date) => [
      ...(timeStyle ? [] : [[date]]),
      ...pieces.flatMap((join) =>
        timeParts.map((time) =>
          join.map((piece) => (piece === '%x' ? date : piece === '%X' ? time : own([piece])[0]!)),
        ),
      ),
    ]);
  };
  const ownForms = (dateStyle ? [dateStyle] : STYLES).flatMap((style) => {
    const dates = own(variantsOf(punct.dateStyle(style), punct));
    return combine(dates, [punct.joinStyle(style), '%x %X'], times);
  });
  const isoTimes = times.length > 0 ? iso([...ISO_TIMES, ...ISO_BASIC_TIMES]) : [];
  return [
    ...ownForms,
    ...iso(ISO_DATES).flatMap((date) => [
      ...combine([date], ['%xT%X'], isoTimes),
      ...combine([date], ['%x %X'], times),
    ]),
    ...(isFree ? times.map((time) => [time]) : []),
  ];
}
