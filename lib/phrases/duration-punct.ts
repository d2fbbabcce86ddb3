import { DURATION_UNITS } from '../../facets/phrases/durations/data.js';
import type { DurationData, DurationUnitData } from '../../facets/phrases/durations/data.js';
import { atWidth } from '../../facets/phrases/widths.js';
import { pluralsOf } from '../../facets/plurals/plurals.js';
import { CLASSIC_SYMBOLS, DurationPunct } from '../../facets/time/duration-punct.js';
import type { UnitNames } from '../../facets/time/duration-punct.js';
import { Locale } from '../../locales/locale.js';
import { contextOf } from '../everyday/locale-context.js';
import { dataIn } from './data.js';

/** The most that `toFixed` takes. */
const MAX_DECIMALS = 100;

/** Chrono always writes the number and then the name, so only the name is taken from a pattern. */
function nameIn(pattern: string): string {
  return pattern.replace(/\s*\{0\}\s*/, ' ').trim();
}

function unitNames({ names }: DurationUnitData): UnitNames {
  // A pattern without a number, such as the Arabic dual, would say the number twice.
  const forms = Object.entries(atWidth(names, 'long')).filter(([, pattern]) => pattern.includes('{0}'));
  return Object.fromEntries(forms.map(([form, pattern]) => [form, nameIn(pattern)]));
}

/** `durationPunct` for the locales of a table. */
export function createDurationPunct(table: string, locale: Locale = Locale.global()): DurationPunct {
  const { units } = dataIn<DurationData>(table, 'durations', locale, 'time');
  const plurals = pluralsOf(locale, contextOf(locale, 'time').language);
  // A unit that CLDR does not name, such as centiseconds, has its symbol in place of an English word.
  const symbols = Object.entries(CLASSIC_SYMBOLS).map(([unit, symbol]) => [unit, { other: symbol }] as const);
  const names = DURATION_UNITS.map((unit) => [unit, unitNames(units[unit])] as const);
  return new DurationPunct({
    units: Object.fromEntries<UnitNames>([...symbols, ...names]),
    plural: (count, decimals) =>
      plurals.select(Number.isFinite(count) ? count.toFixed(Math.min(decimals, MAX_DECIMALS)) : count),
  });
}
