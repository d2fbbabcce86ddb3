import type { Bounds, Model } from './model.js';

/** A phone's number pad may lack a minus key, so a touch screen gets it only where none is needed. */
function keyboardFor(input: HTMLInputElement, model: Model, min: unknown): 'decimal' | 'text' {
  const keys = model.keysNeeded(min);
  const isTouchScreen = input.ownerDocument.defaultView?.matchMedia?.('(any-pointer: coarse)').matches;
  return keys === 'letters' || (keys === 'minus' && isTouchScreen) ? 'text' : 'decimal';
}

/** Sets the attributes that help to type, where the page has not, and returns what undoes that. */
export function addHints(input: HTMLInputElement, model: Model, { min }: Bounds): () => void {
  const hints = Object.entries({
    inputmode: keyboardFor(input, model, min),
    placeholder: model.placeholder,
    spellcheck: 'false',
  }).filter(([name]) => !input.hasAttribute(name));
  for (const [name, value] of hints) input.setAttribute(name, value);
  return () => {
    for (const [name, value] of hints) {
      if (input.getAttribute(name) === value) input.removeAttribute(name);
    }
  };
}
