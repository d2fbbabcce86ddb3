// The formats that a column of dates may have, one for each order, and that of a column of times.
import { TimePunct } from '../../../facets/time/time-punct.js';
import type { Locale } from '../../../locales/locale.js';
import { dateCandidates, dateShape, orderOfStyle, separatorIn } from '../../everyday/date-candidates.js';
import type { DateColumnFormat, DateOrder } from '../column.js';
import { textParser } from './cell-parser.js';
import type { Parser } from './cell-parser.js';
import { ORDERS } from './column-format.js';
import { countOf, groupBy, probesOf } from './column-sample.js';
import type { ColumnSample, CountedText } from './column-sample.js';
import type { Settings } from './settings.js';
import type { KindTrials, Trial } from './trials.js';

/** More impossible days than this are no slips. */
const SLIP_SHARE = 0.1;
const MONTH_AND_NUMBER = /^[\p{L}\p{M}.]+[-/ ']*00$/u;

/** Texts that differ only in their minutes, or in years of the same half century, tell the same about a format. */
function datePattern(text: string): string {
  return text.replace(/(?<=:)[0-5]\d(?:[.,]\d+)?|(?<=\b\d\d)[0-4]\d\b/g, '#');
}

/** The order that the locale would choose among those that the cells allow. `shape` is the commonest. */
function orderByLocale(
  allowed: readonly (string | undefined)[],
  shape: string,
  locale: Locale,
): string | undefined {
  const [short, long] = [orderOfStyle(locale, 'short'), orderOfStyle(locale, 'long')];
  const yearLast = allowed.filter((order) => order !== 'ymd');
  if (short !== 'ymd') return yearLast.length === 1 ? yearLast[0] : short;
  // The locale puts the year first. Its long style may still tell which of day and month leads.
  if (!allowed.includes('ymd')) {
    if (long !== 'ymd') return long;
    return /0\D+0+\D+0|Y/.test(shape.replace(/00?:.*/, '')) ? undefined : 'mdy';
  }
  if (/\p{L}{3}/u.test(shape)) return long === 'ymd' ? undefined : yearLast[0];
  const hasOwnSeparator = locale.use(TimePunct).dateStyle('short').includes(separatorIn(shape));
  return hasOwnSeparator || long === 'ymd' ? 'ymd' : undefined;
}

/** Whether `Jan 24` is a day or a year. The locale alone is not enough: the column must not speak against it. */
function orderOfMonthAndNumber(
  cells: readonly CountedText[],
  shape: string,
  locale: Locale,
): DateOrder | undefined {
  const distinct = (other: RegExp): number => groupBy(cells, (text) => text.replace(other, '')).length;
  const isMonthly = distinct(/\p{Nd}/gu) > distinct(/\P{Nd}/gu);
  const putsDayLast = orderOfStyle(locale, 'long') !== 'dmy';
  if (!shape.includes(' ')) return isMonthly || !putsDayLast ? 'dmy' : undefined;
  if (isMonthly === putsDayLast) return undefined;
  return isMonthly ? 'dmy' : 'mdy';
}

/** Each cell's value. With `forgivesSlips`, a few whose only fault is too large a day, as in 31/04, still fit. */
function valuesOf(cells: readonly CountedText[], parse: Parser, forgivesSlips: boolean): Trial['values'] {
  let slipsLeft = forgivesSlips ? Math.ceil(countOf(cells) * SLIP_SHARE) : 0;
  return cells.map(({ text, count }) => {
    const result = parse(text);
    if (result.ok) return result.value;
    const earlier = slipsLeft < count ? text : text.replace(/\b(?:29|30|31)\b|^[3-6]\d\b|^00\b|^99\b/g, '28');
    if (earlier === text || !parse(earlier).ok) return undefined;
    slipsLeft -= count;
    return null;
  });
}

/** Far years are those of part numbers, or of another calendar. 0001 and 9999 stand for never. */
function isPlausible(value: string | null | undefined, text: string): boolean {
  return (/^\d+$/.test(text) ? /^(?:19|20)/ : /^(?:--|1[6-9]|2[01]|0001|9999)/).test(value ?? '');
}

/** Tries dates on a column, with or without times, unless its probes leave no hope. What is `given` holds. */
export function tryDates(
  sample: ColumnSample,
  settings: Settings,
  given?: DateColumnFormat,
): KindTrials | undefined {
  const { locale, isHint } = settings;
  const typed = sample.typed.filter(({ kind }) => kind === 'date' || kind === 'datetime');
  const parsers = ORDERS.map((order) => textParser({ kind: 'date', order }, settings));
  if (
    !given &&
    typed.length === 0 &&
    !probesOf(sample, settings).some((text) => parsers.some((parse) => parse(text).ok))
  )
    return undefined;

  const cells = groupBy(sample.cells, datePattern);
  const needsOrder = (shape: string): boolean =>
    dateCandidates(shape, locale, { kind: 'date' }).some(({ order }) => order);
  const shapes = groupBy(cells, dateShape).sort((a, b) => b.count - a.count);
  const isRead = (shape: string): boolean =>
    cells.some(({ text }) => dateShape(text) === shape && parsers.some((parse) => parse(text).ok));
  const shape = shapes.map(({ text }) => dateShape(text)).find((each) => needsOrder(each) && isRead(each));
  // One slip, as in 31.04.25, must not make the year come first in every cell, where that is unusual.
  const isUsual = (order: DateOrder): boolean =>
    order !== 'ymd' || (isHint && orderOfStyle(locale, 'short') === 'ymd');
  const all = ORDERS.slice(0, shape === undefined ? 1 : undefined).map((order, i) =>
    valuesOf(cells, parsers[i]!, isUsual(order)),
  );

  const hasTime =
    typed.some(({ kind }) => kind === 'datetime') ||
    all.some((values) => values.some((value) => value?.includes('T')));
  const open: DateColumnFormat = { kind: hasTime ? 'datetime' : 'date', ...given };
  const read =
    countOf(cells.filter(({ text }, i) => all.some((values) => isPlausible(values[i], text)))) + typed.length;
  if (shape === undefined)
    return { kind: 'date', open, cells, read, trials: [{ format: open, values: all[0]! }] };
  const separator = open.separator ?? separatorIn(shape);
  const isNamed = MONTH_AND_NUMBER.test(shape);
  return {
    kind: 'date',
    open,
    cells,
    read,
    trials: ORDERS.map((order, i) => ({
      format: { ...open, separator, order },
      choice: order,
      values: all[i]!,
    })),
    // The order of a month and a number says nothing of whole dates.
    shape: isNamed ? shape : separator,
    hinted: (allowed) =>
      isNamed
        ? orderOfMonthAndNumber(cells, shape, locale)
        : orderByLocale(
            allowed.map(({ choice }) => choice),
            shape,
            locale,
          ),
  };
}

/** Tries times of day on a column, unless its probes leave no hope. */
export function tryTimes(sample: ColumnSample, settings: Settings): KindTrials | undefined {
  const open = { kind: 'time' } as const;
  const parse = textParser(open, settings);
  const typed = sample.typed.filter(({ kind }) => kind === 'time').length;
  // No time of day has four digits in a row before its fraction.
  const isTime = (text: string): boolean => !/^[^:]*\d{4}/.test(text) && parse(text).ok;
  if (typed === 0 && !probesOf(sample, settings).some(isTime)) return undefined;
  const cells = groupBy(sample.cells, datePattern);
  const values = valuesOf(cells, parse, false);
  const read = countOf(cells.filter((_, i) => values[i] !== undefined)) + typed;
  return { kind: 'time', open, cells, read, trials: [{ format: open, values }] };
}
