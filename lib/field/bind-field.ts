import type { ParseError } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { oneOf } from '../../facets/support/option-values.js';
import type { DateFormat, DateOptions } from '../everyday/index.js';
import { ORIGIN } from '../everyday/origin.js';
import type { FormatOrigin } from '../everyday/origin.js';
import { Binding } from './binding.js';
import { dateModel } from './date-model.js';
import type { Field, FieldFormat, FieldOptions } from './field.js';
import type { Model } from './model.js';
import { numberModel } from './number-model.js';
import type { AmountFormat } from './number-model.js';

const CALLBACKS = ['message', 'onValue', 'onWarning'] as const;
const OPTIONS = ['defaultValue', 'min', 'max', 'groupWhileTyping'];

function requireTextInput(input: HTMLInputElement): void {
  if (input?.localName !== 'input') throw new TypeError(`Expected an input element, not ${describe(input)}`);
  if (['text', 'search', 'tel'].includes(input.type)) return;
  throw new TypeError(
    `Expected an input of type "text": the browser itself reads one of type "${input.type}"`,
  );
}

function requireOptions<Value, Input>(options: FieldOptions<Value, Input>): void {
  requireKnownOptions(options, [...OPTIONS, ...CALLBACKS]);
  oneOf('groupWhileTyping', options.groupWhileTyping, [true, false]);
  for (const name of CALLBACKS) {
    if (options[name] === undefined || typeof options[name] === 'function') continue;
    throw new TypeError(`${name} must be a function, not ${describe(options[name])}`);
  }
}

/** What a field knows of the values of a format. */
export function modelOf(format: object): Model {
  const origin = (format as { [ORIGIN]?: FormatOrigin } | undefined)?.[ORIGIN];
  if (!origin) {
    throw new TypeError(`Expected a numberFormat, moneyFormat or dateFormat, not ${describe(format)}`);
  }
  return origin.kind === 'date'
    ? dateModel(format as DateFormat, origin as FormatOrigin<DateFormat, DateOptions>)
    : numberModel(format as AmountFormat, origin as FormatOrigin<AmountFormat>);
}

/**
 * Makes a text input a field for the numbers, amounts or dates of a format. It checks the text as it is
 * typed, groups its digits, formats it on blur, and never changes what it means.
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
  requireOptions(options);
  const binding = new Binding(input, modelOf(format), options as FieldOptions<unknown>);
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
