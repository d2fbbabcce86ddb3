// Writes one value and one day in several locales.
import { dateFormat, formatDate, formatMoney, formatNumber, Locale, locale, numberFormat } from 'imbue-js';
import type { DateFields } from 'imbue-js';
import { choice, DATE_FORMS, NUMBER_FORMS } from '../choices.js';
import { andOptions, importing, literal, showCode } from '../code.js';
import { byId, element, show } from '../view.js';

const WORLD = ['en-US', 'de-CH', 'fr-FR', 'hi-IN', 'ja-JP', 'th-TH', 'ar-EG', 'fa-IR', 'he-IL'];

/** A cell, which gives the reason if its locale cannot write the value. */
function cell(lang: string, write: () => string | undefined): HTMLElement {
  try {
    return element('td', Object.assign(element('bdi', write() ?? ''), { lang }));
  } catch (error) {
    return Object.assign(element('td', '–'), { title: (error as Error).message });
  }
}

export function showWorld(): void {
  let value: string | undefined;
  let day: DateFields | undefined;
  show('value', (text) => {
    value = numberFormat(Locale.classic).parseExact(text);
    return [];
  });
  show('day', (text) => {
    day = dateFormat(Locale.classic, { pattern: '%Y-%m-%d' }).parse(text);
    return [];
  });
  const numberOptions = choice('world-number', NUMBER_FORMS);
  const dateOptions = choice('world-date', DATE_FORMS);
  const rows = WORLD.map((name) => {
    const each = locale(name);
    return element(
      'tr',
      Object.assign(element('th', name), { scope: 'row' }),
      cell(name, () => value && formatNumber(value, each, numberOptions)),
      cell(name, () => value && formatMoney(value, each)),
      cell(name, () => day && formatDate(day, each, dateOptions)),
    );
  });
  byId('world').replaceChildren(...rows);

  const calls = [
    value && `formatNumber(${literal(value)}, loc${andOptions(numberOptions)})`,
    value && `formatMoney(${literal(value)}, loc)`,
    day && `formatDate(${literal(day)}, loc${andOptions(dateOptions)})`,
  ];
  showCode('world', [
    importing('formatDate, formatMoney, formatNumber, locale'),
    `for (const name of ${literal(WORLD)}) {`,
    '  const loc = locale(name);',
    ...calls.flatMap((call) => (call ? [`  console.log(${call});`] : [])),
    '}',
  ]);
}
