// Keeps the page's controls in the URL's fragment, which a browser sends to no server.

type Control = HTMLInputElement | HTMLSelectElement;

/** Browsers limit how often a page may change its URL. */
const DELAY_MS = 150;
let timer: number | undefined;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === 'checkbox';

/** The controls that have a state to keep. */
export const controls = (): Control[] => [
  ...document.querySelectorAll<Control>('input:not([type=file]), select[id]'),
];

/** Writes the controls to the URL, soon. */
export function save(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    const entries = controls().map((each) => [each.id, isCheckbox(each) ? `${each.checked}` : each.value]);
    history.replaceState(null, '', `#${new URLSearchParams(entries)}`);
  }, DELAY_MS);
}

/** Sets those of the controls that the URL names. */
export function restore(some: readonly Control[]): void {
  const state = new URLSearchParams(location.hash.slice(1));
  for (const control of some) {
    const value = state.get(control.id);
    if (value === null) continue;
    if (isCheckbox(control)) control.checked = value === 'true';
    else if (!('options' in control) || [...control.options].some((option) => option.value === value)) {
      control.value = value;
    }
  }
}
