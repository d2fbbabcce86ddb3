import { errorIn, refuse } from '../../facets/parse-error.js';
import type { DateFields, DateFormat, DateInput, DateOptions } from '../everyday/index.js';
import type { FormatOrigin } from '../everyday/origin.js';
import { compareDates, dateKey, isWholeDate, MAIN_UNITS } from './date-order.js';
import type { Model } from './model.js';

type Unit = (typeof MAIN_UNITS)[number];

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

/** The fields that a value has of its own. An instant has none. */
function ownFields(input: DateInput): DateFields | undefined {
  const fields = ((input as { toDateInput?(): unknown } | null)?.toDateInput?.() ??
    input) as DateFields | null;
  return MAIN_UNITS.some((unit) => fields?.[unit] !== undefined) ? fields! : undefined;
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

/** The model of a date or time field. */
export function dateModel(
  given: DateFormat,
  origin: FormatOrigin<DateFormat, DateOptions>,
): Model<DateFields> {
  const derive = (options: DateOptions): DateFormat => origin.create(origin.locale, options);
  const { pattern, timeZone, calendar, numberingSystem } = origin.options;
  const shown = unitsOf(given);
  // `accept: 'time'` alone would write an instant's day.
  const lacksTime = origin.options.accept === 'time' && !shown.includes('hour');
  const units: readonly Unit[] = lacksTime ? ['hour'] : shown;
  const accept = origin.options.accept ?? (pattern === undefined ? formsFor(units) : undefined);
  const format = derive({
    ...origin.options,
    ...(lacksTime && { timeStyle: 'short' }),
    fullYear: true,
    accept,
  });
  const allFields = {
    format: (fields: DateFields): string =>
      derive({ calendar, numberingSystem, fullYear: true, ...optionsForAll(fields) }).format(fields),
  };
  const needed = origin.options.accept === 'any' ? [] : units;

  const checkedFields = (input: DateInput): DateFields | undefined => {
    const fields = ownFields(input);
    // The format knows best what is wrong with malformed fields.
    if (fields) allFields.format(fields);
    return fields;
  };
  const placeholder = format.format(sampleInstant());
  return {
    subject: 'date',
    placeholder,
    read(text) {
      const result = format.tryParse(text);
      if (!result.ok) return result;
      const field = needed.find((unit) => result.value[unit] === undefined);
      if (!field) return { ok: true, value: { value: result.value, exact: result.value } };
      const details = { reason: 'missing-field', field, expected: placeholder };
      const problem = `Expected the ${field} too, as in "${placeholder}",`;
      return refuse(() => errorIn(text, text.length, 'unexpected-character', problem, details, true));
    },
    // The format decides how much of an instant counts.
    exactOf: (input: DateInput) => checkedFields(input) ?? format.parse(format.format(input)),
    boundOf(input: DateInput) {
      const bound = checkedFields(input);
      if (!bound) {
        const instants = derive({ pattern: '%FT%T.%3N%Ez', timeZone });
        return instants.parse(instants.format(input));
      }
      if (units.some((unit) => bound[unit] !== undefined)) return bound;
      throw new RangeError(`min and max must have some of the field's units: ${units.join(', ')}`);
    },
    writers: [format, allFields],
    keyOf: dateKey,
    compare: compareDates,
    // `9.3.20` is in 2020 on the way to 2031.
    canReach: () => true,
    keysNeeded: () => 'letters',
  };
}
