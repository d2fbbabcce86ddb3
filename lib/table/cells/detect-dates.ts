import { excerpt } from '../../../facets/support/excerpt.js';
import { TimePunct } from '../../../facets/time/time-punct.js';
import { mayBeVersions } from './codes.js';
import type { DateColumnFormat, DateOrder } from '../column.js';
import { cellsRead, isWorthTrying, judge, NEEDED_SHARE, readingsOf, trialsOf, votesIn } from './contest.js';
import type { Finding, Outcome, Trial } from './contest.js';
import { dateForm, isNearMiss, needsOrder, ORDER_NAMES, orderOfStyle, ORDERS } from './date-form.js';
import { separatorIn, shapeOf } from './date-shape.js';
import type { Settings } from './settings.js';

/** Eight digits are often an account or an invoice, so nearly all must be dates of our time. */
const NEEDED_SHARE_OF_BARE_DIGITS = 0.8;

const MONTH_AND_NUMBER = /^[\p{L}\p{M}.]+[-/ ']*00$/u;
/** 1/2, 3-4 and 5/2031 are more often a fraction, a range and a reference, so they alone make no dates. */
const UNPADDED_PAIR = /^(?:0[-/]0+|0+[-/]0)$/;
/** Nepal counts 57 years ahead, in a calendar that is not supported. */
const LAST_GREGORIAN_IN_NEPAL = '2060';

/** The order that the locale would choose among those that the cells allow. `shape` is the commonest. */
function orderByLocale(
  allowed: readonly DateOrder[],
  shape: string,
  settings: Settings,
): DateOrder | undefined {
  const { locale, isHint } = settings;
  if (!isHint) return undefined;
  const [short, long] = [orderOfStyle(locale, 'short'), orderOfStyle(locale, 'long')];
  const yearLast = allowed.filter((order) => order !== 'ymd');
  if (short !== 'ymd') return yearLast.length === 1 ? yearLast[0] : short;
  // The locale puts the year first. Its long style may still tell which of day and month leads.
  if (!allowed.includes('ymd')) {
    const hasYear = /0\D+0+\D+0|Y/.test(shape.replace(/00?:.*/, ''));
    if (long !== 'ymd') return long;
    return hasYear ? undefined : 'mdy';
  }
  if (/\p{L}{3}/u.test(shape)) return long === 'ymd' ? undefined : yearLast[0];
  const hasOwnSeparator = locale.use(TimePunct).dateStyle('short').includes(separatorIn(shape));
  return hasOwnSeparator || long === 'ymd' ? 'ymd' : undefined;
}

/** Whether `Jan 24` is a day or a year. The locale alone is not enough: the column must not speak against it. */
function orderOfMonthAndNumber(
  cells: readonly string[],
  shape: string,
  { locale, isHint }: Settings,
): DateOrder | undefined {
  if (!isHint) return undefined;
  const distinct = (other: RegExp): number => new Set(cells.map((text) => text.replace(other, ''))).size;
  const isMonthly = distinct(/\p{Nd}/gu) > distinct(/\P{Nd}/gu);
  const putsDayLast = orderOfStyle(locale, 'long') !== 'dmy';
  if (!shape.includes(' ')) return isMonthly || !putsDayLast ? 'dmy' : undefined;
  if (isMonthly === putsDayLast) return undefined;
  return isMonthly ? 'dmy' : 'mdy';
}

type Choice = Omit<Finding, 'format'> & { readonly order?: DateOrder };

function chooseOrder(
  outcome: Outcome<DateOrder>,
  cells: readonly string[],
  shape: string,
  settings: Settings,
): Choice {
  const { leaders, conflict, disputed, proof } = outcome;
  const allowed = leaders.map(({ key }) => key);
  if (leaders.length === 1) {
    const reason = `${excerpt(cells[proof] ?? '')} shows that the order is ${ORDER_NAMES[allowed[0]!]}`;
    return { order: allowed[0], basis: 'values', reason, isProven: true };
  }
  if (conflict) {
    const reason = `Some cells have the order ${ORDER_NAMES[allowed[0]!]} and some ${ORDER_NAMES[allowed[1]!]}`;
    return { basis: 'ambiguous', reason, isProven: false };
  }
  const preferred = MONTH_AND_NUMBER.test(shape)
    ? orderOfMonthAndNumber(cells, shape, settings)
    : orderByLocale(allowed, shape, settings);
  const order = allowed.find((each) => each === preferred);
  if (disputed < 0) return { order, basis: 'values', reason: 'Each date has one reading', isProven: false };
  const doubt = `${excerpt(cells[disputed]!)} may be ${readingsOf(outcome)}`;
  return order === undefined
    ? { basis: 'ambiguous', reason: `${doubt}, and nothing settles it`, isProven: false }
    : {
        order,
        basis: 'locale',
        reason: `${doubt}; the locale suggests ${ORDER_NAMES[order]}`,
        isProven: false,
      };
}

/** The commonest shape among those that need an order. */
function commonestOrderedShape(cells: readonly string[], settings: Settings): string | undefined {
  const counts = new Map<string, number>();
  for (const shape of cells.map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const shapes = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  return shapes.find((shape) => needsOrder(shape, settings));
}

function readsEnough(
  trials: readonly Trial<DateOrder>[],
  cells: readonly string[],
  settings: Settings,
): boolean {
  const isBare = cells.every((text) => /^\d+$/.test(text) || !/\p{Nd}/u.test(text));
  // Far years are those of part numbers, or of another calendar. 0001 and 9999 stand for never.
  const plausible = isBare ? /^(?:19|20)/ : /^(?:--|1[6-9]|2[01]|0001|9999)/;
  const dates = cells.filter((_, i) => trials.some(({ values }) => plausible.test(values[i] ?? '')));
  if (dates.every((text) => UNPADDED_PAIR.test(shapeOf(text)))) return false;
  const isNepali = /^ne\b/.test(settings.locale.name());
  if (
    isNepali &&
    trials.some(({ values }) => values.some((value) => (value ?? '') >= LAST_GREGORIAN_IN_NEPAL))
  )
    return false;
  const writesUnpadded = /%-[dm]\./.test(settings.locale.use(TimePunct).dateStyle('short'));
  if (!writesUnpadded && mayBeVersions(dates)) return false;
  return dates.length >= votesIn(cells) * (isBare ? NEEDED_SHARE_OF_BARE_DIGITS : NEEDED_SHARE);
}

/** Finds the format of a column of dates, with or without times, if it is one. What is `given` holds. */
export function detectDates(
  cells: readonly string[],
  settings: Settings,
  given?: DateColumnFormat,
): Finding | undefined {
  const forms = ORDERS.map((order) => dateForm({ kind: 'date', order }, settings));
  if (!given && !isWorthTrying(forms, cells)) return undefined;
  // One slip, as in 31.04.25, must not make the year come first in every cell, where that is unusual.
  const isUsual = (order: DateOrder): boolean =>
    order !== 'ymd' || (settings.isHint && orderOfStyle(settings.locale, 'short') === 'ymd');
  const trials = trialsOf(
    ORDERS.map((key, i) => ({ key, form: forms[i]!, excuses: isUsual(key) ? isNearMiss : undefined })),
    cells,
  );
  if (!given && !readsEnough(trials, cells, settings)) return undefined;

  const hasTime = trials.some(({ values }) => values.some((value) => value?.includes('T')));
  const format: DateColumnFormat = { kind: hasTime ? 'datetime' : 'date', ...given };
  const shape = commonestOrderedShape(cellsRead(trials, cells), settings);
  if (shape === undefined) {
    return { format, basis: 'values', reason: 'Each date has one reading', isProven: false };
  }
  const { order, ...choice } = chooseOrder(judge(trials), cells, shape, settings);
  // Where the day comes first, 01/25 is more likely a month and its year.
  const isForeignPair =
    order === 'mdy' &&
    /^00?[-/]00?$/.test(shape) &&
    settings.isHint &&
    orderOfStyle(settings.locale, 'short') === 'dmy';
  if (isForeignPair && !given) return undefined;
  return { ...choice, format: order ? { separator: separatorIn(shape), ...format, order } : format };
}

/** How many of the cells are times of day. */
export function countTimes(cells: readonly string[], settings: Settings): number {
  const form = dateForm({ kind: 'time' }, settings);
  return isWorthTrying([form], cells) ? cells.filter((text) => form(text).ok).length : 0;
}
