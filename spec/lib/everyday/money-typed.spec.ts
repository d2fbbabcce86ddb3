// Amounts as people type them: what has one meaning is read, and what has two is refused.
import test from 'ava';
import { locale, moneyFormat, parseMoney } from 'imbue-js';

/** The amount, or the reason for refusing it. */
function read(name: string, text: string, options = {}): string {
  const result = moneyFormat(locale(name), options).tryParseExact(text);
  return result.ok ? `${Number(result.value)}` : result.error.details.reason;
}

test('three decimals that may be a group of thousands are refused, with both readings', (t) => {
  for (const [name, text] of [
    ['vi', '568,000 VND'],
    ['de', '1,500 €'],
    ['en', '$25.000'],
    ['fr', '-7,000 €'],
    ['ja', '¥1.000'],
  ]) {
    t.is(read(name, text), 'ambiguous', text);
    t.throws(() => parseMoney(text, locale(name)), { code: 'too-precise', message: /one reading/ });
  }
  const { error } = moneyFormat(locale('de')).tryParse('1,500 €');
  t.deepEqual(error.details, {
    reason: 'ambiguous',
    readings: ['1.500', '1500'],
    option: 'maximumFractionDigits',
  });
});

test('extra zeros are read where no group looks like them, or where three decimals are allowed', (t) => {
  t.deepEqual(
    ['0,500', ',500', '1234,500', '1.234,500', '1,5000'].map((text) => read('de', text)),
    ['0.5', '0.5', '1234.5', '1234.5', '1.5'],
  );
  for (const options of [{ currency: 'KWD' }, { maximumFractionDigits: 3 }, { currencyDigits: 3 }]) {
    t.is(read('de', '1,500', options), '1.5');
  }
});

test('a dash after yen is refused in Japanese, and is a minus elsewhere', (t) => {
  for (const text of ['¥11,000-', '￥11,000－', '\\11,000-', '¥11,000ー', '11,000円-'])
    t.is(read('ja', text), 'ambiguous', text);
  t.is(read('ja', '-¥11,000'), '-11000');
  t.is(read('ja', '11,000-'), '-11000');
  t.is(read('ja', '$11.00-', { currency: 'USD' }), '-11');
  t.is(read('en', '¥11,000-', { currency: 'JPY' }), '-11000');
});

test('a dash that may stand for zeros is no minus', (t) => {
  t.is(read('de-CH', 'Fr. -.50'), 'ambiguous');
  t.is(read('de-CH', '5 Fr.-'), 'ambiguous');
  for (const [name, text] of [
    ['de', '-,50 €'],
    ['nl', '€ –,50'],
    ['de-CH', '-.50 Fr.'],
    ['ko', '₩10,000-'],
  ]) {
    t.is(read(name, text), 'ambiguous', text);
  }
  t.is(read('de', '-,50'), '-0.5');
  t.is(read('da', '1.000,00 kr.-'), '-1000');
  t.is(read('de-CH', 'CHF-0.50'), '-0.5');
  t.is(read('en-US', '$-.50'), '-0.5');
});

test('a closer ends a whole amount', (t) => {
  for (const [name, text] of [
    ['de', '1.250,- €'],
    ['de', '€ 1.250,–'],
    ['de-CH', "Fr. 1'250.--"],
    ['sv', '1 250:-'],
    ['nb', 'kr 1 250,-'],
    ['en-IN', 'Rs. 1,250/-'],
  ]) {
    t.is(read(name, text), '1250', text);
  }
  t.is(read('de', '-8,-'), '-8');
  t.deepEqual(
    ['8,50,-', '8,-50', '8,---', ',-'].map((text) => read('de', text)),
    ['extra-text', 'extra-text', 'extra-text', 'no-digit'],
  );
});

const AT_HOME = `ar-AE:Dhs|es-AR:AR$|en-AU:A$|bn-BD:Tk|bg-u-cu-bgn:лв.|pt-BR:r$|en-CA:C$|de-CH:Fr.|fr-CH:SFr.|es-CL:CLP$|zh:元|zh:RMB|es-CO:COL$
  |cs:kc|da:DKR|ar-EG:LE|de:EURO|en-GB:stg|zh-HK:HK$|hu:ft|id:RP.|he:NIS|en-IN:rs|hi:रु.|fa:ریال|is:kr|ja:円|ja:\\|ko:원|en-KE:KSh|kk:тг|es-MX:MN
  |ms:rm|en-NG:N|nb:Kr.|en-NZ:NZ$|es-PE:S/.|en-PH:P|en-PK:Rs.|pl:ZŁ|ro:LEI|sr:дин.|ru:РУБ.|ru:р.|ar-SA:SR|sv:KR|en-SG:S$|th:บาท|tr:tl|zh-TW:NT$
  |uk:Грн|en-US:us$|vi:Đ|en-ZA:r`;

test("a currency's usual spellings are read at home, in any case and on either side", (t) => {
  for (const [name, spelling] of AT_HOME.split(/\s*\|/).map((pair) => pair.split(':'))) {
    t.deepEqual(
      [read(name, `75 ${spelling}`), read(name, `${spelling} 75`)],
      ['75', '75'],
      `${name} ${spelling}`,
    );
  }
});

test('they mean nothing abroad, and no other currency at home', (t) => {
  t.is(read('en-US', '75 TL', { currency: 'TRY' }), 'extra-text');
  t.is(read('ru', '75 руб.', { currency: 'USD' }), 'wrong-currency');
  t.is(read('en-US', '\\75', { currency: 'JPY' }), 'no-number');
});

test('a symbol may stand with its own code, and with no other', (t) => {
  t.is(read('en-US', '$75 USD'), '75');
  t.is(read('en-US', '$75 CAD', { currency: 'CAD' }), '75');
  t.is(read('en-US', '$75 CAD'), 'wrong-currency');
  t.is(read('en-US', '€75 USD'), 'wrong-currency');
});

test('lenient takes the other mark, but still no round amount with two readings', (t) => {
  const lenient = { lenient: true };
  t.deepEqual(
    ['-59.99', '1,234.50 €', '1.500', '1,500'].map((text) => read('de', text, lenient)),
    ['-59.99', '1234.5', '1500', 'ambiguous'],
  );
});

test('the start of a right amount is incomplete, though it looks like a wrong one', (t) => {
  t.true(moneyFormat(locale('fr-CA'), { currency: 'USD' }).tryParse('1 200,00 $').error.incomplete);
  t.true(moneyFormat(locale('en-DE'), { currency: 'JPY' }).tryParse('-1.2').error.incomplete);
});

test('a round amount is not made a thousand times smaller by any other spelling', (t) => {
  const rows = [
    ['es-CO', "$1'500.000"],
    ['es-MX', "$1'500,000"],
    ['id', 'Rp 1500.000'],
    ['de', '1 500.000'],
    ['en-IN', '₹.500'],
    ['fa', '۱۲٫۰۰۰ ریال'],
  ];
  for (const [name, text] of rows) t.is(read(name, text, { lenient: true }), 'ambiguous', text);
  t.is(read('de', "1'500.00", { lenient: true }), '1500');
});

test('case is kept where it changes the meaning', (t) => {
  t.deepEqual(
    ['GBP 12', 'gbp 12', 'Gbp 12', 'GBp 12'].map((text) => read('en-GB', text)),
    ['12', '12', '12', 'no-number'],
  );
  t.deepEqual(
    ['K50', '50k'].map((text) => read('en-ZM', text)),
    ['50', 'extra-text'],
  );
});

test('a region may stand apart from its symbol', (t) => {
  t.deepEqual(
    [read('en-US', 'US $5.00'), read('fr-CA', '5 $ CA'), read('en-US', 'AU $5.00')],
    ['5', '5', 'no-number'],
  );
});

test('decimals that a format writes but a Money cannot hold are refused with advice', (t) => {
  t.throws(() => parseMoney('$3.499', locale('en'), { maximumFractionDigits: 3 }), {
    message: /currencyDigits/,
  });
});
