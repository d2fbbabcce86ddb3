import { applyEdit, formattedDraft, inScriptOf, plainDraft, regroup } from './draft.js';
import type { Draft, Edit, Spelling } from './draft.js';
import { History } from './history.js';

/** Event handlers by the type of their event. */
export type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void };

/** The edits that replace the selection or delete beside the caret, unlike a drop or an autofill. */
const EDITS_AT_CARET =
  /^(insert(Text|FromPaste|FromComposition)|delete(Content|Word|SoftLine|HardLine|ByCut))/;

/** What stands between the cells of a spreadsheet's copied range. */
const CELL_BREAKS = /[\t\n\r]+/;

/** The step through the history that a key press asks for. */
function shortcutOf(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On an Arabic or Russian keyboard, a shortcut goes by the key's place.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
  if (letter === 'Z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'Y' && event.ctrlKey ? 'redo' : undefined;
}

/** Owns an input's text: it turns the browser's events into edits of a draft, and shows the result. */
export class Editor {
  readonly #input: HTMLInputElement;
  readonly #spelling: Spelling | undefined;
  readonly #groups: boolean;
  #history: History;
  /** Where the selection began before the edit that is under way, if that is an edit at the caret. */
  #editStart: number | undefined;
  #isComposing = false;
  #isKeypadMark = false;
  /** The most characters that the user may type, not counting those that the field adds. */
  maxLength = Infinity;

  /** Without a spelling, as for dates, it neither groups nor maps the keypad's mark. */
  constructor(input: HTMLInputElement, spelling: Spelling | undefined, groups: boolean) {
    this.#input = input;
    this.#spelling = spelling;
    this.#groups = groups;
    this.#history = new History(plainDraft(input.value));
  }

  /** Whether an input method is composing a text. */
  get isComposing(): boolean {
    return this.#isComposing;
  }

  /** The text, without what an input method is still composing. */
  get text(): string {
    return this.#isComposing ? this.#history.present.text : this.#input.value;
  }

  /** The handlers of the input's events. They call `onEdit` when the user has changed the text. */
  listeners(onEdit: () => void): Listeners {
    return {
      keydown: (event) => {
        // With Num Lock off, the key is Delete.
        this.#isKeypadMark = event.code === 'NumpadDecimal' && event.key.length === 1;
        const step = shortcutOf(event);
        if (step) this.#undoOrRedo(step, event);
      },
      keyup: () => {
        this.#isKeypadMark = false;
      },
      beforeinput: (event) => {
        if (event.inputType === 'historyUndo') this.#undoOrRedo('undo', event);
        else if (event.inputType === 'historyRedo') this.#undoOrRedo('redo', event);
        else if (!this.#isComposing) this.#beforeEdit(event);
      },
      input: (event) => {
        if (this.#isComposing) return;
        this.#endEdit((event as Partial<InputEvent>).inputType);
        onEdit();
      },
      compositionstart: () => {
        this.#beginEdit(true);
        this.#isComposing = true;
      },
      compositionend: () => {
        this.#isComposing = false;
        this.#endEdit();
        onEdit();
      },
    };
  }

  /** Goes on where another editor of the same text has stopped, if its separators are ours too. */
  resume(previous: Editor): void {
    if (previous.#spelling?.separator !== this.#spelling?.separator) return;
    this.#history = previous.#history;
    this.#isComposing = previous.#isComposing;
    this.#editStart = previous.#editStart;
  }

  /** Shows the format's own text for the present value. Undo passes over this step. */
  format(text: string): void {
    if (this.#isComposing) return;
    this.#adoptScriptedText();
    this.#history.amend(formattedDraft(text, this.#spelling));
    if (this.#input.value !== text) this.#input.value = text;
  }

  /** Starts anew with a text that is not the user's, so that undo cannot bring back an earlier one. */
  restart(text: string): void {
    this.#isComposing = false;
    this.#history = new History(plainDraft(text));
    if (this.#input.value !== text) this.#input.value = text;
  }

  /** A script may have written the text without an event. */
  #adoptScriptedText(): void {
    const { value } = this.#input;
    if (value !== this.#history.present.text) this.#history.push(plainDraft(value));
  }

  #beforeEdit(event: InputEvent): void {
    this.#beginEdit(EDITS_AT_CARET.test(event.inputType));
    if (!event.data || !event.cancelable || event.defaultPrevented) return;
    if (this.#isTooLong(event.data)) event.preventDefault();
    else this.#insertCells(event, event.data);
    if (event.defaultPrevented) this.#editStart = undefined;
  }

  #isTooLong(inserted: string): boolean {
    const { selectionStart, selectionEnd } = this.#input;
    const edit = { start: selectionStart!, end: selectionEnd!, inserted: inserted.trimEnd() || inserted };
    const { text } = applyEdit(this.#history.present, edit, this.#spelling);
    // The plain value lacks the symbol and the zeros that formatting has added.
    return text.length > this.maxLength && (this.#spelling?.meaning(text) ?? text).length > this.maxLength;
  }

  /** A browser would join several cells with spaces, and `12 345` is one number in French. */
  #insertCells(event: Event, text: string): void {
    const input = this.#input;
    const cells = text.trim().split(CELL_BREAKS);
    if (cells.length < 2) return;
    event.preventDefault();
    this.#beginEdit(true);
    input.setRangeText(cells.join(' | '), input.selectionStart!, input.selectionEnd!, 'end');
    this.#dispatchInput('insertFromPaste');
  }

  #beginEdit(isAtCaret: boolean): void {
    this.#adoptScriptedText();
    this.#history.amend({ ...this.#history.present, caret: this.#input.selectionEnd! });
    this.#editStart = isAtCaret ? this.#input.selectionStart! : undefined;
  }

  #endEdit(inputType = ''): void {
    const edit = this.#editMade(inputType);
    const spelling = this.#spelling;
    this.#editStart = undefined;
    if (!edit) return this.#adoptScriptedText();
    const { present } = this.#history;
    const isKey = inputType === 'insertText';
    let meant = isKey ? inScriptOf(present, edit) : edit;
    if (isKey && this.#isKeypadMark && spelling) meant = { ...edit, inserted: spelling.decimalMark };
    const bare = applyEdit(present, meant, spelling);
    this.#history.push(this.#groups && spelling ? regroup(bare, spelling, edit.forward) : bare);
    this.#show(this.#history.present);
  }

  /** What the browser has just done. Comparing the texts alone would take a pasted separator for the field's. */
  #editMade(inputType: string): Edit | undefined {
    if (this.#editStart === undefined) return undefined;
    const before = this.#history.present.text;
    const after = this.#input.value;
    const caret = this.#input.selectionEnd!;
    const start = Math.min(this.#editStart, caret);
    const end = before.length - (after.length - caret);
    const inserted = after.slice(start, caret);
    if (end < start || after !== before.slice(0, start) + inserted + before.slice(end)) return undefined;
    return { start, end, inserted, forward: inputType.endsWith('Forward') };
  }

  #undoOrRedo(direction: 'undo' | 'redo', event: Event): void {
    const input = this.#input;
    if (this.#isComposing || input.readOnly) return;
    event.preventDefault();
    this.#editStart = undefined;
    this.#adoptScriptedText();
    if (!this.#history.step(direction)) return;
    this.#show(this.#history.present);
    this.#dispatchInput(direction === 'undo' ? 'historyUndo' : 'historyRedo');
  }

  #dispatchInput(inputType: string): void {
    const { InputEvent } = this.#input.ownerDocument.defaultView!;
    this.#input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }));
  }

  #show({ text, caret }: Draft): void {
    const input = this.#input;
    // React watches assignments to `value`, and would not report this edit to `onChange` after one.
    if (input.value !== text) input.setRangeText(text, 0, input.value.length);
    input.setSelectionRange(caret, caret);
  }
}
