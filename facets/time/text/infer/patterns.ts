// Turns the shape of a text, such as `00.00.0000 00:00`, into the patterns that might read it.
//   shape = date | time | date joint time | time joint date
//   date  = [weekday] (numbers with one separator | numbers and a month's name | numbers with 年, 月 and 日) [weekday]
import type { FieldOrder } from './order.js';
import { wordsIn, YEAR_LAST_DIGITS } from './shape.js';

/** One way to read a shape. */
export interface InferredPattern {
  readonly pattern: string;
  /** Absent where the shape allows no other. */
  readonly order?: FieldOrder;
  /** The month's name in it. */
  readonly month?: string;
  /** As only the years of Taiwan have. */
  readonly hasThreeDigitYear?: boolean;
}

/** Says whether a word is a month or a weekday. */
export type IsName = (word: string, specifier: '%b' | '%a') => boolean;

/** Puts specifiers in the place of a shape's numbers. */
function fill(shape: string, specifiers: string, order?: FieldOrder): InferredPattern {
  const fields = specifiers.split(' ');
  return { pattern: shape.replace(/0+/g, () => fields.shift()!), order };
}

function numericPatterns(shape: string): InferredPattern[] {
  const dayOrMonthFirst = (year: string): InferredPattern[] => [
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
  if (/^000([-./])00?\1(?:00?)$/.test(shape))
    return [{ ...fill(shape, '%Y %m %d'), hasThreeDigitYear: true }];
  if (/^(?:00?[-/]|00\.)0000$/.test(shape)) return [fill(shape, '%m %Y')];
  // Slavic languages may add their word for year.
  if (/^00?([-./]) ?00?\1 ?0000(?:\.| ?[гр]\.| r\.)?$/.test(shape)) return dayOrMonthFirst('%Y');
  if (/^(?:00?[-/]00?|00?\. ?00?\.)$/.test(shape)) return dayOrMonthFirst('');
  if (!/^00?([-./]) ?00?\1 ?00?\.?$/.test(shape)) return [];
  const yearLast = /00\.?$/.test(shape) ? dayOrMonthFirst('%y') : [];
  return shape.startsWith('00') ? [...yearLast, fill(shape, '%y %m %d', 'ymd')] : yearLast;
}

function namedPatterns(shape: string, isName: IsName): InferredPattern[] {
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
  const read = (specifiers: string, order?: FieldOrder): InferredPattern => ({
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
      // March 10-14 is a span of days, and only a mark that is used twice, as in Mar-10-14, parts a day from a year.
      return /%b([-./]) ?0+\1/.test(marked) || !/0\p{L}* ?[-./] ?0/u.test(marked) ? [read('%d %y')] : [];
    case 'n M':
      return [read('%d')];
    // Spreadsheets write March 2025 as Mar-25, which is day, month, year without the day.
    case 'M n':
      return [read('%d', 'mdy'), ...(marked.endsWith('00') ? [read('%y', 'dmy')] : [])];
    default:
      return [];
  }
}

function datePatterns(shape: string, isName: IsName): InferredPattern[] {
  const withoutWeekday = (date: string): InferredPattern[] => [
    ...numericPatterns(date),
    ...namedPatterns(date, isName),
  ];
  const [, start, opening, last, closing] = /^(.+?)( ?\(|, )(\p{L}[-\p{L}\p{M} ]*)(\)?)$/u.exec(shape) ?? [];
  if (last !== undefined && isName(last, '%a')) {
    return withoutWeekday(start!).map((date) => ({
      ...date,
      pattern: `${date.pattern}${opening}%a${closing}`,
    }));
  }
  const plain = withoutWeekday(shape);
  const [, weekday, gap, rest] = /^(\p{L}[\p{L}\p{M}]*\.?)(,? )(.+)$/u.exec(shape) ?? [];
  if (plain.length > 0 || weekday === undefined || !isName(weekday, '%a')) return plain;
  return withoutWeekday(rest!).map((date) => ({ ...date, pattern: `%a${gap}${date.pattern}` }));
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

/** The patterns of a date, with or without a time. None means that only a locale's own styles might read it. */
export function datePatternsOf(shape: string, isName: IsName): InferredPattern[] {
  const alone = datePatterns(shape, isName);
  if (alone.length > 0) return alone;
  // As the date command and Java write it.
  if (/^\w{3} \w{3} 00? 00:00:00 (?:UTC|GMT|[-+]0000) 0000$/.test(shape))
    return [{ pattern: '%a %b %d %T %z %Y', month: shape.slice(4, 7) }];
  // Any joint may be the one between the date and the time.
  for (const { 0: joint, index } of shape.matchAll(/ at | [-/] |[,;] ?|(?<=0)[T:-](?=0)| /g)) {
    const [before, after] = [shape.slice(0, index), shape.slice(index + joint.length)];
    // Four digits are a time only after ISO 8601's eight. With a dash between, the two are likelier a serial number.
    const isBasic = before === '00000000' && after === '0000' && joint !== '-';
    const timeAfter = isBasic ? '%H%M' : timePattern(after);
    const time = timeAfter ?? (before.includes(':') ? timePattern(before) : undefined);
    if (time === undefined) continue;
    const patterns = datePatterns(timeAfter ? before : after, isName).map((date) => ({
      ...date,
      pattern: timeAfter ? date.pattern + joint + time : time + joint + date.pattern,
    }));
    if (patterns.length > 0) return patterns;
  }
  return [];
}

/** The pattern of a time of day alone, if it has a colon: other marks need a locale that uses them. */
export function timePatternsOf(shape: string): InferredPattern[] {
  const pattern = shape.includes(':') && !/[-+]/.test(shape) ? timePattern(shape) : undefined;
  return pattern === undefined ? [] : [{ pattern }];
}
