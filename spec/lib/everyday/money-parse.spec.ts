import test from 'ava';
import { locale, moneyFormat, parseMoney } from 'imbue-js';
import { refuses } from './number-support.js';

const units =
  (name: string, currency?: string) =>
  (text: string): bigint =>
    parseMoney(text, locale(name), { currency }).minorUnits;
const [us, de] = [units('en-US'), units('de-DE')];
const UNEXPECTED = 'unexpected-character';

test('the symbol or code stands on either side, or nowhere', (t) => {
  t.deepEqual(parseMoney('-1.234,56 €', locale('de')), {
    minorUnits: -123456n,
    currency: 'EUR',
    fractionDigits: 2,
  });
  for (const text of [
    '$5',
    '5$',
    '5',
    'USD 5',
    '5usd',
    'US$ 5',
    '＄５',
    '+$5.00',
    ' $   5.00 ',
    '\t$5\r\n',
  ]) {
    t.is(us(text), 500n, text);
  }
  t.is(units('en-US', 'XOF')('F CFA 5'), 5n);
  refuses(t, us, [
    ['$', UNEXPECTED, 1, true, 'Expected an amount, found the end'],
    ['5 US', UNEXPECTED, 2, true],
    ['$5$', UNEXPECTED, 2, false],
  ]);
});

test('a minus stands on either side, or parentheses around', (t) => {
  const texts = ['-$5', '$-5', '5-', '$5 −', '5-$', '($5)', '$(5)', '(5) USD', ' $ (5.00)', '（５）'];
  for (const text of texts) t.is(us(text), -500n, text);
  refuses(t, us, [
    ['(-5)', UNEXPECTED, 1, false, 'Expected only one sign, found "-"'],
    ['-(5)', UNEXPECTED, 1, false],
    ['-5-', UNEXPECTED, 2, false],
    ['(5)-', UNEXPECTED, 3, false],
    ['+5-', UNEXPECTED, 2, false],
    ['($5', UNEXPECTED, 3, true, 'Expected ")", found the end'],
    ['5)', UNEXPECTED, 1, false],
    ['5()', UNEXPECTED, 1, false],
  ]);
});

test('fewer decimals are filled, and more must be zeros', (t) => {
  t.deepEqual(['$8,210', '8.5', '$.05', '8.5000'].map(us), [821000n, 850n, 5n, 850n]);
  t.is(units('en', 'KWD')('1.5'), 1500n);
  t.is(units('ja')('¥1,000.00'), 1000n);
  refuses(t, us, [
    ['$1.005', 'too-precise', 5, false, 'Expected at most 2 decimals for USD'],
    ['𞥑.𞥑𞥑𞥑', 'too-precise', 7, false],
  ]);
  refuses(t, units('ja'), [['1.5', 'too-precise', 2, false, 'Expected no decimals for JPY']]);
});

test('parseExact takes as many decimals as format may write', (t) => {
  const prices = moneyFormat(locale('de'), { maximumFractionDigits: 3 });
  t.is(prices.parseExact('1,759 €'), '1.759');
  t.is(prices.parseExact('(1.000)'), '-1000');
  refuses(t, prices.parseExact, [['1,7591', 'too-precise', 5, false]]);
  refuses(t, prices.parse, [['1,759', 'too-precise', 4, false]]);
});

test('another currency is refused', (t) => {
  refuses(t, us, [
    ['€5', 'wrong-currency', 0, false, 'Expected an amount in USD, found "€"'],
    ['5 EUR', 'wrong-currency', 2, false, 'Expected an amount in USD, found "EUR"'],
    ['CA$5', 'wrong-currency', 0, false, 'Expected an amount in USD, found "CA$"'],
    ['5 $CA', 'wrong-currency', 2, false],
    ['$5 CAD', 'wrong-currency', 3, false],
    ['50¢', 'wrong-currency', 2, false],
    ['F CFA 5', 'wrong-currency', 0, false, 'Expected an amount in USD, found "F CFA"'],
    ['Fee 5', UNEXPECTED, 0, false],
  ]);
  refuses(t, units('ar-EG'), [['5 د.إ.', 'wrong-currency', 2, false]]);
});

test('a shared symbol means what it means in the locale', (t) => {
  t.is(units('en-US', 'CAD')('CA$5'), 500n);
  t.is(units('en-US', 'SEK')('5 kr'), 500n);
  t.is(units('da')('5 kr'), 500n);
  t.is(
    parseMoney('$5', locale('en-US'), { currency: 'CAD', currencyDisplay: 'narrowSymbol' }).minorUnits,
    500n,
  );
  refuses(t, units('en-US', 'CAD'), [['$5', 'wrong-currency', 0, false]]);
  refuses(t, units('en-CA', 'USD'), [['$5', 'wrong-currency', 0, false]]);
  refuses(t, units('da', 'SEK'), [['5 kr', 'wrong-currency', 2, false]]);
  refuses(t, units('de-DK', 'SEK'), [['5 kr', 'wrong-currency', 2, false]]);
  refuses(t, units('es-MX', 'ARS'), [['$5', 'wrong-currency', 0, false]]);
});

test('a dot that belongs to a symbol is no decimal mark', (t) => {
  t.is(units('da')('kr.50'), 5000n);
  t.is(units('en-PK')('Rs.50'), 50n);
  t.is(units('es-PE')('S/.50'), 5000n);
  t.is(units('ne')('रू.50'), 5000n);
  refuses(t, units('en-US', 'PKR'), [
    ['Rs.50', UNEXPECTED, 2, false, 'Expected a digit, found "."'],
    ['Rs\u200e.50', UNEXPECTED, 3, false],
  ]);
});

test('a dollar sign is no decimal mark without a digit before it', (t) => {
  t.is(units('pt-CV')('2$50'), 250n);
  refuses(t, units('pt-CV'), [['$50', 'wrong-currency', 0, false]]);
});

test('the dash of a neighbouring cell is no sign', (t) => {
  refuses(t, us, [
    ['5.00\t-', UNEXPECTED, 5, false],
    ['$5.00\r\n-\r\n', UNEXPECTED, 7, false],
    [' $-   \t5.00', UNEXPECTED, 6, false],
    ['-\n5.00', UNEXPECTED, 1, false],
    ['(5\t', UNEXPECTED, 2, false],
  ]);
});

test('other notations of banks and ledgers are refused, not guessed', (t) => {
  const english = '5.00 CR|5.00DR|$ -|$5k|$1.5M|$5-$10|5-10|1.2E+3|▲5|<5.00>|5.00*|5.50/-|$5 50|∞|1.234,56';
  for (const text of english.split('|')) t.throws(() => us(text), { name: 'ParseError' }, text);
  const german = '5,50,- €|5,---|5,00 S|5,00 H|5€5|64.00|1,234.56|5 T€|5 Mio. €';
  for (const text of german.split('|')) t.throws(() => de(text), { name: 'ParseError' }, text);
});

test('the names that a currency has at home are read there, and only for it', (t) => {
  const rows = [
    ['en-AU', 'A$5', 500n],
    ['zh-TW', 'NT$5', 500n],
    ['ja', '1,234円', 1234n],
    ['fa', '۵ ﷼', 5n],
  ];
  for (const [name, text, units] of rows) t.is(parseMoney(text, locale(name)).minorUnits, units, text);
  t.throws(() => parseMoney('5元', locale('zh-TW'), { currency: 'CNY' }), { code: 'wrong-currency' });
  t.throws(() => parseMoney('A$5', locale('es-AR')), { code: 'wrong-currency' });
});
