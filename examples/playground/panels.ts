import { dateFormat, fixed, format, formatDate, formatMoney, formatNumber, Locale, locale } from 'imbue-js';
import {
  moneyFormat,
  NumPunctByname,
  numberFormat,
  OStringStream,
  parseDate,
  setprecision,
  vformat,
} from 'imbue-js';
import type { Formattable } from 'imbue-js';
import { byId, element, sample, show } from './view.js';

const WORLD = ['en-US', 'de-CH', 'fr-FR', 'hi-IN', 'bn-BD', 'th-TH', 'ar-EG', 'fa-IR', 'he-IL'];

/** A flat object as JavaScript source. */
function literal(value: object): string {
  const members = Object.entries(value).map(
    ([key, item]) => `${key}: ${typeof item === 'bigint' ? `${item}n` : JSON.stringify(item)}`,
  );
  return `{ ${members.join(', ')} }`;
}

const writtenBack = (text: string): HTMLElement => element('small', 'Written back: ', element('bdi', text));

/** Reads the typed number, amount and date. */
export function showReading(chosen: Locale): void {
  show('number', (text) => {
    const numbers = numberFormat(chosen, { maximumFractionDigits: 100 });
    const exact = numbers.parseExact(text);
    return [sample(exact), writtenBack(numbers.format(exact))];
  });
  show('amount', (text) => {
    const amounts = moneyFormat(chosen, { currency: byId('currency').value.trim() || undefined });
    const money = amounts.parse(text);
    return [sample(literal(money)), writtenBack(amounts.format(money))];
  });
  show('date', (text) => {
    const fields = parseDate(text, chosen);
    const isDay = fields.year !== undefined && fields.month !== undefined && fields.day !== undefined;
    return [
      sample(literal(fields)),
      ...(isDay ? [writtenBack(formatDate(fields, chosen, { dateStyle: 'full' }))] : []),
    ];
  });
}

/** Applies the typed format string. */
export function showFormat(chosen: Locale): void {
  let values: Formattable[] | undefined;
  show('arguments', (text) => {
    const parsed: unknown = JSON.parse(text);
    if (!Array.isArray(parsed)) throw new TypeError('Expected an array, such as [1, "two"]');
    values = parsed;
    return [];
  });
  show('template', (text) => (values ? [sample(vformat(chosen, text, values))] : []));
}

/** Writes one value and one day in several locales. */
export function showWorld(): void {
  let value: string | undefined;
  let day: ReturnType<typeof parseDate> | undefined;
  show('value', (text) => ((value = numberFormat(Locale.classic).parseExact(text)), []));
  show('day', (text) => ((day = dateFormat(Locale.classic, { pattern: '%Y-%m-%d' }).parse(text)), []));
  const rows = WORLD.map((name) => {
    const each = locale(name);
    const cells = [
      value && formatNumber(value, each),
      value && formatMoney(value, each),
      day && formatDate(day, each, { dateStyle: 'long' }),
    ].map((text) => element('td', Object.assign(element('bdi', text ?? ''), { lang: name })));
    return element('tr', Object.assign(element('th', name), { scope: 'row' }), ...cells);
  });
  byId('world').replaceChildren(...rows);
}

/** Overrides members of one facet, and writes through three APIs, all of which follow it. */
export function showFacet(chosen: Locale): void {
  const [separator, point, grouping] = ['thousands-sep', 'decimal-point', 'grouping'].map(
    (id) => byId(id).value,
  );
  class HouseStyle extends NumPunctByname {
    protected override doThousandsSep(): string {
      return separator || super.doThousandsSep();
    }
    protected override doDecimalPoint(): string {
      return point || super.doDecimalPoint();
    }
    protected override doGrouping(): readonly number[] {
      return grouping ? grouping.split(',').map(Number) : super.doGrouping();
    }
  }
  show('facet', () => {
    const mine = chosen.with(new HouseStyle(chosen.name()));
    const x = 1234567.891;
    const out = new OStringStream();
    out.imbue(mine);
    const lines = Object.entries({
      'formatNumber(x, mine)': formatNumber(x, mine),
      "format(mine, '{:.1Lf}', x)": format(mine, '{:.1Lf}', x),
      'out.insert(fixed, setprecision(2), x)': out.insert(fixed, setprecision(2), x).str(),
    }).flatMap(([call, text]) => [element('dt', element('code', call)), element('dd', sample(text))]);
    return [element('dl', ...lines)];
  });
}
