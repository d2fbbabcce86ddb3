import type { LocaleData } from '../../facets/locale-data.js';
import type { MoneyPunctOptions } from '../../facets/monetary/punct-options.js';
import type { NumPunctOptions } from '../../facets/numeric/punct-options.js';
import type { TimePunctOptions } from '../../facets/time/time-data.js';
import { moneyOptions, numericOptions } from './number-data.js';
import type { Choices, CldrRecord } from './record.js';

function timeOptions({ gregorian, calendar }: CldrRecord, choices: Choices): TimePunctOptions {
  const own =
    choices.calendar === undefined || choices.calendar === calendar?.calendar?.id ? calendar : undefined;
  const chosen = { chosenCalendar: own ? undefined : choices.calendar, chosenCycle: choices.hourCycle };
  return {
    ...gregorian,
    ...own,
    digits: choices.digits,
    cldr: { ...gregorian.cldr, ...own?.cldr, ...chosen },
  };
}

/** The options of a CLDR locale's facets. Each is worked out when a facet asks for it. */
export function cldrLocaleData(record: CldrRecord, choices: Choices): LocaleData {
  return {
    language: choices.name,
    fallbacks: choices.fallbacks,
    get numeric(): NumPunctOptions {
      return numericOptions(record, choices);
    },
    get monetary(): MoneyPunctOptions {
      return moneyOptions(record, choices, false);
    },
    get monetaryIntl(): MoneyPunctOptions {
      return moneyOptions(record, choices, true);
    },
    get time(): TimePunctOptions {
      return timeOptions(record, choices);
    },
  };
}
