import { errorIn, refuse } from '../../../facets/parse-error.js';
import type { ParseResult } from '../../../facets/parse-error.js';
import { fieldsOfISO, isUTC } from '../../../facets/time/text/iso.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import type { DateOptions } from '../../../facets/time/text/options.js';
import type { DateFormat } from '../date-format.js';
import type { DateInput } from '../date-input.js';
import type { FormatOrigin } from '../origin.js';
import { compareDates, dateKey, hasDateFields, isWholeDate, MAIN_UNITS } from './date-order.js';
import type { Bound, Parsed, ValueModel } from './model.js';

type Unit = (typeof MAIN_UNITS)[number];

/** The most that `twoDigitYearStart` takes. */
const LAST_CENTURY_START = 9900;

/** Its day cannot be taken for a month, nor its hour for one before noon. */
const sampleInstant = (): Date => new Date(2031, 11, 24, 18, 30);

/** The units that a format shows of an instant. */
function unitsOf(format: DateFormat): Unit[] {
  const parts = format.formatToParts(sampleInstant());
  const labelled = MAIN_UNITS.filter((unit) => parts.some(({ type }) => type === unit));
  if (labelled.length > 0) return labelled;
  // A custom facet's own text has no labelled parts.
  const result = format.tryParse(format.format(sampleInstant()));
  return MAIN_UNITS.filter((unit) => result.ok && result.value[unit] !== undefined);
}

/** The fields of a value, unless it is an instant. */
function ownFields(input: DateInput | string): DateFields | undefined {
  if (typeof input === 'string') return isUTC(input) ? undefined : fieldsOfISO(input);
  const fields = ((input as { toDateInput?(): unknown } | null)?.toDateInput?.() ??
    input) as DateFields | null;
  return hasDateFields(fields) ? fields! : undefined;
}

/** The forms to read beside the format's own: people do not type in one style. A part of a date has no others. */
function formsFor(units: readonly Unit[]): DateOptions['accept'] {
  const forms: Record<string, DateOptions['accept']> = {
    'year month day': 'date',
    hour: 'time',
    'year month day hour': 'any',
  };
  return forms[units.join(' ')];
}

/** The options that write all of some fields. With no style, a format does so unless they hold part of a date. */
function optionsForAll(fields: DateFields): DateOptions {
  const { year, month, day, hour } = fields;
  if (isWholeDate(fields) || (year ?? month ?? day) === undefined) return {};
  return {
    // Part of a date has no place in another calendar.
    calendar: 'gregory',
    ...(year !== undefined && { year: 'numeric' }),
    ...(month !== undefined && { month: 'long' }),
    ...(day !== undefined && { day: 'numeric' }),
    ...(hour !== undefined && { hour: 'numeric', minute: 'numeric', second: 'numeric' }),
  };
}

/** The fields in some units only. The hour brings its minutes and seconds. */
function withUnits(fields: DateFields, units: readonly Unit[]): DateFields {
  const names = units.flatMap((unit) => (unit === 'hour' ? (['hour', 'minute', 'second'] as const) : unit));
  return Object.fromEntries(
    names.flatMap((name) => (fields[name] === undefined ? [] : [[name, fields[name]]])),
  );
}

/** The first years of the centuries that cover the bounds. From 200 years on, any two digits fit more than one. */
function centuriesOf(bounds: readonly Bound<DateFields>[]): number[] {
  const years = (wanted: Bound['side']): number[] =>
    bounds.flatMap(({ side, exact }) => (side === wanted ? (exact.year ?? []) : []));
  const [first, last] = [Math.max(...years('min')), Math.min(...years('max'))];
  if (last - first > 200 || first < 0 || last > LAST_CENTURY_START) return [];
  return [first, first + 100, first + 200].filter((start) => start <= last);
}

/** The model of a date or time format. */
export function dateModel(
  given: DateFormat,
  origin: FormatOrigin<DateFormat, DateOptions>,
): ValueModel<DateFields> {
  const derive = (options: DateOptions): DateFormat => origin.create(origin.locale, options);
  const { pattern, timeZone, calendar, numberingSystem, twoDigitYearStart } = origin.options;
  const shown = unitsOf(given);
  // `accept: 'time'` alone would write an instant's day.
  const lacksTime = origin.options.accept === 'time' && !shown.includes('hour');
  const units: readonly Unit[] = lacksTime ? ['hour'] : shown;
  const accept = origin.options.accept ?? (pattern === undefined ? formsFor(units) : undefined);
  const options: DateOptions = {
    ...origin.options,
    ...(lacksTime && { timeStyle: 'short' }),
    fullYear: true,
    accept,
  };
  const format = derive(options);
  const formatsByCentury = new Map<number, DateFormat>();
  const required = origin.options.accept === 'any' ? [] : units;
  const example = format.format(sampleInstant());

  const writeAllFields = (fields: DateFields): string =>
    derive({ calendar, numberingSystem, fullYear: true, ...optionsForAll(fields) }).format(fields);
  const checkedFields = (input: DateInput | string): DateFields | undefined => {
    const fields = ownFields(input);
    // Throws the format's own error for malformed fields.
    if (fields) writeAllFields(fields);
    return fields;
  };
  const localFields = (instant: DateInput | string): DateFields => {
    const instants = derive({ pattern: '%FT%T.%3N%Ez', timeZone });
    return instants.parse(instants.format(instant as DateInput));
  };
  const parseWith = ({ tryParse }: DateFormat, text: string): ParseResult<Parsed<DateFields>> => {
    const result = tryParse(text);
    if (!result.ok) return result;
    const field = required.find((unit) => result.value[unit] === undefined);
    if (!field) return { ok: true, value: { value: result.value, exact: result.value } };
    const details = { reason: 'missing-field', field, expected: example };
    const problem = `Expected the ${field} too, as in "${example}",`;
    return refuse(() => errorIn(text, text.length, 'unexpected-character', problem, details, true));
  };
  return {
    quantity: 'date',
    locale: origin.locale,
    example,
    parse: (text) => parseWith(format, text),
    otherReadings(text, bounds) {
      const centuries = twoDigitYearStart === undefined ? centuriesOf(bounds) : [];
      if (centuries.length === 0) return [];
      const usual = format.tryParse(text);
      // A century must not settle another doubt, such as that of the calendar.
      if (!usual.ok && usual.error.details.option !== 'twoDigitYearStart') return [];
      return centuries.flatMap((start) => {
        if (!formatsByCentury.has(start))
          formatsByCentury.set(start, derive({ ...options, twoDigitYearStart: start }));
        const result = parseWith(formatsByCentury.get(start)!, text);
        return result.ok ? [result.value] : [];
      });
    },
    exactOf(input: DateInput | string) {
      const fields = checkedFields(input);
      if (fields) return fields;
      // An instant counts as far as the format shows it. Of ISO text, a format with no style would write all.
      return typeof input === 'string'
        ? withUnits(localFields(input), units)
        : format.parse(format.format(input));
    },
    boundOf(input: DateInput | string) {
      const bound = checkedFields(input);
      if (!bound) return localFields(input);
      if (units.some((unit) => bound[unit] !== undefined)) return bound;
      throw new RangeError(`min and max must have some of the field's units: ${units.join(', ')}`);
    },
    shownBound: (bound) => withUnits(bound, units),
    valueAt: (bound) => ({ ...format.parse(example), ...withUnits(bound, units) }),
    writers: [format.format, writeAllFields],
    keyOf: dateKey,
    compare: compareDates,
    // `9.3.20` is in 2020 on the way to 2031.
    canReach: () => true,
    keysNeeded: () => 'letters',
  };
}
