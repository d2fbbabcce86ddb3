import { availableLocales, formatMoney, formatNumber, locale } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { DATE_FORMS, NUMBER_FORMS, offer, SHORTCUTS } from './choices.js';
import { englishName, localeNamed } from './locale-names.js';
import { showFacet } from './panels/facet.js';
import { showFields } from './panels/fields.js';
import { showFile, watchFiles } from './panels/file/index.js';
import { showFormat } from './panels/format.js';
import { PHRASES, showPhrases } from './panels/phrases.js';
import { showReading } from './panels/reading.js';
import { showWorld } from './panels/world.js';
import { controls, restore, save } from './url-state.js';
import { byId, element, show } from './view.js';

// While a name is half typed, the panels keep the last locale that was valid.
let chosen: Locale = locale('de-DE');

function update({ isLoading = false } = {}): void {
  show('locale', (name) => {
    chosen = localeNamed(name.trim());
    const examples = [formatNumber(1234567.89, chosen), formatMoney(-5, chosen, { currency: 'EUR' })];
    return [`${chosen.name()} writes `, element('bdi', examples[0]!), ' and ', element('bdi', examples[1]!)];
  });
  for (const button of byId('shortcuts').children) {
    button.ariaPressed = String(button.textContent === chosen.name());
  }
  showReading(chosen);
  showWorld();
  showFields(chosen, isLoading);
  showFile(chosen);
  showPhrases(chosen);
  showFormat(chosen);
  showFacet(chosen);
}

/** The settings come first: they convert the page's own samples, but those of the URL fit them already. */
function load(): void {
  for (const isSample of [false, true]) {
    restore(controls().filter((control) => control.classList.contains('sample') === isSample));
    update({ isLoading: true });
  }
}

function edited(): void {
  update();
  // The samples are in the last valid locale, which a half-typed name would not bring back.
  if (byId('locale-result').dataset.state === 'value') save();
}

function shortcut(name: string): HTMLElement {
  const button = element('button', name);
  button.addEventListener('click', () => {
    byId('locale').value = name;
    edited();
  });
  return button;
}

byId('shortcuts').append(...SHORTCUTS.map(shortcut));
byId('locales').append(...availableLocales().map((name) => new Option(englishName(name), name)));
offer('number-form', NUMBER_FORMS);
offer('world-number', NUMBER_FORMS);
offer('world-date', DATE_FORMS);
offer('phrase-kind', PHRASES);
for (const input of document.querySelectorAll('input')) {
  Object.assign(input, { autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
}
watchFiles(update);
document.addEventListener('input', edited);
// A text that is unfinished is an error once its field is left. The focus has moved only after the event.
document.addEventListener('focusout', () => setTimeout(update));
addEventListener('hashchange', load);
update();
load();
