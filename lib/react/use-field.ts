import { useEffect, useInsertionEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { ParseError } from '../../facets/parse-error.js';
import type { Locale } from '../../locales/locale.js';
import { createErrorMessage } from '../errors/error-message.js';
import type { ErrorLanguage } from '../errors/language.js';
import { ruleOf } from '../everyday/rule/rule-of.js';
import { requireOptions } from '../field/bind-field.js';
import type { FieldFormat, FieldOptions } from '../field/field.js';
import { FieldController, FIRST_VIEW } from './controller.js';
import { textOfValue } from './text-of-value.js';

const OPTIONS = ['value', 'defaultValue', 'onValue', 'min', 'max', 'locale', 'message', 'groupWhileTyping'];

/** The options of `useField`. Any other is an error. */
export interface UseFieldOptions<Value, Input = Value> extends Omit<
  FieldOptions<Value, Input>,
  'onWarning' | 'min' | 'max'
> {
  /**
   * The value to show: `null` for a blank, and `undefined` for text that is not valid, as `onValue` gives them.
   * A form's reset brings it back. One that the format cannot hold is shown with a warning.
   */
  readonly value?: Value | Input | null | undefined;
  /** The least value that is valid. Unlike that of `bounded`, it may be `null`, or above `max`. */
  readonly min?: Input | null | undefined;
  /** The greatest. */
  readonly max?: Input | null | undefined;
  /** The language of the warnings, by default the format's. Your own format has none, and keeps its messages. */
  readonly locale?: Locale | undefined;
}

/** What `useField` gives. */
export interface UseFieldResult {
  /** To spread on an `<input>`, which must get no `value`, `defaultValue` or `ref` of yours after them. */
  readonly inputProps: {
    /** Binds the input. */
    readonly ref: (input: HTMLInputElement | null) => void;
    /** The text that a server renders. */
    readonly defaultValue: string;
  };
  /** The sentence to show beside the input, or `''`. */
  readonly warning: string;
}

/** The type of `useField`. */
export type UseField = <Value, Input>(
  format: FieldFormat<Value, Input>,
  options?: NoInfer<UseFieldOptions<Value, Input>>,
) => UseFieldResult;

/**
 * Makes a `useField` that knows only English and the languages given, so that a browser carries no others.
 *
 * @example
 * import de from 'imbue-js/errors/de';
 * export const useField = createUseField([de]);
 */
export function createUseField(languages: readonly ErrorLanguage[]): UseField {
  const errorMessage = createErrorMessage(languages);
  // React 18 warns of a layout effect on a server.
  const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

  return function useField(format: object, given: object = {}): UseFieldResult {
    requireOptions(given, OPTIONS);
    const options = given as UseFieldOptions<unknown>;
    const { value, defaultValue, min, max, groupWhileTyping, onValue } = options;
    const [view, setView] = useState(FIRST_VIEW);
    const [controller] = useState(() => new FieldController(setView));
    const rule = useMemo(() => ruleOf(format).within({ min, max }), [format, min, max]);

    const text = value === undefined ? undefined : textOfValue(rule, value);
    // As a controlled input does, a controlled field keeps its text through a reset, valid or not.
    const keepsText = 'value' in options && defaultValue === undefined;
    const defaultText = text ?? (keepsText ? view.refusedText : textOfValue(rule, defaultValue));
    const { locale = rule.model.locale } = options;
    const message = (error: ParseError): string | undefined =>
      options.message?.(error) || (locale && errorMessage(error, locale));

    // This runs before any `ref` is set, so that an input is never bound with the props of an earlier render.
    useInsertionEffect(() =>
      controller.setProps({ rule, value, text, defaultText, groupWhileTyping, message, onValue }),
    );
    useCommitEffect(() => controller.sync());
    return { inputProps: { ref: controller.attach, defaultValue: defaultText }, warning: view.warning };
  };
}
