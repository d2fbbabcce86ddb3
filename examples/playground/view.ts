// Everything that writes to the page. Text goes in only as text nodes, so none of it can become markup.
import { FormatError, ParseError } from 'imbue-js';

type Content = (Node | string)[];

/** The page's element with this id. */
export const byId = <E extends HTMLElement = HTMLInputElement>(id: string): E =>
  document.getElementById(id) as E;

/** A new element. */
export function element(tag: string, ...content: Content): HTMLElement {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

/** Output, in the direction of its own script. */
export function sample(...content: Content): HTMLElement {
  return Object.assign(element('samp', ...content), { dir: 'auto' });
}

/** The text with a mark on the character at `index`, or after its end. */
function marked(text: string, index: number): HTMLElement {
  const { segment = '', index: start = text.length } =
    new Intl.Segmenter().segment(text).containing(index) ?? {};
  return sample(text.slice(0, start), element('mark', segment), text.slice(start + segment.length));
}

function explain(error: unknown, text: string, isTyping: boolean): [state: string, content: Content] {
  if (isTyping && error instanceof ParseError && (error.incomplete || error.code === 'empty')) {
    return ['incomplete', [marked(text, error.index), `Keep typing. ${error.message}`]];
  }
  if (error instanceof ParseError)
    return ['error', [marked(text, error.index), `${error.code}: ${error.message}`]];
  if (error instanceof FormatError && error.index !== undefined) {
    return ['error', [marked(text, error.index), error.message]];
  }
  if (error instanceof Error) return ['error', [error.message]];
  throw error;
}

/**
 * Shows in the output `ID-result` what `compute` makes of the field `ID`, if there is one, or why it failed.
 * `advise` may say what would read a text that was refused.
 */
export function show(
  id: string,
  compute: (text: string) => Content,
  advise?: (text: string) => string | undefined,
): void {
  const field = byId(id) as HTMLInputElement | null;
  const text = field?.value ?? '';
  let state = 'value';
  let content: Content;
  try {
    content = compute(text);
  } catch (error) {
    [state, content] = explain(error, text, field === document.activeElement);
    const advice = error instanceof ParseError && state === 'error' && advise?.(text);
    if (advice) content.push(element('small', advice));
  }
  const output = byId<HTMLOutputElement>(`${id}-result`);
  field?.setAttribute('aria-invalid', String(state === 'error'));
  output.dataset.state = state;
  // A screen reader announces every change to an output, so one that says the same is left alone.
  const next = element('div', ...content);
  if (next.textContent !== output.textContent) output.replaceChildren(...next.childNodes);
}
