// What an application stores and hands in.
import { readFileSync } from 'node:fs';
import test from 'ava';
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import {
  formatMoney,
  formatNumber,
  locale,
  moneyFormat,
  moneyFromJSON,
  moneyFromMinorUnits,
  moneyToJSON,
  numberFormat,
  parseMoney,
} from 'imbue-js';

const [de, en] = [locale('de-DE'), locale('en-US')];

// Users store this form: the fixture must open in every release, and must never be edited.
test('the first JSON form of Money opens, and is written again as it was', (t) => {
  const stored = JSON.parse(readFileSync(new URL('money-v1.json', import.meta.url), 'utf8'));
  const opened = stored.map(moneyFromJSON);
  t.deepEqual(opened, [
    { minorUnits: 123450n, currency: 'EUR', fractionDigits: 2 },
    { minorUnits: -5n, currency: 'USD', fractionDigits: 2 },
    { minorUnits: 7000n, currency: 'JPY', fractionDigits: 0 },
    { minorUnits: 482175n, currency: 'HUF', fractionDigits: 2 },
    { minorUnits: 123456789012345678901234567890000n, currency: 'KWD', fractionDigits: 3 },
  ]);
  t.deepEqual(opened.map(moneyToJSON), stored);
});

test('malformed JSON and a malformed Money name the member', (t) => {
  for (const amount of [
    12.5,
    '12,5',
    '1e3',
    '',
    '.5',
    undefined,
    `0.${'0'.repeat(101)}`,
    '1'.repeat(10_001),
  ]) {
    t.throws(() => moneyFromJSON({ amount, currency: 'EUR' }), { message: /^amount must/ });
  }
  t.throws(() => moneyFromJSON({ amount: '1' }), { message: /^currency must/ });
  t.throws(() => moneyFromJSON(null), { message: /^Expected \{ amount, currency \}/ });
  const good = { minorUnits: 5n, currency: 'EUR', fractionDigits: 2 };
  for (const [member, value] of [
    ['minorUnits', 5],
    ['minorUnits', '5'],
    ['currency', '€'],
    ['currency', undefined],
    ['fractionDigits', -1],
    ['fractionDigits', undefined],
  ]) {
    for (const use of [moneyToJSON, (money) => formatMoney(money, de), moneyFormat(de).format]) {
      t.throws(() => use({ ...good, [member]: value }), { message: new RegExp(`^${member} must`) });
    }
  }
});

test('minor units come as a bigint, a safe integer or digits', (t) => {
  for (const units of [-1250n, -1250, '-1250']) {
    t.deepEqual(moneyFromMinorUnits(units, 'eur'), {
      minorUnits: -1250n,
      currency: 'EUR',
      fractionDigits: 2,
    });
  }
  for (const units of [12.5, 2 ** 53, '12.5', '', null]) {
    t.throws(() => moneyFromMinorUnits(units, 'EUR'), { message: /^minorUnits must/ });
  }
});

test("currencyDigits gives ISO 4217's decimals, or any number of them", (t) => {
  const iso = (code: string): number =>
    moneyFromMinorUnits(1, code, { currencyDigits: 'iso' }).fractionDigits;
  t.deepEqual(
    ['HUF', 'IDR', 'COP', 'PKR', 'IQD', 'JPY', 'ISK', 'EUR', 'KWD', 'CLF'].map(iso),
    [2, 2, 2, 2, 3, 0, 0, 2, 3, 4],
  );
  t.is(formatMoney(4821.75, en, { currency: 'HUF', currencyDigits: 'iso' }), 'HUF\u00a04,821.75');
  t.deepEqual(parseMoney('1,759 €', de, { currencyDigits: 4 }), {
    minorUnits: 17590n,
    currency: 'EUR',
    fractionDigits: 4,
  });
  for (const currencyDigits of ['ISO', -1, 1.5, 101, null])
    t.throws(() => moneyFormat(de, { currencyDigits }), { instanceOf: RangeError });
});

// Users store minorUnits, so a newer CLDR must not change these.
const RELEASED_DIGITS = {
  0: `ADP AFN ALL BIF BYR CLP COP DJF ESP GNF HUF IDR IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA
    MGF MMK MRO PKR PYG RWF SLL SOS STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD`,
  3: `BHD JOD KWD LYD OMR TND`,
  4: `CLF UYW`,
};

test('the default decimals of every currency stay as released', (t) => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const found = {};
  for (const code of letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))) {
    const { fractionDigits } = moneyFromMinorUnits(1, code);
    if (fractionDigits !== 2) (found[fractionDigits] ??= []).push(code);
  }
  t.deepEqual(
    found,
    Object.fromEntries(
      Object.entries(RELEASED_DIGITS).map(([digits, codes]) => [digits, codes.split(/\s+/)]),
    ),
  );
  t.is(parseMoney('Rs 5', locale('en-PK')).minorUnits, 5n);
});

test('decimal.js and big.js values keep every digit', (t) => {
  for (const Kind of [Decimal, Big]) {
    t.is(formatNumber(new Kind('123456789012345678901234.5'), en), '123,456,789,012,345,678,901,234.5');
    t.is(formatMoney(new Kind('-1.005'), en), '-$1.01');
    t.is(numberFormat(en, { maximumFractionDigits: 9 }).format(new Kind('1e-8')), '0.00000001');
  }
});

test('a format is a Standard Schema', (t) => {
  const { version, validate } = moneyFormat(de)['~standard'];
  t.is(version, 1);
  t.deepEqual(validate('5 €'), { value: { minorUnits: 500n, currency: 'EUR', fractionDigits: 2 } });
  t.regex(validate('5 $').issues[0].message, /^Expected an amount in EUR/);
  t.regex(numberFormat(de)['~standard'].validate(5).issues[0].message, /^Expected text, not 5/);
});
