import type { ParseError, ParseResult } from '../../facets/parse-error.js';

/** All that a field needs of a format, the library's or your own. It reads a `Value` and writes an `Input`. */
export interface FieldFormat<Value, Input = Value> {
  /** Writes a value. */
  readonly format: (value: Input) => string;
  /** Reads a text. */
  readonly tryParse: (text: string) => ParseResult<Value>;
}

/** The options of `bindField`. Any other is an error. */
export interface FieldOptions<Value, Input = Value> {
  /** Takes the place of the input's `value` attribute: it is shown at first, and after the form is reset. */
  readonly defaultValue?: Input | null;
  /** The least value that is valid. */
  readonly min?: Input;
  /** The greatest. */
  readonly max?: Input;
  /** Whether digits are grouped at each key press, and not only on blur. Default `true`. */
  readonly groupWhileTyping?: boolean;
  /** Words an error for your users. Where it gives nothing, the error's own message is used. */
  readonly message?: (error: ParseError) => string | undefined;
  /** Hears each change of {@link Field.value}, except those that you assign. */
  readonly onValue?: (value: Value | null | undefined) => void;
  /** Hears each change of the warning to show, which is empty when there is none. */
  readonly onWarning?: (warning: string) => void;
}

/** An input that `bindField` has bound. */
export interface Field<Value, Input = Value> {
  /** What the text means: `null` if it is blank, and `undefined` if it is not valid. */
  get value(): Value | null | undefined;
  /**
   * Shows a value, or clears the text. The value that the field already has leaves the text as it is typed.
   * A value that the field could only show by changing it is a `RangeError`.
   */
  set value(value: Input | null | undefined);
  /** Why the text is not valid, even while the warning is held back. */
  readonly error: ParseError | undefined;
  /** Stops listening, and gives the input its own attributes back. The text stays. */
  readonly unbind: () => void;
}
