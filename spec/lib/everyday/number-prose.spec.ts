// Numbers and amounts as they stand in running text. The right values are model-labelled.
import test from 'ava';
import { locale, MoneyPunct, moneyFormat, numberFormat, NumPunct } from 'imbue-js';

const COMPACT = { notation: 'compact' } as const;

/** Checks each text's value, which is `null` where it must be refused. */
function check(t, { tryParseExact }, values) {
  const read = (text) => (tryParseExact(text).ok ? Number(tryParseExact(text).value) : null);
  t.deepEqual(Object.fromEntries(Object.keys(values).map((text) => [text, read(text)])), values);
}
const numbers = (name, options?) => numberFormat(locale(name), options);
const money = (name, options?) => moneyFormat(locale(name), options);

test('compact notation adds up several scales', (t) => {
  check(t, numbers('ja', COMPACT), {
    '2億7000万': 2.7e8,
    '1兆2,345億6789万1234': 1234567891234,
    '1万2000': 12000,
    '1万500': 10500,
    '2万5千': 25000,
    '3千万': 3e7,
    '2千5百万': 2.5e7,
    '1億2千万': 1.2e8,
    '-1億2.5万': -100025000,
    '1.5千万': 1.5e7,
    '3百50': 350,
    '１万２０００': 12000,
  });
  check(t, numbers('zh', COMPACT), {
    '3亿4500万': 3.45e8,
    '3万4000亿': 3.4e12,
    '3億4500萬': 3.45e8,
    '5百万': 5e6,
  });
  check(t, numbers('ko', COMPACT), { '2억 7000만': 2.7e8, '1천2백만': 1.2e7, '3만 5천': 35000 });
  check(t, numbers('en-IN', COMPACT), {
    '2 crore 50 lakh': 2.5e7,
    '1 lakh 50000': 150000,
    '5 thousand crore': 5e10,
  });
  check(t, numbers('es-MX', COMPACT), {
    '2 mil 500': 2500,
    '2 mil 500 millones': 2.5e9,
    '3 millones 200 mil': 3.2e6,
  });
  check(t, money('ja', COMPACT), {
    '2億7000万円': 2.7e8,
    '7,350千円': 7.35e6,
    '¥1万2000': 12000,
    '1万2000.5円': 12000.5,
  });
  t.is(numbers('ja', COMPACT).parseExact('9007兆1992億5474万993'), '9007199254740993');
});

test('scales that are out of order, repeated or overfull are refused, and so are all without the notation', (t) => {
  const texts = [
    '3万4億',
    '2万3万',
    '1億12000万',
    '1万12000',
    '1万千',
    '1.5億3000万',
    '1万2,00',
    '1万2000万円',
    '1万\t2000',
    '1万٢٠٠٠',
    '1千12345万',
  ];
  check(t, numbers('ja', COMPACT), Object.fromEntries(texts.map((text) => [text, null])));
  check(t, numbers('ja'), { '2億7000万': null, '5千': null });
  check(t, numbers('en', COMPACT), { '5K 200': null, '5M 3K': null, '2 million 3 million': null });
});

test('a compound whose last word may have been left out is refused', (t) => {
  check(t, numbers('zh', COMPACT), {
    '3万5': null,
    '3万50': null,
    '1亿2': null,
    '1亿2000': null,
    '2千5': null,
  });
  check(t, numbers('ko', COMPACT), { '1억 2천': null, '1억 2천 5백': null });
  check(t, numbers('en', COMPACT), { '2 million 500': null });
});

test('a scale is not taken from the start of a name', (t) => {
  check(t, numbers('zh', { ...COMPACT, style: 'unit', unit: 'gigabyte', unitDisplay: 'long' }), {
    '1.2万吉字节': 12000,
  });
  check(t, money('ko', { ...COMPACT, currency: 'GEL', currencyDisplay: 'name' }), {
    '1.2만 조지아 라리': 12000,
  });
});

test('compact notation reads the words of every width, with money too', (t) => {
  check(t, money('en-US', COMPACT), {
    '$7 million': 7e6,
    '$1.5bn': 1.5e9,
    '7 Million dollars': 7e6,
    '($2 billion)': -2e9,
  });
  check(t, money('de', COMPACT), { '4,2 Millionen Euro': 4.2e6, '1 Milliarde €': 1e9, '300 Tsd. €': 3e5 });
  check(t, money('en-IN', COMPACT), { '₹8 lakh': 8e5, 'Rs. 2.4 crores': 2.4e7 });
  check(t, numbers('en', { ...COMPACT, compactDisplay: 'long' }), { '5K': 5000 });
  check(t, money('en-US'), { '$7 million': null });
});

test("a currency's name is read in any plural form, and so is its noun", (t) => {
  check(t, money('ru'), {
    '480 рублей': 480,
    '1 рубль': 1,
    '2,50 рубля': 2.5,
    '5 Российских рублей': 5,
    '5 долларов': null,
  });
  check(t, money('en-US'), {
    '48 dollars': 48,
    '1 US dollar': 1,
    '48 pounds': null,
    '48 US': null,
    '48 Canadian dollars': null,
  });
  check(t, money('es-MX'), { '735 pesos': 735, '735 pesos mexicanos': 735, '735 mexicanos': null });
  check(t, money('sv'), { '1 krona': 1, '-20 kronor': -20 });
  t.true(money('en-US').tryParse('48 doll').error.incomplete);
});

test('a noun that the home currency has means no other', (t) => {
  check(t, money('en-US', { currency: 'CAD' }), {
    '48 dollars': null,
    '48 Canadian dollars': 48,
    '$48 Canadian dollars': 48,
  });
  check(t, money('en-US', { currency: 'GBP' }), { '48 pounds': 48 });
});

test("a currency's symbol may stand for the decimal mark before all of its decimals", (t) => {
  check(t, money('fr'), {
    '48€20': 48.2,
    '-1 048€05': -1048.05,
    '48€5': null,
    '48€200': null,
    '48 € 20': null,
    '48$20': null,
    '€48€20': null,
    '48,5€20': null,
    '€20': 20,
  });
  check(t, money('fr-CA'), { '48$20': 48.2 });
  check(t, money('ja'), { '48¥20': null });
  check(t, money('fr', COMPACT), { '48€20': null });
  check(t, money('en-US', { currency: 'CAD' }), { '48$20': null });
});

test('▲ is a minus in Japanese only', (t) => {
  check(t, numbers('ja'), { '▲4,821': -4821, '△4,821': null, '▲-5': null, '5▲': null });
  check(t, numbers('ja', { style: 'percent' }), { '▲2.5%': -0.025 });
  check(t, money('ja'), { '▲4,821円': -4821 });
  check(t, numbers('en-US'), { '▲4,821': null });
  check(t, money('ko'), { '▲4,821원': null });
});

test('the Swiss group with apostrophes in French too, unless the decimal mark was changed', (t) => {
  check(t, money('fr-CH'), { "CHF 4'821.50": 4821.5, '4’821.– CHF': 4821, "48'21.50": null });
  check(t, numbers('fr-CH'), { "4'821,5": 4821.5, "4'821.5": 4821.5, '4821.5': null });
  check(t, numbers('fr'), { "4'821,5": null });
  check(t, numbers('de-CH'), { "4'821,5": null });
  const swiss = locale('fr-CH');
  const fixed = swiss.with(
    NumPunct.from(swiss, { decimalPoint: ',' }),
    MoneyPunct.from(swiss, { decimalPoint: ',' }),
  );
  for (const format of [numberFormat(fixed), moneyFormat(fixed)]) check(t, format, { "4'821.5": null });
});

test('under lenient, a currency without decimals settles that three digits are a group', (t) => {
  check(t, money('hu', { lenient: true }), { '24.990 Ft': 24990, '24.000 Ft': 24000, '24.5 Ft': null });
  check(t, money('hu'), { '24.990 Ft': null });
  check(t, money('hu', { lenient: true, maximumFractionDigits: 3 }), { '24.990 Ft': null });
  check(t, money('hu', { lenient: true, ...COMPACT }), { '1.250 M Ft': null });
  check(t, money('fr', { lenient: true }), { '24.990 €': null, '1.759 €': null });
});

test("under lenient, a space may follow an amount's decimal mark", (t) => {
  check(t, money('de', { lenient: true }), { '48, 20 €': 48.2, '48, 2 €': null, '48, 200 €': null });
  check(t, money('de'), { '48, 20 €': null });
});
