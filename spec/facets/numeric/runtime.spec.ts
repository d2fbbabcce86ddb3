// Runtimes that have less of Intl than Node has. Each test takes a language of its own, since names are cached.
import test from 'ava';
import { formatMoney, formatNumber, locale, LocaleError, parseMoney, parseNumber } from 'imbue-js';

const FULL = Intl;
const DAYS = { style: 'unit', unit: 'day', unitDisplay: 'long' } as const;
const lacking = (message) => ({ instanceOf: LocaleError, code: 'unsupported', message });

function under(intl, run) {
  globalThis.Intl = intl;
  try {
    run();
  } finally {
    globalThis.Intl = FULL;
  }
}

test.serial('without Intl, compact notation works, and what needs it says so', (t) => {
  const ru = locale('ru');
  const long = { notation: 'compact', compactDisplay: 'long' } as const;
  under(undefined, () => {
    t.deepEqual(
      [1e6, 3e6, 5e6].map((value) => formatNumber(value, ru, long)),
      ['1 миллион', '3 миллиона', '5 миллионов'],
    );
    t.is(parseNumber('3 миллиона', ru, long), 3e6);
    t.is(parseMoney('5 руб.', ru).minorUnits, 500n);
    t.throws(() => formatNumber(5, ru, DAYS), lacking(/formatToParts.*NumText\.doUnitNames/));
    t.throws(() => formatMoney(5, ru, { currencyDisplay: 'name' }), lacking(/MoneyText\.doCurrencyNames/));
    t.throws(() => formatNumber(5, ru, { numberingSystem: 'thai' }), lacking(/numberingSystem/));
  });
});

test.serial('without Intl.Locale, names still come', (t) => {
  under({ NumberFormat: FULL.NumberFormat }, () => t.is(formatNumber(5, locale('de'), DAYS), '5 Tage'));
});

test.serial("a runtime that claims a language but gives it the host's names is found out", (t) => {
  class NumberFormat extends FULL.NumberFormat {
    constructor(language, options) {
      super(language === 'kk' && options ? undefined : language, options);
    }
  }
  under({ NumberFormat, Locale: FULL.Locale }, () => {
    t.throws(() => formatNumber(5, locale('kk'), DAYS), lacking(/no unit names for kk/));
    t.throws(
      () => formatMoney(5, locale('kk'), { currencyDisplay: 'name' }),
      lacking(/no currency names for kk/),
    );
    t.is(formatNumber(5, locale('fr'), DAYS), '5\u00a0jours');
  });
});
