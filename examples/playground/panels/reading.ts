// Reads the typed number, amount and date, and converts them when the locale or an option changes.
import { dateFormat, formatDate, locale, moneyFormat, numberFormat } from 'imbue-js';
import type { DateFields, Locale, MoneyFormat, NumberFormat, ParseResult } from 'imbue-js';
import { choice, NUMBER_FORMS, SHORTCUTS } from '../choices.js';
import { andOptions, claim, declareLocale, importing, literal, showCode } from '../code.js';
import { byId, element, sample, show } from '../view.js';

/** How a sample is read and written under the present settings. */
interface Codec<Value> {
  read(text: string): ParseResult<Value>;
  write(value: Value): string;
}

const ALL_DECIMALS = { maximumFractionDigits: 100 };

/** Gives a function that keeps the value of the input `id` while its codec changes. */
function converter<Value>(id: string): (codec: Codec<Value>) => void {
  let previous: Codec<Value> | undefined;
  return (codec) => {
    const input = byId(id);
    const old = previous ?? codec;
    previous = codec;
    const before = old.read(input.value);
    if (!before.ok) return;
    const after = codec.read(input.value);
    const text = codec.write(before.value);
    // Arabic digits mean the same in German, but would be a poor sample of it.
    const fits =
      after.ok && literal(after.value) === literal(before.value) && text === old.write(before.value);
    if (!fits) input.value = text;
  };
}

const convertNumber = converter<string>('number');
const convertAmount = converter<string>('amount');
const convertDate = converter<DateFields>('date');

const exactly = (format: NumberFormat | MoneyFormat): Codec<string> => ({
  read: format.tryParseExact,
  write: format.format,
});

const writtenBack = (text: string): HTMLElement => element('small', 'Written back: ', element('bdi', text));

function writeDate(fields: DateFields, chosen: Locale): string {
  const isDay = Object.keys(fields).join() === 'year,month,day';
  return formatDate(fields, chosen, isDay ? { dateStyle: 'long' } : {});
}

/** Says which setting of the page would read a text that is refused, and as what. */
function advisor(
  chosen: Locale,
  read: (text: string, loc: Locale, lenient: boolean) => ParseResult<unknown>,
): (text: string) => string | undefined {
  const settings = [
    { title: '"Lenient"', loc: chosen, lenient: true },
    ...SHORTCUTS.map((name) => ({ title: `The locale ${name}`, loc: locale(name), lenient: false })),
  ];
  return (text) => {
    // One setting for each value, as they may disagree: 9.3.31 is in September or in March.
    const titles = new Map<string, string>();
    for (const { title, loc, lenient } of settings) {
      const result = read(text, loc, lenient);
      if (result.ok && !titles.has(literal(result.value))) titles.set(literal(result.value), title);
    }
    return [...titles].map(([value, title]) => `${title} reads it as ${value}.`).join(' ');
  };
}

export function showReading(chosen: Locale): void {
  const lenient = byId('lenient').checked || undefined;
  const numberOptions = { ...choice('number-form', NUMBER_FORMS), lenient };
  const moneyOptions = { currency: byId('currency').value.trim() || undefined, lenient };
  const readNumber = (): string => numberFormat(chosen, numberOptions).parseExact(byId('number').value);
  const readAmount = () => moneyFormat(chosen, moneyOptions).parse(byId('amount').value);
  const readDate = (): DateFields => dateFormat(chosen, { lenient }).parse(byId('date').value);

  show(
    'number',
    () => {
      const codec = exactly(numberFormat(chosen, { ...numberOptions, ...ALL_DECIMALS }));
      convertNumber(codec);
      return [sample(readNumber()), writtenBack(codec.write(readNumber()))];
    },
    advisor(chosen, (text, loc, lenient) =>
      numberFormat(loc, { ...choice('number-form', NUMBER_FORMS), lenient }).tryParseExact(text),
    ),
  );
  show('amount', () => {
    const amounts = moneyFormat(chosen, { ...moneyOptions, ...ALL_DECIMALS });
    convertAmount(exactly(amounts));
    return [sample(literal(readAmount())), writtenBack(amounts.format(readAmount()))];
  });
  show(
    'date',
    () => {
      convertDate({ read: dateFormat(chosen, { lenient }).tryParse, write: (day) => writeDate(day, chosen) });
      return [sample(literal(readDate())), writtenBack(writeDate(readDate(), chosen))];
    },
    advisor(chosen, (text, loc, lenient) => dateFormat(loc, { lenient }).tryParse(text)),
  );

  const typed = (id: string): string => literal(byId(id).value);
  showCode('read', [
    importing('locale, numberFormat, parseDate, parseMoney'),
    declareLocale(chosen),
    claim(`numberFormat(loc${andOptions(numberOptions)}).parseExact(${typed('number')})`, readNumber),
    claim(`parseMoney(${typed('amount')}, loc${andOptions(moneyOptions)})`, readAmount),
    claim(`parseDate(${typed('date')}, loc${andOptions({ lenient })})`, readDate),
  ]);
}
