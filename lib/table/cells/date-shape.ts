// Turns the shape of a cell, such as `00.00.0000 00:00`, into the patterns that might read it.
//   shape = date | time | date joint time | time joint date
//   date  = [weekday] (numbers with one separator | numbers and a month's name | numbers with 年, 月 and 日) [weekday]
import type { DateOrder } from '../column.js';
import { isAsciiDigit } from './cell-text.js';

/** One way to read a shape. */
export interface DateLayout {
  readonly pattern: string;
  /** Absent where the shape allows no other. */
  readonly order?: DateOrder;
  /** The month's name in it. */
  readonly month?: string;
  /** For a year that is counted as in Taiwan or Japan. */
  readonly calendar?: 'roc' | 'japanese';
}

/** Says whether a word is a month or a weekday. */
export type IsName = (word: string, specifier: '%b' | '%a') => boolean;

/** The shape of eight digits that end in a year. No month is 19 or 20, so they cannot start with one too. */
const YEAR_LAST_DIGITS = '0000YYYY';

function hasYearLastDigits(text: string): boolean {
  return /^\d{4}(?:19|20)\d\d$/.test(text);
}

/** A cell with each digit as a zero and each space as a plain one. */
export function shapeOf(text: string): string {
  if (hasYearLastDigits(text)) return YEAR_LAST_DIGITS;
  if (/^[!-~]*$/.test(text)) return text.replace(/\d/g, '0');
  return text
    .replace(/\p{Nd}/gu, '0')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ');
}

/** Whether two cells surely have one shape, as they differ only in ASCII digits. It is faster than `shapeOf`. */
export function haveOneShape(text: string, other: string): boolean {
  if (text.length !== other.length || hasYearLastDigits(text) !== hasYearLastDigits(other)) return false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const otherCode = other.charCodeAt(i);
    if (code !== otherCode && !(isAsciiDigit(code) && isAsciiDigit(otherCode))) return false;
  }
  return true;
}

/** The mark after the first number of a shape. */
export function separatorIn(shape: string): string {
  return /0(?!0)([-./ ]?)/.exec(shape)?.[1] ?? '';
}

/** The words of a shape, each with the dot of an abbreviation. */
export function wordsIn(shape: string): string[] {
  return shape.match(/\p{L}[\p{L}\p{M}]*\.?/gu) ?? [];
}

/** Puts specifiers in the place of a shape's numbers. */
function fill(shape: string, specifiers: string, order?: DateOrder): DateLayout {
  const fields = specifiers.split(' ');
  return { pattern: shape.replace(/0+/g, () => fields.shift()!), order };
}

function numericLayouts(shape: string): DateLayout[] {
  const dayOrMonthFirst = (year: string): DateLayout[] => [
    fill(shape, `%d %m ${year}`, 'dmy'),
    fill(shape, `%m %d ${year}`, 'mdy'),
  ];
  if (shape === '--00-00') return [fill(shape, '%m %d')];
  if (shape === '00000000') return [{ pattern: '%Y%m%d' }];
  if (shape === YEAR_LAST_DIGITS) {
    return [
      { pattern: '%d%m%Y', order: 'dmy' },
      { pattern: '%m%d%Y', order: 'mdy' },
    ];
  }
  if (/^0000(?:([-./]) ?00?\1 ?00?\.?|[-/]00?|M00| ?[年년] ?00? ?[月월](?: ?00? ?[日일])?)$/.test(shape)) {
    return [fill(shape, '%Y %m %d')];
  }
  if (/^00? ?[月월] ?00? ?[日일]$/.test(shape)) return [fill(shape, '%m %d')];
  if (/^000([-./])00?\1(?:00?)$/.test(shape)) return [{ ...fill(shape, '%Y %m %d'), calendar: 'roc' }];
  if (/^(?:00?[-/]|00\.)0000$/.test(shape)) return [fill(shape, '%m %Y')];
  // Slavic languages may add their word for year.
  if (/^00?([-./]) ?00?\1 ?0000(?:\.| ?[гр]\.| r\.)?$/.test(shape)) return dayOrMonthFirst('%Y');
  if (/^(?:00?[-/]00?|00?\. ?00?\.)$/.test(shape)) return dayOrMonthFirst('');
  if (!/^00?([-./]) ?00?\1 ?00?\.?$/.test(shape)) return [];
  const yearLast = /00\.?$/.test(shape) ? dayOrMonthFirst('%y') : [];
  return shape.startsWith('00') ? [...yearLast, fill(shape, '%y %m %d', 'ymd')] : yearLast;
}

function namedLayouts(shape: string, isName: IsName): DateLayout[] {
  const FILLERS = /(?<=0)(?:st|nd|rd|th)\b|\b(?:de|of)\b/gi;
  const words = wordsIn(shape.replace(FILLERS, ''));
  const [month] = words;
  if (month === undefined || words.length > 1 || !isName(month, '%b')) return [];
  const at = shape.replace(FILLERS, (filler) => ' '.repeat(filler.length)).indexOf(month);
  const marked = `${shape.slice(0, at)}%b${shape.slice(at + month.length)}`;
  const fields = marked
    .replace(FILLERS, '')
    .replace(/[-./, ']+/g, ' ')
    .replace('%b', ' M ');
  const read = (specifiers: string, order?: DateOrder): DateLayout => ({
    ...fill(marked, specifiers, order),
    month,
  });
  switch (
    fields
      .trim()
      .replace(/ +/g, ' ')
      .replace(/\b00?\b/g, 'n')
  ) {
    case 'n M 0000':
    case 'M n 0000':
      return [read('%d %Y')];
    case '0000 M n':
      return [read('%Y %d')];
    case 'M 0000':
    case '0000 M':
      return [read('%Y')];
    case 'n M n':
      return [read('%d %y', 'dmy'), read('%y %d', 'ymd')];
    case 'M n n':
      return [read('%d %y')];
    case 'n M':
      return [read('%d')];
    // Spreadsheets write March 2025 as Mar-25, which is day, month, year without the day.
    case 'M n':
      return [read('%d', 'mdy'), ...(marked.endsWith('00') ? [read('%y', 'dmy')] : [])];
    default:
      return [];
  }
}

function dateLayouts(shape: string, isName: IsName): DateLayout[] {
  const withoutWeekday = (date: string): DateLayout[] => [
    ...numericLayouts(date),
    ...namedLayouts(date, isName),
  ];
  const [, date, opening, last, closing] = /^(.+?)( ?\(|, )(\p{L}[-\p{L}\p{M} ]*)(\)?)$/u.exec(shape) ?? [];
  if (last !== undefined && isName(last, '%a')) {
    return withoutWeekday(date!).map((layout) => ({
      ...layout,
      pattern: `${layout.pattern}${opening}%a${closing}`,
    }));
  }
  const plain = withoutWeekday(shape);
  const [, weekday, gap, rest] = /^(\p{L}[\p{L}\p{M}]*\.?)(,? )(.+)$/u.exec(shape) ?? [];
  if (plain.length > 0 || weekday === undefined || !isName(weekday, '%a')) return plain;
  return withoutWeekday(rest!).map((layout) => ({ ...layout, pattern: `%a${gap}${layout.pattern}` }));
}

// An offset needs seconds or a space before it, since 09:00-11:00 is a span.
const TIME =
  /^00?([:.])00(?<second>\1 ?00(?:(?<mark>[.,])0+|(?<colon>:)000)?)?(?<half> ?[ap]\.? ?m\.?)?(?<zone> ?(?:Z|UTC|GMT)| ?(?:UTC|GMT)[-+]0[0:]*|(?: |(?<=:00:00.*))[-+]00(?::?00)?)?$/i;

function timePattern(shape: string): string | undefined {
  if (shape === '000000') return '%H%M%S';
  const match = TIME.exec(shape);
  if (!match) return undefined;
  const { second, mark, colon, half, zone } = match.groups!;
  const fraction = colon ?? (mark === ',' ? mark : undefined);
  return [
    `${half ? '%I' : '%H'}${match[1]}%M`,
    second ? `${match[1]}%S` : '',
    fraction ? `${fraction}%N` : '',
    half ? ' %p' : '',
    zone ? ' %z' : '',
  ].join('');
}

/** The layouts of a date, with or without a time. None means that only a locale's own styles might read it. */
export function layoutsOf(shape: string, isName: IsName): DateLayout[] {
  const alone = dateLayouts(shape, isName);
  if (alone.length > 0) return alone;
  // As the date command and Java write it.
  if (/^\w{3} \w{3} 00? 00:00:00 (?:UTC|GMT|[-+]0000) 0000$/.test(shape))
    return [{ pattern: '%a %b %d %T %z %Y', month: shape.slice(4, 7) }];
  // Any joint may be the one between the date and the time.
  for (const { 0: joint, index } of shape.matchAll(/ at | [-/] |[,;] ?|(?<=0)[T-](?=0)| /g)) {
    const [before, after] = [shape.slice(0, index), shape.slice(index + joint.length)];
    const timeAfter = timePattern(after);
    const time = timeAfter ?? (before.includes(':') ? timePattern(before) : undefined);
    if (time === undefined) continue;
    const layouts = dateLayouts(timeAfter ? before : after, isName).map((layout) => ({
      ...layout,
      pattern: timeAfter ? layout.pattern + joint + time : time + joint + layout.pattern,
    }));
    if (layouts.length > 0) return layouts;
  }
  return [];
}

/** The layout of a time of day alone, if it has a colon: other marks need a locale that uses them. */
export function timeLayoutsOf(shape: string): DateLayout[] {
  const pattern = shape.includes(':') && !/[-+]/.test(shape) ? timePattern(shape) : undefined;
  return pattern === undefined ? [] : [{ pattern }];
}
