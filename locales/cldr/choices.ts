import { LocaleError } from '../../facets/errors.js';
import { CALENDAR_IDS } from '../../facets/time/calendars/ids.js';
import { HOUR_CYCLES } from '../../facets/time/time-data.js';
import { fallbacksOf, nameOf, regionOf } from '../tag.js';
import type { Tag, TagRules } from '../tag.js';
import type { Choices, NumbersRecord } from './record.js';

/** CLDR's data about all locales. Each gives `undefined` for what it does not know. */
export interface Supplemental extends TagRules {
  /** The ten digits of a numbering system. */
  digits(system: string): string | undefined;
  /** A region's present currency. */
  currency(region: string): string | undefined;
}

/** The symbols that CLDR's root gives the Arabic systems. Every other system borrows the locale's Latin ones. */
const ROOT_SYMBOLS = {
  arab: { minusSign: '\u061c-', plusSign: '\u061c+', percentSign: '٪\u061c', exponentSign: 'اس' },
  arabext: { minusSign: '\u200e-\u200e', plusSign: '\u200e+\u200e', percentSign: '٪', exponentSign: '×۱۰^' },
};

function unsupported(tag: Tag, problem: string): LocaleError {
  return new LocaleError('unsupported', `${problem} in "${nameOf(tag)}"`);
}

/** Applies a tag's region and keywords. */
export function choose(tag: Tag, numbers: NumbersRecord, supplemental: Supplemental): Choices {
  const system = tag.keywords.get('nu') ?? numbers.defaultSystem;
  const digits = supplemental.digits(system);
  if (digits === undefined) throw unsupported(tag, `"${system}" is not a decimal numbering system`);
  const currency = tag.keywords.get('cu')?.toUpperCase();
  if (currency !== undefined && !/^[A-Z]{3}$/.test(currency)) {
    throw unsupported(tag, `"${currency}" is not a currency code`);
  }
  return {
    name: nameOf(tag),
    fallbacks: fallbacksOf(tag, supplemental),
    system,
    digits,
    currency: currency ?? supplemental.currency(regionOf(tag, supplemental) ?? ''),
    calendar: keywordOf(tag, 'ca', 'data for the calendar', CALENDAR_IDS),
    hourCycle: keywordOf(tag, 'hc', 'hour cycle', HOUR_CYCLES),
  };
}

/** The value of a keyword, which must be one of a few. */
function keywordOf<T extends string>(
  tag: Tag,
  key: string,
  what: string,
  values: readonly T[],
): T | undefined {
  const value = tag.keywords.get(key) as T | undefined;
  if (value === undefined || values.includes(value)) return value;
  throw unsupported(tag, `There is no ${what} "${value}" (use ${values.join(', ')})`);
}

/** Adds a numbering system that a locale has no symbols of its own for. */
export function withSystem(numbers: NumbersRecord, system: string): NumbersRecord {
  if (Object.hasOwn(numbers.systems, system)) return numbers;
  let { numeric, money } = numbers.systems.latn ?? numbers.systems[numbers.defaultSystem]!;
  if (system === 'arab' || system === 'arabext') {
    const separators = { decimalPoint: '٫', thousandsSep: '٬' };
    numeric = { ...numeric, ...separators, ...ROOT_SYMBOLS[system] };
    money = { ...money, ...separators };
  }
  return { ...numbers, systems: { ...numbers.systems, [system]: { numeric, money } } };
}
