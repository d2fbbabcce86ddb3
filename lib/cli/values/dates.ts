import { excerpt } from '../../../facets/support/excerpt.js';
import { MissingOptionError } from '../../../facets/time/missing-option.js';
import { firstComponent } from '../../../facets/time/text/options.js';
import { Locale } from '../../../locales/locale.js';
import { dateFormat } from '../../everyday/index.js';
import type { DateFields, DateOptions } from '../../everyday/index.js';
import { ISO_PARTS, withIsoParts } from './iso-parts.js';
import type { ReadDate } from './iso-parts.js';
import { usageFailure } from '../failure.js';
import type { Rewrite } from '../value-command.js';

/** The date flags of `imbue convert`. The styles, fields, zone and calendar are those of the output. */
export interface DateConversion extends Omit<DateOptions, 'pattern'> {
  readonly fromPattern?: string;
  readonly fromCalendar?: DateOptions['calendar'];
  readonly fromTimeZone?: string;
  readonly toPattern?: string;
}

type Write = (fields: DateFields) => string;

/** From ISO 8601 to the locale's text. */
export function dateFormatter(locale: Locale, options: DateOptions): Rewrite {
  const parse = withIsoParts();
  const { format } = dateFormat(locale, options);
  const write = withAdvice(format, 'disambiguation', ': add the offset that you mean, as in +01:00');
  return (text) => write(parse(text));
}

/** From the locale's text to ISO 8601, with every field. */
export function dateParser(locale: Locale, options: DateOptions): Rewrite {
  const parse = unambiguousReader(locale, options, '--pattern');
  const write = losslessWriter(Locale.classic, {}, '');
  return (text) => write(parse(text));
}

/** From one locale's text to another's. Only a form that the user chose may leave a field out. */
export function dateConverter(from: Locale, to: Locale, conversion: DateConversion): Rewrite {
  const { fromPattern, fromTimeZone, fromCalendar, toPattern, ...others } = conversion;
  const { twoDigitYearStart, lenient, accept, ...rest } = others;
  const input = { pattern: fromPattern, timeZone: fromTimeZone, calendar: fromCalendar };
  const read = unambiguousReader(from, { ...input, twoDigitYearStart, lenient, accept }, '--from-pattern');
  const parse = from === Locale.classic && fromPattern === undefined ? withIsoParts(read) : read;
  const output = { ...rest, pattern: toPattern };
  const write = hasExplicitForm(output)
    ? explicitFormWriter(to, output)
    : losslessWriter(to, output, ': choose the output with --to-pattern, or --date-style and --time-style');
  return (text) => write(parse(text));
}

function hasExplicitForm(options: DateOptions): boolean {
  return (options.pattern ?? options.dateStyle ?? options.timeStyle ?? firstComponent(options)) !== undefined;
}

/** Where times have dots, 21.12.26 is a time by the locale's styles, but may well be meant as a date. */
function unambiguousReader(locale: Locale, options: DateOptions, patternFlag: string): ReadDate {
  const { parse, tryParse } = dateFormat(locale, options);
  if (options.accept === 'date' || options.accept === 'time') return parse;
  if (options.accept === undefined && hasExplicitForm(options)) return parse;
  return (text) => {
    const result = tryParse(text);
    if (result.ok) {
      const { hour = 0, minute = 0, day } = result.value;
      const isDayAndMonth = day === undefined && hour >= 1 && minute >= 1 && minute <= 12;
      if (!isDayAndMonth || !/^\s*\p{Nd}+(\.\p{Nd}+){2}\s*$/u.test(text)) return result.value;
    } else {
      const { readings } = result.error.details;
      if (!readings) throw result.error;
      if (!readings.some((reading) => /^\d\d:/.test(reading)))
        throw new RangeError(`${excerpt(text)} may be ${readings.join(' or ')}: give ${patternFlag}`);
    }
    throw new RangeError(
      `${excerpt(text)} may be a date or a time: give ${patternFlag} %d.%m.%y or %H.%M.%S`,
    );
  };
}

function explicitFormWriter(locale: Locale, options: DateOptions): Write {
  const { format } = dateFormat(locale, options);
  if (!/^[^\r\n]+$/.test(format(new Date(0)))) throw usageFailure('--to-pattern must write one line');
  return withAdvice(format, 'timeZone', '');
}

/** Writes in the locale's default form, and refuses what does not read back as the same fields. */
function losslessWriter(locale: Locale, { timeZone, ...options }: DateOptions, advice: string): Write {
  const whole = dateFormat(locale, options);
  const zoned = timeZone === undefined ? undefined : dateFormat(Locale.classic, { timeZone });
  const partial = new Map(
    ISO_PARTS.map(({ fields, pattern }) => {
      const components = Object.fromEntries(
        fields.map((name) => [name, name === 'month' ? 'short' : 'numeric']),
      );
      return [
        fields.join(),
        dateFormat(locale, locale === Locale.classic ? { pattern } : { ...options, ...components }),
      ];
    }),
  );
  return (given) => {
    const fields = zoned && given.offset !== undefined ? zoned.parse(zoned.format(given)) : given;
    const names = Object.keys(fields) as (keyof DateFields)[];
    const { format, tryParse } = partial.get(names.join()) ?? whole;
    const text = format(fields);
    const back = tryParse(text);
    if (!back.ok) throw new RangeError(`${excerpt(text)} would not read back${advice}`);
    // A fraction such as .500000 loses nothing by losing its last zeros.
    const lost = names.find((name) => (back.value[name] ?? (/.second$/.test(name) && 0)) !== fields[name]);
    if (lost === undefined) return text;
    throw new RangeError(
      `${excerpt(text)} would lose the ${lost === 'dayOfWeek' ? 'weekday' : lost}${advice}`,
    );
  };
}

/** Replaces advice that names an option which the command does not have. */
function withAdvice(write: Write, option: MissingOptionError['option'], advice: string): Write {
  return (fields) => {
    try {
      return write(fields);
    } catch (error) {
      throw error instanceof MissingOptionError && error.option === option
        ? new RangeError(error.problem + advice)
        : error;
    }
  };
}
