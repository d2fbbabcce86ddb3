import test from 'ava';
import { availableLocales, locale, moneyFormat, MoneyPunct, useFacet } from 'imbue-js';
import { resolvesExactly, sameCldr } from './number-support.js';

const english = (regions: string): string[] => regions.split(' ').map((region) => `en-${region}`);

// Where ICU 78 departs from CLDR 48, and we follow the data. UTS #35 (Currency-Specific Decimal and Grouping
// Overrides) has a currency take what it does not override from the symbols of the same locale.
const DEPARTURES = [
  {
    reason: 'en-150 gives the euro only a pattern, and ICU adds the "." and "," of en to it',
    locales: english('CH CZ DK GE HU NO PL RO SE UA'),
    applies: (currency: string) => currency === 'EUR',
  },
  {
    reason: 'the same, and ICU applies the format of the region’s currency to every other',
    locales: english('BE DE EE ES FI FR IT LT LV NL PT SI SK'),
    applies: () => true,
  },
  {
    reason: 'the escudo has only a decimal mark, and ICU adds a pattern that hides the accounting one',
    locales: ['kea'],
    applies: (currency: string, sign: string) => currency === 'CVE' && sign === 'accounting',
  },
  {
    reason: 'the same, and ICU applies the format of the region’s currency to every other',
    locales: ['pt-CV'],
    applies: (currency: string, sign: string) => !['CVE', 'JPY'].includes(currency) || sign === 'accounting',
  },
];

const VALUES = [0, 1234, -1234567890];

test('every locale writes money as Intl does, but for the listed departures, and reads it back', (t) => {
  for (const name of availableLocales()) {
    const own = useFacet(MoneyPunct, locale(name)).currency() ?? 'USD';
    const departure = DEPARTURES.find(({ locales }) => locales.includes(name));
    const comparable = sameCldr && resolvesExactly(name);
    for (const currency of new Set([own, 'USD', 'EUR', 'JPY', 'KWD'])) {
      for (const currencySign of ['standard', 'accounting'] as const) {
        const options = { style: 'currency', currency, currencySign } as const;
        const { format, parseExact } = moneyFormat(locale(name), options);
        const texts = VALUES.map(format);
        const label = `${name} ${currency} ${currencySign}`;
        t.is(texts.map(parseExact).map(Number).join(), VALUES.join(), label);
        if (!comparable) continue;
        const theirs = VALUES.map(new Intl.NumberFormat(name, options).format).join('|');
        // A departure that ends must leave the list.
        if (departure?.applies(currency, currencySign))
          t.not(texts.join('|'), theirs, `${label}: ${departure.reason}`);
        else t.is(texts.join('|'), theirs, label);
      }
    }
  }
});
