import test from 'ava';
import { availableLocales, locale, moneyFormat, MoneyPunct, ParseError, parseMoney } from 'imbue-js';
import { resolvesExactly, withSameCldr } from './number-support.js';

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

const ownCurrency = (name: string): string => locale(name).use(MoneyPunct).currency() ?? 'USD';

function* formatsOf(names: string[]) {
  for (const name of names) {
    for (const currency of new Set([ownCurrency(name), 'USD', 'EUR', 'JPY', 'KWD'])) {
      for (const currencySign of ['standard', 'accounting'] as const) {
        const options = { style: 'currency', currency, currencySign } as const;
        const label = `${name} ${currency} ${currencySign}`;
        yield { name, options, label, ours: moneyFormat(locale(name), options) };
      }
    }
  }
}

test('every locale reads back its money', (t) => {
  for (const { label, ours } of formatsOf(availableLocales())) {
    t.deepEqual(VALUES.map(ours.format).map(ours.parseExact).map(Number), VALUES, label);
  }
});

withSameCldr('every locale writes money as Intl does, but for the listed departures', (t) => {
  for (const { name, options, label, ours } of formatsOf(availableLocales().filter(resolvesExactly))) {
    const departure = DEPARTURES.find(({ locales }) => locales.includes(name));
    const texts = VALUES.map(ours.format).join('|');
    const theirs = VALUES.map(new Intl.NumberFormat(name, options).format).join('|');
    // A departure that ends must leave the list.
    if (departure?.applies(options.currency, options.currencySign)) {
      t.not(texts, theirs, `${label}: ${departure.reason}`);
    } else t.is(texts, theirs, label);
  }
});

withSameCldr('where Intl departs, its text is read, or refused as having two readings', (t) => {
  for (const { name, options, label, ours } of formatsOf(DEPARTURES.flatMap(({ locales }) => locales))) {
    for (const value of [5, 12, 1234, -5000, 1234567]) {
      const result = ours.tryParseExact(new Intl.NumberFormat(name, options).format(value));
      if (result.ok) t.is(Number(result.value), value, label);
      else t.is(result.error.details.reason, 'ambiguous', `${label}: ${result.error.message}`);
    }
  }
  t.throws(() => parseMoney('KWD 5.000', locale('en-DE'), { currency: 'KWD' }), { instanceOf: ParseError });
  t.is(parseMoney('€1,234.50', locale('en-DE')).minorUnits, 123450n);
});

const COMMON =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH es-ES es-MX es-CL it-IT pt-BR pt-PT nl-NL sv-SE
  da-DK nb-NO fi-FI pl-PL cs-CZ hu-HU ru-RU tr-TR vi-VN id-ID ja-JP ko-KR zh-CN ar-EG fa-IR he-IL en-DE`.split(
    /\s+/,
  );
const AMOUNTS = [0.5, 5, 12.5, 999, 1000, 1500, 1234.5, -25000, 568000, 100000, 1500000, -1234567.89];

test('no amount of one locale is read as a wrong value in another, leniently or not', (t) => {
  const wrong = [];
  let read = 0;
  for (const writer of COMMON) {
    for (const currency of new Set([ownCurrency(writer), 'USD', 'EUR', 'JPY'])) {
      const samples = [{}, { maximumFractionDigits: 0 }, { currencyDisplay: 'code' } as const].flatMap(
        (more) => {
          const { format } = new Intl.NumberFormat(writer, { style: 'currency', currency, ...more });
          const { maximumFractionDigits } = new Intl.NumberFormat('en', {
            style: 'currency',
            currency,
            ...more,
          }).resolvedOptions();
          const exact = AMOUNTS.filter((value) => maximumFractionDigits! > 0 || Number.isInteger(value));
          return exact.map((value) => [format(value), value] as const);
        },
      );
      for (const reader of COMMON) {
        for (const lenient of [false, true]) {
          const { tryParseExact } = moneyFormat(locale(reader), { currency, lenient });
          for (const [text, value] of samples) {
            const result = tryParseExact(text);
            if (result.ok && Number(result.value) === value) read++;
            else if (result.ok) wrong.push(`${text} of ${writer} is ${result.value} in ${reader}`);
          }
        }
      }
    }
  }
  t.deepEqual(wrong, []);
  t.true(read > 100_000);
});

test('every language that the runtime has reads its named amounts without the option', (t) => {
  const languages = Intl.NumberFormat.supportedLocalesOf(
    availableLocales().filter((name) => !name.includes('-')),
  );
  const values = ['1', '3', '-5', '21', '100'];
  const wrong = languages.flatMap((name) => {
    const options = { currency: 'USD', trailingZeroDisplay: 'stripIfInteger' } as const;
    const { format } = moneyFormat(locale(name), { ...options, currencyDisplay: 'name' });
    const { tryParseExact } = moneyFormat(locale(name), options);
    return values.flatMap((value) =>
      tryParseExact(format(value)).value === value ? [] : `${name} ${format(value)}`,
    );
  });
  t.true(languages.length > 100);
  t.deepEqual(wrong, []);
});
