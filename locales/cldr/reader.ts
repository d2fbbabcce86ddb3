import { LocaleError } from '../../facets/errors.js';
import { currencyDigits } from '../../facets/monetary/currency-digits.js';
import { ASCII_DIGITS } from '../../facets/numeric/digit-set.js';
import type { TimePunctOptions } from '../../facets/time/time-data.js';
import { Locale } from '../locale.js';
import { fallbacksOf, nameOf, parseTag, regionOf } from '../tag.js';
import { choose, withSystem } from './choices.js';
import type { Supplemental } from './choices.js';
import { Json } from './json.js';
import type { CldrLoader } from './json.js';
import { cldrLocaleData } from './locale-data.js';
import { readCurrencies, readNumbers } from './read-numbers.js';
import { readCalendar, readGregorian } from './read-time.js';
import type { CldrRecord, CurrenciesRecord } from './record.js';

/** Reads CLDR's JSON files through a loader. */
export class CldrReader implements Supplemental {
  readonly #load: CldrLoader;
  readonly #supplemental = new Map<string, Json>();

  constructor(load: CldrLoader) {
    if (typeof load !== 'function') throw new TypeError("Expected a loader such as require('cldr-data')");
    this.#load = load;
  }

  likely(tag: string): string | undefined {
    return this.supplemental('likelySubtags').optionalText('likelySubtags', tag);
  }

  parent(tag: string): string | undefined {
    return this.supplemental('parentLocales').optionalText('parentLocales', 'parentLocale', tag);
  }

  digits(system: string): string | undefined {
    if (system === 'latn') return ASCII_DIGITS;
    return this.supplemental('numberingSystems').optionalText('numberingSystems', system, '_digits');
  }

  currency(region: string): string | undefined {
    const history = this.supplemental('currencyData').at('currencyData', 'region', region);
    const entries = history.exists ? history.keys().map((index) => history.at(index)) : [];
    const isCurrent = (use: Json): boolean =>
      !use.at('_to').exists && use.optionalText('_tender') !== 'false';
    return entries.flatMap((entry) => entry.keys().filter((code) => isCurrent(entry.at(code))))[0];
  }

  /** The `supplemental` member of one of the files about all locales. */
  supplemental(file: string): Json {
    let json = this.#supplemental.get(file);
    if (!json)
      this.#supplemental.set(file, (json = Json.load(this.#load, `supplemental/${file}`).at('supplemental')));
    return json;
  }

  /** The record of a locale that CLDR has files for, if it does. Only the numbers are read at once. */
  record(name: string): CldrRecord | undefined {
    const numbers = this.#main(name, 'numbers');
    if (!numbers.exists) return undefined;
    const currencies = (): CurrenciesRecord => this.#currencies(name);
    const gregorian = (): TimePunctOptions => this.#gregorian(name);
    const calendar = (): TimePunctOptions | undefined => this.#otherCalendar(name);
    return {
      numbers: readNumbers(numbers.at('numbers')),
      get currencies() {
        return currencies();
      },
      get gregorian() {
        return gregorian();
      },
      get calendar() {
        return calendar();
      },
    };
  }

  #main(name: string, file: string): Json {
    const json = Json.load(this.#load, `main/${name}/${file}`);
    const main = json.at('main', name);
    if (json.exists && !main.exists) throw json.problem(`has no member main.${name}`);
    return main;
  }

  /** With the decimals in which the loaded data differs from the built-in, as other CLDR releases do. */
  #currencies(name: string): CurrenciesRecord {
    const currencies = this.#main(name, 'currencies').at('numbers', 'currencies');
    const record = readCurrencies(currencies);
    const fractions = this.supplemental('currencyData').at('currencyData', 'fractions');
    if (!fractions.exists) return record;
    const exceptions = { ...record.exceptions };
    for (const code of [...fractions.keys(), ...currencies.keys()].filter((key) => key.length === 3)) {
      const digits = fractions.at(fractions.at(code).exists ? code : 'DEFAULT', '_digits');
      if (!/^\d$/.test(digits.text())) throw digits.problem('is not a digit');
      const fractionDigits = Number(digits.text());
      if (fractionDigits !== currencyDigits(code)) exceptions[code] = { ...exceptions[code], fractionDigits };
    }
    return { ...record, exceptions };
  }

  #calendar(name: string, id: string): Json {
    return this.#main(name, `ca-${id}`).at('dates', 'calendars', id);
  }

  #gregorian(name: string): TimePunctOptions {
    const { language } = parseTag(name);
    const region = regionOf(parseTag(name), this) ?? '001';
    const hours = this.supplemental('timeData').at('timeData');
    return readGregorian(this.#calendar(name, 'gregorian'), {
      zoneNames: this.#main(name, 'timeZoneNames').at('dates', 'timeZoneNames'),
      periodRules: this.supplemental('dayPeriods').at('dayPeriodRuleSet', language),
      preferredHour:
        hours.optionalText(`${language}-${region}`, '_preferred') ?? hours.optionalText(region, '_preferred'),
    });
  }

  /** The calendars of a locale's region, the usual one first. */
  #calendarsOf(name: string): string[] {
    const region = regionOf(parseTag(name), this) ?? '';
    const list = this.supplemental('calendarPreferenceData').at('calendarPreferenceData', region);
    // Older releases give the list as one string.
    if (typeof list.value === 'string') return list.value.split(' ');
    return list.exists ? list.keys().map((index) => list.text(index)) : [];
  }

  #otherCalendar(name: string): TimePunctOptions | undefined {
    const [id] = this.#calendarsOf(name);
    return id === 'buddhist' || id === 'persian' ? readCalendar(this.#calendar(name, id), id) : undefined;
  }
}

/**
 * Builds a locale from an application's own CLDR JSON. Numbers are loaded at once; currencies and
 * calendars when a facet first needs them.
 *
 * @example
 * localeFromCldr('de-AT', require('cldr-data'));
 */
export function localeFromCldr(name: string, load: CldrLoader): Locale {
  const tag = parseTag(name);
  const reader = new CldrReader(load);
  const fallbacks = fallbacksOf(tag, reader);
  for (const fallback of fallbacks) {
    const record = reader.record(fallback);
    if (!record) continue;
    const choices = choose(tag, record.numbers, reader);
    Object.assign(record, { numbers: withSystem(record.numbers, choices.system) });
    return Locale.of({ name: choices.name, builtIn: false, data: () => cldrLocaleData(record, choices) });
  }
  const tried = fallbacks.map((fallback) => `main/${fallback}/numbers`).join(', ');
  throw new LocaleError('unknown-locale', `The loader has no data for "${nameOf(tag)}": tried ${tried}`);
}
