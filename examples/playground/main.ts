import { availableLocales, formatMoney, formatNumber, locale } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { showFacet, showFormat, showReading, showWorld } from './panels.js';
import { byId, element, show } from './view.js';

// While a name is half typed, the panels keep the last locale that was valid.
let chosen: Locale = locale('de-DE');

function update(): void {
  show('locale', (name) => {
    chosen = locale(name.trim());
    const examples = [formatNumber(1234567.89, chosen), formatMoney(-5, chosen, { currency: 'EUR' })];
    return [`${chosen.name()} writes `, element('bdi', examples[0]!), ' and ', element('bdi', examples[1]!)];
  });
  showReading(chosen);
  showWorld();
  showFormat(chosen);
  showFacet(chosen);
}

byId('locales').append(...availableLocales().map((name) => new Option(name)));
for (const input of document.querySelectorAll('input')) {
  Object.assign(input, { autocomplete: 'off', autocapitalize: 'off', spellcheck: false });
}
document.addEventListener('input', update);
update();
