// Two bound inputs. Binding them again in another locale converts their texts.
import { bounded, dateFormat, moneyFormat } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { errorMessage } from 'imbue-js/errors';
import { bindField } from 'imbue-js/field';
import type { FieldFormat } from 'imbue-js/field';
import { declareLocale, importing, literal, showCode } from '../code.js';
import { byId, sample } from '../view.js';

const PRICE = { currency: 'EUR' };
const PRICE_BOUNDS = { min: 0, max: 1_000_000 };
const BIRTHDAY = { dateStyle: 'short' } as const;
const EARLIEST_BIRTHDAY = '1920-01-01';

function bind<Value, Input>(id: string, format: FieldFormat<Value, Input>, chosen: Locale): void {
  bindField(byId(id), format, {
    message: (error) => errorMessage(error, chosen),
    onValue: (value) => byId(`${id}-result`).replaceChildren(value ? sample(literal(value)) : ''),
    onWarning: (warning) => byId(`${id}-warning`).replaceChildren(warning),
  });
}

let boundIn: string | undefined;

/** Binds the inputs if the locale has changed, or if `isLoading`, since a script has then set their texts. */
export function showFields(chosen: Locale, isLoading: boolean): void {
  if (chosen.name() === boundIn && !isLoading) return;
  boundIn = chosen.name();
  bind('price', bounded(moneyFormat(chosen, PRICE), PRICE_BOUNDS), chosen);
  bind(
    'birthday',
    bounded(dateFormat(chosen, BIRTHDAY), { min: EARLIEST_BIRTHDAY, max: new Date() }),
    chosen,
  );
  showCode('fields', [
    importing('bounded, dateFormat, locale, moneyFormat'),
    importing('errorMessage', 'imbue-js/errors'),
    importing('bindField', 'imbue-js/field'),
    declareLocale(chosen),
    `const price = bounded(moneyFormat(loc, ${literal(PRICE)}), ${literal(PRICE_BOUNDS)});`,
    `const birthday = bounded(dateFormat(loc, ${literal(BIRTHDAY)}), { min: ${literal(EARLIEST_BIRTHDAY)}, max: new Date() });`,
    'for (const rule of [price, birthday]) {',
    "  const input = document.body.appendChild(document.createElement('input'));",
    '  bindField(input, rule, { message: (error) => errorMessage(error, loc), onValue: console.log });',
    '}',
  ]);
}
