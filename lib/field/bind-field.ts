import type { ParseError } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf } from '../../facets/support/option-values.js';
import { ruleOf } from '../everyday/rule/rule-of.js';
import { Binding } from './binding.js';
import type { Field, FieldFormat, FieldOptions } from './field.js';

const CALLBACKS = ['message', 'onValue', 'onWarning'] as const;
const OPTIONS = ['defaultValue', 'min', 'max', 'groupWhileTyping', 'message', 'onValue', 'onWarning'];

/** Refuses an element whose text a field cannot control. */
export function requireTextInput(input: HTMLInputElement): void {
  if (input?.localName !== 'input') throw new TypeError(`Expected an input element, not ${describe(input)}`);
  if (['text', 'search', 'tel'].includes(input.type)) return;
  throw new TypeError(
    `Expected an input of type "text": the browser itself reads one of type "${input.type}"`,
  );
}

/** Refuses options that are wrong, or not known. */
export function requireOptions(options: FieldOptions<unknown>, known: readonly string[]): void {
  requireKnownOptions(options, known);
  oneOf('groupWhileTyping', options.groupWhileTyping, [true, false]);
  for (const name of CALLBACKS) {
    if (options[name] === undefined || typeof options[name] === 'function') continue;
    throw new TypeError(`${name} must be a function, not ${describe(options[name])}`);
  }
}

/**
 * Makes a text input a field for the values of any format. It checks the text as it is
 * typed, groups its digits, formats it on blur, and never changes what it means.
 *
 * - The caret stays between the same digits, and Backspace and Delete pass over the field's separators. The user's
 *   own separators move only if they can be nothing but groups, as in `1.234,5`. Over 100 digits are grouped on blur.
 * - The keypad's decimal key types the locale's mark, except in dates. A typed digit takes the script of those
 *   around it. An input method is left alone until it has composed its text.
 * - The field keeps 100 steps of undo itself, for the keyboard's shortcuts: the browser's menu may not offer them.
 * - Turning to another window does not format the text.
 * - Without `defaultValue`, the input's `value` attribute is read as the locale's text.
 * - A number's `maxlength` attribute is taken off the input, and enforced by the field, until it is unbound.
 * - Binding an input again replaces its earlier binding, and converts its text.
 * - An instant that you assign is shown in the format's `timeZone`, and the value is then what is shown.
 *
 * @example
 * const price = bindField(input, moneyFormat(locale('de')), { min: 0, onValue: console.log });
 * price.value = '1234.5'; // shows '1.234,50 €'
 */
export function bindField<Value, Input>(
  input: HTMLInputElement,
  format: FieldFormat<Value, Input>,
  options: NoInfer<FieldOptions<Value, Input>> = {},
): Field<Value, Input> {
  requireTextInput(input);
  requireOptions(options as FieldOptions<unknown>, OPTIONS);
  const rule = ruleOf(format).within(options).requireSatisfiable();
  const binding = new Binding(input, rule, options as FieldOptions<unknown>);
  return {
    get value(): Value | null | undefined {
      return binding.read().value as Value | null | undefined;
    },
    set value(value: unknown) {
      binding.assign(value);
    },
    get error(): ParseError | undefined {
      return binding.read().error;
    },
    unbind: () => binding.unbind(),
  };
}
