import type { ParseError } from '../../facets/parse-error.js';
import type { Rule } from '../everyday/rule/rule.js';
import { addHints, observeAttribute, takeMaxLength } from './attributes.js';
import { convertText, unconvertedError } from './convert.js';
import { spellingOf } from './draft.js';
import { Editor } from './editor.js';
import type { Listeners } from './editor.js';
import type { FieldOptions } from './field.js';

/** A field's options, and a way for a framework to follow its state. */
export interface BindingOptions extends FieldOptions<unknown> {
  /** Called whenever the text has been checked. */
  readonly onUpdate?: () => void;
}

interface FieldState {
  readonly value: unknown;
  /** Equal for equal values. Like `value`, it is `null` for a blank and `undefined` for a refusal. */
  readonly key: string | null | undefined;
  readonly error?: ParseError;
}

/** The latest binding of each input, even after it is unbound: the next one must know what the text meant. */
const latest = /* @__PURE__ */ new WeakMap<HTMLInputElement, Binding>();

/** Whether the user has only turned to another window, perhaps to look up the rest, and will come back here. */
function isInBackground(input: HTMLInputElement): boolean {
  return (input.getRootNode() as Document).activeElement === input && !input.ownerDocument.hasFocus();
}

/** Keeps an input's text, its validity and the application in step. */
export class Binding {
  readonly #input: HTMLInputElement;
  readonly #rule: Rule;
  readonly #options: BindingOptions;
  readonly #editor: Editor;
  readonly #defaultText: string;
  readonly #cleanUps: (() => void)[] = [];
  #form: HTMLFormElement | undefined;
  /** What was last seen and reported. */
  #text = '';
  #key: FieldState['key'] = null;
  #warning = '';
  /** Whether the user has left the text, so that it will not be completed. */
  #isFinished = false;
  /** A text that this rule would misread, and the rule for which it was typed. */
  #unconverted: { readonly text: string; readonly rule: Rule } | undefined;
  /** The text before the first edit that no `change` event has announced. */
  #textBeforeChange: string | undefined;

  constructor(input: HTMLInputElement, rule: Rule, options: BindingOptions) {
    this.#input = input;
    this.#rule = rule;
    this.#options = options;
    const givenDefault = options.defaultValue === undefined ? undefined : rule.textFor(options.defaultValue);
    const previous = latest.get(input);
    if (previous) this.#takeOver(previous);
    latest.set(input, this);
    if (givenDefault !== undefined) input.defaultValue = givenDefault;
    this.#defaultText = input.defaultValue;
    this.#editor = new Editor(input, spellingOf(rule), options.groupWhileTyping ?? true);
    this.#cleanUps.push(addHints(input, rule));
    if (rule.model.symbols)
      this.#cleanUps.push(takeMaxLength(input, (limit) => (this.#editor.maxLength = limit)));
    this.#listen();
    // A component may bind anew at each key press, and a page may bind after the user has begun to type.
    const isMidEdit = previous
      ? previous.#editor.isComposing || (previous.isTyping && input.value === previous.#text)
      : this.isTyping && input.value !== input.defaultValue;
    if (isMidEdit) {
      if (previous) this.#editor.resume(previous.#editor);
      this.update();
    } else {
      this.#finish(input.value !== '' || (previous !== undefined && previous.#isFinished));
    }
  }

  /** Whether the user is in the field and may yet complete the text. */
  get isTyping(): boolean {
    return !this.#isFinished && (this.#input.getRootNode() as Document).activeElement === this.#input;
  }

  /** The warning to show, or `''`. */
  get warning(): string {
    return this.#warning;
  }

  /** Reads the text as it is at this moment. */
  read(): FieldState {
    const { text } = this.#editor;
    if (text === this.#unconverted?.text)
      return { value: undefined, key: undefined, error: unconvertedError(text) };
    const result = this.#rule.check(text);
    if (result.ok) return { value: result.value.value, key: this.#rule.model.keyOf(result.value.exact) };
    const { error } = result;
    if (error.code !== 'empty') return { value: undefined, key: undefined, error };
    return { value: null, key: null, error: this.#input.required ? error : undefined };
  }

  /** Shows a program's value. An application that echoes each value back must not disturb the typing. */
  assign(value: unknown): void {
    if (!this.#isBound) throw new TypeError('The field is unbound');
    const isNothing = value === null || value === undefined;
    const present = this.read();
    // A double that comes back may have fewer digits than the text.
    if (present.value === value) return;
    const { model } = this.#rule;
    if (!isNothing && present.key === model.keyOf(model.exactOf(value))) return;
    this.show(this.#rule.textFor(value));
  }

  /** Shows a program's text, without calling `onValue`. */
  show(text: string): void {
    this.#editor.restart(text);
    this.#unconverted = undefined;
    this.#textBeforeChange = undefined;
    this.#key = this.read().key;
    this.#finish(text !== '');
  }

  unbind(): void {
    if (!this.#isBound) return;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#input.setCustomValidity('');
    this.#input.removeAttribute('aria-invalid');
  }

  get #isBound(): boolean {
    return this.#cleanUps.length > 0;
  }

  /** Rewrites what an earlier binding left, since `1.234` means another number in another locale. */
  #takeOver(previous: Binding): void {
    const input = this.#input;
    previous.unbind();
    this.#key = previous.#key;
    this.#warning = previous.#warning;
    this.#textBeforeChange = previous.#textBeforeChange;
    const { value, defaultValue } = input;
    if (defaultValue !== '' && defaultValue === previous.#defaultText) {
      input.defaultValue = convertText(defaultValue, previous.#rule, this.#rule) ?? '';
    }
    const typedFor = value === previous.#unconverted?.text ? previous.#unconverted.rule : previous.#rule;
    const text = value === previous.#text ? convertText(value, typedFor, this.#rule) : value;
    if (text === undefined) this.#unconverted = { text: value, rule: typedFor };
    if (input.value !== (text ?? value)) input.value = text ?? value;
  }

  #listen(): void {
    const input = this.#input;
    const finish = (): void => {
      if (!isInBackground(input)) this.#finish(true);
    };
    this.#on(
      input,
      this.#editor.listeners(() => this.#edited()),
    );
    this.#on(input, {
      blur: () => {
        finish();
        this.#sendMissingChange();
      },
      change: () => {
        this.#textBeforeChange = undefined;
        // An autofill has no blur.
        finish();
      },
      keydown: (event) => {
        if (event.key === 'Enter' && !event.isComposing) finish();
      },
      keyup: (event) => {
        if (event.key === 'Enter' && this.#isFinished) this.#sendMissingChange();
      },
      // Only the warning, since a page may call checkValidity() at each key press.
      invalid: () => {
        this.#isFinished = true;
        this.update();
      },
    });
    this.#cleanUps.push(observeAttribute(input, 'required', () => this.update()));
  }

  #on(target: HTMLElement, listeners: Listeners, capture = false): void {
    for (const [type, listener] of Object.entries(listeners) as [string, EventListener][]) {
      target.addEventListener(type, listener, capture);
      this.#cleanUps.push(() => target.removeEventListener(type, listener, capture));
    }
  }

  /** An input may join its form after it is bound. */
  #watchForm(): void {
    const { form } = this.#input;
    if (!form || form === this.#form) return;
    this.#form = form;
    // While capturing, so that the `change` comes before the page hears of the submit.
    this.#on(
      form,
      { reset: (event) => this.#afterReset(event), submit: () => this.#sendMissingChange() },
      true,
    );
  }

  /** A form tells of a reset before it happens, and not after. */
  #afterReset(event: Event): void {
    const wasFinished = this.#isFinished;
    this.#isFinished = false;
    setTimeout(() => {
      // The input may have been bound anew meanwhile.
      const binding = latest.get(this.#input)!;
      if (!binding.#isBound) return;
      if (event.defaultPrevented) {
        binding.#isFinished = wasFinished;
        return binding.update();
      }
      binding.#editor.restart(this.#input.value);
      binding.#textBeforeChange = undefined;
      binding.#finish(this.#input.value !== '');
    });
  }

  /** WebKit sends no `change` once a script has rewritten an edit, and no browser does for the field's undo. */
  #sendMissingChange(): void {
    const input = this.#input;
    const before = this.#textBeforeChange;
    this.#textBeforeChange = undefined;
    if (before === undefined || before === input.value) return;
    input.dispatchEvent(new input.ownerDocument.defaultView!.Event('change', { bubbles: true }));
  }

  #edited(): void {
    this.#textBeforeChange ??= this.#text;
    this.#unconverted = undefined;
    this.#isFinished = false;
    this.update();
  }

  /** Formats the text, if some form of it says exactly the same. */
  #finish(warns: boolean): void {
    const result = this.#rule.read(this.#editor.text);
    if (result.ok) {
      const text =
        this.#editor.text === this.#unconverted?.text ? undefined : this.#rule.exactText(result.value.exact);
      if (text !== undefined) this.#editor.format(text);
    } else if (result.error.code === 'empty') {
      // So that `required` does not take spaces for a value.
      this.#editor.format('');
    }
    this.#isFinished = warns;
    this.update();
  }

  /** Checks the text, sets the input's validity, and reports what has changed. */
  update(): void {
    const input = this.#input;
    const { message, onValue, onWarning, onUpdate } = this.#options;
    const { value, key, error } = this.read();
    this.#text = this.#editor.text;
    this.#watchForm();
    // The browser words a missing value itself, in the user's language.
    input.setCustomValidity(
      error ? message?.(error) || (input.validity.valueMissing ? '' : error.message) : '',
    );
    const warns = error !== undefined && (this.#isFinished || !(error.incomplete || error.code === 'empty'));
    input.setAttribute('aria-invalid', String(warns));

    const warning = warns ? input.validationMessage : '';
    if (warning !== this.#warning) {
      this.#warning = warning;
      onWarning?.(warning);
    }
    if (key !== this.#key) {
      this.#key = key;
      onValue?.(value);
    }
    onUpdate?.();
  }
}
