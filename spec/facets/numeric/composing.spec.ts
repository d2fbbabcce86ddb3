// Overrides of NumText and MoneyText that change one thing and hand the rest on.
import test from 'ava';
import {
  fixed,
  format,
  formatMoney,
  formatNumber,
  internal,
  locale,
  moneyFormat,
  moneyFromMinorUnits,
  MoneyText,
  numberFormat,
  NumText,
  parseNumber,
  Plurals,
  setprecision,
  setw,
} from 'imbue-js';
import { put } from './support.js';

const [de, en] = [locale('de-DE'), locale('en-US')];

/** A facet of either kind that writes and reads with some options changed. */
const changing = (Kind, options) =>
  new (class extends Kind {
    doFormat(value, style) {
      return super.doFormat(value, style.with(options));
    }
    doParse(text, style) {
      return super.doParse(text, style.with(options));
    }
  })();
const typesOf = (parts) => parts.map(({ type }) => type).join(' ');

test("style.with changes one option and keeps the caller's others", (t) => {
  const signed = de.with(changing(NumText, { signDisplay: 'always' }));
  t.is(formatNumber(1234.5, signed, { minimumFractionDigits: 2 }), '+1.234,50');
  t.is(typesOf(numberFormat(signed).formatToParts(5.5)), 'plusSign integer decimal fraction');
  const coded = en.with(changing(MoneyText, { currencyDisplay: 'code' }));
  t.is(formatMoney(-5, coded, { currency: 'EUR', currencySign: 'accounting' }), '(EUR\u00a05.00)');
  t.is(formatMoney(moneyFromMinorUnits(5, 'JPY'), coded), 'JPY\u00a05');
});

test('defaults follow the changed options, and undefined takes an option back', (t) => {
  t.is(formatNumber(1234.5, en.with(changing(NumText, { notation: 'compact' }))), '1.2K');
  t.is(formatMoney(5.5, en.with(changing(MoneyText, { maximumFractionDigits: 0 }))), '$6');
  t.is(
    formatNumber(1234, en.with(changing(NumText, { notation: undefined })), { notation: 'compact' }),
    '1,234',
  );
});

test("a changed bound moves the caller's other one out of its way", (t) => {
  const [whole, fine] = [{ maximumFractionDigits: 0 }, { minimumFractionDigits: 3 }];
  t.is(formatNumber(5.5, en.with(changing(NumText, whole)), fine), '6');
  t.is(formatNumber(5.5, en.with(changing(NumText, fine)), whole), '5.500');
});

test('a changed style reads too', (t) => {
  t.is(parseNumber('12.50', de.with(changing(NumText, { lenient: true }))), 12.5);
  const shop = de.with(changing(MoneyText, { lenient: true }));
  t.is(moneyFormat(shop).parse('12.5 €').minorUnits, 1250n);
  t.is(moneyFormat(shop, { maximumFractionDigits: 4 }).parseExact('1.7595 €'), '1.7595');
});

test('the style of a call that only writes says that it cannot read', (t) => {
  class Echo extends NumText {
    doFormat(value, style) {
      return this.parse(super.doFormat(value, style), style).value;
    }
  }
  t.is(numberFormat(de.with(new Echo())).format(1234.5), '1234.5');
  t.throws(() => formatNumber(1, de.with(new Echo())), { instanceOf: TypeError, message: /numberFormat/ });
});

test('style.with refuses an unknown option, and a Money never gets the symbol of another currency', (t) => {
  t.throws(() => formatNumber(1, en.with(changing(NumText, { sign: true }))), { message: /"sign" is not/ });
  const { format, formatToParts } = moneyFormat(en.with(changing(MoneyText, { currency: 'EUR' })));
  t.is(format(5), '€5.00');
  for (const write of [format, formatToParts]) {
    t.throws(() => write(moneyFromMinorUnits(5, 'USD')), {
      message: 'Expected an amount in EUR, not in "USD"',
    });
  }
});

test('a stream and {:L} take signDisplay and useGrouping, and keep their own digits', (t) => {
  const signed = de.with(changing(NumText, { signDisplay: 'always' }));
  t.is(format(signed, '{:L} {:07.1Lf} {:L}', 1234, 2.25, -5n), '+1.234 +0002,2 -5');
  t.is(put(signed, fixed, setprecision(1), internal, setw(6), 2.5), '+  2,5');
  const bare = de.with(changing(NumText, { signDisplay: 'never', useGrouping: false }));
  t.is(format(bare, '{:L} {:+L} {:L}', -1234, 1234.5, -1234n), '1234 1234,5 1234');
});

test('they refuse any other option by name', (t) => {
  t.throws(() => format(de.with(changing(NumText, { notation: 'compact' })), '{:L}', 1), {
    instanceOf: RangeError,
    message: /"notation" has no meaning on the surface "format"/,
  });
  t.throws(() => format(de.with(changing(NumText, { signDisplay: 'exceptZero' })), '{:L}', 1), {
    message: /must be one of auto, always, never/,
  });
});

test('an override of the parts alone changes the text, on every surface', (t) => {
  class Dotted extends NumText {
    doFormatToParts(value, style) {
      return super
        .doFormatToParts(value, style)
        .map((part) => (part.type === 'decimal' ? { ...part, value: '·' } : part));
    }
  }
  const dotted = de.with(new Dotted());
  t.deepEqual(
    [formatNumber(1234.5, dotted), format(dotted, '{:L}', 1234.5), put(dotted, 1234.5)],
    Array(3).fill('1.234·5'),
  );
  class Starred extends MoneyText {
    doFormatToParts(value, style) {
      return [...super.doFormatToParts(value, style), { type: 'literal', value: '*' }];
    }
  }
  t.is(formatMoney(5, en.with(new Starred())), '$5.00*');
});

test("the parts of C++'s text are labelled as Intl's are", (t) => {
  class Types extends NumText {
    doFormatToParts(value, style) {
      return [{ type: 'literal', value: typesOf(super.doFormatToParts(value, style)) }];
    }
  }
  t.deepEqual(
    format(de.with(new Types()), '{:L}|{:+.1Le}|{:L}|{:L}', -1234.5, 0.05, -Infinity, NaN).split('|'),
    [
      'minusSign integer group integer decimal fraction',
      'plusSign integer decimal fraction exponentSeparator exponentMinusSign exponentInteger',
      'minusSign infinity',
      'nan',
    ],
  );
});

test('text that wraps what super wrote keeps the inner parts', (t) => {
  class About extends MoneyText {
    doFormat(value, style) {
      return `about ${super.doFormat(value, style)}!`;
    }
  }
  t.is(
    typesOf(moneyFormat(en.with(new About())).formatToParts(5)),
    'literal currency integer decimal fraction literal',
  );
});

test('style.decimalOf spells equal values alike', (t) => {
  const telling = (Kind) =>
    en.with(Object.assign(new Kind(), { doFormat: (value, style) => style.decimalOf(value) }));
  const [numbers, amounts] = [numberFormat(telling(NumText)).format, moneyFormat(telling(MoneyText)).format];
  t.deepEqual([0, -0, 0n, '0.00', '-0e5'].map(numbers), Array(5).fill('0'));
  t.deepEqual([-12.5, '-1.250e1', 1e21, -Infinity, NaN].map(numbers), [
    '-12.5',
    '-12.5',
    `1${'0'.repeat(21)}`,
    '-Infinity',
    'NaN',
  ]);
  t.deepEqual(
    [0, 1250].map((cents) => amounts(moneyFromMinorUnits(cents, 'EUR'))),
    ['0', '12.5'],
  );
  t.is(format(telling(NumText), '{:.2Lf}', 12.5), '12.5');
  t.throws(() => numbers('1e-99999999'), { instanceOf: RangeError, message: /at most 10000 decimals/ });
});

test("a user's Plurals chooses the forms of units, currencies and compact words, unless doPluralCategory does", (t) => {
  const singular = (loc) => loc.with(Object.assign(new Plurals(), { doSelect: () => 'one' }));
  const days = { style: 'unit', unit: 'day', unitDisplay: 'long' } as const;
  t.is(formatNumber(5, singular(en), days), '5 day');
  t.is(formatMoney(5, singular(en), { currencyDisplay: 'name' }), '5.00 US dollar');
  t.is(formatNumber(5e6, singular(de), { notation: 'compact', compactDisplay: 'long' }), '5 Million');
  const plural = Object.assign(new NumText(), { doPluralCategory: () => 'other' });
  t.is(formatNumber(1, singular(en).with(plural), days), '1 days');
  t.is(new NumText().pluralCategory('3', 'ru'), 'few');
});
