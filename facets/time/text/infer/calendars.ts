// An inferred pattern is Gregorian, but an export from Thailand, Iran or Taiwan may count its years otherwise.
import type { LocaleContext } from '../../../locale-context.js';
import { errorIn, refuse } from '../../../parse-error.js';
import type { Refusal } from '../../../parse-error.js';
import type { YearCount } from '../../calendars/in-use.js';
import { POSIX_WINDOW } from '../../civil.js';
import { TimePunct } from '../../time-punct.js';
import type { DateOptions } from '../options.js';
import { isMoreRecent, rivalOfShortYear, usualCounts } from '../read/years.js';
import { orderOfStyle } from './order.js';
import { either, lazily } from './combine.js';
import type { Parser } from './combine.js';
import type { InferredPattern } from './patterns.js';

type ParserFor = (options: DateOptions) => Parser;

function refuseYear(text: string, id: string): Refusal {
  const problem = `Expected a whole year, since this one may be Gregorian or of the ${id} calendar`;
  const details = { reason: 'other-calendar', field: 'year', option: 'pattern' };
  return refuse(() => errorIn(text, 0, 'out-of-range', problem, details));
}

/** Two digits are of the locale's own calendar where that makes them recent. In the wrong one they fall decades off. */
function inOwnCalendar(own: Parser, gregorian: Parser, id: string): Parser {
  return (text) => {
    const [result, other] = [own(text), gregorian(text)];
    if (id !== 'persian') return result.ok && result.value.year! >= 2000 ? result : other;
    // The Persian year 03 and the Gregorian are both recent, so one column must not mix the two readings.
    const isDoubtful = result.ok && other.ok && isMoreRecent(other.value.year!, result.value.year!);
    return isDoubtful ? refuseYear(text, id) : result;
  };
}

/** Two digits are Gregorian, unless they are more recent in another calendar that people there use. */
function besideOtherCalendars(
  gregorian: Parser,
  counts: readonly YearCount[],
  roc: Parser | undefined,
): Parser {
  return (text) => {
    const result = gregorian(text);
    const rival = result.ok ? rivalOfShortYear(counts, result.value.year!) : undefined;
    // 97/02/29 is no Gregorian date, but 13/02/29 is a slip and no day of 1924.
    const own = rival || !result.ok ? roc?.(text) : undefined;
    if (own?.ok && own.value.year! >= POSIX_WINDOW) return own;
    return rival ? refuseYear(text, rival.id) : result;
  };
}

/** Adds to the Gregorian parser of a pattern what the calendars of the locale's region may make of its year. */
export function inRegionalCalendar(
  { pattern, order, month, hasThreeDigitYear }: InferredPattern,
  gregorian: Parser,
  { locale, name }: LocaleContext,
  parserFor: ParserFor,
): Parser {
  const counts = usualCounts(name).filter(({ sharesMonths }) => sharesMonths || month === undefined);
  const inROC = (): Parser | undefined =>
    counts.some(({ id }) => id === 'roc')
      ? parserFor({ pattern: pattern.replace('%y', '%Y'), calendar: 'roc', twoDigitYearStart: undefined })
      : undefined;
  if (hasThreeDigitYear) return inROC() ?? gregorian;
  const isShort = pattern.includes('%y');
  const { id } = locale.use(TimePunct).calendar();
  if (id === 'gregory') {
    if (!isShort || counts.length === 0) return gregorian;
    return besideOtherCalendars(
      gregorian,
      counts,
      order === 'ymd' && month === undefined ? inROC() : undefined,
    );
  }
  // A date in a foreign order is not of the locale's calendar either.
  if (order !== undefined && order !== orderOfStyle(locale, 'short')) return gregorian;
  const styles = lazily(() => parserFor({}));
  // A pattern refuses a whole year that is plainly of the locale's own calendar.
  if (!isShort) return either(gregorian, styles);
  return inOwnCalendar(
    either(
      styles,
      lazily(() => parserFor({ twoDigitYearStart: POSIX_WINDOW })),
    ),
    gregorian,
    id,
  );
}
