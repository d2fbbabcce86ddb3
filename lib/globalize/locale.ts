import type { LocaleData } from '../../facets/locale-data.js';
import { localeFromCldr } from '../../locales/cldr/reader.js';
import { Locale } from '../../locales/locale.js';
import { nameOf, parseTag } from '../../locales/tag.js';
import type { Tag } from '../../locales/tag.js';
import { LoadedFiles } from './files.js';
import type { FileName } from './files.js';
import { cldrOf } from './instance.js';
import type { GlobalizeInstance } from './instance.js';
import { GlobalizeMessages } from './messages.js';

/**
 * A locale whose numbers, money, dates and messages come from what an application has loaded into Globalize,
 * its own edits included. Each category is read when it is first used, and throws a `LocaleError` that names
 * the JSON to load if its data is not there.
 *
 * - `Globalize` itself will do as the instance after `Globalize.locale(name)`. The locale keeps that language.
 * - An instance without a bundle is an `unknown-locale` error, and so is an unknown language, for which Globalize
 *   writes English. A bundle inherits from its loaded parents, but never from `root` or from another script.
 * - The keywords `-u-nu-`, including `native`, `-u-cu-`, `-u-hc-` and `-u-ca-` apply. Unlike `localeFromCldr`, it
 *   does not follow `calendarPreferenceData`.
 * - Without `supplemental/dayPeriods`, a pattern with `B` has the locale's AM and PM.
 * - These data play no part: the count of digits in a number pattern, `currencySpacing`, the names of currencies,
 *   units and zones, and other calendars.
 * - It reads CLDR 36, which the `cldr-data` package holds, as well as CLDR 48.
 *
 * @example
 * formatNumber(1234.5, localeFromGlobalize(new Globalize('de'))); // '1.234,5'
 */
export function localeFromGlobalize(instance: GlobalizeInstance): Locale {
  const cldr = cldrOf(instance);
  const tag = parseTag(cldr.locale);
  const name = nameOf(tag);
  const files = new LoadedFiles(cldr, tag);
  const data = dataOf(tag, files);
  return Locale.of({ name, builtIn: false, data: () => data }).with(new GlobalizeMessages(instance));
}

function dataOf(tag: Tag, files: LoadedFiles): LocaleData {
  const read = (purpose: string, ...needed: FileName[]): LocaleData => {
    const system = systemOf(tag, files);
    const digits: FileName[] = system === undefined || system === 'latn' ? [] : ['numberingSystems'];
    files.require(purpose, ['numbers', ...digits, ...needed]);
    const name = nameOf({ ...tag, keywords: new Map(tag.keywords).set('nu', system!) });
    return localeFromCldr(name, (path) => files.load(path)).dataOf('numeric');
  };
  return {
    language: nameOf(tag),
    fallbacks: files.fallbacks,
    get numeric() {
      return read('numbers').numeric;
    },
    get monetary() {
      return read('money', 'currencies', 'currencyData').monetary;
    },
    get monetaryIntl() {
      return read('money', 'currencies', 'currencyData').monetaryIntl;
    },
    get time() {
      return read('dates', 'ca-gregorian', 'timeZoneNames').time;
    },
  };
}

/** The numbering system. Globalize also takes a role, as in `hi-u-nu-native`, which the data resolves. */
function systemOf(tag: Tag, files: LoadedFiles): string | undefined {
  const wanted = tag.keywords.get('nu');
  const role = wanted === 'traditio' ? 'traditional' : wanted;
  const system = role
    ? files.main('numbers', 'otherNumberingSystems', role)
    : files.main('numbers', 'defaultNumberingSystem');
  return typeof system === 'string' ? system : wanted;
}
