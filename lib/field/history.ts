import type { Draft } from './draft.js';

const MAX_STEPS = 100;

/** Undo and redo. A browser forgets its own steps whenever a script rewrites an input. */
export class History {
  #past: Draft[] = [];
  #future: Draft[] = [];
  #present: Draft;

  constructor(first: Draft) {
    this.#present = first;
  }

  get present(): Draft {
    return this.#present;
  }

  /** Takes a step, unless only the caret has moved. */
  push(draft: Draft): void {
    if (draft.text !== this.#present.text) {
      this.#past = [...this.#past, this.#present].slice(-MAX_STEPS);
      this.#future = [];
    }
    this.#present = draft;
  }

  /** Changes the present without taking a step. */
  amend(draft: Draft): void {
    this.#present = draft;
  }

  /** Steps back or forth, and says whether there was a step to take. */
  step(direction: 'undo' | 'redo'): boolean {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const draft = from.pop();
    if (!draft) return false;
    to.push(this.#present);
    this.#present = draft;
    return true;
  }
}
