// Writes a number, an amount and a date in several locales, and reads each back.
import { dateFormat, format, locale, moneyFormat, numberFormat } from 'imbue-js';

const show = (text: string, value: unknown): void =>
  console.log(format('  {:<24} reads as {}', text, String(value)));

for (const name of ['en-US', 'de-DE', 'fr-CH', 'hi-IN', 'ja-JP', 'ar-EG']) {
  const loc = locale(name);
  console.log(name);

  const number = numberFormat(loc);
  const numberText = number.format(1234567.891);
  show(numberText, number.parse(numberText));

  const money = moneyFormat(loc);
  const moneyText = money.format('-98765');
  const { minorUnits, currency } = money.parse(moneyText);
  show(moneyText, `${minorUnits} minor units of ${currency}`);

  const date = dateFormat(loc, { dateStyle: 'long' });
  const dateText = date.format({ year: 2031, month: 3, day: 9 });
  show(dateText, JSON.stringify(date.parse(dateText)));
}

console.log('\nText that could be misread is refused. In de-DE:');
const result = numberFormat(locale('de-DE')).tryParse('1.5');
if (!result.ok) console.log(`  ${result.error.code}: ${result.error.message}`);
