import { LocaleError } from '../../facets/errors.js';
import type { LocaleData } from '../../facets/locale-data.js';
import { Locale, UNNAMED } from '../locale.js';
import { Definition } from './definition.js';
import { readMoney } from './money.js';
import { readTime } from './time.js';

/** Reads the output of `locale -k`. */
export function posixLocaleData(text: string): LocaleData {
  const definition = new Definition(text);
  if (!['decimal_point', 'currency_symbol', 'mon', 'd_fmt'].some((keyword) => definition.has(keyword))) {
    throw new LocaleError('bad-data', 'Expected the output of "locale -k LC_NUMERIC LC_MONETARY LC_TIME"');
  }
  const thousandsSep = definition.text('thousands_sep') || undefined;
  return {
    numeric: {
      decimalPoint: definition.text('decimal_point') || undefined,
      thousandsSep,
      grouping: thousandsSep ? definition.numbers('grouping') : [],
    },
    monetary: readMoney(definition, false),
    monetaryIntl: readMoney(definition, true),
    time: readTime(definition),
  };
}

/**
 * Builds a locale from the output of `locale -k LC_NUMERIC LC_MONETARY LC_TIME`, to write what a C++
 * program writes under that locale. Whatever the text leaves out is as in the classic locale.
 */
export function localeFromPosix(text: string): Locale {
  const data = posixLocaleData(text);
  return Locale.of({ name: UNNAMED, builtIn: false, data: () => data });
}
