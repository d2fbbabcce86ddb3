import type { Rule } from '../everyday/rule/rule.js';

/** A phone's number pad may lack a minus key, so a touch screen gets it only where none is needed. */
function keyboardFor(input: HTMLInputElement, { model, bounds }: Rule): 'decimal' | 'text' {
  const keys = model.keysNeeded(bounds);
  const isTouchScreen = input.ownerDocument.defaultView?.matchMedia?.('(any-pointer: coarse)').matches;
  return keys === 'letters' || (keys === 'minus' && isTouchScreen) ? 'text' : 'decimal';
}

/** Sets the attributes that help to type, where the page has not, and returns what undoes that. */
export function addHints(input: HTMLInputElement, rule: Rule): () => void {
  const hints = Object.entries({
    inputmode: keyboardFor(input, rule),
    placeholder: rule.model.example,
    spellcheck: 'false',
  }).filter(([name, value]) => value !== '' && !input.hasAttribute(name));
  for (const [name, value] of hints) input.setAttribute(name, value);
  return () => {
    for (const [name, value] of hints) {
      if (input.getAttribute(name) === value) input.removeAttribute(name);
    }
  };
}

/** Calls `onChange` when an attribute changes, and returns what stops that. */
export function observeAttribute(input: HTMLInputElement, name: string, onChange: () => void): () => void {
  const observer = new input.ownerDocument.defaultView!.MutationObserver(onChange);
  observer.observe(input, { attributeFilter: [name] });
  return () => observer.disconnect();
}

/**
 * Takes `maxlength` off the input, since the browser would count the field's separators, and hands each value
 * of it to `onLimit`. Returns what puts it back.
 */
export function takeMaxLength(input: HTMLInputElement, onLimit: (limit: number) => void): () => void {
  let limit = -1;
  const take = (): void => {
    if (input.maxLength < 0) return;
    limit = input.maxLength;
    input.removeAttribute('maxlength');
    onLimit(limit);
  };
  take();
  const stop = observeAttribute(input, 'maxlength', take);
  return () => {
    stop();
    if (limit >= 0 && input.maxLength < 0) input.maxLength = limit;
  };
}
