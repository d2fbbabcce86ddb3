import type { ParseError } from '../../facets/parse-error.js';
import { addHints } from './attributes.js';
import { Editor } from './editor.js';
import type { Listeners } from './editor.js';
import type { FieldOptions } from './field.js';
import { boundsOf, faithfulText, readWithin, textFor, translate } from './model.js';
import type { Bounds, Model } from './model.js';

interface Outcome {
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
  readonly #model: Model;
  readonly #options: FieldOptions<unknown>;
  readonly #bounds: Bounds;
  readonly #editor: Editor;
  readonly #defaultText: string;
  readonly #cleanUps: (() => void)[] = [];
  #form: HTMLFormElement | undefined;
  /** What was last seen and reported. */
  #text = '';
  #key: Outcome['key'] = null;
  #warning = '';
  /** Whether the user has left the text, so that it will not be completed. */
  #isFinished = false;

  constructor(input: HTMLInputElement, model: Model, options: FieldOptions<unknown>) {
    this.#input = input;
    this.#model = model;
    this.#options = options;
    this.#bounds = boundsOf(model, options);
    const givenDefault =
      options.defaultValue === undefined ? undefined : textFor(model, options.defaultValue);
    const previous = latest.get(input);
    if (previous) this.#takeOver(previous);
    latest.set(input, this);
    if (givenDefault !== undefined) input.defaultValue = givenDefault;
    this.#defaultText = input.defaultValue;
    this.#editor = new Editor(input, model.spelling, options.groupWhileTyping ?? true);
    this.#cleanUps.push(addHints(input, model, this.#bounds));
    this.#listen();
    if (previous && previous.#isTyping(input.value)) {
      // A component may bind anew at each key press.
      this.#editor.resume(previous.#editor);
      this.#update();
    } else {
      this.#finish(input.value !== '' || (previous !== undefined && previous.#isFinished));
    }
  }

  /** Reads the text as it is at this moment. */
  read(): Outcome {
    const result = readWithin(this.#model, this.#bounds, this.#editor.text);
    if (result.ok) return { value: result.value.value, key: this.#model.keyOf(result.value.exact) };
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
    if (!isNothing && present.key === this.#model.keyOf(this.#model.exactOf(value))) return;
    this.#editor.restart(textFor(this.#model, value));
    this.#key = this.read().key;
    this.#finish(!isNothing);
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

  #isTyping(text: string): boolean {
    return text === this.#text && !this.#isFinished && this.#input.matches(':focus');
  }

  /** Rewrites what an earlier binding left, since `1.234` means another number in another locale. */
  #takeOver(previous: Binding): void {
    const input = this.#input;
    previous.unbind();
    this.#key = previous.#key;
    this.#warning = previous.#warning;
    const { value, defaultValue } = input;
    if (defaultValue !== '' && defaultValue === previous.#defaultText) {
      input.defaultValue = translate(defaultValue, previous.#model, this.#model);
    }
    const text = value === previous.#text ? translate(value, previous.#model, this.#model) : value;
    if (input.value !== text) input.value = text;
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
      blur: finish,
      // An autofill has no blur.
      change: finish,
      keydown: (event) => {
        if (event.key === 'Enter' && !event.isComposing) finish();
      },
      // Only the warning, since a page may call checkValidity() at each key press.
      invalid: () => {
        this.#isFinished = true;
        this.#update();
      },
    });
    const observer = new input.ownerDocument.defaultView!.MutationObserver(() => this.#update());
    observer.observe(input, { attributeFilter: ['required'] });
    this.#cleanUps.push(() => observer.disconnect());
  }

  #on(target: HTMLElement, listeners: Listeners): void {
    for (const [type, listener] of Object.entries(listeners) as [string, EventListener][]) {
      target.addEventListener(type, listener);
      this.#cleanUps.push(() => target.removeEventListener(type, listener));
    }
  }

  /** An input may join its form after it is bound. */
  #watchForm(): void {
    const { form } = this.#input;
    if (!form || form === this.#form) return;
    this.#form = form;
    this.#on(form, { reset: (event) => this.#afterReset(event) });
  }

  /** A form tells of a reset before it happens, and not after. */
  #afterReset(event: Event): void {
    setTimeout(() => {
      if (event.defaultPrevented || !this.#isBound) return;
      this.#editor.restart(this.#input.value);
      this.#finish(this.#input.value !== '');
    });
  }

  #edited(): void {
    this.#isFinished = false;
    this.#update();
  }

  /** Formats the text, if some form of it says exactly the same. */
  #finish(warns: boolean): void {
    const result = this.#model.read(this.#editor.text);
    if (result.ok) {
      const text = faithfulText(this.#model, result.value.exact);
      if (text !== undefined) this.#editor.format(text);
    } else if (result.error.code === 'empty') {
      // So that `required` does not take spaces for a value.
      this.#editor.format('');
    }
    this.#isFinished = warns;
    this.#update();
  }

  #update(): void {
    const input = this.#input;
    const { message, onValue, onWarning } = this.#options;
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
  }
}
