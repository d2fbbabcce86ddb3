import type { ParseError } from '../../facets/parse-error.js';
import type { Rule } from '../everyday/rule/rule.js';
import { requireTextInput } from '../field/bind-field.js';
import { Binding } from '../field/binding.js';
import { textOfValue } from './text-of-value.js';

/** What one render asks of the field. */
export interface FieldProps {
  readonly rule: Rule;
  readonly value: unknown;
  /** The text of `value`, unless that is `undefined`. */
  readonly text: string | undefined;
  /** What React puts into the `value` attribute, and so what a form's reset brings back. */
  readonly defaultText: string;
  readonly groupWhileTyping: boolean | undefined;
  readonly message: (error: ParseError) => string | undefined;
  readonly onValue: ((value: unknown) => void) | undefined;
}

/** What a render needs of the field. Each change of it renders again. */
export interface FieldView {
  readonly warning: string;
  /** The text while it is not valid, and otherwise `''`. */
  readonly refusedText: string;
  readonly isTyping: boolean;
  /** How many values have been reported. */
  readonly reports: number;
}

/** The view before there is an input. */
export const FIRST_VIEW: FieldView = { warning: '', refusedText: '', isTyping: false, reports: 0 };

/** Keeps a binding in step with React's renders. React holds the value, and the binding holds the text. */
export class FieldController {
  readonly #onView: (view: FieldView) => void;
  #view = FIRST_VIEW;
  #props: FieldProps | undefined;
  #input: HTMLInputElement | null = null;
  #binding: Binding | undefined;
  /** What the last `sync` worked with. */
  #synced: { readonly input: HTMLInputElement; readonly props: FieldProps } | undefined;
  /** The values that were reported and have not come back as `value` yet, the oldest first. */
  #unechoed: unknown[] = [];
  #reports = 0;
  #reportsAtRender = 0;
  #isMuted = false;

  constructor(onView: (view: FieldView) => void) {
    this.#onView = onView;
  }

  /** The input's `ref`. */
  readonly attach = (input: HTMLInputElement | null): void => {
    this.#binding?.unbind();
    this.#binding = undefined;
    this.#input = input;
    this.sync();
  };

  /** Takes the props of a render that is being committed. */
  setProps(props: FieldProps): void {
    this.#props = props;
    this.#reportsAtRender = this.#reports;
  }

  /** Applies the props to the input. */
  sync(): void {
    const [input, props] = [this.#input, this.#props];
    if (!input || !props) return;
    const last = this.#synced?.input === input ? this.#synced.props : undefined;
    this.#synced = { input, props };
    // Before hydration, the user may have typed into what the server sent.
    const isNewValue = last ? this.#isNewValue(last, props) : props.text === input.value;
    // A new format or bound must not overwrite the program's value. Only refused text may gain a value by it.
    this.#isMuted = isNewValue || (last?.text !== undefined && this.#view.refusedText === '');
    const binding = this.#bind(input, props, last);
    if (isNewValue || this.#wasOverruled(binding, props)) this.#show(binding, props);
    this.#isMuted = false;
    if (!binding.isTyping && this.#reports === this.#reportsAtRender) this.#unechoed = [];
    this.#publish();
  }

  #bind(input: HTMLInputElement, props: FieldProps, last: FieldProps | undefined): Binding {
    const { rule, groupWhileTyping, defaultText } = props;
    if (this.#binding && rule === last?.rule && groupWhileTyping === last.groupWhileTyping) {
      this.#binding.update();
      return this.#binding;
    }
    requireTextInput(input);
    this.#binding = undefined;
    this.#binding = new Binding(input, rule, {
      groupWhileTyping,
      message: (error) => this.#props!.message(error),
      onValue: (value) => this.#report(value),
      onUpdate: () => this.#publish(),
    });
    // React has written it for the new format already, so the binding had nothing to convert.
    if (input.defaultValue !== defaultText) input.defaultValue = defaultText;
    return this.#binding;
  }

  /** Whether `value` has changed, and is not the field's own coming back, perhaps late. */
  #isNewValue(last: FieldProps, { rule, text }: FieldProps): boolean {
    const textOf = (each: unknown): string | undefined =>
      each === undefined ? each : textOfValue(rule, each);
    if (text === last.text && (rule === last.rule || text === textOf(last.value))) return false;
    // Many form libraries keep `null` in place of `undefined`.
    const echo = this.#unechoed.findIndex(
      (each) => textOf(each) === text || (each === undefined && text === ''),
    );
    this.#unechoed.splice(0, echo + 1);
    return echo < 0;
  }

  /** Whether the user has left a valid value that the program has not taken, as when it clamps values. */
  #wasOverruled(binding: Binding, { text }: FieldProps): boolean {
    const hasAnswered = text !== undefined && this.#reports === this.#reportsAtRender;
    return hasAnswered && !binding.isTyping && binding.read().value !== undefined;
  }

  #show(binding: Binding, { value, text }: FieldProps): void {
    try {
      binding.assign(value);
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
      binding.show(text!);
    }
  }

  #report(value: unknown): void {
    if (this.#isMuted) return;
    this.#reports++;
    this.#unechoed.push(value);
    this.#props!.onValue?.(value);
  }

  #publish(): void {
    const binding = this.#binding;
    if (!binding || this.#isMuted) return;
    const { warning, isTyping } = binding;
    const refusedText = binding.read().value === undefined ? this.#input!.value : '';
    const view: FieldView = { warning, refusedText, isTyping, reports: this.#reports };
    if ((Object.keys(view) as (keyof FieldView)[]).every((name) => view[name] === this.#view[name])) return;
    this.#view = view;
    this.#onView(view);
  }
}
