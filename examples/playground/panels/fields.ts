// Two bound inputs. Binding them again in another locale converts their texts.
import { dateFormat, moneyFormat } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { bindField } from 'imbue-js/field';
import type { FieldFormat, FieldOptions } from 'imbue-js/field';
import { declareLocale, importing, literal, showCode } from '../code.js';
import { byId, sample } from '../view.js';

const PRICE = { currency: 'EUR' };
const PRICE_BOUNDS = { min: 0, max: 1_000_000 };
const BIRTHDAY = { dateStyle: 'short' } as const;

function bind<Value, Input>(
  id: string,
  format: FieldFormat<Value, Input>,
  options: NoInfer<FieldOptions<Value, Input>> = {},
): void {
  bindField(byId(id), format, {
    ...options,
    onValue: (value) => byId(`${id}-result`).replaceChildren(value ? sample(literal(value)) : ''),
    onWarning: (warning) => byId(`${id}-warning`).replaceChildren(warning),
  });
}

let boundIn: string | undefined;

/** Binds the inputs if the locale has changed, or if `isLoading`, since a script has then set their texts. */
export function showFields(chosen: Locale, isLoading: boolean): void {
  if (chosen.name() === boundIn && !isLoading) return;
  boundIn = chosen.name();
  bind('price', moneyFormat(chosen, PRICE), PRICE_BOUNDS);
  bind('birthday', dateFormat(chosen, BIRTHDAY));
  const listeners = 'onValue, onWarning';
  showCode('fields', [
    importing('dateFormat, locale, moneyFormat'),
    importing('bindField', 'imbue-js/field'),
    declareLocale(chosen),
    `bindField(price, moneyFormat(loc, ${literal(PRICE)}), { min: ${PRICE_BOUNDS.min}, max: ${PRICE_BOUNDS.max}, ${listeners} });`,
    `bindField(birthday, dateFormat(loc, ${literal(BIRTHDAY)}), { ${listeners} });`,
  ]);
}
